// Loads sheets with their symbols, and the sheets under their blocks.
import { baseName } from '../formats/paths.ts';
import { InputError, type Place } from '../language/input-error.ts';
import { type Instance, instantiate, refdesOf, sourcesOf, type Warn } from './instance.ts';
import { MAX_DESIGN_OBJECTS, MAX_HIERARCHY_DEPTH } from './limits.ts';
import type { Sheet } from './sheet.ts';

/** What Lepton calls a part that has no refdes. */
export const NAMELESS = 'U?';

export interface Page {
  readonly sheet: Sheet;
  readonly instances: readonly Instance[];
}

/** The sheets at the top of a design, or those under one block. Names reach across all of a level's pages. */
export interface Level {
  /** The refdes of each block that it lies in, innermost first. */
  readonly blocks: readonly string[];
  readonly pages: readonly Page[];
  readonly below: ReadonlyMap<Instance, Level>;
}

/** Each gives nothing when no library has the file. `from` is the sheet that names it. */
export interface SheetFinder {
  symbol(name: string, from: Sheet): Promise<Sheet | undefined>;
  source(name: string, from: Sheet): Promise<Sheet | undefined>;
}

/** This level and all under it, each before those under it. */
export const levelsOf = (level: Level): Level[] => [level, ...[...level.below.values()].flatMap(levelsOf)];

export const instancesOf = (level: Level): Instance[] => level.pages.flatMap((page) => page.instances);

function missingSymbols(missing: ReadonlyMap<string, Place>): InputError {
  const names = [...missing.keys()];
  const [place] = missing.values();
  const what = names.length > 1 ? `the symbols ${names.join(', ')} are` : `the symbol ${names[0]} is`;
  const advice = 'name the folder in a gafrc, as (component-library "./symbols"), or install Lepton for the stock ones';
  return new InputError(`${what} in no library: ${advice}`, place);
}

export async function loadHierarchy(
  top: readonly Sheet[],
  finder: SheetFinder,
  traverse: boolean,
  warn: Warn,
): Promise<Level> {
  const missing = new Map<string, Place>();
  let objects = 0;

  function count(more: number, place: Place): void {
    objects += more;
    if (objects > MAX_DESIGN_OBJECTS) {
      throw new InputError(
        `the design holds more than ${MAX_DESIGN_OBJECTS} symbols, pins, wires and attributes`,
        place,
      );
    }
  }

  async function loadPage(sheet: Sheet): Promise<Page> {
    const { file, components } = sheet;
    const symbols = await Promise.all(
      components.map(({ embedded, symbol }) => embedded ?? finder.symbol(symbol, sheet)),
    );
    count(sheet.wires.length + 1, { file });
    const instances = components.flatMap((component, at) => {
      const symbol = symbols[at];
      const place = { file, line: component.line, column: 1 };
      if (!symbol && !missing.has(component.symbol)) missing.set(component.symbol, place);
      if (!symbol) return [];
      const instance = instantiate(component, symbol, file, warn);
      count(1 + instance.pins.length + component.attributes.length + symbol.attributes.length, place);
      return [instance];
    });
    return { sheet, instances };
  }

  async function loadSource(name: string, from: Sheet, trail: readonly Sheet[], place: Place): Promise<Sheet> {
    const sheet = await finder.source(name, from);
    if (!sheet) throw new InputError(`the sheet ${name} is neither beside this one nor in a source library`, place);
    if (trail.includes(sheet)) {
      const loop = [...trail.slice(trail.indexOf(sheet)), sheet].map(({ file }) => baseName(file));
      throw new InputError(`${name} includes itself: ${loop.join(' → ')}`, place);
    }
    if (trail.length >= MAX_HIERARCHY_DEPTH) {
      throw new InputError(`sheets nest more than ${MAX_HIERARCHY_DEPTH} deep`, place);
    }
    return sheet;
  }

  async function loadLevel(sheets: readonly Sheet[], blocks: string[], above: readonly Sheet[]): Promise<Level> {
    const pages = await Promise.all(sheets.map(loadPage));
    const below = new Map<Instance, Level>();
    for (const { sheet, instances } of traverse ? pages : []) {
      const trail = [...above, sheet];
      for (const block of instances) {
        const names = sourcesOf(block);
        if (!names.length) continue;
        const sources = await Promise.all(names.map((name) => loadSource(name, sheet, trail, block.place)));
        below.set(block, await loadLevel(sources, [refdesOf(block) ?? NAMELESS, ...blocks], trail));
      }
    }
    return { blocks, pages, below };
  }

  const level = await loadLevel(top, [], []);
  if (missing.size) throw missingSymbols(missing);
  return level;
}
