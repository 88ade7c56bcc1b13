import { type Source, stemOf } from '../../fabrication/export-files.ts';
import type { Exporter } from '../../fabrication/exporter.ts';
import type { Settings } from '../../fabrication/options.ts';
import { Workshop } from './workshop.ts';

/** As `exportFiles`, but the page goes on drawing. */
export async function exportInWorker(exporter: Exporter, settings: Settings, source: Source): Promise<string[]> {
  const { board, file, files, warn } = source;
  const workshop = new Workshop(board, stemOf(file), files);
  const watcher = { signal: new AbortController().signal, onWarning: warn };
  try {
    if (exporter.checksBoard) for (const fault of await workshop.ask('check', [], watcher)) warn(`${fault}.`);
    const made = await workshop.ask('make', [exporter.name, settings], watcher);
    for (const { path, bytes } of made) await files.write(path, bytes);
    return made.map(({ path }) => path);
  } finally {
    workshop.stop();
  }
}
