import type { Board } from '../../board/board.ts';
import { type Flags, hasFlag, NO_FLAGS } from '../../board/flags.ts';
import { firstLayerOfSide, groupOfLayer, groupOfSide, isSilkLayer, silkLayer } from '../../board/layers.ts';
import {
  type Footprint,
  type LayerObject,
  type Member,
  otherSide,
  type Pad,
  type Polygon,
  type Side,
  sideOf,
  type Unplaced,
  type Via,
} from '../../board/objects.ts';
import { boxOfPoints } from '../../geometry/box.ts';
import { type Length, mil } from '../../geometry/length.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { InputError } from '../../language/input-error.ts';
import { UNBORN } from '../edits/create.ts';
import type { Contents } from './contents.ts';

/** What a pin's mask opening adds to its copper, when the via that it was made from was tented. */
const MASK_MARGIN = mil(6);

const sideFlags = (side: Side): Flags => (side === 'bottom' ? ['onsolder'] : NO_FLAGS);

function rectangleAsPad(
  { outline, holes }: Polygon,
  keepaway: Length,
): Pick<Pad, 'a' | 'b' | 'thickness' | 'clearance' | 'mask'> {
  const { minX, minY, maxX, maxY } = boxOfPoints(outline);
  const upright = outline.every((point, at) => point.x === outline.at(at - 1)?.x || point.y === outline.at(at - 1)?.y);
  if (outline.length !== 4 || holes.length || !upright)
    throw new InputError('only an upright rectangle can become a pad');
  const thickness = Math.min(maxX - minX, maxY - minY);
  const half = Math.floor(thickness / 2);
  const [a, b] = [
    { x: minX + half, y: minY + half },
    { x: maxX - half, y: maxY - half },
  ];
  return { a, b, thickness, clearance: 2 * keepaway, mask: thickness + keepaway };
}

/**
 * Makes one element of loose objects, with its mark at the origin: vias become pins, outer copper pads, and silk
 * its outline. They are numbered in that order, unless they have names. Also counts what has no place in an element.
 */
export function toFootprint(
  board: Board,
  { objects }: Contents,
  side: Side,
  keepaway: Length,
): { footprint: Footprint; leftOut: number } {
  const members: Unplaced<Member>[] = [];
  let count = 0;

  for (const via of objects.filter((object) => object.kind === 'via')) {
    const { at, thickness, clearance, drill, thermals } = via;
    const mask = via.mask < thickness ? thickness + MASK_MARGIN : via.mask;
    const flags = via.flags.filter((flag) => ['hole', 'square', 'octagon'].includes(flag));
    members.push({
      kind: 'pin',
      at,
      thickness,
      clearance,
      mask,
      drill,
      thermals,
      flags,
      name: '',
      number: via.name || `${++count}`,
    });
  }
  for (const padSide of [side, otherSide(side)]) {
    const copper = objects.filter(
      (object) => 'layer' in object && groupOfLayer(board, object.layer) === groupOfSide(board, padSide),
    );
    for (const { a, b, thickness, clearance, padNumber, flags: own } of copper.filter(
      (object) => object.kind === 'line',
    )) {
      const flags = [...sideFlags(padSide), ...own.filter((flag) => flag === 'square')];
      count++;
      members.push({
        kind: 'pad',
        a,
        b,
        thickness,
        clearance,
        mask: thickness + clearance,
        flags,
        name: '',
        number: padNumber ?? `${count}`,
      });
    }
    for (const rectangle of copper.filter((object) => object.kind === 'polygon')) {
      const flags = ['square', ...sideFlags(padSide)];
      members.push({ kind: 'pad', ...rectangleAsPad(rectangle, keepaway), flags, name: '', number: `${++count}` });
    }
  }
  const flags = sideFlags(side);
  for (const object of objects.filter((each) => 'layer' in each && isSilkLayer(board, each.layer))) {
    if (object.kind === 'line')
      members.push({ kind: 'element-line', a: object.a, b: object.b, thickness: object.thickness, flags });
    if (object.kind !== 'arc') continue;
    const { centre, radiusX, radiusY, start, sweep, thickness } = object;
    members.push({ kind: 'element-arc', centre, radiusX, radiusY, start, sweep, thickness, flags });
  }
  if (!members.length) throw new InputError('there is nothing to convert: an element needs vias, outer copper or silk');

  const footprint: Footprint = {
    element: { kind: 'element', at: ORIGIN, description: '', name: '', value: '', attributes: [], flags },
    label: { kind: 'label', at: ORIGIN, direction: 0, scale: 100, flags },
    members,
  };
  return { footprint, leftOut: objects.length - members.length };
}

function loosened(board: Board, member: Unplaced<Member>): Via | LayerObject {
  const id = UNBORN;
  if (member.kind === 'pin') {
    const { number, ...pin } = member;
    return {
      ...pin,
      kind: 'via',
      id,
      name: number,
      thermals: {},
      flags: hasFlag(member, 'hole') ? ['hole'] : NO_FLAGS,
    };
  }
  if (member.kind === 'pad') {
    const { a, b, thickness, clearance } = member;
    const layer = firstLayerOfSide(board, sideOf(member)) ?? 0;
    return { kind: 'line', id, layer, a, b, thickness, clearance, flags: NO_FLAGS, padNumber: member.number };
  }
  const silk = { id, layer: silkLayer(board, sideOf(member)), clearance: 0, flags: NO_FLAGS };
  return member.kind === 'element-line' ? { ...member, ...silk, kind: 'line' } : { ...member, ...silk, kind: 'arc' };
}

/** Breaks elements into vias, lines and arcs, which remember their numbers for `toFootprint`. */
export function toPieces(board: Board, { footprints, objects }: Contents): Contents {
  const pieces = footprints.flatMap(({ members }) => members.map((member) => loosened(board, member)));
  return { footprints: [], objects: [...objects, ...pieces] };
}
