/**
 * A key is named by the character that it types, or else as browsers name it (`Enter`, `ArrowUp`, `F1`).
 * The keypad's keys start with `Keypad`: `Keypad1`, `Keypad+`, `KeypadEnter`.
 */
export type KeyName = string;

// prettier-ignore
const CHARACTERS = {
  space: ' ', exclam: '!', quotedbl: '"', numbersign: '#', dollar: '$', percent: '%', ampersand: '&',
  apostrophe: "'", quoteright: "'", parenleft: '(', parenright: ')', asterisk: '*', plus: '+', comma: ',',
  minus: '-', period: '.', slash: '/', colon: ':', semicolon: ';', less: '<', equal: '=', greater: '>',
  question: '?', at: '@', bracketleft: '[', backslash: '\\', bracketright: ']', asciicircum: '^', underscore: '_',
  grave: '`', quoteleft: '`', braceleft: '{', bar: '|', braceright: '}', asciitilde: '~',
  exclamdown: '¡', cent: '¢', sterling: '£', currency: '¤', yen: '¥', section: '§', degree: '°', plusminus: '±',
  twosuperior: '²', threesuperior: '³', acute: '´', mu: 'µ', onehalf: '½', questiondown: '¿', ssharp: 'ß',
  ae: 'æ', AE: 'Æ', oslash: 'ø', Oslash: 'Ø', EuroSign: '€',
};

// prettier-ignore
const CONTROLS = {
  Return: 'Enter', Enter: 'Enter', Escape: 'Escape', Tab: 'Tab', ISO_Left_Tab: 'Tab', BackSpace: 'Backspace',
  Delete: 'Delete', Insert: 'Insert', Home: 'Home', End: 'End', Prior: 'PageUp', Page_Up: 'PageUp',
  Next: 'PageDown', Page_Down: 'PageDown', Left: 'ArrowLeft', Right: 'ArrowRight', Up: 'ArrowUp', Down: 'ArrowDown',
  Begin: 'Clear', Clear: 'Clear', Pause: 'Pause', Print: 'PrintScreen', Menu: 'ContextMenu', Help: 'Help',
  Caps_Lock: 'CapsLock', Num_Lock: 'NumLock', Scroll_Lock: 'ScrollLock',
  Shift_L: 'Shift', Shift_R: 'Shift', Control_L: 'Control', Control_R: 'Control', Alt_L: 'Alt', Alt_R: 'Alt',
  Meta_L: 'Alt', Meta_R: 'Alt', Super_L: 'Meta', Super_R: 'Meta',
};

const KEYPAD = { Add: '+', Subtract: '-', Multiply: '*', Divide: '/', Decimal: '.', Separator: ',', Equal: '=' };

/** `eacute` is `e` with a combining acute accent. */
const ACCENTS: ReadonlyMap<string, string> = new Map([
  ['grave', '\u0300'],
  ['acute', '\u0301'],
  ['circumflex', '\u0302'],
  ['tilde', '\u0303'],
  ['diaeresis', '\u0308'],
  ['ring', '\u030a'],
  ['caron', '\u030c'],
  ['cedilla', '\u0327'],
]);

const FUNCTION_KEYS = Array.from({ length: 24 }, (_, at) => [`F${at + 1}`, `F${at + 1}`] as const);
const DIGITS = Array.from('0123456789', (digit) => [digit, digit] as const);
const ON_KEYPAD = [...DIGITS, ...Object.entries({ ...CONTROLS, ...KEYPAD })];

const KEYSYMS: ReadonlyMap<string, KeyName> = new Map([
  ...Object.entries({ ...CHARACTERS, ...CONTROLS }),
  ...FUNCTION_KEYS,
  ...ON_KEYPAD.map(([keysym, key]) => [`KP_${keysym}`, `Keypad${key}`] as const),
]);

export const KEYSYM_NAMES: readonly string[] = [...KEYSYMS.keys()];

export const isCharacter = (key: KeyName): boolean => [...key].length === 1;

function accentedLetter(keysym: string): KeyName | undefined {
  const accent = ACCENTS.get(keysym.slice(1));
  const letter = accent && (keysym[0] + accent).normalize();
  return letter && isCharacter(letter) ? letter : undefined;
}

/** `0x3a` in Latin-1, or `U20AC`. */
function numberedCharacter(keysym: string): KeyName | undefined {
  const digits = /^(?:0x([\da-f]{2})|U([\da-f]{4}))$/i.exec(keysym);
  return digits ? String.fromCharCode(parseInt(digits[1] ?? digits[2], 16)) : undefined;
}

/** X minds the case of a keysym. Here `Backspace` and `escape` do as well. */
export function keyOfKeysym(keysym: string): KeyName | undefined {
  if (isCharacter(keysym)) return keysym;
  const spelling = KEYSYM_NAMES.find((name) => name.toLowerCase() === keysym.toLowerCase()) ?? keysym;
  return KEYSYMS.get(keysym) ?? KEYSYMS.get(spelling) ?? accentedLetter(keysym) ?? numberedCharacter(keysym);
}
