import type { Board, Layer } from '../../board/board.ts';
import type { Change } from '../../board/changes.ts';
import { isSilkLayer, silkLayer, silkSide } from '../../board/layers.ts';
import type { LayerObject } from '../../board/objects.ts';
import { objectById, objectsOfKind } from '../../board/store.ts';
import { guessLayerType } from '../new-board.ts';
import { attributeLine, blockLines, objectLines } from './format-objects.ts';
import { layerHead } from './format-settings.ts';
import { patchAttributes, placeFor, sameLines, type Saving } from './saving.ts';
import { type LayerBlock, objectSpan } from './source.ts';

const KEYWORDS: Record<LayerObject['kind'], string> = { line: 'Line', arc: 'Arc', text: 'Text', polygon: 'Polygon' };

/**
 * Writes the changes to the layers and to the objects on them. A layer's number is in its head, so when layers
 * move, their blocks stay where they are and only the heads change.
 */
export function patchLayers(saving: Saving, changes: readonly Change[]): void {
  const { before, after, map, patch, spell } = saving;
  const restacked = before.layers !== after.layers;
  const newIndexes = matchLayers(before, after);
  const layerOf = (block: LayerBlock): number | undefined => newIndexes.get(block.layer);
  const isRemoved = (block: LayerBlock): boolean => restacked && layerOf(block) === undefined;

  const arrivals = after.layers.map((): LayerObject[] => []);
  for (const [old, object] of touchedObjects(saving, changes, restacked)) {
    const span = old && objectSpan(map, old.id);
    const block = span && map.layers.find(({ start, end }) => start < span.start && span.end < end);
    if (!old || !span || !block) {
      if (object) arrivals[object.layer].push(object);
      continue;
    }
    const stays = object !== undefined && layerOf(block) === object.layer;
    const lines = object ? objectLines(object, spell) : [];
    const unchanged = sameLines(lines, objectLines(old, spell));
    // An old text may be on the silk by a flag, while it stands in the block of another layer.
    if (
      unchanged &&
      (stays || (block.layer !== old.layer && !isRemoved(block) && newIndexes.get(old.layer) === object?.layer))
    )
      continue;
    if (stays) patch.replace(span, lines);
    else if (object) arrivals[object.layer].push(object);
    if (isRemoved(block)) continue;
    if (!stays) patch.remove(span);
    for (const repeat of map.repeats.get(old.id) ?? []) patch.remove(repeat);
  }

  for (const block of map.layers) if (isRemoved(block)) patch.remove(block);
  let previousEnd: number | undefined;
  for (const [index, layer] of after.layers.entries()) {
    const blocks = map.layers.filter((block) => layerOf(block) === index);
    if (blocks.length > 0) patchLayer(saving, blocks, index, arrivals[index]);
    else if (restacked || arrivals[index].length > 0) {
      const body = [
        ...layer.attributes.map(attributeLine),
        ...arrivals[index].flatMap((one) => objectLines(one, spell)),
      ];
      const head = layerHead(layer, index, needsType(layer, map.layers[0]));
      patch.insertAfter(previousEnd ?? placeFor('Layer', map.contents), blockLines(head, body));
    }
    previousEnd = blocks.at(-1)?.end ?? previousEnd;
  }
}

/** Each object on a layer that may need writing, as it was and as it is. */
function touchedObjects(
  { before, after }: Saving,
  changes: readonly Change[],
  restacked: boolean,
): [LayerObject | undefined, LayerObject | undefined][] {
  const ids = new Set(changes.filter((change) => 'layer' in (change.after ?? change.before ?? {})).map(({ id }) => id));
  if (restacked) for (const { id } of objectsOfKind(after, 'line', 'arc', 'text', 'polygon')) ids.add(id);
  return Array.from(ids, (id) => [objectById(before, id) as LayerObject, objectById(after, id) as LayerObject]);
}

/** The new index of each layer that is still there. Any answer saves correctly; a good one changes few lines. */
function matchLayers(before: Board, after: Board): Map<number, number> {
  const likenesses: ((old: number, index: number) => boolean)[] = [
    (old, index) => isSilkLayer(before, old) && index === silkLayer(after, silkSide(before, old)),
    (old, index) => before.layers[old] === after.layers[index],
    (old, index) => before.layers[old].name === after.layers[index].name,
    (old, index) => old === index,
  ];
  const matches = new Map<number, number>();
  const free = new Set(after.layers.keys());
  for (const alike of likenesses) {
    for (const old of before.layers.keys()) {
      const index = matches.has(old) ? undefined : [...free].find((candidate) => alike(old, candidate));
      if (index === undefined) continue;
      matches.set(old, index);
      free.delete(index);
    }
  }
  return matches;
}

/** A layer has several blocks only in files that were joined by hand. */
function patchLayer(
  saving: Saving,
  blocks: readonly LayerBlock[],
  index: number,
  arrivals: readonly LayerObject[],
): void {
  const { before, after, patch, spell } = saving;
  const [{ layer: oldIndex, contents }] = blocks;
  const old = before.layers[oldIndex];
  const layer = after.layers[index];
  if (layerHead(layer, index, true) !== layerHead(old, oldIndex, true)) {
    for (const block of blocks) patch.replace(block.head, [layerHead(layer, index, needsType(layer, block))]);
  }
  const attributes = blocks.flatMap((block) => block.contents.attributes);
  patchAttributes(patch, { before: old.attributes, after: layer.attributes }, { ...contents, attributes }, 1);
  for (const object of arrivals)
    patch.insertAfter(placeFor(KEYWORDS[object.kind], contents), objectLines(object, spell), 1);
}

/** A file without layer types stays readable by the pcb that wrote it, for as long as it can. */
const needsType = (layer: Layer, model: LayerBlock | undefined): boolean =>
  (model?.typed ?? true) || layer.type !== guessLayerType(layer.name);
