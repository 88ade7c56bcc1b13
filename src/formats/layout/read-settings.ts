import { attribute, type Attributes } from '../../board/attributes.ts';
import type { DesignRules } from '../../board/board.ts';
import type { BoardSettings } from '../../board/edit.ts';
import { type Length, parseLength } from '../../geometry/length.ts';
import { CENTIMIL } from '../length-spelling.ts';
import { parseStoredGroups } from '../layer-groups.ts';
import { MAX_LENGTH } from '../limits.ts';
import { DEFAULT_RULES, DEFAULT_STYLES } from '../new-board.ts';
import { parseRouteStyles } from '../route-styles.ts';
import type { Entry } from './entry.ts';
import { splitFlags } from './flag-field.ts';
import { boardFlagsOfBits } from './flag-names.ts';

const ENDLESS = 1e18;

/** What an entry of the file's header sets, or nothing when the entry is of another kind. */
export function readSetting(entry: Entry): Partial<BoardSettings> | undefined {
  switch (entry.keyword) {
    case 'FileVersion':
    case 'Cursor':
      return {};
    case 'PCB':
      return readNameAndSize(entry);
    case 'Grid':
      return readGrid(entry);
    case 'PolyArea':
      entry.expectCount([1]);
      return { minIslandArea: entry.number(0) * CENTIMIL ** 2 };
    case 'Thermal':
      entry.expectCount([1]);
      return { thermalScale: entry.number(0) };
    case 'DRC':
      return { rules: readRules(entry) };
    case 'Flags':
      entry.expectCount([1]);
      return { flags: entry.isString(0) ? splitFlags(entry.string(0)) : boardFlagsOfBits(entry.integer(0)) };
    case 'Groups':
      entry.expectCount([1]);
      return { groups: parseStoredGroups(entry.string(0), entry.place(0)) };
    case 'Styles':
      return readStyles(entry);
    default:
      return undefined;
  }
}

/** A board that states no size, or the endless one that pcb then saves, gets the default. */
function readNameAndSize(entry: Entry): Partial<BoardSettings> {
  entry.expectCount([1, 3]);
  const name = entry.string(0);
  if (entry.count === 1 || entry.looseLength(1) > ENDLESS) return { name };
  const [width, height] = [entry.length(1), entry.length(2)];
  if (width < 0 || height < 0) entry.fail("a board's size cannot be negative", 1);
  return { name, width, height };
}

/** Metric grids were saved as fractions of a mil, which pcb itself no longer reads back exactly. */
function readGrid(entry: Entry): Partial<BoardSettings> {
  entry.expectCount([3, 4]);
  const step = Math.max(1, Math.min(entry.looseLength(0), MAX_LENGTH));
  return { grid: { step, offset: entry.point(1), visible: entry.count === 4 && entry.integer(3) !== 0 } };
}

function readRules(entry: Entry): DesignRules {
  entry.expectCount([3, 4, 6]);
  const { count } = entry;
  return {
    clearance: entry.length(0),
    overlap: entry.length(1),
    width: entry.length(2),
    silkWidth: count >= 4 ? entry.length(3) : DEFAULT_RULES.silkWidth,
    drill: count === 6 ? entry.length(4) : DEFAULT_RULES.drill,
    annularRing: entry.length(count === 6 ? 5 : 2),
  };
}

/** pcb always has four styles, and fills up with its own. */
function readStyles(entry: Entry): Partial<BoardSettings> {
  entry.expectCount([1]);
  const styles = parseRouteStyles(entry.string(0), entry.bareUnit, entry.place(0));
  return { styles: [...styles, ...DEFAULT_STYLES.slice(styles.length)] };
}

/** pcb keeps the grid's step here too, with its unit, and prefers it. */
export const GRID_ATTRIBUTE = 'PCB::grid::size';

export function gridAttributeStep(attributes: Attributes): Length | undefined {
  const step = parseLength(attribute(attributes, GRID_ATTRIBUTE) ?? '', CENTIMIL);
  return step !== undefined && step > 0 && step <= MAX_LENGTH ? step : undefined;
}
