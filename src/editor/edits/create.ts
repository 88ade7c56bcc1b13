import { addObject } from '../../board/edit.ts';
import { type Flags, NO_FLAGS } from '../../board/flags.ts';
import { groupOfLayer, groupOfSide, isSilkLayer, silkSide } from '../../board/layers.ts';
import type { Arc, Curve, LayerObject, Line, Polygon, Rat, Side, Text, Via } from '../../board/objects.ts';
import { boxAround } from '../../geometry/box.ts';
import { distance, type Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/shape.ts';
import { edit, type Editor, say } from '../editor.ts';
import type { EditorState } from '../state.ts';

/** The id of an object that is only a preview so far. */
export const UNBORN = -1;

const clearing = ({ options }: EditorState): Flags => (options.newLinesClear ? ['clearline'] : NO_FLAGS);

function stroke(state: EditorState): Omit<Line, 'kind' | 'a' | 'b'> {
  const { layer, pen } = state;
  return { id: UNBORN, layer, thickness: pen.thickness, clearance: 2 * pen.keepaway, flags: clearing(state) };
}

export const newLine = (state: EditorState, a: Point, b: Point): Line => ({ kind: 'line', ...stroke(state), a, b });
export const newArc = (state: EditorState, curve: Curve): Arc => ({ kind: 'arc', ...stroke(state), ...curve });

export function newVia({ pen }: EditorState, at: Point): Via {
  const sizes = { thickness: pen.viaDiameter, clearance: 2 * pen.keepaway, mask: pen.viaMask, drill: pen.viaDrill };
  return { kind: 'via', id: UNBORN, at, ...sizes, name: '', flags: NO_FLAGS, thermals: {} };
}

export function newPolygon({ layer, options }: EditorState, outline: Ring): Polygon {
  const flags = options.newPolygonsFull ? ['clearpoly', 'fullpoly'] : ['clearpoly'];
  return { kind: 'polygon', id: UNBORN, layer, outline, holes: [], flags };
}

/** The side from which a layer's text is read. */
export function readingSide({ board }: EditorState, layer: number): Side {
  if (isSilkLayer(board, layer)) return silkSide(board, layer);
  return groupOfLayer(board, layer) === groupOfSide(board, 'bottom') ? 'bottom' : 'top';
}

export function newText(state: EditorState, at: Point, text: string): Text {
  const { layer, pen } = state;
  const flags = readingSide(state, layer) === 'bottom' ? [...clearing(state), 'onsolder'] : clearing(state);
  return { kind: 'text', id: UNBORN, layer, at, direction: 0, scale: pen.textScale, text, flags };
}

export function addObjects(editor: Editor, objects: readonly (Via | LayerObject | Rat)[]): void {
  edit(editor, (draft) => objects.forEach((object) => addObject(draft, object)));
}

/** Refuses a via whose hole would run into another via's, which breaks drills. Returns whether it was added. */
export function addVia(editor: Editor, via: Via): boolean {
  const overlaps = editor
    .index()
    .search(boxAround(via.at, via.drill / 2))
    .some((other) => other.kind === 'via' && distance(other.at, via.at) < (other.drill + via.drill) / 2);
  if (overlaps) say(editor, 'No via was added: its hole would overlap that of another.', 'warning');
  else addObjects(editor, [via]);
  return !overlaps;
}

/** A via between two layers: through the board, unless the option for buried vias is on. */
export function viaBetween(state: EditorState, at: Point, from: number, to: number): Via {
  const via = newVia(state, at);
  return state.options.autoBuriedVias ? { ...via, span: [Math.min(from, to), Math.max(from, to)] } : via;
}
