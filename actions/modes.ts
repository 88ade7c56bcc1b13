import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, point } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { addVia, newVia } from '../src/editor/edits/create.ts';
import { holdsObjects, type ModeName, MODES } from '../src/editor/gesture.ts';
import { toolOf } from '../src/editor/modes/all.ts';
import { press } from '../src/editor/modes/arrow.ts';
import { endIfLanded } from '../src/editor/modes/track.ts';
import { closePolygon, previousPoint } from '../src/editor/modes/polygon.ts';
import { NO_IDS } from '../src/editor/opening.ts';
import { selectOnly } from '../src/editor/selection.ts';

/** The tool palette's order. The rest are for bindings that hold a button down. */
const CYCLE: readonly ModeName[] = MODES.filter((mode) => !['None', 'Move', 'RubberbandMove', 'Copy'].includes(mode));

/** A binding whose `Restore` never runs must not make the stack grow without end. */
const MAX_SAVED_MODES = 16;

export function setMode(editor: Editor, mode: ModeName): void {
  const { gesture, cursor, mode: last } = editor.state;
  // By hand, a track goes on from lines to arcs and back, as in pcb. A script starts afresh with each tool.
  const goesOn = cursor.reach > 0 && mode !== last && [mode, last].every((each) => each === 'Line' || each === 'Arc');
  editor.set({ mode, gesture: goesOn ? gesture : undefined });
}

function notify(editor: Editor): void | Promise<void> {
  if (editor.state.warned.size) editor.set({ warned: NO_IDS });
  return toolOf(editor.state).notify(editor);
}

function escape(editor: Editor): void {
  const { gesture, mode } = editor.state;
  if (gesture) editor.set({ gesture: undefined });
  else if (mode === 'Arrow') selectOnly(editor, []);
  else setMode(editor, 'Arrow');
}

function save(editor: Editor): void {
  const { savedModes, mode, gesture } = editor.state;
  const saved = { mode, gesture: holdsObjects(gesture) ? undefined : gesture };
  editor.set({ savedModes: [...savedModes, saved].slice(-MAX_SAVED_MODES) });
}

function restore(editor: Editor): void {
  const { savedModes } = editor.state;
  if (savedModes.length) editor.set({ ...savedModes[savedModes.length - 1], savedModes: savedModes.slice(0, -1) });
}

const EVENTS = {
  Notify: notify,
  Release: (editor: Editor) => toolOf(editor.state).release?.(editor),
  Extend: (editor: Editor) => (editor.state.mode === 'Arrow' ? press(editor, { extend: true }) : notify(editor)),
  Land: endIfLanded,
  Cancel: (editor: Editor) => editor.set({ gesture: undefined }),
  Escape: escape,
  Cycle: (editor: Editor) => setMode(editor, CYCLE[(CYCLE.indexOf(editor.state.mode) + 1) % CYCLE.length]),
  Save: save,
  Restore: restore,
};

export const DRAWING: Family = {
  title: 'Tools',
  actions: [
    {
      name: 'Mode',
      help: 'Chooses a tool, or works the current one.',
      details: [
        '`Notify` is a press of the button at the crosshair, and `Release` the end of one.',
        '`Extend` is a press that adds to the selection.',
        '`Land` ends a track whose last click was on a pin or pad.',
        '`Cancel` drops what is being drawn; `Escape` does too, then returns to `Arrow`, then unselects.',
        '`Cycle` takes the next tool. `Save` and `Restore` put the tool aside and take it up again.',
      ].join(' '),
      forms: [
        form([keyword(MODES, { Reset: 'None' })], setMode),
        form([keyword(Object.keys(EVENTS) as (keyof typeof EVENTS)[])], (editor, event) => EVENTS[event](editor)),
      ],
    },
    {
      name: 'Polygon',
      help: 'Closes the polygon that is being drawn, or takes back its last corner.',
      forms: [
        form([keyword(['Close', 'PreviousPoint'])], (editor, step) =>
          step === 'Close' ? closePolygon(editor) : previousPoint(editor),
        ),
      ],
    },
    {
      name: 'CreateVia',
      help: 'Adds a via of the current sizes at a position.',
      forms: [form([point()], (editor, at) => void addVia(editor, newVia(editor.state, at)))],
    },
  ],
};
