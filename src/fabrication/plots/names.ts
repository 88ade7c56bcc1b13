import type { Board } from '../../board/board.ts';
import { baseName } from '../../formats/paths.ts';
import type { Job } from '../exporter.ts';
import { spanSuffix } from './drills.ts';
import { drillPlot, groundPlanePlot, type Plot } from './plots.ts';

/** Styles that keep a format's own extension. The last two are those of pcb's X11 `Print()`. */
export const NAME_STYLES = ['fixed', 'single', 'first', 'posix', '8.3'] as const;

/** Styles that tell Gerber files apart by their extensions, as fabs' upload forms like. */
export const FAB_STYLES = ['eagle', 'hackvana', 'oshpark'] as const;

export const STYLE_LABELS = {
  fixed: 'By role: top.gbr',
  single: 'By layer, if alone',
  first: 'By first layer',
  posix: 'Print(): _soldermask',
  '8.3': 'Print(), short: smsk',
  eagle: 'Eagle: .cmp',
  hackvana: 'Hackvana: .gtl',
  oshpark: 'OSH Park: .GTL',
};

export type NameStyle = (typeof NAME_STYLES | typeof FAB_STYLES)[number];

/** By a plot's name, its extension in each of `FAB_STYLES`. `#` stands for the group's index. */
const FAB_EXTENSIONS = new Map([
  ['top', ['cmp', 'gtl', 'GTL']],
  ['bottom', ['sol', 'gbl', 'GBL']],
  ['group#', ['ly#', 'g#', 'G#L']],
  ['outline', ['oln', 'gm1', 'GKO']],
  ['topmask', ['stc', 'gts', 'GTS']],
  ['bottommask', ['sts', 'gbs', 'GBS']],
  ['topsilk', ['plc', 'gto', 'GTO']],
  ['bottomsilk', ['pls', 'gbo', 'GBO']],
  ['toppaste', ['crc', 'gtp', 'gtp']],
  ['bottompaste', ['crs', 'gbp', 'gbp']],
  ['plated-drill', ['drd', 'drl', 'XLN']],
  ['unplated-drill', ['dru', '_NPTH.drl', 'TXT']],
]);

/** By a plot's name, its `posix` and its `8.3` name. */
const PRINT_NAMES = new Map([
  ['topmask', ['componentmask', 'cmsk']],
  ['bottommask', ['soldermask', 'smsk']],
  ['topsilk', ['componentsilk', 'cslk']],
  ['bottomsilk', ['soldersilk', 'sslk']],
  ['toppaste', ['componentpaste', 'cpst']],
  ['bottompaste', ['solderpaste', 'spst']],
  ['topassembly', ['componentassembly', 'casm']],
  ['bottomassembly', ['solderassembly', 'sasm']],
  ['plated-drill', ['drill', 'dril']],
  ['unplated-drill', ['unplateddrill', 'udrl']],
  ['groundplane', ['groundplane', 'gpl']],
]);

/** Whether a style writes the whole table of `Print()`, empty files and ground plane included. */
export const isPrintStyle = (style: string): boolean => style === 'posix' || style === '8.3';

/** Adds the plots of `Print()`'s table that a board's own may lack. */
export function withPrintTable(job: Job, plots: readonly Plot[]): Plot[] {
  const undrilled = drillPlot(job.board, { name: 'plated-drill', plated: true, holes: [] });
  return [...plots, ...(plots.some(({ name }) => name === undrilled.name) ? [] : [undrilled]), groundPlanePlot(job)];
}

/** A plot, or a page that only prints have. */
type Named = Plot | { readonly kind: 'assembly'; readonly name: string };

/** Parts a plot's name into the key of the tables above and the span of buried vias. */
function keyAndSpan(plot: Named): [string, string] {
  const span = plot.kind === 'drill' ? spanSuffix(plot.run.ends) : '';
  return [plot.name.slice(0, plot.name.length - span.length), span];
}

function fabExtension(plot: Named, column: number): string {
  const [key, span] = keyAndSpan(plot);
  const extension = FAB_EXTENSIONS.get(key.replace(/\d+$/, '#'))?.[column] ?? key;
  return span ? `${plot.name}.${extension}` : extension.replace('#', key.replace(/\D/g, ''));
}

function printName(plot: Named, style: NameStyle): string {
  if (plot.kind === 'copper' || plot.kind === 'notes') return `group${plot.group + 1}`;
  const [key, span] = keyAndSpan(plot);
  const [posix, short] = PRINT_NAMES.get(key) ?? [key, key];
  return style === 'posix' ? posix + span : short + span.replace(/\D/g, '');
}

function layerName(board: Board, plot: Named, style: NameStyle): string {
  if (style === 'fixed' || (plot.kind !== 'copper' && plot.kind !== 'notes')) return plot.name;
  const { layers } = board.groups[plot.group];
  if (!layers.length || (style === 'single' && layers.length > 1)) return plot.name;
  // A layer's name must not lead into another folder.
  return board.layers[layers[0]].name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_') || plot.name;
}

/** A layer of one of these names must leave it to the plot that a fab expects there. */
const ROLE_NAME = /^((top|bottom)(mask|silk|paste)|fab)$/i;

/** Returns a function that gives each plot its file's path, and never the same path twice. */
export function fileNamer(board: Board, base: string, style: NameStyle): (plot: Named, extension: string) => string {
  const folder = base.slice(0, base.length - baseName(base).length);
  const fabColumn = FAB_STYLES.findIndex((other) => other === style);
  const taken = new Set<string>();
  return (plot, extension) => {
    if (fabColumn >= 0) return `${base}.${fabExtension(plot, fabColumn)}`;
    if (isPrintStyle(style)) return `${style === 'posix' ? `${base}_` : folder}${printName(plot, style)}.${extension}`;
    let name = layerName(board, plot, style);
    if (name !== plot.name && ROLE_NAME.test(name)) name += `-${plot.name}`;
    while (taken.has(name.toLowerCase())) name += `-${plot.name}`;
    taken.add(name.toLowerCase());
    return `${base}.${name}.${extension}`;
  };
}
