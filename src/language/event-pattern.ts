import { InputError } from './input-error.ts';
import { isCharacter, keyOfKeysym, KEYSYM_NAMES } from './keysyms.ts';
import { didYouMean } from './nearest.ts';
import type { PlaceOf } from './passage.ts';

/** X counts the mouse buttons that are held among the modifiers. Plain `button` is any of them. */
export type Modifier = 'shift' | 'lock' | 'ctrl' | 'alt' | 'super' | 'altgr' | 'mod2' | 'mod3' | `button${string}`;

export type EventType =
  | 'key-down'
  | 'key-up'
  | 'button-down'
  | 'button-up'
  | 'motion'
  | 'enter'
  | 'leave'
  | 'focus-in'
  | 'focus-out'
  | 'message';

/** One event of a binding, such as `!Shift<Key>a`. */
export interface EventPattern {
  readonly type: EventType;
  /** A key's name or a button's number. Without it, any will do. */
  readonly detail?: string;
  readonly down: readonly Modifier[];
  readonly up: readonly Modifier[];
  /** `!` or `None`: no other modifier key may be down. */
  readonly exclusive: boolean;
  /** `:`: the character that was typed counts, in its case, however it was reached. */
  readonly exactCase: boolean;
  /** Quick presses in a row: 2 is a double click. */
  readonly times: number;
  readonly orMore: boolean;
}

export interface Word {
  readonly text: string;
  readonly offset: number;
}

/** An event as the grammar gives it. */
export interface ParsedEvent {
  readonly exclusive: boolean;
  readonly exactCase: boolean;
  readonly modifiers: readonly (Word & { readonly negated: boolean })[];
  readonly type: Word;
  readonly count: { readonly times: number; readonly orMore: boolean; readonly offset: number } | null;
  readonly detail: Word | null;
}

type Spellings<T> = readonly (readonly [names: string, meaning: T])[];
type EventMeaning = Pick<EventPattern, 'type' | 'detail'> & { readonly implies?: Modifier };

/** 4 and 5 are the wheel, 6 and 7 its sideways tilt, 8 and 9 the thumb buttons. */
const BUTTONS = Array.from('123456789');

/** `None` and `Any` stand among the modifiers, and name none. */
const MODIFIERS: Spellings<Modifier | undefined> = [
  ['None Any', undefined],
  ['Shift s', 'shift'],
  ['Lock l', 'lock'],
  ['Ctrl Control c', 'ctrl'],
  ['Alt Meta Mod1 a m', 'alt'],
  ['Super Hyper Mod4 su h', 'super'],
  ['Mod5', 'altgr'],
  ['Mod2', 'mod2'],
  ['Mod3', 'mod3'],
  ...BUTTONS.map((button) => [`Button${button} Btn${button}`, `button${button}`] as const),
];

const EVENTS: Spellings<EventMeaning> = [
  ['Key KeyDown KeyPress', { type: 'key-down' }],
  ['KeyUp KeyRelease', { type: 'key-up' }],
  ['Ctrl', { type: 'key-down', implies: 'ctrl' }],
  ['Meta', { type: 'key-down', implies: 'alt' }],
  ['Shift', { type: 'key-down', implies: 'shift' }],
  ['BtnDown ButtonPress', { type: 'button-down' }],
  ['BtnUp ButtonRelease', { type: 'button-up' }],
  ['Motion MotionNotify PtrMoved MouseMoved', { type: 'motion' }],
  ['BtnMotion', { type: 'motion', implies: 'button' }],
  ['Enter EnterWindow EnterNotify', { type: 'enter' }],
  ['Leave LeaveWindow LeaveNotify', { type: 'leave' }],
  ['FocusIn', { type: 'focus-in' }],
  ['FocusOut', { type: 'focus-out' }],
  ['Message ClientMessage', { type: 'message' }],
  ...BUTTONS.flatMap((button): Spellings<EventMeaning> => [
    [`Btn${button}Down Btn${button}`, { type: 'button-down', detail: button }],
    [`Btn${button}Up`, { type: 'button-up', detail: button }],
    [`Btn${button}Motion`, { type: 'motion', implies: `button${button}` }],
  ]),
];

export const isKeyEvent = (type: EventType): boolean => type === 'key-down' || type === 'key-up';
export const isButtonEvent = (type: EventType): boolean => type === 'button-down' || type === 'button-up';

const spellingOf = <T>(table: Spellings<T>, text: string): Spellings<T>[number] | undefined =>
  table.find(([names]) => names.toLowerCase().split(' ').includes(text.toLowerCase()));

export const isModifierName = (text: string): boolean => spellingOf(MODIFIERS, text) !== undefined;

function unknown(what: string, word: Word, known: readonly string[], placeOf: PlaceOf): InputError {
  const place = { ...placeOf(word.offset), length: word.text.length };
  return new InputError(`unknown ${what} ${word.text}${didYouMean(word.text, known)}`, place);
}

function lookUp<T>(table: Spellings<T>, what: string, word: Word, placeOf: PlaceOf): T {
  const spelling = spellingOf(table, word.text);
  if (spelling) return spelling[1];
  const known = table.flatMap(([names]) => names.split(' '));
  throw unknown(what, word, known, placeOf);
}

function readDetail({ detail, exactCase }: ParsedEvent, meaning: EventMeaning, placeOf: PlaceOf): string | undefined {
  if (!detail) return meaning.detail;
  if (meaning.type === 'message') return detail.text;
  if (isKeyEvent(meaning.type)) {
    const key = keyOfKeysym(detail.text);
    if (key === undefined) throw unknown('key', detail, KEYSYM_NAMES, placeOf);
    return isCharacter(key) && !exactCase ? key.toLowerCase() : key;
  }
  const button = /^(?:Button)?([1-9])$/i.exec(detail.text)?.[1];
  if (button && isButtonEvent(meaning.type) && !meaning.detail) return button;
  throw new InputError(`expected ":" before "${detail.text}"`, placeOf(detail.offset));
}

export function readEventPattern(event: ParsedEvent, placeOf: PlaceOf): EventPattern {
  const down: Modifier[] = [];
  const up: Modifier[] = [];
  for (const word of event.modifiers) {
    const modifier = lookUp(MODIFIERS, 'modifier', word, placeOf);
    if (modifier) (word.negated ? up : down).push(modifier);
  }
  const meaning = lookUp(EVENTS, 'event', event.type, placeOf);
  if (meaning.implies) down.push(meaning.implies);

  const { count } = event;
  if (count && !(count.times > 0 && (isKeyEvent(meaning.type) || isButtonEvent(meaning.type)))) {
    throw new InputError('a repeat count is 1 or more, and follows a key or a button', placeOf(count.offset));
  }
  return {
    type: meaning.type,
    detail: readDetail(event, meaning, placeOf),
    down,
    up,
    exclusive: event.exclusive || event.modifiers.some(({ text }) => text.toLowerCase() === 'none'),
    exactCase: event.exactCase,
    times: count?.times ?? 1,
    orMore: count?.orMore ?? false,
  };
}
