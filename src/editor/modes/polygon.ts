import type { Id, Polygon } from '../../board/objects.ts';
import { objectById } from '../../board/store.ts';
import { boxCorners, boxOfPoints } from '../../geometry/box.ts';
import { gapBetween } from '../../geometry/distance.ts';
import { distance, type Point, samePoint } from '../../geometry/point.ts';
import { polygonHolds, signedArea } from '../../geometry/ring.ts';
import { type Capsule, capsule, polygon, type Ring } from '../../geometry/shape.ts';
import { type Editor, say } from '../editor.ts';
import { addObjects, newLine, newPolygon } from '../edits/create.ts';
import { replaceObjects } from '../edits/replace.ts';
import { pick } from '../picking.ts';
import type { Preview } from '../preview.ts';
import type { EditorState } from '../state.ts';
import { clipped, isOctilinear } from './clipping.ts';
import type { Mode } from './mode.ts';

const edgesOf = (ring: Ring): Capsule[] => ring.map((point, at) => capsule(point, ring[(at + 1) % ring.length], 0));

function crossesItself(ring: Ring): boolean {
  const edges = edgesOf(ring);
  return edges.some((edge, at) =>
    edges.slice(at + 2, at ? undefined : -1).some((other) => gapBetween(edge, other) === 0),
  );
}

function fitsInside(hole: Ring, { outline, holes }: Polygon): boolean {
  const rims = [outline, ...holes].flatMap(edgesOf);
  const clear = rims.every((rim) => gapBetween(rim, polygon(hole)) > 0);
  return clear && polygonHolds(polygon(outline, holes), hole[0]);
}

function faultOf(state: EditorState, points: Ring, host: Polygon | undefined): string | undefined {
  if (points.length < 3) return 'A polygon needs three corners or more.';
  if (!state.options.allDirections && !isOctilinear(points[points.length - 1], points[0])) {
    return 'The last side would not be at a multiple of 45°. Add a corner, or allow all directions.';
  }
  if (crossesItself(points)) return 'The polygon crosses itself.';
  if (!signedArea(points)) return 'The polygon has no area.';
  return host && !fitsInside(points, host) ? 'A hole must lie wholly inside its polygon.' : undefined;
}

export function closePolygon(editor: Editor): void {
  const { state } = editor;
  if (state.gesture?.kind !== 'polygon') return;
  const { points, holeIn } = state.gesture;
  const host = holeIn === undefined ? undefined : (objectById(state.board, holeIn) as Polygon | undefined);
  const fault = faultOf(state, points, host);
  if (fault) return say(editor, fault, 'warning');
  if (host) replaceObjects(editor, [{ ...host, holes: [...host.holes, points] }]);
  else if (holeIn === undefined) addObjects(editor, [newPolygon(state, points)]);
  editor.set({ gesture: undefined });
}

export function previousPoint(editor: Editor): void {
  const { gesture } = editor.state;
  if (gesture?.kind !== 'polygon') return;
  editor.set({ gesture: gesture.points.length > 1 ? { ...gesture, points: gesture.points.slice(0, -1) } : undefined });
}

function nextCorner({ cursor, options }: EditorState, points: Ring): Point {
  const last = points.at(-1);
  return last && !options.allDirections ? clipped(last, cursor.crosshair) : cursor.crosshair;
}

function addCorner(editor: Editor, points: Ring, holeIn?: Id): void {
  const { cursor } = editor.state;
  const corner = nextCorner(editor.state, points);
  const atStart =
    points.length > 2 && (samePoint(corner, points[0]) || distance(cursor.pointer, points[0]) <= cursor.reach);
  if (atStart) closePolygon(editor);
  else if (!points.some((point) => samePoint(point, corner)))
    editor.set({ gesture: { kind: 'polygon', points: [...points, corner], holeIn } });
}

function preview({ state }: Editor): Preview {
  if (state.gesture?.kind !== 'polygon' || !state.gesture.points.length) return {};
  const path = [...state.gesture.points, nextCorner(state, state.gesture.points)];
  const sides = path.slice(1).map((point, at) => ({ ...newLine(state, path[at], point), thickness: 0, clearance: 0 }));
  return { sketch: path.length > 2 ? [newPolygon(state, path), ...sides] : sides };
}

const CORNER_HINT = 'Click each corner, then the first one again to close.';

export const polygonMode: Mode = {
  hint: () => CORNER_HINT,
  notify(editor) {
    const { gesture } = editor.state;
    addCorner(editor, gesture?.kind === 'polygon' ? gesture.points : []);
  },
  preview,
};

export const polygonHoleMode: Mode = {
  hint: ({ gesture }) => (gesture ? CORNER_HINT : 'Click the first corner of the hole, inside a polygon.'),
  notify(editor) {
    const { gesture } = editor.state;
    if (gesture?.kind === 'polygon') return addCorner(editor, gesture.points, gesture.holeIn);
    // The click that chooses the polygon is the first corner of the hole too.
    const host = pick(editor, ['polygon']);
    if (host) addCorner(editor, [], host.id);
  },
  preview,
};

function rectangleOf(state: EditorState): Polygon | undefined {
  if (state.gesture?.kind !== 'rectangle') return undefined;
  const box = boxOfPoints([state.gesture.from, state.cursor.crosshair]);
  return box.minX < box.maxX && box.minY < box.maxY ? newPolygon(state, boxCorners(box)) : undefined;
}

export const rectangleMode: Mode = {
  hint: ({ gesture }) => (gesture ? 'Click the opposite corner.' : 'Click one corner of the pour.'),
  notify(editor) {
    const { gesture, cursor } = editor.state;
    const rectangle = rectangleOf(editor.state);
    if (rectangle) addObjects(editor, [rectangle]);
    editor.set({ gesture: gesture ? undefined : { kind: 'rectangle', from: cursor.crosshair } });
  },
  preview({ state }) {
    const rectangle = rectangleOf(state);
    return rectangle ? { sketch: [rectangle] } : {};
  },
};
