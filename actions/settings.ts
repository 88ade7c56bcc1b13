import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import {
  applyDelta,
  type Delta,
  integer,
  keyword,
  length,
  lengthDelta,
  numberDelta,
} from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { LIMITS } from '../src/editor/edits/sizes.ts';
import { pick } from '../src/editor/picking.ts';
import type { Pen } from '../src/editor/state.ts';
import { MIL } from '../src/geometry/length.ts';
import { InputError } from '../src/language/input-error.ts';
import { makeCurrent } from './layers.ts';
import { setMode } from './modes.ts';
import { zoomTo } from './viewing.ts';

/** Each size of the pen, and whether a value of it is within the limits. */
const SIZES = {
  LineSize: ['thickness', (value) => value >= LIMITS.leastLine],
  ViaSize: ['viaDiameter', (value, pen) => value >= Math.max(LIMITS.leastLand, pen.viaDrill + LIMITS.leastCopper)],
  ViaDrillingHole: [
    'viaDrill',
    (value, pen) => value >= LIMITS.leastDrill && value <= pen.viaDiameter - LIMITS.leastCopper,
  ],
  Keepaway: ['keepaway', (value) => value >= 0],
  ViaMask: ['viaMask', (value) => value >= 0],
  TextScale: ['textScale', (value) => value >= LIMITS.leastTextScale && value <= LIMITS.mostTextScale],
} as const satisfies Record<string, readonly [keyof Pen, (value: number, pen: Pen) => boolean]>;

function setPen(editor: Editor, change: Partial<Pen>): void {
  editor.set({ pen: { ...editor.state.pen, ...change } });
}

function setSize(editor: Editor, name: keyof typeof SIZES, delta: Delta): void {
  const { pen } = editor.state;
  const [field, allows] = SIZES[name];
  const value = Math.round(applyDelta(delta, pen[field]));
  if (allows(value, pen) && value <= LIMITS.longest) setPen(editor, { [field]: value });
  else say(editor, `That ${name} is out of range, so it stays as it was.`, 'warning');
}

function setGrid(editor: Editor, delta: Delta): void {
  const { grid, cursor, resources } = editor.state;
  const relativeGrid = editor.state.relativeGrid || !resources.absoluteGrid;
  const step = applyDelta(delta, grid.step);
  if (step <= 0) return say(editor, 'The grid cannot be that fine, so it stays as it was.', 'warning');
  editor.set({ relativeGrid, grid: { ...grid, step, offset: relativeGrid ? cursor.crosshair : grid.offset } });
}

/** At zoom n a pixel is 2ⁿ mil. */
function setZoom(editor: Editor, delta: Delta): void {
  zoomTo(editor, MIL * 2 ** applyDelta(delta, Math.log2(editor.state.view.scale / MIL)));
}

function useStyle(editor: Editor, number: number): void {
  const { styles } = editor.state.board;
  if (number > styles.length) throw new InputError(`the board has no route style ${number}`);
  const { name, ...sizes } = styles[number - 1];
  setPen(editor, sizes);
}

function setSame(editor: Editor): void | Promise<void> {
  const object = pick(editor, ['via', 'line', 'arc', 'polygon'], { locked: true });
  if (!object) return;
  if (object.kind === 'via') {
    setPen(editor, {
      viaDiameter: object.thickness,
      viaDrill: object.drill,
      keepaway: Math.floor(object.clearance / 2),
      viaMask: object.mask,
    });
    return setMode(editor, 'Via');
  }
  if (object.kind !== 'polygon') {
    setPen(editor, { thickness: object.thickness, keepaway: Math.floor(object.clearance / 2) });
    setMode(editor, object.kind === 'line' ? 'Line' : 'Arc');
  }
  return makeCurrent(editor, object.layer);
}

export const SETTINGS: Family = {
  title: 'Sizes of new objects, grid and units',
  actions: [
    {
      name: 'SetValue',
      help: 'Sets or changes the grid, the zoom, or a size for new objects.',
      details: '`Keepaway` is the gap to a pour, `TextScale` is in percent, and at `Zoom` n a pixel is 2ⁿ mil.',
      forms: [
        form([keyword(['Grid']), lengthDelta('step')], (editor, _, step) => setGrid(editor, step)),
        form(
          [
            keyword(['LineSize', 'ViaSize', 'ViaDrillingHole', 'Keepaway', 'ViaMask'], {
              Line: 'LineSize',
              Via: 'ViaSize',
            }),
            lengthDelta('size'),
          ],
          setSize,
        ),
        form([keyword(['TextScale'], { Text: 'TextScale' }), numberDelta('percent')], setSize),
        form([keyword(['Zoom']), numberDelta('level')], (editor, _, level) => setZoom(editor, level)),
      ],
    },
    {
      name: 'RouteStyle',
      help: "Takes the sizes for new tracks and vias from one of the board's route styles, or as given.",
      forms: [
        form([integer('number', 1, 99)], useStyle),
        form(
          [length('width'), length('via'), length('drill'), length('keepaway'), length('mask')],
          (editor, thickness, viaDiameter, viaDrill, keepaway, viaMask) => {
            const sizes = { thickness, viaDiameter, viaDrill, keepaway, viaMask };
            if (Object.values(sizes).some((size) => size < 0)) throw new InputError('a size cannot be negative');
            setPen(editor, sizes);
          },
        ),
      ],
    },
    {
      name: 'SetSame',
      help: 'Takes the tool, layer and sizes of the object under the cursor.',
      forms: [form([], setSame)],
    },
    {
      name: 'SetUnits',
      help: 'Shows lengths in millimetres or in mil. With no argument, takes the other one.',
      forms: [
        form([keyword(['mm', 'mil'])], (editor, unit) => editor.set({ unit })),
        form([], (editor) => editor.set({ unit: editor.state.unit === 'mm' ? 'mil' : 'mm' })),
      ],
    },
  ],
};
