import type { EventPattern } from '../../language/event-pattern.ts';

/** With Ctrl, these open, close and switch tabs and windows, and never reach a page. */
const BROWSER_KEYS = ['n', 't', 'w', 'tab', 'pageup', 'pagedown'];

/** With Command, these also belong to macOS. */
const MAC_KEYS = [...BROWSER_KEYS, 'h', 'm', 'q', ' '];

const isCtrlWith = (keys: readonly string[], { type, down, detail = '' }: EventPattern): boolean =>
  type === 'key-down' && down.includes('ctrl') && !down.includes('alt') && keys.includes(detail.toLowerCase());

export const isKeptByBrowser = (event: EventPattern): boolean => isCtrlWith(BROWSER_KEYS, event);

export const isKeptByMac = (event: EventPattern): boolean => isCtrlWith(MAC_KEYS, event);
