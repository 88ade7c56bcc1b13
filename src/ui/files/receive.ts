import { say } from '../../editor/editor.ts';
import { decodeText } from '../../formats/encoding.ts';
import { joinPath } from '../../formats/paths.ts';
import { runReporting } from '../app/reporting.ts';
import type { Session } from '../app/session.ts';
import { dismissWindow } from '../windows/open-windows.ts';
import type { Dropped } from './dropped.ts';
import { actionsForFiles, type FileKind, kindOf } from './file-kinds.ts';
import { openProject } from './open-project.ts';
import { looseTree } from './trees.ts';

/** Does the natural thing with what was dropped. */
export async function receive({ editor, workspace }: Session, { folder, files }: Dropped): Promise<void> {
  if (folder) return openProject(editor, workspace, folder);
  const root = workspace.mount('Files', looseTree(files.map(({ name, leaf }) => [name, leaf])));
  const known: { path: string; kind: FileKind | undefined }[] = [];
  for (const { name } of files) {
    const path = joinPath(root, name);
    const kind = kindOf(name, '') ?? kindOf(name, decodeText(await workspace.files.read(path), name).text);
    known.push({ path, kind });
  }
  const actions = actionsForFiles(known);
  if (!actions) {
    const names = files.map(({ name }) => name).join(', ');
    return say(editor, `${names}: this is no board, netlist, schematic, footprint, keymap or script`, 'error');
  }
  if (await runReporting(editor, actions)) dismissWindow('welcome');
}
