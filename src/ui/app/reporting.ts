import { type Editor, say, type Script } from '../../editor/editor.ts';
import { InputError } from '../../language/input-error.ts';

/** What to tell the user of a failure. A column in text that they never saw would only puzzle them. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.place.file === undefined ? error.reason : error.message;
  return `Annular has a fault: ${error instanceof Error ? error.message : String(error)}`;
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
