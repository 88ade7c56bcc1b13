import type { Message } from '../../editor/host.ts';
import { createStore } from '../app/store.ts';

export interface LogEntry extends Message {
  readonly id: number;
  readonly time: Date;
}

const LOG_LENGTH = 1000;
const TOAST_COUNT = 3;
const INSTANT = 500;
const TOAST_SECONDS: Readonly<Record<Message['level'], number>> = { info: 4, result: 8, warning: 10, error: 12 };

export const log = createStore<readonly LogEntry[]>([]);

/** The entries that are shown over the board for a moment. */
export const toasts = createStore<readonly LogEntry[]>([]);

let lastId = 0;

export function addToLog(message: Message): LogEntry {
  const entry = { ...message, id: ++lastId, time: new Date() };
  log.set([...log.get(), entry].slice(-LOG_LENGTH));
  return entry;
}

export function dismissToast(entry: LogEntry): void {
  if (toasts.get().includes(entry)) toasts.set(toasts.get().filter((toast) => toast !== entry));
}

/** For when the user has moved on to something else. What was said this instant still stands. */
export function dismissOldToasts(): void {
  for (const toast of toasts.get()) if (Date.now() - toast.time.getTime() > INSTANT) dismissToast(toast);
}

export function showToast(entry: LogEntry): void {
  const shown = [...toasts.get().filter((toast) => toast.text !== entry.text), entry];
  // Remarks give way first, so that a run of them cannot push an error out of sight.
  const spare = shown.slice(0, -1).find((toast) => toast.level === 'info') ?? shown[0];
  toasts.set(shown.length > TOAST_COUNT ? shown.filter((toast) => toast !== spare) : shown);
  setTimeout(() => dismissToast(entry), TOAST_SECONDS[entry.level] * 1000);
}
