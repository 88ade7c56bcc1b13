import type { EditorState } from '../../editor/state.ts';
import { type Address, addressKey } from '../files/place.ts';
import { shelf } from '../storage/shelf.ts';
import { boardTitle } from './board-title.ts';

export interface Recent {
  readonly title: string;
  readonly address: Address;
  readonly time: number;
  /** A data URL. */
  readonly picture?: string;
}

const MOST_RECENTS = 12;
/** Past this many pages of objects, drawing a picture would hold the page up. */
const MOST_PAGES_PICTURED = 64;

const recents = shelf<Recent>('recents', 1);

export async function listRecents(): Promise<Recent[]> {
  return (await recents.entries()).map(([, recent]) => recent).sort((one, other) => other.time - one.time);
}

export const forgetRecent = ({ address }: Recent): Promise<void> => recents.remove(addressKey(address));

export async function noteRecent(state: EditorState, address: Address): Promise<void> {
  const { thumbnailUrl } = await import('../../render/thumbnail.tsx');
  const picture =
    state.board.pages.length > MOST_PAGES_PICTURED ? undefined : thumbnailUrl(state.board, 'dark', 240, 150);
  await recents.set({ title: boardTitle(state), address, time: Date.now(), picture }, addressKey(address));
  for (const old of (await listRecents()).slice(MOST_RECENTS)) await forgetRecent(old);
}
