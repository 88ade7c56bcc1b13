// What the local server and the page agree on. The routes are listed in docs/files.md.

/** What `annular` was asked to open. */
export interface Session {
  /** The absolute path of the served folder. */
  readonly folder: string;
  /** From the served folder. */
  readonly board?: string;
  /** The absolute path of the `--resources` file, which the page may read wherever it is. */
  readonly resources?: string;
}

/** A file that was written, by anyone. Equal stamps mean equal content. */
export interface FileChange {
  readonly path: string;
  readonly stamp: string;
}

/** The body of every refusal under `api/`. */
export interface RefusalBody {
  readonly reason: string;
}

/** The status that refuses a write because the file is no longer what its `If-Match` stamp says. */
export const CHANGED_ON_DISK = 412;

/** The server sends this with the page, and the built page carries it too for static hosts. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
