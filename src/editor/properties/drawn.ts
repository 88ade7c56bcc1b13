import { layerTitle } from '../../board/layers.ts';
import type { Board } from '../../board/board.ts';
import type { Arc, Direction, Label, LayerObject, Line, Polygon, Text } from '../../board/objects.ts';
import { boxOfPoints } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { distance, type Point, rotatePoint, roundPoint } from '../../geometry/point.ts';
import { InputError } from '../../language/input-error.ts';
import { moveToLayer } from '../edits/relayer.ts';
import { LIMITS } from '../edits/sizes.ts';
import {
  ANGLE,
  AXES,
  choiceOf,
  COORDINATE,
  each,
  field,
  flagSwitch,
  GAP,
  LOCKED,
  position,
  type Property,
  type PropertySection,
  SIZE,
  SIZE_OR_ZERO,
  TEXT,
} from './property.ts';

const WIDTH = field<Line | Arc>('thickness', { name: 'width', label: 'Width' }, SIZE);
const CLEARS = flagSwitch('clears', 'Clears pours', 'clearline');

function layerProperty(board: Board): Property<LayerObject, string> {
  const choices = board.layers.map((_, at) => ({ value: String(at + 1), label: layerTitle(board, at) }));
  return {
    name: 'layer',
    label: 'Layer',
    format: { kind: 'choice', choices },
    read: (subject) => String(subject.layer + 1),
    write: (editor, subjects, number) => moveToLayer(editor, subjects, Number(number) - 1),
  };
}

function lineEnd(end: 'a' | 'b', label: string, suffix: string): Property<Line, Length>[] {
  return AXES.map((axis) => ({
    name: axis + suffix,
    label,
    part: axis.toUpperCase(),
    format: COORDINATE,
    read: (line) => line[end][axis],
    write: each((line, value) => ({ ...line, [end]: { ...line[end], [axis]: value } })),
  }));
}

/** In degrees from 0 up to 360, counter-clockwise on the screen from the right. */
export function heading(from: Point, to: Point): number {
  const degrees = (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;
  return (degrees + 360) % 360;
}

/** The start stays. */
function aimed(line: Line, length: Length, degrees: number): Line {
  return { ...line, b: roundPoint(rotatePoint({ x: line.a.x + length, y: line.a.y }, line.a, degrees)) };
}

const LINE_LENGTH: Property<Line, Length> = {
  name: 'length',
  label: 'Length',
  format: SIZE_OR_ZERO,
  read: ({ a, b }) => Math.round(distance(a, b)),
  write: each((line, length) => aimed(line, length, heading(line.a, line.b))),
};

const LINE_ANGLE: Property<Line, number> = {
  name: 'angle',
  label: 'Angle',
  format: ANGLE,
  read: ({ a, b }) => Number(heading(a, b).toFixed(2)),
  write: each((line, degrees) => aimed(line, distance(line.a, line.b), degrees)),
};

export const lineSections = (board: Board): PropertySection[] => [
  { title: 'Stroke', properties: [layerProperty(board), WIDTH, GAP, CLEARS] },
  {
    title: 'Place',
    properties: [...lineEnd('a', 'Start', '1'), ...lineEnd('b', 'End', '2'), LINE_LENGTH, LINE_ANGLE, LOCKED],
  },
];

const RADIUS: Property<Arc, Length> = {
  name: 'radius',
  label: 'Radius',
  format: SIZE,
  read: ({ radiusX, radiusY }) => (radiusX === radiusY ? radiusX : undefined),
  write: each((arc, radius) => ({ ...arc, radiusX: radius, radiusY: radius })),
};

export const arcSections = (board: Board): PropertySection[] => [
  { title: 'Stroke', properties: [layerProperty(board), WIDTH, GAP, CLEARS] },
  {
    title: 'Place',
    properties: [
      ...position<Arc>('Centre', (arc) => arc.centre),
      RADIUS,
      field<Arc>('radiusX', { name: 'radiusX', label: 'Radii', part: 'X' }, SIZE),
      field<Arc>('radiusY', { name: 'radiusY', label: 'Radii', part: 'Y' }, SIZE),
      field<Arc>('start', { name: 'start', label: 'Start angle' }, ANGLE),
      field<Arc>('sweep', { name: 'sweep', label: 'Sweep' }, ANGLE),
      LOCKED,
    ],
  },
];

export const SCALE: Property<Text | Label, number> = {
  name: 'scale',
  label: 'Size',
  format: { kind: 'number', least: LIMITS.leastTextScale, most: LIMITS.mostTextScale, suffix: '%' },
  read: (lettering) => lettering.scale,
  write: each((lettering, scale) => ({ ...lettering, scale: Math.round(scale) })),
};

export const DIRECTION: Property<Text | Label, string> = {
  name: 'rotation',
  label: 'Rotation',
  format: choiceOf({ 0: '0°', 90: '90°', 180: '180°', 270: '270°' }),
  read: (lettering) => String(lettering.direction * 90),
  write: each((lettering, degrees) => ({ ...lettering, direction: (Number(degrees) / 90) as Direction })),
};

const WORDS: Property<Text, string> = {
  name: 'text',
  label: 'Text',
  format: TEXT,
  read: (text) => text.text,
  write: each((subject, text) => {
    if (!text.trim()) throw new InputError('a text with no letters could not be found again: delete it instead');
    return { ...subject, text };
  }),
};

export const textSections = (board: Board): PropertySection[] => [
  {
    title: 'Lettering',
    properties: [WORDS, SCALE, layerProperty(board), flagSwitch('mirrored', 'Mirrored', 'onsolder'), CLEARS],
  },
  { title: 'Place', properties: [...position<Text>('Position', (text) => text.at), DIRECTION, LOCKED] },
];

function topLeft({ outline }: Polygon): Point {
  const { minX, minY } = boxOfPoints(outline);
  return { x: minX, y: minY };
}

function polygonSize({ outline }: Polygon): Point {
  const { minX, minY, maxX, maxY } = boxOfPoints(outline);
  return { x: maxX - minX, y: maxY - minY };
}

/** Stretches a polygon from its top left corner. */
function stretch(axis: 'x' | 'y', part: string): Property<Polygon, Length> {
  return {
    name: `size${axis.toUpperCase()}`,
    label: 'Size',
    part,
    format: SIZE,
    read: (polygon) => polygonSize(polygon)[axis] || undefined,
    write: each((polygon, size) => {
      const start = topLeft(polygon)[axis];
      const factor = size / polygonSize(polygon)[axis];
      const move = (point: Point): Point => ({ ...point, [axis]: Math.round(start + (point[axis] - start) * factor) });
      return { ...polygon, outline: polygon.outline.map(move), holes: polygon.holes.map((hole) => hole.map(move)) };
    }),
  };
}

export const polygonSections = (board: Board): PropertySection[] => [
  {
    title: 'Pour',
    properties: [
      layerProperty(board),
      flagSwitch('cleared', 'Keeps clear of other copper', 'clearpoly'),
      flagSwitch('full', 'Keeps all its islands', 'fullpoly'),
    ],
  },
  {
    title: 'Place',
    properties: [...position('Top left', topLeft), stretch('x', 'W'), stretch('y', 'H'), LOCKED],
  },
];
