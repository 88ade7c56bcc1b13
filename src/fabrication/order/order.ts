import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import type { Terminal } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { isSerious } from '../../copper/rules/catalogue.ts';
import { baseName } from '../../formats/paths.ts';
import { formatLength } from '../../geometry/length.ts';
import { declareExporter, type Job } from '../exporter.ts';
import { GERBER_OPTIONS, gerberFiles } from '../gerber/gerber.ts';
import { testNetlist } from '../ipc-d-356.ts';
import { file } from '../options.ts';
import { csv } from '../parts/bom.ts';
import { drawnOutline } from '../plots/marks.ts';
import { type Plot, plotsOf, withEdge } from '../plots/plots.ts';
import { copperStack } from '../plots/stack.ts';
import { checkFaults } from './check-faults.ts';
import { layerFaults } from './layer-faults.ts';
import { outlineFaults } from './outline-faults.ts';

/** To a fab, a missing mask means bare copper, where an empty one means that all of it is covered. */
const isAlwaysSent = (plot: Plot): boolean => plot.kind === 'copper' || plot.kind === 'mask';

/** A fab would take a layer of notes for copper. */
function withoutNotes(job: Job, plots: readonly Plot[]): Plot[] {
  for (const { kind, title } of plots) if (kind === 'notes') job.warn(`Left out because it is not copper: ${title}.`);
  return plots.filter(({ kind }) => kind !== 'notes');
}

/** A large pad is often made of several with one number, of which only some are bare. */
function countCovered(board: Board): number {
  const lands = objectsOfKind(board, 'pin', 'pad').filter((land) => !hasFlag(land, 'hole'));
  const pinOf = ({ element, number }: Terminal): string => `${element} ${number}`;
  const bare = new Set(lands.filter(({ mask }) => mask > 0).map(pinOf));
  return lands.filter((land) => !bare.has(pinOf(land))).length;
}

/** Tells what is often meant, and so does not stop an order. */
function warnOfDoubts(job: Job): void {
  const { board, copper, warn } = job;
  const lesser = copper.violations().filter((violation) => !isSerious(violation)).length;
  if (lesser) warn(`Lesser design rule warnings, which DRC() lists: ${lesser}.`);
  const covered = countCovered(board);
  if (covered) warn(`Pins and pads that the mask covers, so that they cannot be soldered: ${covered}.`);
  const size = [board.width, board.height].map((side) => formatLength(side, 'mm')).join(' by ');
  if (!drawnOutline(job).length) warn(`No outline is drawn, so the board is cut to the layout's area: ${size}.`);
}

export const order = declareExporter({
  name: 'zip',
  title: 'Zip for the fab',
  help: 'Gerber and drill files, a test netlist, the parts list and the positions, after a check of the board',
  options: {
    zipfile: { ...file('File to write', '.zip'), aliases: ['outfile'] },
    ...GERBER_OPTIONS,
    metric: { ...GERBER_OPTIONS.metric, initial: 'true' },
    attrs: file('File that names attributes for the parts list, one a line'),
  },
  faults: (job, values) => [
    ...checkFaults(job.copper),
    ...layerFaults(job, copperStack(job.board, values['all-layers'])),
    ...outlineFaults(job),
  ],
  write: async (job, values) => {
    warnOfDoubts(job);
    const stem = baseName(job.stem);
    const plots = withEdge(job, withoutNotes(job, plotsOf(job, values)));
    const files = [
      ...gerberFiles(job, stem, plots, values, isAlwaysSent),
      { path: `${stem}.ipc`, content: testNetlist(job, values.metric, values['all-layers']) },
      ...(await csv.run({ ...job, stem: `assembly/${stem}` }, new Map([['attrs', values.attrs]]))),
    ];
    job.progress('Packing the zip', 1);
    const { zipFile } = await import('../zip-file.ts');
    return [{ path: values.zipfile, content: zipFile(files) }];
  },
});
