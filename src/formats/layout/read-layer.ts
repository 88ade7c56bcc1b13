import type { Attribute } from '../../board/attributes.ts';
import type { Layer } from '../../board/board.ts';
import type { Arc, Direction, Id, LayerObject, Line, Polygon, Text } from '../../board/objects.ts';
import type { Point } from '../../geometry/point.ts';
import { guessLayerType } from '../new-board.ts';
import type { Entry } from './entry.ts';
import { readFlags } from './flag-field.ts';
import { OLD_CLEARANCE } from './old-defaults.ts';
import { withinTurn } from './read-element.ts';
import { addRead, blockInSteps, readAttribute, readBlock, type Reading, type Steps } from './reading.ts';
import type { Scanner } from './scanner.ts';
import { spanOf } from './source.ts';

const LINE_FORMS = [6, 7];

/** A panel that was joined by hand repeats each layer for each board. */
const MAX_LAYER_BLOCKS = 10_000;

/** Before there were silk layers, this bit put a text on the silk. */
const ON_SILK_BIT = 0x400;

/** Adds a layer's objects, and puts the layer in its place in `layers`. */
export function* layerInSteps(reading: Reading, layers: Layer[]): Steps {
  const { scanner, objects, map } = reading;
  const { entry } = scanner;
  entry.expectCount([2, 3]);
  const layer = entry.integer(0) - 1;
  if (layer < 0) entry.fail('layers count from 1', 0);
  if (map.layers.length >= MAX_LAYER_BLOCKS) entry.fail(`the file has over ${MAX_LAYER_BLOCKS} Layer entries`);
  const name = entry.string(1);
  const typed = entry.count === 3;
  const type = (typed && entry.string(2)) || guessLayerType(name);
  const onBoard = layer < layers.length;
  const attributes: Attribute[] = [];
  const arcs = new Map<string, Id>();
  let leftOut = 0;

  const block = yield* blockInSteps(scanner, (_, contents) => {
    if (entry.keyword === 'Attribute') return void attributes.push(readAttribute(entry, contents));
    const { start } = entry;
    const object = readLayerObject(scanner, objects.length, layer, layers.length);
    if (!onBoard) leftOut++;
    else if (object && !(object.kind === 'arc' && isRepeat(reading, object, arcs))) addRead(reading, object, start);
  });

  map.layers.push({ ...block, layer, typed });
  if (onBoard) layers[layer] = { name, type, attributes: [...layers[layer].attributes, ...attributes] };
  if (leftOut > 0)
    scanner.warn(`the layer groups have no layer ${layer + 1}, so its objects are left out`, block.start);
}

/** pcb keeps only the first of a layer's arcs that follow one path. */
function isRepeat({ scanner, map }: Reading, arc: Arc, earlier: Map<string, Id>): boolean {
  const path = [arc.centre.x, arc.centre.y, arc.radiusX, withinTurn(arc.start), arc.sweep].join();
  const first = earlier.get(path);
  if (first === undefined) {
    earlier.set(path, arc.id);
    return false;
  }
  const repeats = map.repeats.get(first) ?? [];
  repeats.push(spanOf(scanner.entry));
  map.repeats.set(first, repeats);
  scanner.warn('this arc repeats an earlier one, so it is left out');
  return true;
}

/** Returns nothing for an object that pcb drops. */
function readLayerObject(scanner: Scanner, id: Id, layer: number, layerCount: number): LayerObject | undefined {
  const { entry } = scanner;
  switch (entry.keyword) {
    case 'Line':
      return readLine(entry, id, layer);
    case 'Arc':
      return readArc(entry, id, layer);
    case 'Text':
      return readText(entry, id, layer, layerCount);
    case 'Polygon':
      return readPolygon(scanner, id, layer);
    case 'Rectangle':
      return readRectangle(entry, id, layer);
    default:
      return entry.misplaced('a Layer');
  }
}

function readLine(entry: Entry, id: Id, layer: number): Line {
  entry.expectCount(LINE_FORMS);
  return {
    kind: 'line',
    id,
    flags: readFlags(entry, entry.count - 1, 'line'),
    layer,
    a: entry.point(0),
    b: entry.point(2),
    thickness: entry.length(4),
    clearance: entry.count === 7 ? entry.length(5) : OLD_CLEARANCE,
  };
}

function readArc(entry: Entry, id: Id, layer: number): Arc {
  entry.expectCount([8, 9]);
  const { count } = entry;
  return {
    kind: 'arc',
    id,
    flags: readFlags(entry, count - 1, 'arc'),
    layer,
    centre: entry.point(0),
    radiusX: entry.length(2),
    // The older syntax knew only circles.
    radiusY: entry.length(count === 9 ? 3 : 2),
    start: entry.number(count - 3),
    sweep: Math.max(-360, Math.min(360, entry.number(count - 2))),
    thickness: entry.length(4),
    clearance: count === 9 ? entry.length(5) : OLD_CLEARANCE,
  };
}

function readText(entry: Entry, id: Id, layer: number, layerCount: number): Text | undefined {
  entry.expectCount([5, 6]);
  const { count } = entry;
  const flags = readFlags(entry, count - 1, 'text');
  const onSilk = count === 6 && !entry.isString(5) && entry.integer(5) & ON_SILK_BIT;
  const silk = layerCount - (flags.includes('onsolder') ? 2 : 1);
  const text: Text = {
    kind: 'text',
    id,
    flags,
    layer: onSilk ? silk : layer,
    at: entry.point(0),
    direction: (entry.integer(2) & 3) as Direction,
    scale: count === 6 ? entry.integer(3) : 100,
    text: entry.string(count - 2),
  };
  return text.text ? text : undefined;
}

function readRectangle(entry: Entry, id: Id, layer: number): Polygon {
  entry.expectCount([5]);
  const near = entry.point(0);
  const far = entry.pointFrom(near, 2);
  const outline = [near, { x: far.x, y: near.y }, far, { x: near.x, y: far.y }];
  return { kind: 'polygon', id, flags: readFlags(entry, 4, 'polygon'), layer, outline, holes: [] };
}

function readPolygon(scanner: Scanner, id: Id, layer: number): Polygon | undefined {
  const { entry } = scanner;
  entry.expectCount([1]);
  const flags = readFlags(entry, 0, 'polygon');
  const outline: Point[] = [];
  const holes: Point[][] = [];
  const { start } = readBlock(scanner, () => {
    if (entry.keyword !== 'Hole') return void outline.push(readCorner(entry));
    const hole: Point[] = [];
    readBlock(scanner, () => hole.push(readCorner(entry)));
    holes.push(hole);
  });
  if ([outline, ...holes].every((ring) => ring.length >= 3))
    return { kind: 'polygon', id, flags, layer, outline, holes };
  scanner.warn('this polygon has a contour of fewer than three corners, so it is left out', start);
  return undefined;
}

function readCorner(entry: Entry): Point {
  if (entry.keyword) entry.misplaced('a Polygon');
  entry.expectCount([2]);
  return entry.point(0);
}
