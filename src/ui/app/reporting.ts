import { type Editor, say, type Script } from '../../editor/editor.ts';
import { InputError } from '../../language/input-error.ts';

/** The words of Chromium and Firefox, of Safari, and of Vite. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script|preload CSS/;

/** What to tell the user of a failure. A column in text that they never saw would only puzzle them. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.place.file === undefined ? error.reason : error.message;
  const cause = error instanceof Error ? error.message : String(error);
  if (FAILED_IMPORT.test(cause)) return 'A part of Annular could not be loaded. Has its server stopped?';
  return `Annular has a fault: ${cause}`;
}

export function reportFailure(editor: Editor, error: unknown): void {
  if (!(error instanceof InputError)) console.error(error);
  say(editor, describeFailure(error), 'error');
}

/** Resolves to whether the text ran without a fault. */
export async function runReporting(editor: Editor, text: string, script?: Script): Promise<boolean> {
  try {
    await editor.run(text, script);
    return true;
  } catch (error) {
    reportFailure(editor, error);
    return false;
  }
}
