export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const grouped = (count: number): string => count.toLocaleString('en');

/** `1 via`, `1,200 vias`. */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
