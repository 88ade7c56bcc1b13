import { createHash } from 'node:crypto';
import fs from 'node:fs';
import paths from 'node:path';
import type { FileChange } from '../../formats/server-protocol.ts';
import { kindAt, readFile } from '../disk.ts';
import { isWithin, type Reach } from './reach.ts';

/** Editors and netlisters write a file in several steps. */
const SETTLE_MS = 150;

/** Quoted, as an entity tag is. */
export const stampOf = (bytes: Uint8Array): string => `"${createHash('sha256').update(bytes).digest('base64url')}"`;

export interface ChangeWatch {
  /** Starts to watch one folder. Watching the whole tree would be too much when it is a home folder. */
  include(folder: string): void;
  subscribe(listener: (change: FileChange) => void): () => void;
  close(): void;
}

export function watchChanges(root: string, reach: Reach): ChangeWatch {
  const watchers = new Map<string, fs.FSWatcher>();
  const timers = new Map<string, NodeJS.Timeout>();
  const listeners = new Set<(change: FileChange) => void>();

  function announce(path: string): void {
    timers.delete(path);
    if (listeners.size === 0) return;
    try {
      const real = reach(path, 'read');
      if (kindAt(real) !== 'file') return;
      const change = { path, stamp: stampOf(readFile(real)) };
      for (const listener of listeners) listener(change);
    } catch {
      // What the page could not read is no news to it.
    }
  }

  function notice(folder: string, name: string | null): void {
    if (!name || name.startsWith('.')) return;
    const path = paths.relative(root, paths.join(folder, name)).replaceAll(paths.sep, '/');
    clearTimeout(timers.get(path));
    timers.set(path, setTimeout(announce, SETTLE_MS, path));
  }

  return {
    include(folder) {
      if (watchers.has(folder) || !isWithin(root, folder)) return;
      try {
        const watcher = fs.watch(folder, (_, name) => notice(folder, name));
        watcher.on('error', () => watchers.delete(folder));
        watchers.set(folder, watcher);
      } catch {
        // Some disks cannot be watched. A save still checks its stamp.
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close() {
      for (const watcher of watchers.values()) watcher.close();
      for (const timer of timers.values()) clearTimeout(timer);
    },
  };
}
