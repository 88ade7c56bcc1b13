import type { Files } from '../../formats/files.ts';
import { joinPath } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';

/** The action text for each resource file of a session: `Pcb` in the board's folder, then the one that was asked for. */
export async function startupActions(files: Files, folder: string, asked?: string): Promise<string[]> {
  // Going by the listing tells `Pcb` from a folder `pcb` on a disk that ignores case.
  const entries = (await files.list(folder)) ?? [];
  const beside = entries.some(({ name, kind }) => name === 'Pcb' && kind === 'file') ? [joinPath(folder, 'Pcb')] : [];
  return [...beside, ...(asked === undefined ? [] : [asked])].map((path) => callText('LoadResources', path));
}
