// As plain numbers, so that the bundler puts them straight into the scanner's loops.

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const APOSTROPHE = 0x27;
export const OPEN_ROUND = 0x28;
export const CLOSE_ROUND = 0x29;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const ZERO = 0x30;
export const NINE = 0x39;
export const OPEN_SQUARE = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_SQUARE = 0x5d;
export const SMALL_A = 0x61;
export const SMALL_E = 0x65;
export const SMALL_X = 0x78;
export const SMALL_Z = 0x7a;
export const NO_BREAK_SPACE = 0xa0;

export const isDigit = (char: number): boolean => char >= ZERO && char <= NINE;
export const isLetter = (char: number): boolean => (char | 0x20) >= SMALL_A && (char | 0x20) <= SMALL_Z;
