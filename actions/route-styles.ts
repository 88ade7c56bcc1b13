import type { RouteStyle } from '../src/board/board.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { integer, keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { show } from '../src/editor/questions.ts';
import { isStyleName } from '../src/editor/setup/route-styles.ts';
import { changeSettings } from '../src/editor/setup/settings.ts';
import { DEFAULT_STYLES } from '../src/formats/new-board.ts';
import { formatRouteStyles, parseRouteStyles } from '../src/formats/route-styles.ts';
import { unitSize } from '../src/geometry/length.ts';
import { InputError } from '../src/language/input-error.ts';

const STYLE_NUMBER = integer('number', 0, 99);
const SIZES = [text('width'), text('diameter'), text('drill'), text('gap'), text('mask')] as const;
const UNIT = optional(keyword(['mil', 'mm', 'cmil', 'um', 'nm', 'in']));

function checkNumber({ state }: Editor, number: number): void {
  const count = state.board.styles.length;
  if (number >= count) throw new InputError(`styles count from 0 here, so ${number} is past the last, ${count - 1}`);
}

function checkName(name: string): void {
  if (!isStyleName(name)) throw new InputError('a style needs a name, with no comma or colon in it');
}

function readStyle(spelling: string, bareUnit: number): RouteStyle {
  const [style, ...more] = parseRouteStyles(spelling, bareUnit);
  if (!style || more.length) throw new InputError('give one style, such as "Signal,10mil,36mil,20mil,10mil"');
  checkName(style.name);
  if (style.thickness <= 0 || style.viaDrill <= 0 || style.keepaway < 0 || style.viaMask < 0)
    throw new InputError("a style's width and drill must be above 0, and none of its sizes below");
  if (style.viaDrill >= style.viaDiameter) throw new InputError("a via's drill must be smaller than its diameter");
  return style;
}

function setStyle(editor: Editor, number: number, spelling: string, unit = ''): void {
  const { board, bareUnit } = editor.state;
  checkNumber(editor, number);
  const styles = board.styles.with(number, readStyle(spelling, unitSize(unit) ?? bareUnit));
  if (formatRouteStyles(styles) !== formatRouteStyles(board.styles)) changeSettings(editor, { styles });
}

function addStyle(editor: Editor, name = `Style ${editor.state.board.styles.length + 1}`): void {
  checkName(name);
  const { board, pen } = editor.state;
  const { thickness, viaDiameter, viaDrill, keepaway, viaMask } = pen;
  changeSettings(editor, { styles: [...board.styles, { name, thickness, viaDiameter, viaDrill, keepaway, viaMask }] });
}

function removeStyle(editor: Editor, number: number): void {
  const { styles } = editor.state.board;
  checkNumber(editor, number);
  if (styles.length <= DEFAULT_STYLES.length)
    throw new InputError(`a layout always has ${DEFAULT_STYLES.length} styles or more`);
  changeSettings(editor, { styles: styles.toSpliced(number, 1) });
}

export const ROUTE_STYLES: Family = {
  title: 'Setting up route styles',
  actions: [
    {
      name: 'AdjustStyle',
      help: 'Opens the dialog for route styles.',
      immediate: true,
      forms: [form([optional(STYLE_NUMBER)], (editor) => show(editor, 'styles', undefined))],
    },
    {
      name: 'SetupRouteStyle',
      help: "Sets a route style's name and sizes.",
      details:
        'As in pcb, it counts styles from 0, and the sizes in use stay as they are until the next `RouteStyle`. ' +
        'A style in one argument reads `"Signal,10mil,36mil,20mil,10mil"`. A mask of 0 tents the vias.',
      forms: [
        form([STYLE_NUMBER, text('style')], (editor, number, style) => setStyle(editor, number, style)),
        form([STYLE_NUMBER, text('name'), ...SIZES, UNIT], (editor, number, name, ...rest) => {
          checkName(name);
          setStyle(editor, number, [name, ...rest.slice(0, SIZES.length)].join(','), rest[5]);
        }),
      ],
    },
    {
      name: 'AddRouteStyle',
      help: 'Adds a route style with the sizes that are in use.',
      details: 'pcb reads only the first four styles of a layout.',
      forms: [form([optional(text('name'))], addStyle)],
    },
    {
      name: 'RemoveRouteStyle',
      help: 'Removes a route style, counted from 0.',
      forms: [form([STYLE_NUMBER], removeStyle)],
    },
  ],
};
