import { type Attributes, withAttribute } from '../../board/attributes.ts';
import type { Board, Layer, Net } from '../../board/board.ts';
import type { Glyph } from '../../board/font.ts';
import { formatGroups } from '../layer-groups.ts';
import { CENTIMIL, type LengthSpelling, withUnit } from '../length-spelling.ts';
import { formatRouteStyles } from '../route-styles.ts';
import { blockLines, decimal, pointFields, quoted } from './format-objects.ts';
import { NO_STYLE } from './read-nets.ts';
import { GRID_ATTRIBUTE, gridAttributeStep } from './read-settings.ts';

// What a board holds beside its objects, in the current syntax.

/** By keyword, in the order that pcb demands. */
export function settingLines(board: Board, spell: LengthSpelling): Map<string, string> {
  const { grid, rules } = board;
  const least = [rules.clearance, rules.overlap, rules.width, rules.silkWidth, rules.drill, rules.annularRing];
  return new Map([
    ['PCB', `PCB[${quoted(board.name)} ${spell(board.width)} ${spell(board.height)}]`],
    ['Grid', `Grid[${spell(grid.step)} ${pointFields(grid.offset, spell)} ${Number(grid.visible)}]`],
    ['PolyArea', `PolyArea[${(board.minIslandArea / CENTIMIL ** 2).toFixed(6)}]`],
    ['Thermal', `Thermal[${decimal(board.thermalScale)}]`],
    ['DRC', `DRC[${least.map(spell).join(' ')}]`],
    ['Flags', `Flags(${quoted(board.flags.join(','))})`],
    ['Groups', `Groups(${quoted(formatGroups(board.groups))})`],
    ['Styles', `Styles[${quoted(formatRouteStyles(board.styles, spell))}]`],
  ]);
}

/** pcb prefers its grid attribute to the `Grid` entry, so the two must agree. */
export function boardAttributes({ attributes, grid }: Board): Attributes {
  const stale = (gridAttributeStep(attributes) ?? grid.step) !== grid.step;
  return stale ? withAttribute(attributes, GRID_ATTRIBUTE, withUnit(grid.step)) : attributes;
}

export function symbolLines([character, { spacing, strokes }]: [number, Glyph], spell: LengthSpelling): string[] {
  const printable = character >= 0x20 && character < 0x7f;
  const name = printable ? `'${String.fromCharCode(character)}'` : character;
  const lines = strokes.map(
    ({ a, b, thickness }) => `SymbolLine[${pointFields(a, spell)} ${pointFields(b, spell)} ${spell(thickness)}]`,
  );
  return blockLines(`Symbol[${name} ${spell(spacing)}]`, lines);
}

/** pcb has read a layer's type only since 4.0. */
export function layerHead({ name, type }: Layer, index: number, typed: boolean): string {
  return `Layer(${index + 1} ${quoted(name)}${typed ? ` ${quoted(type)}` : ''})`;
}

export const netHead = ({ name, style }: Net): string => `Net(${quoted(name)} ${quoted(style || NO_STYLE)})`;

export const connectLine = (pin: string): string => `Connect(${quoted(pin)})`;

export const netLines = (net: Net): string[] => blockLines(netHead(net), net.pins.map(connectLine));

export const netlistLines = (nets: readonly Net[]): string[] => blockLines('NetList()', nets.flatMap(netLines));
