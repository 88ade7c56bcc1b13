import { type EventPattern, isButtonEvent, type Modifier } from '../../language/event-pattern.ts';
import { isCharacter } from '../../language/keysyms.ts';
import { isKeptByMac } from './reserved.ts';

// prettier-ignore
const KEY_LABELS: ReadonlyMap<string, string> = new Map(Object.entries({
  ' ': 'Space', Escape: 'Esc', Delete: 'Del', Insert: 'Ins', PageUp: 'PgUp', PageDown: 'PgDn',
  ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→',
}));

const BUTTON_LABELS = [
  'Any',
  'Left',
  'Middle',
  'Right',
  'Wheel up',
  'Wheel down',
  'Wheel left',
  'Wheel right',
  'Back',
  'Forward',
];

/** In the order in which they are written. */
const MODIFIER_LABELS: readonly (readonly [Modifier, label: string, onMac: string])[] = [
  ['super', 'Super+', 'Super+'],
  ['lock', 'Caps Lock+', '⇪'],
  ['ctrl', 'Ctrl+', '⌘'],
  ['alt', 'Alt+', '⌥'],
  ['altgr', 'AltGr+', 'AltGr+'],
  ['shift', 'Shift+', '⇧'],
];

const OTHER_LABELS = {
  enter: 'Pointer enters',
  leave: 'Pointer leaves',
  'focus-in': 'Focus comes',
  'focus-out': 'Focus goes',
  message: 'Close the window',
};

function keyLabel(key: string | undefined): string {
  if (key === undefined) return 'Any key';
  if (key.startsWith('Keypad')) return `Keypad ${keyLabel(key.slice('Keypad'.length))}`;
  return KEY_LABELS.get(key) ?? (/^[a-z]$/.test(key) ? key.toUpperCase() : key);
}

function buttonLabel({ type, detail, times }: EventPattern): string {
  const button = BUTTON_LABELS[Number(detail ?? 0)];
  if (button.startsWith('Wheel')) return button;
  if (times === 2) return `${button} double-click`;
  return `${button} ${type === 'button-up' ? 'click' : 'button'}`;
}

function eventLabel(event: EventPattern): string {
  switch (event.type) {
    case 'key-down':
      return keyLabel(event.detail);
    case 'key-up':
      return `${keyLabel(event.detail)} release`;
    case 'button-down':
    case 'button-up':
      return buttonLabel(event);
    case 'motion': {
      const held = event.down.find((modifier) => modifier.startsWith('button'));
      return held ? `${BUTTON_LABELS[Number(held.slice('button'.length))]} drag` : 'Move';
    }
    default:
      return OTHER_LABELS[event.type];
  }
}

/** An event as people write it: `Ctrl+Shift+Z`, or `⌘⇧Z` on a Mac. */
export function describeEvent(event: EventPattern, mac = false): string {
  const { detail = '', down, times, type } = event;
  const capital = isCharacter(detail) && detail !== detail.toLowerCase();
  const modifiers = MODIFIER_LABELS.filter(
    ([modifier]) => down.includes(modifier) || (capital && modifier === 'shift'),
  );
  const prefix = modifiers.map(([, label, onMac]) => (mac ? onMac : label)).join('');
  const counted = times > (isButtonEvent(type) ? 2 : 1) ? ` ×${times}` : '';
  // Control does what Command does, and still reaches the page where Command does not.
  return (isKeptByMac(event) ? prefix.replace('⌘', '⌃') : prefix) + eventLabel(event) + counted;
}

export function describeEvents(events: readonly EventPattern[], mac = false): string {
  const [first, second] = events;
  const isDrag = first.type === 'button-down' && second?.type === 'motion';
  if (isDrag)
    return describeEvent({ ...first, type: 'motion', down: [...first.down, `button${first.detail ?? ''}`] }, mac);
  return events.map((event) => describeEvent(event, mac)).join(', ');
}
