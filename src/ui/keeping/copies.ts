import type { Address } from '../files/place.ts';
import { shelf } from '../storage/shelf.ts';
import { liveVisits } from './visits.ts';

/** A board that the browser keeps, in the form of its file. */
export interface Copy {
  readonly key: string;
  /** `unsaved` is the work of a page that is open or has gone. The others are kept in case of second thoughts. */
  readonly reason: 'unsaved' | 'backup' | 'discarded';
  readonly title: string;
  readonly time: number;
  readonly bytes: Uint8Array;
  readonly address?: Address;
  /** The fingerprint of the file that the work started from. */
  readonly basis?: string;
  readonly tab: string;
  readonly visit: string;
}

const MOST_BACKUPS = 20;

const unsaved = shelf<Copy>('unsaved', 1);
const backups = shelf<Copy>('backups', 1);

const newestFirst = (entries: [string, Copy][]): Copy[] =>
  entries.map(([, copy]) => copy).sort((one, other) => other.time - one.time);

/** Resolves to whether the browser kept it. */
export async function keepCopy(copy: Copy): Promise<boolean> {
  if (copy.reason === 'unsaved') return unsaved.set(copy, copy.key);
  const kept = await backups.set(copy, copy.key);
  for (const old of (await listBackups()).slice(MOST_BACKUPS)) await dropCopy(old);
  return kept;
}

export function dropCopy({ reason, key }: Pick<Copy, 'reason' | 'key'>): Promise<void> {
  return (reason === 'unsaved' ? unsaved : backups).remove(key);
}

export const listBackups = async (): Promise<Copy[]> => newestFirst(await backups.entries());

/** The unsaved work of pages that are no longer open. */
export async function listAbandoned(): Promise<Copy[]> {
  const [entries, isLive] = await Promise.all([unsaved.entries(), liveVisits()]);
  return newestFirst(entries).filter((copy) => !isLive(copy.visit));
}
