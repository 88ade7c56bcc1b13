import { type Editor, say } from '../../editor/editor.ts';
import { startupActions } from '../../editor/resources/startup.ts';
import { folderOf } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';
import { runReporting } from '../app/reporting.ts';
import { showBanner } from '../messages/banners.ts';
import type { Picked } from './pickers.ts';
import type { Workspace } from './workspace.ts';

/** Loads the `Pcb` resource file of a folder, and then the one that was asked for. */
export async function loadResourcesIn(editor: Editor, folder: string, asked?: string): Promise<void> {
  for (const action of await startupActions(editor.host.files, folder, asked)) await runReporting(editor, action);
}

/** Opens the board of a folder that the user picked or dropped. A folder without one starts a new board there. */
export async function openProject(editor: Editor, workspace: Workspace, { title, tree }: Picked): Promise<void> {
  const { findProject } = await import('../../schematic/project.ts');
  const root = workspace.mount(title, tree);
  const { board, boards, schematics } = await findProject(workspace.files, root);
  const { serial } = editor.state.origin;
  await runReporting(editor, board ? callText('LoadFrom', 'Layout', board) : callText('New', title));
  if (editor.state.origin.serial === serial) return;
  workspace.enter(root);
  await loadResourcesIn(editor, board ? folderOf(board) : root);
  if (boards.length > 1) say(editor, `${title} holds ${boards.length} boards. File › Open shows the others.`);
  if (board) return;
  const choices = schematics.length ? [{ label: 'Import the schematics', action: 'Import(Preview)' }] : [];
  showBanner({
    topic: 'new-project',
    level: 'info',
    text: `${title} holds no board yet, so this is a new one.`,
    choices,
  });
}
