import type { Board } from '../../board/board.ts';
import { hasFlag, withFlag } from '../../board/flags.ts';
import { drawingLayerCount, isOutlineLayer, layerTitle, reachesLayer } from '../../board/layers.ts';
import type { Pad, Pin, ThermalStyle, Via } from '../../board/objects.ts';
import type { Length } from '../../geometry/length.ts';
import { distance, midpoint, rotatePoint, roundPoint } from '../../geometry/point.ts';
import { InputError } from '../../language/input-error.ts';
import { withThermal } from '../edits/thermals.ts';
import { heading } from './drawn.ts';
import {
  choiceOf,
  each,
  field,
  GAP,
  LOCKED,
  position,
  type Property,
  type PropertySection,
  readOnly,
  SIZE,
  SIZE_OR_ZERO,
  SWITCH,
  TEXT,
} from './property.ts';

type Drilled = Pin | Via;
type Land = Drilled | Pad;

const isPlated = (drilled: Drilled): boolean => !hasFlag(drilled, 'hole');

const NAME = field<Land>('name', { name: 'name', label: 'Name' }, TEXT);
const NUMBER = field<Pin | Pad>('number', { name: 'number', label: 'Number' }, TEXT);
const MASK = field<Land>('mask', { name: 'mask', label: 'Mask' }, SIZE_OR_ZERO);

/** The mask's opening keeps its margin, and a tented land stays tented. */
function withThickness<Subject extends Land>(land: Subject, thickness: Length): Subject {
  return { ...land, thickness, mask: land.mask && Math.max(0, land.mask + thickness - land.thickness) };
}

function withCopperLeft(drilled: Drilled): Drilled {
  if (drilled.drill < drilled.thickness) return drilled;
  throw new InputError(`the drill of a plated ${drilled.kind} must be smaller than its diameter`);
}

const DIAMETER: Property<Drilled, Length> = {
  name: 'diameter',
  label: 'Diameter',
  format: SIZE,
  read: (drilled) => (isPlated(drilled) ? drilled.thickness : undefined),
  write: each((drilled, diameter) => withCopperLeft(withThickness(drilled, diameter))),
};

const DRILL: Property<Drilled, Length> = {
  name: 'drill',
  label: 'Drill',
  format: SIZE,
  read: (drilled) => drilled.drill,
  write: each((drilled, drill) =>
    isPlated(drilled) ? withCopperLeft({ ...drilled, drill }) : { ...withThickness(drilled, drill), drill },
  ),
};

const PLATED: Property<Drilled, boolean> = {
  name: 'plated',
  label: 'Plated',
  format: SWITCH,
  read: isPlated,
  write: each((drilled, plated, { rules }) => {
    const flagged = withFlag(drilled, 'hole', !plated);
    if (!plated) return { ...withThickness(flagged, drilled.drill), thermals: {} };
    return withThickness(flagged, Math.max(drilled.thickness, drilled.drill + 2 * rules.annularRing));
  }),
};

function shapeOf(land: Land): string {
  if (hasFlag(land, 'square')) return 'square';
  return land.kind !== 'pad' && hasFlag(land, 'octagon') ? 'octagon' : 'round';
}

function shape(labels: Readonly<Record<string, string>>): Property<Land, string> {
  return {
    name: 'shape',
    label: 'Shape',
    format: choiceOf(labels),
    read: (land) => (land.kind === 'pad' || isPlated(land) ? shapeOf(land) : undefined),
    write: each((land, to) => withFlag(withFlag(land, 'square', to === 'square'), 'octagon', to === 'octagon')),
  };
}

const DRILLED_SHAPE = shape({ round: 'Round', square: 'Square', octagon: 'Octagon' });
const DRILLED_SIZES = [DIAMETER, DRILL, GAP, MASK, DRILLED_SHAPE, PLATED];

const THERMAL_LABELS: Readonly<Record<ThermalStyle | 'none', string>> = {
  none: 'None',
  'diagonal-round': 'Diagonal, round',
  'upright-round': 'Upright, round',
  diagonal: 'Diagonal',
  upright: 'Upright',
  solid: 'Solid',
};

const drawingLayers = (board: Board): number[] => Array.from({ length: drawingLayerCount(board) }, (_, layer) => layer);

function thermal(board: Board, layer: number): Property<Drilled, string> {
  return {
    name: `thermal${layer + 1}`,
    label: layerTitle(board, layer),
    format: choiceOf(THERMAL_LABELS),
    read(drilled) {
      const joinable = isPlated(drilled) && reachesLayer(drilled, layer) && !isOutlineLayer(board, layer);
      return drilled.thermals[layer] ?? (joinable ? 'none' : undefined);
    },
    write: each((drilled, style) =>
      withThermal(drilled, layer, style === 'none' ? undefined : (style as ThermalStyle)),
    ),
  };
}

function thermals(board: Board): PropertySection {
  return { title: 'Thermals', properties: drawingLayers(board).map((layer) => thermal(board, layer)) };
}

/** Setting one end of a through via leaves the other at the first or last layer. */
function spanEnd(board: Board, end: 0 | 1): Property<Via, string> {
  const layers = drawingLayers(board).map((layer) => ({ value: String(layer + 1), label: layerTitle(board, layer) }));
  return {
    name: end ? 'to' : 'from',
    label: end ? 'To layer' : 'From layer',
    format: { kind: 'choice', choices: [{ value: 'through', label: 'Through' }, ...layers] },
    read: ({ span }) => (span ? String(span[end] + 1) : 'through'),
    write: each(({ span = [0, layers.length - 1], ...via }, choice): Via => {
      if (choice === 'through') return via;
      const [from, to] = span.with(end, Number(choice) - 1);
      if (from === to) throw new InputError('a via must join two different layers');
      return { ...via, span: [Math.min(from, to), Math.max(from, to)] };
    }),
  };
}

export const viaSections = (board: Board): PropertySection[] => [
  { title: 'Land', properties: [...DRILLED_SIZES, NAME] },
  thermals(board),
  {
    title: 'Place',
    properties: [...position<Via>('Position', (via) => via.at), spanEnd(board, 0), spanEnd(board, 1), LOCKED],
  },
];

export const pinSections = (board: Board): PropertySection[] => [
  { title: 'Terminal', properties: [NUMBER, NAME, ...position<Pin>('Position', (pin) => pin.at).map(readOnly)] },
  { title: 'Land', properties: DRILLED_SIZES },
  thermals(board),
];

const padLength = ({ a, b, thickness }: Pad): Length => Math.round(distance(a, b)) + thickness;

/** A pad keeps its middle and its direction. One that becomes wider than it is long is drawn across. */
function sizedPad(pad: Pad, width: Length, length: Length): Pad {
  const middle = midpoint(pad.a, pad.b);
  const degrees = heading(pad.a, pad.b) + (length < width ? 90 : 0);
  const half = Math.abs(length - width) / 2;
  const [a, b] = [-half, half].map((x) => roundPoint(rotatePoint({ ...middle, x: middle.x + x }, middle, degrees)));
  return { ...withThickness(pad, Math.min(width, length)), a, b };
}

const PAD_WIDTH: Property<Pad, Length> = {
  name: 'padWidth',
  label: 'Width',
  format: SIZE,
  read: (pad) => pad.thickness,
  write: each((pad, width) => sizedPad(pad, width, padLength(pad))),
};

const PAD_LENGTH: Property<Pad, Length> = {
  name: 'padLength',
  label: 'Length',
  format: SIZE,
  read: padLength,
  write: each((pad, length) => sizedPad(pad, pad.thickness, length)),
};

const PASTE: Property<Pad, boolean> = {
  name: 'paste',
  label: 'Solder paste',
  format: SWITCH,
  read: (pad) => !hasFlag(pad, 'nopaste'),
  write: each((pad, on) => withFlag(pad, 'nopaste', !on)),
};

export const padSections = (): PropertySection[] => [
  {
    title: 'Terminal',
    properties: [NUMBER, NAME, ...position<Pad>('Position', ({ a, b }) => midpoint(a, b)).map(readOnly)],
  },
  { title: 'Land', properties: [PAD_WIDTH, PAD_LENGTH, GAP, MASK, shape({ round: 'Round', square: 'Square' }), PASTE] },
];
