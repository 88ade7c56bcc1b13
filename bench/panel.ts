import type { Board, Net } from '../src/board/board.ts';
import { addFootprint, addObject, editBoard, putSettings, removeObject } from '../src/board/edit.ts';
import { hasFlag } from '../src/board/flags.ts';
import { groupOfLayer } from '../src/board/layers.ts';
import type { Polygon } from '../src/board/objects.ts';
import { footprintOf, objectsOfKind, paged, unplaced } from '../src/board/store.ts';
import { transformFootprint, translation } from '../src/board/transform.ts';
import { Copper } from '../src/copper/copper.ts';
import { boxCorners, growBox } from '../src/geometry/box.ts';
import { MM } from '../src/geometry/length.ts';
import { polygonArea } from '../src/geometry/ring.ts';
import { polygon } from '../src/geometry/shape.ts';

const prefixOf = (copy: number): string => `P${copy}_`;

/** A board repeated `side` times across and down, each copy with parts and nets of its own. */
export function panelOf(board: Board, side: number): Board {
  const copies = Array.from({ length: side * side }, (_, copy) => ({
    prefix: prefixOf(copy),
    move: translation({ x: (copy % side) * board.width, y: Math.floor(copy / side) * board.height }),
  }));
  const netlist = copies.flatMap(({ prefix }) =>
    board.netlist.map((net) => ({ ...net, name: prefix + net.name, pins: net.pins.map((pin) => prefix + pin) })),
  );
  const empty = { ...board, ...paged([]), width: board.width * side, height: board.height * side, netlist };
  return editBoard(empty, (draft) => {
    for (const { prefix, move } of copies) {
      for (const element of objectsOfKind(board, 'element')) {
        const footprint = transformFootprint(footprintOf(board, element), move);
        addFootprint(draft, { ...footprint, element: { ...footprint.element, name: prefix + element.name } });
      }
      for (const object of objectsOfKind(board, 'via', 'line', 'arc', 'text', 'polygon')) {
        addObject(draft, move(unplaced(object)));
      }
    }
  });
}

/** The largest pour that has its sheet to itself, or else the largest of all. */
export function mainPlane(board: Board): Polygon | undefined {
  const sheetOf = ({ layer }: Polygon): number => groupOfLayer(board, layer);
  const areaOf = ({ outline }: Polygon): number => polygonArea(polygon(outline));
  const pours = objectsOfKind(board, 'polygon')
    .filter((pour) => hasFlag(pour, 'clearpoly') && sheetOf(pour) >= 0)
    .sort((a, b) => areaOf(b) - areaOf(a));
  return pours.find((pour) => pours.every((other) => other === pour || sheetOf(other) !== sheetOf(pour))) ?? pours[0];
}

/** A panel on which one plane, of one net, takes the place of every copy's. */
export function panelWithOnePlane(board: Board, side: number, plane: Polygon): Board {
  const planeNet = new Copper(board).netOf(plane.id);
  const panel = panelOf(
    editBoard(board, (draft) => removeObject(draft, plane)),
    side,
  );
  const isPlaneNet = ({ name }: Net): boolean => name.slice(name.indexOf('_') + 1) === planeNet;
  const merged = {
    name: planeNet ?? '',
    style: '',
    pins: panel.netlist.filter(isPlaneNet).flatMap(({ pins }) => pins),
  };
  const outline = boxCorners(growBox({ minX: 0, minY: 0, maxX: panel.width, maxY: panel.height }, -MM));
  return editBoard(panel, (draft) => {
    addObject(draft, { ...unplaced(plane), outline, holes: [] });
    putSettings(draft, { netlist: [...panel.netlist.filter((net) => !isPlaneNet(net)), merged] });
  });
}
