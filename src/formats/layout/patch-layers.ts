import type { Board, Layer } from '../../board/board.ts';
import { drawingLayerCount, isSilkLayer, silkLayer, silkSide } from '../../board/layers.ts';
import type { Id, LayerObject } from '../../board/objects.ts';
import { objectById, objectsOfKind } from '../../board/store.ts';
import { defaultLayers, guessLayerType } from '../new-board.ts';
import { attributeLine, blockLines, objectLines } from './format-objects.ts';
import { layerHead } from './format-settings.ts';
import { patchAttributes, placeFor, sameLines, type Saving } from './saving.ts';
import { type LayerBlock, objectSpan } from './source.ts';

const KEYWORDS: Record<LayerObject['kind'], string> = { line: 'Line', arc: 'Arc', text: 'Text', polygon: 'Polygon' };

/**
 * Writes the changes to the layers and to the objects on them. A layer's number is in its head, so when layers
 * move, their blocks stay where they are and only the heads change.
 */
export function patchLayers(saving: Saving): void {
  const { before, after, map, patch, spell } = saving;
  const newIndexes = matchLayers(before, after);
  // A block that the groups do not count stays, until a new layer needs its number.
  const counted = Math.max(before.layers.length, after.layers.length);
  const removed = new Set(map.layers.filter((block) => block.layer < counted && !newIndexes.has(block.layer)));
  for (const block of removed) patch.remove(block);

  const arrivals = after.layers.map((): LayerObject[] => []);
  for (const id of touchedIds(saving)) {
    const object = objectById(after, id) as LayerObject | undefined;
    const inPlace = patchInPlace(saving, id, { newIndexes, removed });
    if (object && !inPlace) arrivals[object.layer].push(object);
  }

  const defaults = defaultLayers(drawingLayerCount(after));
  let place = placeFor('Layer', map.contents);
  for (const [index, layer] of after.layers.entries()) {
    const blocks = map.layers.filter((block) => newIndexes.get(block.layer) === index);
    if (blocks.length > 0) {
      patchLayer(saving, blocks, index, arrivals[index]);
      place = blocks[0].end;
    } else if (arrivals[index].length > 0 || newIndexes.get(index) !== index || !isStandard(layer, defaults[index])) {
      const head = layerHead(layer, index, needsType(layer, map.layers[0]));
      const objects = arrivals[index].flatMap((object) => objectLines(object, spell));
      patch.insertAfter(place, blockLines(head, [...layer.attributes.map(attributeLine), ...objects]));
    }
  }
}

const isStandard = (layer: Layer, standard: Layer): boolean =>
  layer.name === standard.name && layer.type === standard.type && layer.attributes.length === 0;

/** The objects on layers that may need writing. */
function touchedIds({ before, after, changes }: Saving): Set<Id> {
  const changed = changes.filter((change) => 'layer' in (change.after ?? change.before ?? {}));
  const all = before.layers === after.layers ? [] : objectsOfKind(after, 'line', 'arc', 'text', 'polygon');
  return new Set([...all, ...changed].map(({ id }) => id));
}

interface Restacking {
  readonly newIndexes: ReadonlyMap<number, number>;
  readonly removed: ReadonlySet<LayerBlock>;
}

/** Brings an object's own lines up to date, or removes them. Returns whether the object now stands in the file. */
function patchInPlace(
  { before, after, map, patch, spell }: Saving,
  id: Id,
  { newIndexes, removed }: Restacking,
): boolean {
  const old = objectById(before, id) as LayerObject | undefined;
  const object = objectById(after, id) as LayerObject | undefined;
  const span = objectSpan(map, id);
  const block = old && map.layers.find(({ start, end }) => start < span.start && span.end < end);
  if (!block || removed.has(block)) return false;
  const lines = object ? objectLines(object, spell) : [];
  if (newIndexes.get(old.layer) === object?.layer && sameLines(lines, objectLines(old, spell))) return true;

  for (const repeat of map.repeats.get(id) ?? []) patch.remove(repeat);
  // By the block and not by `old.layer`: an old text may be on the silk by a flag, in another layer's block.
  const stays = object !== undefined && newIndexes.get(block.layer) === object.layer;
  if (stays) patch.replace(span, lines);
  else patch.remove(span);
  return stays;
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
  for (const object of arrivals) {
    patch.insertAfter(placeFor(KEYWORDS[object.kind], contents), objectLines(object, spell), 1);
  }
}

/** A file without layer types stays readable by the pcb that wrote it, for as long as it can. */
const needsType = (layer: Layer, model: LayerBlock | undefined): boolean =>
  (model?.typed ?? true) || layer.type !== guessLayerType(layer.name);
