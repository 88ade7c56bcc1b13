import { objectsOfKind } from '../../src/board/store.ts';
import { Copper } from '../../src/copper/copper.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { MIL } from '../../src/geometry/length.ts';
import { polygonArea, polygonHolds } from '../../src/geometry/ring.ts';
import { inMil, layout } from '../support/boards.ts';

// All lengths here are in mil. The rules are: clearance 8, overlap 4, width 8, silk 6, drill 12, ring 5.

export const track = (x1, y1, x2, y2, { width = 10, gap = 10, flags = 'clearline' } = {}) =>
  `Line[${x1}mil ${y1}mil ${x2}mil ${y2}mil ${width}mil ${2 * gap}mil "${flags}"]\n`;

export const land = (x, y, { size = 40, gap = 10, drill = 20, flags = '', span = '' } = {}) =>
  `Via[${x}mil ${y}mil ${size}mil ${2 * gap}mil 0 ${drill}mil ${span} "" "${flags}"]\n`;

const corners = (points) => points.map(([x, y]) => `[${x}mil ${y}mil]`).join(' ');

export const shape = (points, flags = 'clearpoly', holes = []) =>
  `Polygon("${flags}")(${corners(points)} ${holes.map((hole) => `Hole(${corners(hole)})`).join(' ')})\n`;

export const box = (x1, y1, x2, y2) => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
];

export const plane = (flags = 'clearpoly') => shape(box(0, 0, 1000, 1000), flags);

export const part = (name, ...members) =>
  `Element["hidename" "" "${name}" "" 0 0 0 0 0 100 ""](\n${members.join('\n')}\n)\n`;

export const pad = (number, x1, y1, x2 = x1, y2 = y1, { width = 40, gap = 10, flags = 'square' } = {}) =>
  `Pad[${x1}mil ${y1}mil ${x2}mil ${y2}mil ${width}mil ${2 * gap}mil ${width + 6}mil "${number}" "${number}" "${flags}"]`;

export const pin = (number, x, y, flags = '') =>
  `Pin[${x}mil ${y}mil 60mil 20mil 66mil 30mil "${number}" "${number}" "${flags}"]`;

export const boardOf = (contents, edit = (text) => text) => readLayout(edit(layout(contents)), 'test.pcb').board;

export const point = (x, y) => ({ x: x * MIL, y: y * MIL });

/** The engine on a board, with short ways to ask it. `edit` rewrites the layout's text first. */
export function examine(contents, edit?) {
  const board = boardOf(contents, edit);
  const copper = new Copper(board);
  const all = (...kinds) => objectsOfKind(board, ...kinds).map(({ id }) => id);
  const islands = () => copper.pour(all('polygon')[0]);
  const found = (keep) =>
    copper
      .violations()
      .filter(keep)
      .map(({ rule, measured, required }) => (required ? `${rule} ${inMil(measured)}` : rule));
  return {
    board,
    copper,
    all,
    islands,
    area: () => islands().reduce((sum, island) => sum + polygonArea(island), 0) / MIL ** 2,
    poured: (x, y) => islands().some((island) => polygonHolds(island, point(x, y))),
    /** Whether the first and the last pin, pad or via are one conductor. */
    joined: () => copper.connectedTo([all('pin', 'pad', 'via')[0]]).includes(all('pin', 'pad', 'via').at(-1)),
    errors: () => found(({ severity }) => severity === 'error'),
    warnings: (rule) => found((violation) => violation.rule === rule),
  };
}
