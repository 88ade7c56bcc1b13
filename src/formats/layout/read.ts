import type { Attribute } from '../../board/attributes.ts';
import type { Board, Layer, Net } from '../../board/board.ts';
import type { BoardSettings } from '../../board/edit.ts';
import type { Glyph } from '../../board/font.ts';
import { paged } from '../../board/store.ts';
import { decodeVerbatim } from '../encoding.ts';
import { fontOfLayout } from '../font-file.ts';
import { foreignFormat } from '../foreign.ts';
import { groupedLayerCount } from '../layer-groups.ts';
import { DEFAULT_GROUPS, defaultLayers, newBoard } from '../new-board.ts';
import { checkComplete } from './completeness.ts';
import { footprintBoard } from './footprint-board.ts';
import { readElement } from './read-element.ts';
import { layerInSteps } from './read-layer.ts';
import { readNets } from './read-nets.ts';
import { gridAttributeStep, readSetting } from './read-settings.ts';
import { readSymbol } from './read-symbol.ts';
import { readRat, readVia } from './read-via.ts';
import { addRead, finished, readAttribute, type Reading, type Steps } from './reading.ts';
import { Scanner } from './scanner.ts';
import { emptySourceMap, type LayoutSource, spanOf } from './source.ts';

export interface LoadedLayout {
  readonly board: Board;
  readonly source: LayoutSource;
  /** What was left out or put right, each with its place. */
  readonly warnings: string[];
}

const NEWEST_VERSION = 20180318;

/** What a file says beside its objects. */
interface Parts {
  readonly settings: Partial<BoardSettings>;
  readonly attributes: Attribute[];
  readonly font: Map<number, Glyph>;
  readonly netlist: Net[];
  layers?: Layer[];
}

/** Reads a layout in any syntax since pcb 1.7. A file of elements alone opens as a small board. */
export function readLayout(input: Uint8Array | string, file: string): LoadedLayout {
  return finished(layoutInSteps(input, file));
}

/** As `readLayout`, with pauses. */
export function* layoutInSteps(input: Uint8Array | string, file: string): Steps<LoadedLayout> {
  const { text, encoding } = decodeVerbatim(input, file);
  const reading = startReading(text, file, 'layout');
  const { scanner, objects, map } = reading;
  const parts: Parts = { settings: {}, attributes: [], font: new Map(), netlist: [] };
  while (scanner.nextInFile()) {
    const { keyword } = scanner.entry;
    yield* readPart(reading, parts);
    map.contents.ends.set(keyword, scanner.at);
    yield;
  }

  const isFootprint = !map.settings.has('PCB');
  if (isFootprint && [...map.contents.ends.keys()].join() !== 'Element') {
    scanner.fail(map.contents.ends.size > 0 ? 'this layout has no PCB entry' : 'the file is empty', 0);
  }
  const footprint = isFootprint ? footprintBoard(objects) : undefined;
  const board = footprint?.board ?? { ...assemble(parts), ...paged(objects) };
  if (!footprint) checkComplete(scanner, map, board.layers.length);
  const source = { text, encoding, board, map, usesUnits: scanner.sawUnits, footprintShift: footprint?.shift };
  return { board, source, warnings: scanner.warnings };
}

/** Refuses a file of another program by name. */
export function startReading(text: string, file: string, kind: 'layout' | 'footprint'): Reading {
  const scanner = new Scanner(text, file);
  const foreign = foreignFormat(text);
  if (foreign) scanner.fail(`this is ${foreign}, not a gEDA pcb ${kind}`);
  return { scanner, objects: [], map: emptySourceMap() };
}

function* readPart(reading: Reading, parts: Parts): Steps {
  const { scanner, objects, map } = reading;
  const { entry } = scanner;
  const { keyword, start } = entry;
  switch (keyword) {
    case 'Via':
      return addRead(reading, readVia(scanner, objects.length));
    case 'Rat':
      return addRead(reading, readRat(entry, objects.length));
    case 'Element':
      return readElement(reading);
    case 'Layer':
      parts.layers ??= defaultLayers(groupedLayerCount(parts.settings.groups ?? DEFAULT_GROUPS));
      return yield* layerInSteps(reading, parts.layers);
    case 'NetList':
      return readNets(reading, parts.netlist);
    case 'Attribute':
      return void parts.attributes.push(readAttribute(entry, map.contents));
    case 'Symbol': {
      const [character, glyph] = readSymbol(scanner);
      parts.font.set(character, glyph);
      return void map.symbols.set(character, { start, end: scanner.at });
    }
    default:
      if (map.settings.has(keyword)) entry.fail(`a layout has only one ${keyword} entry`);
      if (keyword === 'Groups' && parts.layers) entry.fail('Groups must come before the layers');
      if (keyword === 'FileVersion' && entry.count > 0 && entry.number(0) > NEWEST_VERSION) {
        scanner.warn(`this file is newer than the newest known version, ${NEWEST_VERSION}, so it may be misread`);
      }
      Object.assign(parts.settings, readSetting(entry) ?? entry.misplaced('a layout'));
      map.settings.set(keyword, spanOf(entry));
  }
}

function assemble({ settings, attributes, font, netlist, layers }: Parts): Board {
  const board = newBoard({ ...settings, attributes, netlist, font: fontOfLayout(font), ...(layers && { layers }) });
  const step = gridAttributeStep(attributes);
  return step ? { ...board, grid: { ...board.grid, step } } : board;
}
