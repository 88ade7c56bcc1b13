import { isUnsaved } from '../../editor/state.ts';
import type { Session } from '../app/session.ts';
import { removeBanner, showBanner } from '../messages/banners.ts';
import { dismissWindow } from '../windows/open-windows.ts';
import { boardTitle } from './board-title.ts';
import { noteRecent } from './recents.ts';
import { offerRecovery, withdrawRecoveryOffer } from './recovery.ts';

const CHANGED = 'changed-on-disk';

function tellOfChange({ editor, workspace }: Session, changed: string): void {
  const { state } = editor;
  const { file } = state.origin;
  if (file === undefined || !workspace.isSameFile(file, changed)) return;
  const reload = { label: 'Reload', action: 'LoadFrom(Revert)' };
  showBanner({
    topic: CHANGED,
    level: 'warning',
    text: `${boardTitle(state)} has changed on disk.`,
    choices: isUnsaved(state) ? [{ label: 'Save mine as…', action: 'Save(LayoutAs)' }, reload] : [reload],
  });
}

/** Does what the page must whenever a board is opened or saved, or its file is changed by something else. */
export function followFile(session: Session): void {
  const { editor, workspace } = session;
  let known = editor.state.origin;
  const firstSerial = known.serial + 1;

  async function catchUp(opened: boolean): Promise<void> {
    const { state } = editor;
    const { file } = state.origin;
    if (file === undefined || isUnsaved(state)) return;
    if (opened) await offerRecovery(session, { justLoaded: state.origin.serial === firstSerial });
    await noteRecent(state, await workspace.addressOf(file));
  }

  workspace.onChange((changed) => tellOfChange(session, changed));
  editor.subscribe(() => {
    const { origin } = editor.state;
    if (origin === known) return;
    const opened = origin.serial !== known.serial;
    known = origin;
    if (origin.file !== undefined) {
      workspace.enter(origin.file);
      workspace.anchor(origin.file);
    }
    removeBanner(CHANGED);
    if (opened) {
      withdrawRecoveryOffer();
      for (const name of ['welcome', 'recovery', 'pinout']) dismissWindow(name);
    }
    catchUp(opened).catch(console.warn);
  });
}
