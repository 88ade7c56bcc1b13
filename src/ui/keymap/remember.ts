import type { Editor } from '../../editor/editor.ts';
import { withProfile } from '../../editor/resources/effects.ts';
import type { Profile } from '../../editor/resources/profile.ts';
import { reportFailure } from '../app/reporting.ts';
import { shelf } from '../storage/shelf.ts';

const stored = shelf<Profile>('profile', 1);

/** Brings back the keymap and the resources of the last visit, and keeps every later change to them. */
export async function rememberProfile(editor: Editor): Promise<void> {
  const profile = await stored.get();
  try {
    if (profile) editor.set(withProfile(editor.state, profile));
  } catch (error) {
    reportFailure(editor, error);
  }

  let kept = editor.state.profile;
  editor.subscribe(() => {
    if (editor.state.profile === kept) return;
    kept = editor.state.profile;
    void stored.set(kept);
  });
}
