import type { Board } from '../../board/board.ts';
import { addFootprint, addObject, editBoard } from '../../board/edit.ts';
import { drawingLayerCount, groupOfLayer, groupOfSide, isSilkLayer, silkLayer, silkSide } from '../../board/layers.ts';
import {
  type BoardObject,
  type Footprint,
  type LayerObject,
  otherSide,
  type Thermals,
  type Via,
} from '../../board/objects.ts';
import { allObjects, footprintOf } from '../../board/store.ts';
import { flip, type Transform, transformFootprint } from '../../board/transform.ts';
import { InputError } from '../../language/input-error.ts';

/** What can be copied from board to board. */
export interface Contents {
  readonly footprints: readonly Footprint[];
  readonly objects: readonly (Via | LayerObject)[];
}

const isLoose = (object: BoardObject): object is Via | LayerObject => object.kind === 'via' || 'layer' in object;

/** Rats, and pins without their element, are left behind. */
export function contentsOf(board: Board, objects: readonly BoardObject[] = allObjects(board)): Contents {
  return {
    footprints: objects.filter((object) => object.kind === 'element').map((element) => footprintOf(board, element)),
    objects: objects.filter(isLoose),
  };
}

export function transformed({ footprints, objects }: Contents, move: Transform): Contents {
  return { footprints: footprints.map((footprint) => transformFootprint(footprint, move)), objects: objects.map(move) };
}

export function withContents(board: Board, { footprints, objects }: Contents): Board {
  return editBoard(board, (draft) => {
    for (const object of objects) addObject(draft, object);
    for (const footprint of footprints) addFootprint(draft, footprint);
  });
}

/** A board with the same layers, rules and font, and nothing on it. */
export const emptyLike = (board: Board): Board => ({ ...board, pages: [], nextId: 0, netlist: [] });

/** `layerFor` gives nothing for a layer that has no counterpart: an error for an object, and the end of a thermal. */
function relayered(
  { footprints, objects }: Contents,
  from: Board,
  layerFor: (layer: number) => number | undefined,
): Contents {
  const needed = (layer: number): number => {
    const found = layerFor(layer);
    if (found !== undefined) return found;
    throw new InputError(`the buffer uses layer ${layer + 1}, "${from.layers[layer].name}", which this board lacks`);
  };
  const thermalsFor = (thermals: Thermals): Thermals =>
    Object.fromEntries(
      Object.entries(thermals).flatMap(([layer, style]) => {
        const found = Number(layer) < from.layers.length ? layerFor(Number(layer)) : undefined;
        return found === undefined ? [] : [[found, style]];
      }),
    );
  const viaFor = (via: Via): Via => {
    const span = via.span?.map(needed).sort((p, q) => p - q);
    return { ...via, thermals: thermalsFor(via.thermals), ...(span && { span: [span[0], span[1]] }) };
  };
  return {
    objects: objects.map((object) =>
      object.kind === 'via' ? viaFor(object) : { ...object, layer: needed(object.layer) },
    ),
    footprints: footprints.map((footprint) => ({
      ...footprint,
      members: footprint.members.map((member) =>
        member.kind === 'pin' ? { ...member, thermals: thermalsFor(member.thermals) } : member,
      ),
    })),
  };
}

/** Moves contents to another board's layers: silk to silk, and the others by name, or failing that by number. */
export function onLayersOf(to: Board, from: Board, contents: Contents): Contents {
  if (to.layers === from.layers) return contents;
  const names = to.layers.slice(0, drawingLayerCount(to)).map((layer) => layer.name);
  return relayered(contents, from, (layer) => {
    if (isSilkLayer(from, layer)) return silkLayer(to, silkSide(from, layer));
    const { name } = from.layers[layer];
    if (names[layer] !== name && names.includes(name)) return names.indexOf(name);
    return layer < names.length ? layer : undefined;
  });
}

/** The same contents for the other side of the board: mirrored, with the two silks and the two outer groups swapped. */
export function turnedOver(board: Board, contents: Contents): Contents {
  const [top, bottom] = [groupOfSide(board, 'top'), groupOfSide(board, 'bottom')];
  return relayered(transformed(contents, flip(0)), board, (layer) => {
    if (isSilkLayer(board, layer)) return silkLayer(board, otherSide(silkSide(board, layer)));
    const group = groupOfLayer(board, layer);
    if (group < 0 || (group !== top && group !== bottom)) return layer;
    const opposite = board.groups[group === top ? bottom : top]?.layers ?? [];
    return opposite[board.groups[group].layers.indexOf(layer)] ?? opposite[0] ?? layer;
  });
}
