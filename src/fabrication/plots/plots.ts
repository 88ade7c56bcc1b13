import type { Board } from '../../board/board.ts';
import type { Side } from '../../board/objects.ts';
import { drillShape } from '../../board/shapes.ts';
import type { Job } from '../exporter.ts';
import { flag, length, text, type Values } from '../options.ts';
import { type DrillRun, drillRuns } from './drills.ts';
import { fabDrawing } from './fab-drawing.ts';
import { groundPlane } from './ground-plane.ts';
import { copperMarks, type Marks, maskMarks, outlineMarks, pasteMarks, silkMarks } from './marks.ts';
import { copperStack, groupTitle, type Sheet, sheetName, sheetsOf } from './stack.ts';

export type Role =
  | { readonly kind: 'copper' | 'notes'; readonly group: number; readonly side?: Side }
  | { readonly kind: 'mask' | 'paste' | 'silk'; readonly side: Side }
  | { readonly kind: 'drill'; readonly run: DrillRun; readonly side?: undefined }
  | { readonly kind: 'outline' | 'fab' | 'ground-plane'; readonly side?: undefined };

/** One film, stencil, drill run or drawing. Every format draws from these. */
export type Plot = Role & {
  /** pcb's name for it: `top`, `group2`, `bottommask`, `plated-drill`. */
  readonly name: string;
  readonly title: string;
  /** Worked out when asked for, since pours take time. */
  readonly marks: () => Marks;
};

export const PLOT_OPTIONS = {
  'all-layers': flag('Include empty layers'),
  'paste-adjust': length("Add to the thickness of each pad's paste"),
  'fab-author': text('Author named in the fabrication drawing'),
};

export type PlotValues = Values<typeof PLOT_OPTIONS>;

const SIDES = ['top', 'bottom'] as const;
export const SIDE_TITLES = { top: 'Top', bottom: 'Bottom' };

function outlinePlot(job: Job): Plot {
  return { kind: 'outline', name: 'outline', title: 'Outline', marks: () => outlineMarks(job) };
}

function sheetPlot(job: Job, { group, use, side }: Sheet): Plot {
  const inner = `${use === 'copper' ? 'Inner copper' : 'Notes'}: ${groupTitle(job.board, group)}`;
  const title = side ? `${SIDE_TITLES[side]} copper` : inner;
  return {
    kind: use === 'copper' ? use : 'notes',
    group,
    side,
    name: sheetName(job.board, group),
    title,
    marks: () => copperMarks(job, group),
  };
}

function sidePlots(kind: 'mask' | 'paste' | 'silk', marks: (side: Side) => Marks): Plot[] {
  return SIDES.map((side) => ({
    kind,
    side,
    name: `${side}${kind}`,
    title: `${SIDE_TITLES[side]} ${kind}`,
    marks: () => marks(side),
  }));
}

export function drillPlot(board: Board, run: DrillRun): Plot {
  const span = run.ends ? `: ${run.ends.map((group) => groupTitle(board, group)).join(' to ')}` : '';
  return {
    kind: 'drill',
    run,
    name: run.name,
    title: `${run.plated ? 'Plated' : 'Unplated'} holes${span}`,
    marks: () => run.holes.map((object) => ({ shapes: [drillShape(object)], object })),
  };
}

export function groundPlanePlot(job: Job): Plot {
  return { kind: 'ground-plane', name: 'groundplane', title: 'Ground plane', marks: () => groundPlane(job) };
}

/** Adds an outline, the edge of the layout's area, to plots that have none. */
export function withEdge(job: Job, plots: readonly Plot[]): readonly Plot[] {
  return plots.some(({ kind }) => kind === 'outline') ? plots : [...plots, outlinePlot(job)];
}

/** Copper from top to bottom, the outline, masks, silks, pastes, holes and the fabrication drawing. */
export function plotsOf(job: Job, values: PlotValues): Plot[] {
  const { board } = job;
  const sheets = sheetsOf(board).filter(({ used }) => used || values['all-layers']);
  return [
    ...sheets.filter(({ use }) => use !== 'outline').map((sheet) => sheetPlot(job, sheet)),
    ...(sheets.some(({ use }) => use === 'outline') ? [outlinePlot(job)] : []),
    ...sidePlots('mask', (side) => maskMarks(board, side)),
    ...sidePlots('silk', (side) => silkMarks(job, side)),
    ...sidePlots('paste', (side) => pasteMarks(board, side, values['paste-adjust'])),
    ...drillRuns(board).map((run) => drillPlot(board, run)),
    {
      kind: 'fab',
      name: 'fab',
      title: 'Fabrication drawing',
      marks: () => fabDrawing(job, copperStack(board, values['all-layers']), values['fab-author']),
    },
  ];
}
