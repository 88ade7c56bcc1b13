import { joinPath } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';
import { reportFailure, runReporting } from '../app/reporting.ts';
import type { Session } from '../app/session.ts';
import { addressKey } from '../files/place.ts';
import { copyOf, looseTree } from '../files/trees.ts';
import { confirm } from '../host/questions.tsx';
import { removeBanner, showBanner } from '../messages/banners.ts';
import { ago } from './ago.ts';
import { type Copy, dropCopy, keepCopy, listAbandoned } from './copies.ts';
import { THIS_TAB } from './visits.ts';

const TOPIC = 'recovery';

/** The file that the work belongs to, if it is still within reach. */
async function fileOf({ workspace }: Session, { address }: Copy): Promise<string | undefined> {
  return address && workspace.canReach(address) ? workspace.reach(address).catch(() => undefined) : undefined;
}

async function acceptsChanges({ workspace }: Session, copy: Copy, file: string): Promise<boolean> {
  const onDisk = await workspace.files.read(file).catch(() => undefined);
  if (!onDisk || copy.basis === undefined || workspace.fingerprintOf(file) === copy.basis) return true;
  return confirm({
    title: 'The file has changed since',
    detail: `${copy.title} is no longer the file that this work started from. Saving the recovered board would replace those changes.`,
    accept: 'Recover anyway',
  });
}

/** Opens a kept copy as unsaved work. The copy goes only once this page has kept its own. */
export async function recoverCopy(session: Session, copy: Copy): Promise<void> {
  const { editor, workspace, keeper } = session;
  const { serial } = editor.state.origin;
  try {
    const file = await fileOf(session, copy);
    if (file !== undefined && !(await acceptsChanges(session, copy, file))) return;
    const root = workspace.mount('Recovered', looseTree([['copy.pcb', copyOf(new Blob([copy.bytes.slice()]))]]));
    await runReporting(editor, callText('Recover', joinPath(root, 'copy.pcb'), ...(file === undefined ? [] : [file])));
    const opened = editor.state.origin.serial !== serial;
    if (opened && copy.reason === 'unsaved' && (await keeper.keepNow())) await dropCopy(copy);
  } catch (error) {
    reportFailure(editor, error);
  }
}

/** Unsaved work that is turned down becomes a backup, unless `saveInTMP` is off. */
export async function discardCopy({ editor }: Session, copy: Copy): Promise<void> {
  if (copy.reason === 'unsaved' && editor.state.resources.saveInTMP) await keepCopy({ ...copy, reason: 'discarded' });
  await dropCopy(copy);
}

/** Offers work that was left on the open board, this tab's first. On a reload, this tab's may be of any board. */
export async function offerRecovery(session: Session, { justLoaded }: { justLoaded: boolean }): Promise<void> {
  const { origin } = session.editor.state;
  const abandoned = await listAbandoned();
  if (!abandoned.length) return;
  const address = origin.file === undefined ? undefined : await session.workspace.addressOf(origin.file);
  const ofBoard = abandoned.filter(
    (copy) => address && copy.address && addressKey(copy.address) === addressKey(address),
  );
  const copy = (justLoaded ? abandoned : ofBoard).find(({ tab }) => tab === THIS_TAB) ?? ofBoard.at(0);
  if (!copy || session.editor.state.origin !== origin) return;
  showBanner({
    topic: TOPIC,
    level: 'info',
    text: `${copy.title} has unsaved work from ${ago(copy.time)}.`,
    choices: [
      { label: 'Recover', action: () => void recoverCopy(session, copy) },
      { label: 'Discard', action: () => void discardCopy(session, copy) },
    ],
  });
}

export const withdrawRecoveryOffer = (): void => removeBanner(TOPIC);
