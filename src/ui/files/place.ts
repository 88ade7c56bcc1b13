import type { Files } from '../../formats/files.ts';

/** How to find a file again on another visit. It can be stored in the browser. */
export type Address = { readonly path: string; readonly place: string } & (
  | { readonly kind: 'server' | 'example' }
  | { readonly kind: 'folder'; readonly handle: FileSystemDirectoryHandle }
  | { readonly kind: 'file'; readonly handle: FileSystemFileHandle }
  | { readonly kind: 'copy'; readonly bytes: Uint8Array }
);

/** The same for every visit to one file. */
export const addressKey = ({ kind, place, path }: Address): string => `${kind}:${place}:${path}`;

/** Somewhere that files are: the server's folder, the example, or what the user picked or dropped. */
export interface Place {
  /** For people to read. */
  readonly title: string;
  /** Whether it is a real folder, in which new files can be made. */
  readonly isFolder: boolean;
  readonly files: Files;
  addressOf(path: string): Promise<Address>;
  /** Tells of files that something else has changed. */
  onChange(listener: (path: string) => void): void;
}

export type ConfirmOverwrite = (path: string) => Promise<boolean>;
