import { InputError } from '../language/input-error.ts';

const CAUSES: ReadonlyMap<string, string> = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'part of the path is not a folder'],
  ['EISDIR', 'this is a folder, not a file'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file would be larger than the system allows'],
  ['ELOOP', 'its links go round in a circle'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['EBUSY', 'another program holds the file'],
  ['ERR_INVALID_ARG_VALUE', 'no file can have this name'],
]);

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Does some work on a file, and turns the system's refusal into words such as `cannot write: the disk is full`. */
export function onFile<T>(verb: string, file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = errorCode(error);
    if (!code) throw error;
    throw new InputError(`cannot ${verb}: ${CAUSES.get(code) ?? (error as Error).message}`, { file });
  }
}
