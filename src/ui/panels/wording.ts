export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const grouped = (count: number): string => count.toLocaleString('en');
