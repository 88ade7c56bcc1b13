// Offers an import when a file that the open board is made from changes on disk.
import { loadSources, usualSources } from '../../../actions/import-sources.ts';
import { projectOf } from '../../../actions/library.ts';
import type { Editor } from '../../editor/editor.ts';
import { baseName, extensionOf, folderOf } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';
import { InputError } from '../../language/input-error.ts';
import type { Session } from '../app/session.ts';
import { removeBanner, showBanner } from '../messages/banners.ts';

export const OFFER_TOPIC = 'import-offer';

const isSheet = (path: string): boolean => ['sch', 'sym'].includes(extensionOf(path));
const isSetting = (path: string): boolean => ['gafrc', 'lepton.conf'].includes(baseName(path));

/** Nobody has asked for an import yet, so a fault in a file can wait until they do. */
function unlessFaulty(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/** The action text that brings a changed file in. Nothing for a file that is not this board's. */
async function importOf({ editor, workspace }: Session, changed: string): Promise<string | undefined> {
  const isChanged = (path: string | undefined): boolean => path !== undefined && workspace.isSameFile(path, changed);
  const sources = await usualSources(editor);
  if (sources.some(isChanged) || (isSetting(changed) && sources.some(isSheet))) return 'Import()';
  if (isChanged((await projectOf(editor)).netlist)) return callText('Import', 'gnetlist', changed);
  if (!isSheet(changed) || !sources.length) return undefined;
  const loaded = await loadSources(editor, sources).catch(unlessFaulty);
  return !loaded || loaded.files.some(isChanged) ? 'Import()' : undefined;
}

async function offer(session: Session, changed: string): Promise<void> {
  const action = await importOf(session, changed);
  if (action === undefined) return;
  const choices = [{ label: 'Import…', action }];
  showBanner({ topic: OFFER_TOPIC, level: 'info', text: `${baseName(changed)} has changed on disk.`, choices });
}

/** The server watches the folders that have been listed. */
async function listSourceFolders(editor: Editor): Promise<void> {
  await projectOf(editor);
  const folders = new Set((await usualSources(editor)).map(folderOf));
  await Promise.all([...folders].map((folder) => editor.host.files.list(folder)));
}

export function offerImports(session: Session): void {
  const { editor, workspace } = session;
  let known = editor.state.origin.serial;
  workspace.onChange((changed) => void offer(session, changed).catch(unlessFaulty));
  editor.subscribe(() => {
    const { serial, file } = editor.state.origin;
    if (serial === known) return;
    known = serial;
    removeBanner(OFFER_TOPIC);
    if (file !== undefined && workspace.isInFolder(file)) void listSourceFolders(editor).catch(unlessFaulty);
  });
}
