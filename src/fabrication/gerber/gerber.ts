import { declareExporter, type Job, type OutputFile, stepThrough } from '../exporter.ts';
import { choice, file, flag, type Values } from '../options.ts';
import { countOffBoard, outlineMarks, shapesIn } from '../plots/marks.ts';
import { FAB_STYLES, fileNamer, isPrintStyle, NAME_STYLES, STYLE_LABELS, withPrintTable } from '../plots/names.ts';
import { type Plot, PLOT_OPTIONS, plotsOf } from '../plots/plots.ts';
import { asCommand, asComment, fileAttributes } from './attributes.ts';
import { excellonFile } from './excellon.ts';
import { gerberFile } from './gerber-file.ts';

export const GERBER_OPTIONS = {
  'name-style': { ...choice('How the files are named', [...NAME_STYLES, ...FAB_STYLES]), labels: STYLE_LABELS },
  metric: flag('Write millimetres, not inches'),
  'copy-outline': {
    ...choice('Where else to draw the outline', ['none', 'mask', 'silk', 'all']),
    labels: { none: 'Nowhere', mask: 'On the masks', silk: 'On the silk', all: 'On all but paste' },
  },
  'x2-commands': flag('Write X2 attributes as commands, not comments'),
  ...PLOT_OPTIONS,
};

type GerberValues = Values<typeof GERBER_OPTIONS>;

function takesOutline({ kind }: Plot, copyTo: GerberValues['copy-outline']): boolean {
  return copyTo === 'all' ? ['copper', 'notes', 'mask', 'silk'].includes(kind) : kind === copyTo;
}

/** `isWanted` picks the plots that get a file even when they are empty. */
export function gerberFiles(
  job: Job,
  base: string,
  plots: readonly Plot[],
  values: GerberValues,
  isWanted: (plot: Plot) => boolean,
): OutputFile[] {
  const { board } = job;
  const offBoard = countOffBoard(board);
  if (offBoard) job.warn(`Lands, lines and arcs left out because they lie outside the layout's area: ${offBoard}.`);

  const style = values['name-style'];
  const pathOf = fileNamer(board, base, style);
  const stack = plots.flatMap((plot) => (plot.kind === 'copper' ? [plot.group] : []));
  const attributeLine = values['x2-commands'] ? asCommand : asComment;
  return stepThrough(job, isPrintStyle(style) ? withPrintTable(job, plots) : plots, (plot): OutputFile[] => {
    const setup = { board, metric: values.metric, attributes: fileAttributes(board, plot, stack), attributeLine };
    if (plot.kind === 'drill') return [{ path: pathOf(plot, 'cnc'), content: excellonFile(plot.run, setup) }];
    const copied = takesOutline(plot, values['copy-outline']) ? shapesIn(outlineMarks(job)) : [];
    const { content, isBlank } = gerberFile(plot, copied, setup);
    if (isBlank && !values['all-layers'] && !isPrintStyle(style) && !isWanted(plot)) return [];
    return [{ path: pathOf(plot, 'gbr'), content }];
  }).flat();
}

export const gerber = declareExporter({
  name: 'gerber',
  title: 'Gerber and drill files',
  help: 'Gerber X2 for every layer, Excellon drill files and a fabrication drawing',
  options: { gerberfile: file("The start of each file's name", ''), ...GERBER_OPTIONS },
  write: (job, values) => gerberFiles(job, values.gerberfile, plotsOf(job, values), values, () => false),
});
