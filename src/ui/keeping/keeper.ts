import { currentBytes } from '../../editor/documents.ts';
import { type Editor, say } from '../../editor/editor.ts';
import { type EditorState, isUnsaved, type Origin } from '../../editor/state.ts';
import type { Workspace } from '../files/workspace.ts';
import { boardTitle } from './board-title.ts';
import { type Copy, dropCopy, keepCopy } from './copies.ts';
import { announceVisit, THIS_TAB, THIS_VISIT } from './visits.ts';

/** Keeps the open board's unsaved work, and its backups, in the browser. */
export interface Keeper {
  /** Resolves to whether the work as it is now is safe. */
  keepNow(): Promise<boolean>;
  /** For when the user has chosen to leave without saving. */
  giveUp(): Promise<void>;
}

/** In milliseconds. */
const SOON = 700;
const AT_THE_LATEST = 5000;
/** A large board is kept less often, so that keeping takes at most this share of the time. */
const SHARE_OF_TIME = 1 / 40;

export function startKeeper(editor: Editor, workspace: Workspace): Keeper {
  let last = editor.state;
  let source = sourceOf(last.origin);
  /** Storage is changed in the order in which things happened, so that a late copy cannot outlive a save. */
  let queue: Promise<unknown> = Promise.resolve();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let delay = SOON;
  let backedUp = Date.now();
  let warned = false;

  async function sourceOf({ file }: Origin): Promise<Pick<Copy, 'address' | 'basis'>> {
    if (file === undefined) return {};
    return { basis: workspace.fingerprintOf(file), address: await workspace.addressOf(file).catch(() => undefined) };
  }

  function inOrder<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = queue.then(work);
    queue = done.catch(() => undefined);
    return done;
  }

  const keyOf = (reason: Copy['reason'], { origin }: EditorState): string => `${reason}/${THIS_VISIT}/${origin.serial}`;

  function keep(reason: Copy['reason'], state: EditorState): Promise<boolean> {
    const started = performance.now();
    const bytes = currentBytes({ state });
    delay = Math.min(AT_THE_LATEST, Math.max(SOON, (performance.now() - started) / SHARE_OF_TIME));
    const copy = { key: keyOf(reason, state), reason, title: boardTitle(state), time: Date.now(), bytes };
    const ownSource = source;
    return inOrder(async () => keepCopy({ ...copy, ...(await ownSource), tab: THIS_TAB, visit: THIS_VISIT }));
  }

  function forget(state: EditorState): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    return inOrder(() => dropCopy({ reason: 'unsaved', key: keyOf('unsaved', state) }));
  }

  function discard(state: EditorState): Promise<void> {
    if (isUnsaved(state) && state.resources.saveInTMP) void keep('discarded', state);
    return forget(state);
  }

  async function keepNow(): Promise<boolean> {
    clearTimeout(timer);
    timer = undefined;
    if (!isUnsaved(last) || (await keep('unsaved', last))) return true;
    if (!warned)
      say(editor, 'This browser will not keep unsaved work, so a crash would lose it. Save often.', 'warning');
    warned = true;
    return false;
  }

  function backUpIfDue(): void {
    const seconds = last.resources.backupInterval;
    if (!seconds || Date.now() - backedUp < seconds * 1000) return;
    backedUp = Date.now();
    if (isUnsaved(last)) void keep('backup', last);
  }

  editor.subscribe(() => {
    const [before, now] = [last, editor.state];
    last = now;
    if (now.board === before.board && now.origin === before.origin) return;
    if (now.origin.serial !== before.origin.serial) void discard(before);
    if (now.origin !== before.origin) source = sourceOf(now.origin);
    if (isUnsaved(now)) timer ??= setTimeout(keepNow, delay);
    else if (isUnsaved(before)) void forget(now);
  });

  announceVisit();
  setInterval(backUpIfDue, 1000);
  for (const type of ['visibilitychange', 'beforeunload']) addEventListener(type, () => timer && void keepNow());
  return { keepNow, giveUp: () => discard(last) };
}
