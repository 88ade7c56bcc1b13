import { type Editor, say } from '../../editor/editor.ts';
import { startupActions } from '../../editor/resources/startup.ts';
import { folderOf } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';
import type { Project } from '../../schematic/project.ts';
import { runReporting } from '../app/reporting.ts';
import { OFFER_TOPIC } from '../import/offer.ts';
import { showBanner } from '../messages/banners.ts';
import type { Picked } from './pickers.ts';
import type { Workspace } from './workspace.ts';

/** Loads the `Pcb` resource file of a folder, and then the one that was asked for. */
export async function loadResourcesIn(editor: Editor, folder: string, asked?: string): Promise<void> {
  for (const action of await startupActions(editor.host.files, folder, asked)) await runReporting(editor, action);
}

async function projectIn(editor: Editor, folder: string): Promise<Project> {
  const { findProject } = await import('../../schematic/project.ts');
  return findProject(editor.host.files, folder);
}

/** For a folder that holds no board. Resolves to whether it has schematics to make one from. */
export async function offerFirstImport(editor: Editor, folder: string): Promise<boolean> {
  if (!(await projectIn(editor, folder)).schematics.length) return false;
  showBanner({
    topic: OFFER_TOPIC,
    level: 'info',
    text: 'This folder has schematics, but no board yet.',
    choices: [{ label: 'Import the schematics', action: 'Import()' }],
  });
  return true;
}

/** Opens the board of a folder that the user picked or dropped. A folder without one starts a new board there. */
export async function openProject(editor: Editor, workspace: Workspace, { title, tree }: Picked): Promise<void> {
  const root = workspace.mount(title, tree);
  const { board, boards } = await projectIn(editor, root);
  const { serial } = editor.state.origin;
  await runReporting(editor, board ? callText('LoadFrom', 'Layout', board) : callText('New', title));
  if (editor.state.origin.serial === serial) return;
  workspace.enter(root);
  await loadResourcesIn(editor, board ? folderOf(board) : root);
  if (boards.length > 1) say(editor, `${title} holds ${boards.length} boards. File › Open a board shows the others.`);
  if (!board && !(await offerFirstImport(editor, root))) say(editor, `${title} holds no board, so this is a new one.`);
}
