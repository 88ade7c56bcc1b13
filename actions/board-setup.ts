import type { DesignRules } from '../src/board/board.ts';
import { WARNINGS, withWarning, withWarningLimit } from '../src/copper/rules/catalogue.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, length, number, optional, point } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { changeSettings } from '../src/editor/setup/settings.ts';
import { type DisplayUnit, type Length, MIL, MM } from '../src/geometry/length.ts';
import type { Point } from '../src/geometry/point.ts';
import { InputError } from '../src/language/input-error.ts';
import { ATTRIBUTES } from './attributes.ts';

const RULES = ['clearance', 'overlap', 'width', 'silkWidth', 'drill', 'annularRing'] as const;
const LIMITED_WARNINGS = WARNINGS.filter(({ limit }) => limit).map(({ name }) => name);

function setSize(editor: Editor, { x, y }: Point): void {
  if (Math.min(x, y) < MM) throw new InputError('a board is at least 1mm wide and high');
  changeSettings(editor, { width: x, height: y });
}

function setRule(editor: Editor, rule: keyof DesignRules, least: Length): void {
  const { rules } = editor.state.board;
  if (least < 0) throw new InputError('a design rule cannot be below 0');
  if (rules[rule] !== least) changeSettings(editor, { rules: { ...rules, [rule]: least } });
}

function setWarning(editor: Editor, name: string, to: 'On' | 'Off'): void {
  changeSettings(editor, { attributes: withWarning(editor.state.board.attributes, name, to === 'On') });
}

function setWarningLimit(editor: Editor, name: string, least?: Length): void {
  if (least !== undefined && least < 0) throw new InputError("a warning's distance cannot be below 0");
  changeSettings(editor, { attributes: withWarningLimit(editor.state.board.attributes, name, least) });
}

function setThermalScale(editor: Editor, thermalScale: number): void {
  if (thermalScale < 0.01 || thermalScale > 4) throw new InputError('the thermal scale is from 0.01 to 4');
  changeSettings(editor, { thermalScale });
}

function setMinIslandArea(editor: Editor, area: number, unit: DisplayUnit): void {
  const minIslandArea = Math.round(area * (unit === 'mm' ? MM : MIL) ** 2);
  if (minIslandArea < 0 || minIslandArea > 1000 * MM * MM)
    throw new InputError('the least area of an island is from 0 to 1000 square mm');
  changeSettings(editor, { minIslandArea });
}

export const BOARD_SETUP: Family = {
  title: 'Setting up the board',
  actions: [
    {
      name: 'SetBoardSize',
      help: 'Sets the size of the drawing area. Nothing on it moves.',
      forms: [form([point('width, height')], setSize)],
    },
    {
      name: 'SetRule',
      help: 'Sets a design rule: the least that the fab can make.',
      forms: [
        form([keyword(RULES, { 'silk-width': 'silkWidth', 'annular-ring': 'annularRing' }), length('least')], setRule),
      ],
    },
    {
      name: 'SetWarning',
      help: 'Switches one of the warnings of the design rule check, or all, on or off for this board.',
      forms: [form([keyword([...WARNINGS.map(({ name }) => name), 'all']), keyword(['On', 'Off'])], setWarning)],
    },
    {
      name: 'SetWarningLimit',
      help: 'Sets the least distance that a warning asks for. With none, it follows the clearance rule.',
      forms: [form([keyword(LIMITED_WARNINGS), optional(length('least'))], setWarningLimit)],
    },
    {
      name: 'SetThermalScale',
      help: "Sets the width of a thermal's spokes, as a share of the clearance.",
      forms: [form([number('scale')], setThermalScale)],
    },
    {
      name: 'SetMinIslandArea',
      help: 'Sets the area, in square mm or mil, below which an island of a pour is dropped.',
      forms: [form([number('area'), keyword(['mm', 'mil'])], setMinIslandArea)],
    },
    ATTRIBUTES,
  ],
};
