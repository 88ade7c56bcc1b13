import type { Board, Layer } from '../../board/board.ts';
import { type BoardDraft, editBoard, putObject, putSettings, removeObject } from '../../board/edit.ts';
import { drawingLayerCount, groupOfLayer, groupOfSide } from '../../board/layers.ts';
import { isDrilled, type LayerObject, type Pin, type Thermals, type Via } from '../../board/objects.ts';
import { allObjects } from '../../board/store.ts';
import { InputError } from '../../language/input-error.ts';
import { regrouped, tidied, withLayerInGroup } from './groups.ts';

/** pcb opens no board with more, beside the two silk layers. */
export const MOST_LAYERS = 16;

/** By old layer index, the new one, or -1 for a layer that is gone. */
type Places = readonly number[];

function movedThermals(thermals: Thermals, places: Places): Thermals {
  const entries = Object.entries(thermals).map(([layer, style]) => ({ from: Number(layer), style }));
  if (entries.every(({ from }) => places[from] === from)) return thermals;
  return Object.fromEntries(
    entries.filter(({ from }) => places[from] >= 0).map(({ from, style }) => [places[from], style]),
  );
}

/** Each end follows its layer, or draws in when its layer is gone. Nothing, when that leaves no two layers to join. */
function movedSpan([from, to]: readonly [number, number], places: Places): Via['span'] {
  const kept = places.slice(from, to + 1).filter((place) => place >= 0);
  if (kept.length < Math.min(2, to - from + 1)) return undefined;
  const ends = [kept[0], kept[kept.length - 1]];
  return [Math.min(...ends), Math.max(...ends)];
}

function moveDrilled(draft: BoardDraft, drilled: Pin | Via, places: Places): void {
  const thermals = movedThermals(drilled.thermals, places);
  if (drilled.kind === 'via' && drilled.span) {
    const span = movedSpan(drilled.span, places);
    if (span) putObject(draft, { ...drilled, thermals, span });
    else removeObject(draft, drilled);
  } else if (thermals !== drilled.thermals) {
    putObject(draft, { ...drilled, thermals });
  }
}

function moveDrawn(draft: BoardDraft, object: LayerObject, places: Places): void {
  const layer = places[object.layer];
  if (layer < 0) removeObject(draft, object);
  else if (layer !== object.layer) putObject(draft, { ...object, layer });
}

/** Gives a board another list of layers, and renumbers all that refers to the ones that it had. */
function restacked(board: Board, layers: readonly Layer[]): Board {
  const places = board.layers.map((layer) => layers.indexOf(layer));
  const renumbered = editBoard(board, (draft) => {
    putSettings(draft, { layers });
    for (const object of allObjects(board)) {
      if ('layer' in object) moveDrawn(draft, object, places);
      else if (isDrilled(object)) moveDrilled(draft, object, places);
    }
  });
  const groups = board.groups.map((group) => ({
    ...group,
    layers: group.layers.map((layer) => places[layer]).filter((place) => place >= 0),
  }));
  return regrouped(renumbered, tidied(groups), groups);
}

export function withLayerMoved(board: Board, from: number, to: number): Board {
  if (from === to) return board;
  return restacked(board, board.layers.toSpliced(from, 1).toSpliced(to, 0, board.layers[from]));
}

/** Deletes a layer with all that is on it. */
export function withoutLayer(board: Board, layer: number): Board {
  const group = board.groups[groupOfLayer(board, layer)];
  if (group?.sides.length && group.layers.length === 1)
    throw new InputError(
      `"${board.layers[layer].name}" is the only layer of the ${group.sides[0]} side, so it must stay`,
    );
  return restacked(board, board.layers.toSpliced(layer, 1));
}

function withUngroupedLayer(board: Board, at: number, name: string): Board {
  if (drawingLayerCount(board) >= MOST_LAYERS) throw new InputError(`a board can have at most ${MOST_LAYERS} layers`);
  return restacked(board, board.layers.toSpliced(at, 0, { name, type: 'copper', attributes: [] }));
}

/** As in pcb, the new layer joins the group of the one that it displaces. After the last, it joins the bottom side. */
export function withLayerInserted(board: Board, at: number): Board {
  const grown = withUngroupedLayer(board, at, 'New Layer');
  const group = at < drawingLayerCount(board) ? groupOfLayer(grown, at + 1) : groupOfSide(grown, 'bottom');
  return regrouped(grown, withLayerInGroup(grown.groups, at, group < 0 ? grown.groups.length : group));
}

/** Adds a sheet of copper, which is a layer in a group of its own, just inside whichever side comes last. */
export function withSheetAdded(board: Board, name: string): Board {
  const firstLayers = board.groups.filter((group) => group.sides.length).flatMap((group) => group.layers.slice(0, 1));
  const at = Math.max(0, ...firstLayers);
  const grown = withUngroupedLayer(board, at, name);
  const before = Math.max(groupOfSide(grown, 'top'), groupOfSide(grown, 'bottom'), 0);
  return regrouped(grown, grown.groups.toSpliced(before, 0, { layers: [at], sides: [] }));
}
