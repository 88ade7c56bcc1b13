import type { Copper } from '../copper/copper.ts';
import { isSerious, WARNINGS } from '../copper/rules/catalogue.ts';
import { baseName } from '../formats/paths.ts';
import { declareExporter, type Job } from './exporter.ts';
import { GERBER_OPTIONS, gerberFiles } from './gerber/gerber.ts';
import { testNetlist } from './ipc-d-356.ts';
import { file } from './options.ts';
import { csv } from './parts/bom.ts';
import { type Plot, plotsOf, withEdge } from './plots/plots.ts';

/** What should stop an order, a line for each kind. */
export function orderWarnings(copper: Copper): string[] {
  const { rats, shorts, missing, violations } = copper.findings();
  const serious = violations.filter(isSerious);
  const doubled = missing.filter(({ takenBy }) => takenBy !== undefined).length;
  const errors = violations.filter(({ severity }) => severity === 'error');
  const counts: [number, string, string][] = [
    [shorts.length, 'short between nets', 'shorts between nets'],
    [rats.length, 'rat is not routed', 'rats are not routed'],
    [doubled, 'pin is in two nets', 'pins are in two nets'],
    [missing.length - doubled, 'pin of the netlist is not on the board', 'pins of the netlist are not on the board'],
    [errors.length, 'design rule violation', 'design rule violations'],
  ];
  for (const { name, title } of WARNINGS) {
    const count = serious.filter(({ rule }) => rule === name).length;
    counts.push([count, `warning: ${title}`, `warnings: ${title}`]);
  }
  return counts.flatMap(([count, one, many]) => (count ? [`${count} ${count === 1 ? one : many}`] : []));
}

/** To a fab, a missing mask means bare copper, where an empty one means that all of it is covered. */
const isAlwaysSent = (plot: Plot): boolean => plot.kind === 'copper' || plot.kind === 'mask';

/** A fab would take a layer of notes for copper. */
function withoutNotes(job: Job, plots: readonly Plot[]): Plot[] {
  for (const { kind, title } of plots) if (kind === 'notes') job.warn(`Left out because it is not copper: ${title}.`);
  return plots.filter(({ kind }) => kind !== 'notes');
}

export const order = declareExporter({
  name: 'zip',
  title: 'Zip for the fab',
  help: 'Gerber and drill files, a test netlist, the parts list and the positions, after a check of the board',
  options: {
    zipfile: { ...file('File to write', '.zip'), aliases: ['outfile'] },
    ...GERBER_OPTIONS,
    metric: { ...GERBER_OPTIONS.metric, initial: 'true' },
  },
  checksBoard: true,
  write: async (job, values) => {
    const lesser = job.copper.violations().filter((violation) => !isSerious(violation)).length;
    if (lesser) job.warn(`Lesser design rule warnings, which DRC() lists: ${lesser}.`);
    const stem = baseName(job.stem);
    const plots = withEdge(job, withoutNotes(job, plotsOf(job, values)));
    const files = [
      ...gerberFiles(job, stem, plots, values, isAlwaysSent),
      { path: `${stem}.ipc`, content: testNetlist(job, values.metric) },
      ...(await csv.run({ ...job, stem: `assembly/${stem}` }, new Map())),
    ];
    job.progress('Packing the zip', 1);
    const { zipFile } = await import('./zip-file.ts');
    return [{ path: values.zipfile, content: zipFile(files) }];
  },
});
