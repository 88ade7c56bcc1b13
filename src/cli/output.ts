import type { Message } from '../editor/host.ts';

export const EXIT = { success: 0, findings: 1, badInput: 2 } as const;

/** Names from a user's file could otherwise send escape codes to their terminal. */
const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\t\n]/gu, '\ufffd');

const asLines = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(asLines(process.stdout.isTTY ? withoutControls(text) : text));
}

/** A message, on standard error. */
export function remark(text: string): void {
  process.stderr.write(asLines(withoutControls(text)));
}

export function printMessage({ level, text }: Message): void {
  if (level === 'result') print(text);
  else remark(level === 'info' ? text : `${level}: ${text}`);
}
