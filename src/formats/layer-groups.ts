import type { LayerGroup } from '../board/board.ts';
import type { Side } from '../board/objects.ts';
import { InputError, type Place } from '../language/input-error.ts';
import { MAX_LAYERS } from './limits.ts';

const SIDE_LETTERS: ReadonlyMap<string, Side> = new Map([
  ['c', 'top'],
  ['t', 'top'],
  ['s', 'bottom'],
  ['b', 'bottom'],
]);

/** The group that pcb gives a side for which a layout marks none. */
const UNMARKED_SIDES: readonly Side[] = ['bottom', 'top'];

/**
 * Reads a group string such as `1,c:2:3,s`. Its highest number says how many layers the board has.
 * A layer that it skips becomes a group of its own.
 */
export function parseGroups(text: string, place: Place = {}): LayerGroup[] {
  const groups = splitGroups(text, place);
  if (!hasSide(groups, 'top')) throw new InputError('no layer group is marked "c" for the component side', place);
  if (!hasSide(groups, 'bottom')) throw new InputError('no layer group is marked "s" for the solder side', place);
  return groups;
}

/** As `parseGroups`, for a layout's own string: old ones may leave the sides unmarked. */
export function parseStoredGroups(text: string, place: Place): LayerGroup[] {
  const groups = splitGroups(text, place);
  for (const [index, side] of UNMARKED_SIDES.entries()) {
    const { layers, sides } = groups[index] ?? { layers: [], sides: [] };
    if (!hasSide(groups, side)) groups[index] = { layers, sides: [...sides, side] };
  }
  return groups;
}

const hasSide = (groups: readonly LayerGroup[], side: Side): boolean =>
  groups.some(({ sides }) => sides.includes(side));

function splitGroups(text: string, place: Place): LayerGroup[] {
  const entries = text.split(':');
  if (entries.length > 2 * MAX_LAYERS) throw new InputError(`there are over ${2 * MAX_LAYERS} layer groups`, place);
  const groups = entries.map((entry) => parseGroup(entry, place));
  while (groups.length > 0 && isEmpty(groups[groups.length - 1])) groups.pop();
  const count = groupedLayerCount(groups);
  if (count === 0) throw new InputError('the layer groups name no layer', place);
  for (let layer = 0; layer < count; layer++) {
    if (!groups.some((group) => group.layers.includes(layer))) groups.push({ layers: [layer], sides: [] });
  }
  return groups;
}

const isEmpty = ({ layers, sides }: LayerGroup): boolean => layers.length + sides.length === 0;

function parseGroup(text: string, place: Place): LayerGroup {
  const layers = new Set<number>();
  const sides = new Set<Side>();
  for (const entry of text.split(',').map((word) => word.trim())) {
    const side = SIDE_LETTERS.get(entry.toLowerCase());
    if (side) sides.add(side);
    else if (/^\d+$/.test(entry) && Number(entry) >= 1 && Number(entry) <= MAX_LAYERS) layers.add(Number(entry) - 1);
    else if (entry) {
      throw new InputError(`a layer group holds "c", "s" and numbers from 1 to ${MAX_LAYERS}, not "${entry}"`, place);
    }
  }
  return { layers: [...layers], sides: [...sides] };
}

/** How many layers come before the two silk layers. */
export function groupedLayerCount(groups: readonly LayerGroup[]): number {
  return groups.reduce((count, group) => Math.max(count - 1, ...group.layers) + 1, 0);
}

/** Leaves out empty groups, which pcb cannot read. */
export function formatGroups(groups: readonly LayerGroup[]): string {
  const entries = ({ layers, sides }: LayerGroup): (string | number)[] => [
    ...layers.map((layer) => layer + 1),
    ...sides.map((side) => (side === 'top' ? 'c' : 's')),
  ];
  return groups
    .filter((group) => !isEmpty(group))
    .map((group) => entries(group).join(','))
    .join(':');
}
