import type { Board, Grid } from '../board/board.ts';
import { firstLayerOfSide } from '../board/layers.ts';
import type { Id } from '../board/objects.ts';
import { allObjects } from '../board/store.ts';
import type { LayoutSource } from '../formats/layout/source.ts';
import { type Length, MIL, mil } from '../geometry/length.ts';
import { ORIGIN, type Point, samePoint } from '../geometry/point.ts';
import { boardExtent } from './extent.ts';
import { optionsOf } from './options.ts';
import { startedWith } from './resources/effects.ts';
import { DEFAULT_PROFILE } from './resources/profile.ts';
import { DEFAULT_RESOURCES } from './resources/resources.ts';
import { exactCursor } from './snapping.ts';
import type { Display, EditorState, Pen } from './state.ts';
import { FIRST_VIEW, fittedTo } from './view.ts';

export interface Opening {
  readonly board: Board;
  readonly source?: LayoutSource;
  readonly file?: string;
  /** Set for recovered work, which no file holds yet. */
  readonly unsaved?: boolean;
}

export const BUFFER_COUNT = 5;
export const NO_IDS: ReadonlySet<Id> = new Set();

const FIRST_PEN: Pen = {
  thickness: mil(10),
  viaDiameter: mil(40),
  viaDrill: mil(20),
  keepaway: mil(10),
  viaMask: 0,
  textScale: 100,
};

export const FIRST_DISPLAY: Display = {
  hiddenLayers: new Set(),
  pins: true,
  vias: true,
  rats: true,
  liveRats: true,
  hiddenRatNets: new Set(),
  farSide: true,
  mask: false,
  paste: false,
  dimOthers: false,
  markers: true,
  named: NO_IDS,
};

/** The marks that pcb left in the file. */
function marksOf(board: Board): Record<'selected' | 'found' | 'showname', ReadonlySet<Id>> {
  const marks = { selected: new Set<Id>(), found: new Set<Id>(), showname: new Set<Id>() };
  for (const object of allObjects(board)) {
    for (const flag of object.flags) {
      if (flag === 'selected' || flag === 'found' || flag === 'showname') marks[flag].add(object.id);
    }
    // An element's silk has no flags in the file, so it follows its element.
    const isSilk = object.kind === 'element-line' || object.kind === 'element-arc';
    if (isSilk && marks.selected.has(object.element)) marks.selected.add(object.id);
  }
  return marks;
}

/** Scripts that copy without placing the crosshair count on pcb's start: the first grid point on the board. */
function firstGridPoint({ step, offset }: Grid): Point {
  const first = (origin: Length): Length => (step > 0 ? ((origin % step) + step) % step : 0);
  return { x: first(offset.x), y: first(offset.y) };
}

/** The state in which a board opens. Buffers, the recording and the user's settings carry over from the last one. */
export function openedState({ board, source, file, unsaved }: Opening, last?: EditorState): EditorState {
  const { selected, found, showname } = marksOf(board);
  const present = { board, selection: selected, found };
  const { width, height } = last?.view ?? FIRST_VIEW;
  const state: EditorState = {
    profile: DEFAULT_PROFILE,
    resources: DEFAULT_RESOURCES,
    buffers: Array.from({ length: BUFFER_COUNT }, () => undefined),
    buffer: 0,
    lastPaste: ORIGIN,
    bareUnit: MIL,
    answers: [],
    savedModes: [],
    mode: 'Arrow',
    clip: 'straight-first',
    cursor: exactCursor(firstGridPoint(board.grid)),
    ...last,
    ...present,
    origin: { serial: (last?.origin.serial ?? 0) + 1, file, source, saved: unsaved ? undefined : board },
    history: { present },
    warned: NO_IDS,
    mark: undefined,
    gesture: undefined,
    grid: board.grid,
    relativeGrid: !samePoint(board.grid.offset, ORIGIN),
    // A grid of whole microns that is no round number of mil is metric.
    unit: board.grid.step % 1000 === 0 && board.grid.step % (MIL / 10) !== 0 ? 'mm' : 'mil',
    view: fittedTo({ ...FIRST_VIEW, width, height }, boardExtent(board)),
    display: { ...FIRST_DISPLAY, named: showname },
    layer: firstLayerOfSide(board, 'top') ?? 0,
    pen: { ...FIRST_PEN, ...board.styles[0] },
    options: optionsOf(board),
  };
  return startedWith(state, state.resources);
}
