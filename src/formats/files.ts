export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}

/**
 * The files that a platform offers. Paths use `/`, and a relative one starts in the working folder.
 * A failure is an `InputError` that names the file and the cause.
 */
export interface Files {
  read(path: string): Promise<Uint8Array>;
  /** Writes the whole file or leaves the old one as it was. */
  write(path: string, bytes: Uint8Array): Promise<void>;
  /** Undefined when there is no such folder. */
  list(folder: string): Promise<readonly FolderEntry[] | undefined>;
  exists(path: string): Promise<boolean>;
}
