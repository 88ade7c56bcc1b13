import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, many, optional, text } from '../src/editor/dispatch/parameters.ts';
import { readText, writeText } from '../src/editor/documents.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { depthOf } from '../src/editor/history.ts';
import { objectKey } from '../src/editor/object-key.ts';
import { NO_IDS } from '../src/editor/opening.ts';
import { OPTION_NAMES, OPTIONS, optionsOf } from '../src/editor/options.ts';
import { chooseFile, showReport } from '../src/editor/questions.ts';
import { lengthArgument } from '../src/editor/recording.ts';
import { selectedObjects } from '../src/editor/selection.ts';
import { type EditorState, isUnsaved } from '../src/editor/state.ts';
import { MIL, MM } from '../src/geometry/length.ts';
import { callText } from '../src/language/actions.ts';
import { InputError } from '../src/language/input-error.ts';
import { VIEWS } from './layers.ts';

const setting = (on: boolean): string => (on ? 'On' : 'Off');

/** Actions that bring a freshly opened board's editor to this state, as far as it bears on edits. */
function preamble(state: EditorState): string[] {
  const { board, grid, pen, options, display, view } = state;
  const stored = optionsOf(board);
  const selected = selectedObjects(state).filter(
    (object) => !('element' in object && state.selection.has(object.element)),
  );
  const sizes = [pen.thickness, pen.viaDiameter, pen.viaDrill, pen.keepaway, pen.viaMask];
  return [
    ...(state.bareUnit === MIL ? [] : [callText('SetResource', 'bareUnit', state.bareUnit === MM ? 'mm' : 'cmil')]),
    ...(view.flipX ? ['SwapSides(H)'] : []),
    ...(view.flipY ? ['SwapSides(V)'] : []),
    callText('SetUnits', state.unit),
    callText('SetValue', 'Grid', lengthArgument(grid.step)),
    ...(state.relativeGrid
      ? [callText('Display', 'ToggleGrid', lengthArgument(grid.offset.x), lengthArgument(grid.offset.y))]
      : []),
    ...OPTION_NAMES.filter((name) => options[name] !== stored[name]).map((name) =>
      callText('Display', OPTIONS[name].toggle, setting(options[name])),
    ),
    callText('Display', 'Clip', state.clip),
    `${callText('RouteStyle', ...sizes.map(lengthArgument))} ${callText('SetValue', 'TextScale', pen.textScale)}`,
    `${callText('SwitchDrawingLayer', state.layer + 1)} ${callText('PasteBuffer', state.buffer + 1)} ${callText('Mode', state.mode)}`,
    ...[...display.hiddenLayers].map((layer) => callText('ToggleView', layer + 1, 'Off')),
    Object.entries(VIEWS)
      .map(([name, field]) => callText('ToggleView', name, setting(display[field])))
      .join(' '),
    ...[...display.hiddenRatNets].map((net) => callText('Netlist', 'NoRats', net)),
    `Connection(Reset) Unselect(All) ${callText('Select', 'Objects', ...selected.map((object) => objectKey(board, object)))}`,
    'Undo(ClearList)',
  ];
}

function startRecording(editor: Editor, file: string | undefined): void {
  const { state } = editor;
  if (state.recording) throw new InputError('a recording is being made already; Record(Stop) ends it');
  // The replay starts with no gesture and nothing found, so the recording must too.
  const depth = depthOf(state.history) + Number(state.found.size > 0);
  editor.set({
    recording: { lines: preamble(state), replies: [], depth, file },
    gesture: undefined,
    found: state.found.size ? NO_IDS : state.found,
  });
  if (state.buffers.some((buffer) => buffer?.nextId))
    say(editor, 'What the buffers hold now will not be there in a replay.', 'warning');
  say(
    editor,
    `Recording. The script replays on the board as it is now${isUnsaved(state) ? ', which is not saved yet' : ''}.`,
  );
}

async function stopRecording(editor: Editor, given: string | undefined): Promise<void> {
  const { recording } = editor.state;
  if (!recording) throw new InputError('nothing is being recorded; Record(Start) begins');
  const script = `${recording.lines.join('\n')}\n`;
  const file = given ?? recording.file;
  if (file) await writeText(editor, file, script);
  else showReport(editor, 'Recorded script', script);
  editor.set({ recording: undefined });
  if (file) say(editor, `Wrote the recording to ${file}.`);
}

async function executeFile(editor: Editor, given: string | undefined): Promise<void> {
  const file =
    given ??
    (await chooseFile(editor, { purpose: 'open', title: 'Run a script', extensions: ['script', 'cmd', 'act', 'txt'] }));
  await editor.runInside(await readText(editor, file), { file });
}

export const SCRIPTING: Family = {
  title: 'Scripts',
  actions: [
    {
      name: 'ExecuteFile',
      help: 'Runs the actions in a file, and stops at the first error.',
      forms: [form([optional(fileName())], executeFile)],
    },
    {
      name: 'Record',
      help: 'Turns what you do into a script, which `annular run` replays to the same board.',
      details:
        '`Stop` writes the script, or shows it when neither call names a file. Saves and changes of view are left out, so end the replay with a `SaveTo`.',
      unrecorded: true,
      forms: [
        form([keyword(['Start', 'Stop']), optional(fileName())], (editor, step, file) =>
          step === 'Start' ? startRecording(editor, file) : stopRecording(editor, file),
        ),
      ],
    },
    {
      name: 'Answer',
      help: 'Gives the reply to the next prompt, such as the words for the Text tool, so that a script need not be asked.',
      forms: [form([text('reply')], (editor, reply) => editor.set({ answers: [...editor.state.answers, reply] }))],
    },
    {
      name: 'Message',
      help: 'Writes each argument to the log as a line.',
      forms: [form([many(text('text'))], (editor, lines) => lines.forEach((line) => say(editor, line)))],
    },
    {
      name: 'Cancel',
      help: 'Stops the action that is taking its time, and the live check if that is at work.',
      immediate: true,
      forms: [form([], (editor) => editor.cancel())],
    },
  ],
};
