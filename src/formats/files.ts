export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}

/** The libraries of pcb and Lepton on the user's machine, best first. All that is under these folders can be read. */
export interface Installed {
  readonly footprints: readonly string[];
  readonly symbols: readonly string[];
  /** The text of Lepton's system and user settings. */
  readonly settings: readonly string[];
  /** The user's home folder, which a gafrc may call `${HOME}`. */
  readonly home?: string;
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
  /** Absent where there is no machine to ask. */
  installed?(): Promise<Installed>;
}
