import { type Source, stemOf, writeOutputs } from '../../fabrication/export-files.ts';
import type { Exporter } from '../../fabrication/exporter.ts';
import type { Settings } from '../../fabrication/options.ts';
import { Workshop } from './workshop.ts';

/** As `exportFiles`, but the page goes on drawing. */
export async function exportInWorker(exporter: Exporter, settings: Settings, source: Source): Promise<string[]> {
  const { board, file, files, warn } = source;
  const workshop = new Workshop(board, stemOf(file), files);
  const watcher = { signal: new AbortController().signal, onWarning: warn };
  try {
    for (const fault of await workshop.ask('check', [exporter.name, settings], watcher)) warn(`${fault}.`);
    return await writeOutputs(await workshop.ask('make', [exporter.name, settings], watcher), source);
  } finally {
    workshop.stop();
  }
}
