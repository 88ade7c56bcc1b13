import type { Modifier } from '../../language/event-pattern.ts';
import { isCharacter, type KeyName } from '../../language/keysyms.ts';

/** A key as browsers report it. */
export interface Keystroke {
  /** What it typed: `S`, `ß`, `Enter`. */
  readonly key: string;
  /** Where it is, by the name of the key in that place on a US keyboard: `KeyS`, `Digit1`. */
  readonly code: string;
  /** For a letter's key, the capital's ASCII code in the user's layout, whatever it typed. */
  readonly keyCode?: number;
}

/** One way to understand an event. */
export interface Reading {
  /** A key's name, with letters in lower case, or a button's number. */
  readonly detail?: string;
  /** The character with its case, where the key typed it. */
  readonly typed?: KeyName;
  readonly modifiers: readonly Modifier[];
}

/** What each punctuation key of a US keyboard types, without Shift and with it. */
// prettier-ignore
const US_PUNCTUATION: ReadonlyMap<string, string> = new Map(Object.entries({
  Backquote: '`~', Minus: '-_', Equal: '=+', BracketLeft: '[{', BracketRight: ']}', Backslash: '\\|',
  Semicolon: ';:', Quote: '\'"', Comma: ',<', Period: '.>', Slash: '/?',
}));

const MODIFIER_KEYS = new Set(['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'NumLock']);

export const isModifierKey = ({ key }: Keystroke): boolean => MODIFIER_KEYS.has(key);

const isLetter = (key: string): boolean => isCharacter(key) && key.toLowerCase() !== key.toUpperCase();

/** The letter, digit or mark by which people know a key, when a modifier or the layout made it type something else. */
function keycap({ key, code, keyCode = 0 }: Keystroke, modifiers: readonly Modifier[]): KeyName | undefined {
  if (code === 'Space') return ' ';
  if (code.startsWith('Digit')) return code.slice(-1);
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();

  const foreign = key === 'Dead' || /\P{ASCII}/u.test(key);
  if (foreign && code.startsWith('Key')) return code.slice(-1).toLowerCase();
  const [plain, shifted] = US_PUNCTUATION.get(code) ?? '';
  const asInUs = (key === shifted && modifiers.includes('shift')) || (foreign && modifiers.includes('alt'));
  return asInUs ? plain : undefined;
}

/** The modifiers that are left when those that only served to reach a character are taken away. */
function unspent({ key }: Keystroke, cap: KeyName | undefined, held: readonly Modifier[], mac: boolean): Modifier[] {
  if (!isCharacter(key) || key.toLowerCase() === cap) return [...held];
  const spent: Modifier[] = ['altgr'];
  if (!isLetter(key)) spent.push('shift');
  if (mac && !held.includes('ctrl')) spent.push('alt');
  return held.filter((modifier) => !spent.includes(modifier));
}

/**
 * A binding may name a key by what it types or by its cap. Shift+7 on a German keyboard is both `/` and Shift+7.
 * Option+S on a Mac is both `ß` and Alt+S.
 */
export function readKeystroke(stroke: Keystroke, modifiers: readonly Modifier[], mac: boolean): Reading[] {
  const { key, code } = stroke;
  const detail = isCharacter(key) ? key.toLowerCase() : key;
  const asTyped: Reading = { detail, typed: key, modifiers };
  if (code.startsWith('Numpad')) return [asTyped, { detail: `Keypad${key}`, typed: `Keypad${key}`, modifiers }];

  const cap = keycap(stroke, modifiers);
  const readings = [asTyped, { ...asTyped, modifiers: unspent(stroke, cap, modifiers, mac) }];
  if (cap === undefined || cap === detail) return readings;
  const shifted = isLetter(cap) ? cap.toUpperCase() : undefined;
  return [...readings, { detail: cap, typed: modifiers.includes('shift') ? shifted : cap, modifiers }];
}
