import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import { onTestFinished } from 'vitest';

/** A new folder that holds the given files until the test ends. Returns a function that makes paths in it. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(paths.join(os.tmpdir(), 'annular test ')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const at = (...parts) => paths.join(folder, ...parts);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(paths.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  }
  return at;
}

export const textOf = (path) => fs.readFileSync(path, 'utf8');
