import { ACTIONS } from '../../actions/all.ts';
import { createEditor } from '../editor/create-editor.ts';
import type { Editor } from '../editor/editor.ts';
import type { Host } from '../editor/host.ts';
import { decodeText } from '../formats/encoding.ts';
import { callText } from '../language/actions.ts';
import { loadLayout } from './board-file.ts';
import { diskFiles, readFile } from './disk.ts';
import { printMessage } from './output.ts';

export interface ActionText {
  /** What its errors call it. */
  readonly file: string;
  readonly text: string;
}

export interface HeadlessRun {
  readonly scripts: readonly ActionText[];
  readonly resources?: string;
  /** The size of the unit, in nanometres. It overrides the resources. */
  readonly bareUnit?: number;
}

export const actionString = (text: string): ActionText => ({ file: '--action-string', text });

export const actionScript = (file: string): ActionText => ({ file, text: decodeText(readFile(file), file).text });

/** Opens a board on the disk without a screen, and runs scripts on it until one fails or quits. */
export async function runHeadless(file: string, { scripts, resources, bareUnit }: HeadlessRun): Promise<Editor> {
  let hasQuit = false;
  const host: Host = { files: diskFiles, say: printMessage, quit: () => (hasQuit = true) };
  const editor = createEditor({ layout: { ...loadLayout(file), file }, host, actions: ACTIONS });
  if (resources !== undefined) await editor.run(callText('LoadResources', resources));
  if (bareUnit !== undefined) editor.set({ bareUnit });
  for (const script of scripts) if (!hasQuit) await editor.run(script.text, script);
  if (editor.state.recording) printMessage({ level: 'warning', text: 'Nothing is recorded without Record(Stop).' });
  return editor;
}
