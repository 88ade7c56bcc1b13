import { putSettings } from '../src/board/edit.ts';
import { withFlag } from '../src/board/flags.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional, point } from '../src/editor/dispatch/parameters.ts';
import { edit, type Editor } from '../src/editor/editor.ts';
import { OPTION_NAMES, OPTIONS } from '../src/editor/options.ts';
import { pick } from '../src/editor/picking.ts';
import { show } from '../src/editor/questions.ts';
import { idsOf, withIds } from '../src/editor/selection.ts';
import type { Clip } from '../src/editor/state.ts';
import { ORIGIN, type Point } from '../src/geometry/point.ts';
import { onOff, type Switch, switched } from './switches.ts';
import { throughElements } from './targets.ts';
import { centreOnCrosshair } from './viewing.ts';

const CLIPS: readonly Clip[] = ['single', 'straight-first', 'diagonal-first'];

/** Which string elements show decides what the silk prints, so this is an edit. */
function showLabels(editor: Editor, which: 'NameOnPCB' | 'Description' | 'Value'): void {
  const { flags } = withFlag(
    withFlag(editor.state.board, 'nameonpcb', which === 'NameOnPCB'),
    'description',
    which === 'Description',
  );
  edit(editor, (draft) => putSettings(draft, { flags }));
}

function toggleOption(editor: Editor, word: string, setting: Switch): void {
  const { options } = editor.state;
  for (const name of OPTION_NAMES.filter((each) => OPTIONS[each].toggle === word)) {
    editor.set({ options: { ...options, [name]: switched(setting, options[name]) } });
  }
}

/** With all directions allowed, the first press only brings the clipping back. */
function cycleClip(editor: Editor): void {
  const { options, clip } = editor.state;
  if (options.allDirections) editor.set({ options: { ...options, allDirections: false } });
  else editor.set({ clip: CLIPS[(CLIPS.indexOf(clip) + 1) % CLIPS.length] });
}

function toggleGrid(editor: Editor, origin: Point | undefined): void {
  const { grid, cursor } = editor.state;
  const relativeGrid = origin !== undefined || !editor.state.relativeGrid;
  editor.set({ relativeGrid, grid: { ...grid, offset: relativeGrid ? (origin ?? cursor.pointer) : ORIGIN } });
}

function togglePinNames(editor: Editor): void {
  const object = pick(editor, ['via', 'pin', 'pad', 'element'], { locked: true });
  const { display } = editor.state;
  const ids = idsOf(throughElements(editor, object ? [object] : [], ['pin', 'pad']));
  editor.set({
    display: { ...display, named: withIds(display.named, ids, !ids.every((id) => display.named.has(id))) },
  });
}

function showPinout(editor: Editor): void {
  const element = pick(editor, ['element'], { locked: true });
  if (element) show(editor, 'pinout', { element: element.id });
}

/** A new view is a new frame. */
const redraw = (editor: Editor): void => editor.set({ view: { ...editor.state.view } });

const OPERATIONS = {
  CycleClip: cycleClip,
  Center: centreOnCrosshair,
  Redraw: redraw,
  ClearAndRedraw: redraw,
  Pinout: showPinout,
  PinOrPadName: togglePinNames,
};

const toggles = keyword(
  OPTION_NAMES.map((name) => OPTIONS[name].toggle),
  { ToggleAllDirections: 'Toggle45Degree', LockNames: 'ToggleLockNames', OnlyNames: 'ToggleOnlyNames' },
);

export const DISPLAY: Family = {
  title: 'Display and options',
  actions: [
    {
      name: 'Display',
      help: 'Changes what is shown, and switches the options of the tools.',
      details: [
        '`NameOnPCB`, `Description` and `Value` choose the string that elements show and print.',
        '`CycleClip` steps through the ways that a 45° track reaches the crosshair.',
        '`Grid` shows or hides the grid, and `ToggleGrid` moves its origin to the cursor or back to the corner.',
        '`Toggle45Degree` is on when tracks may run in all directions, and `ToggleAutoDRC` stops tracks at the clearance rule.',
        'The grid and the options are saved with the board.',
      ].join(' '),
      forms: [
        form([keyword(['NameOnPCB', 'Description', 'Value'])], showLabels),
        form([keyword(Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[])], (editor, operation) =>
          OPERATIONS[operation](editor),
        ),
        form([keyword(['Clip']), keyword(CLIPS)], (editor, _, clip) => editor.set({ clip })),
        form([keyword(['Grid']), optional(onOff)], (editor, _, setting) => {
          const { grid } = editor.state;
          editor.set({ grid: { ...grid, visible: switched(setting, grid.visible) } });
        }),
        form([keyword(['ToggleGrid']), optional(point())], (editor, _, origin) => toggleGrid(editor, origin)),
        form([keyword(['ToggleMask']), optional(onOff)], (editor, _, setting) => {
          const { display } = editor.state;
          editor.set({ display: { ...display, mask: switched(setting, display.mask) } });
        }),
        form([toggles, optional(onOff)], toggleOption),
      ],
    },
  ],
};
