import { isTerminal } from '../src/board/objects.ts';
import { elementOf, objectsByIds } from '../src/board/store.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { namesMeantBy } from '../src/editor/patterns.ts';
import { COPPER, pick, PICKABLE } from '../src/editor/picking.ts';
import { showReport } from '../src/editor/questions.ts';
import { drillReport } from '../src/editor/reports/drills.ts';
import { objectReport } from '../src/editor/reports/object.ts';
import { table } from '../src/editor/reports/table.ts';
import { type DisplayUnit, formatLength, INCH, type Length } from '../src/geometry/length.ts';
import { InputError } from '../src/language/input-error.ts';

async function reportObject(editor: Editor): Promise<void> {
  const object = pick(editor, PICKABLE, { locked: true });
  if (!object) return say(editor, 'Nothing is under the cursor.');
  const net = await editor.ask('netOf', object.id);
  showReport(editor, 'Object', objectReport(editor.state.board, object, net, editor.state.unit));
}

function reportFoundPins(editor: Editor): void {
  const { board, found } = editor.state;
  const pins = objectsByIds(board, found).filter(isTerminal);
  const names = pins.map((pin) => `${elementOf(board, pin).name}-${pin.number}`);
  showReport(editor, 'Found pins and pads', names.join('\n') || 'No pin or pad is found.');
}

async function reportLengthUnderCursor(editor: Editor): Promise<void> {
  const seed = pick(editor, COPPER, { locked: true });
  if (!seed) return say(editor, 'No copper is under the cursor.');
  const [net, length] = await Promise.all([editor.ask('netOf', seed.id), editor.ask('connectedLength', seed.id)]);
  say(editor, `${net ? `Net ${net}` : 'This copper'} is ${formatLength(length, editor.state.unit)} long.`, 'result');
}

async function reportLengthsOf(editor: Editor, pattern: string): Promise<void> {
  const nets = await editor.ask('nets');
  const names = new Set(
    await namesMeantBy(
      pattern,
      nets.map((net) => net.name),
    ),
  );
  if (!names.size) throw new InputError(`there is no net named ${pattern}`);
  for (const { name, length } of nets.filter((net) => names.has(net.name))) {
    say(editor, `Net ${name} is ${formatLength(length, editor.state.unit)} long.`, 'result');
  }
}

async function reportAllLengths(editor: Editor, unit: DisplayUnit | 'in' = editor.state.unit): Promise<void> {
  const spell = (length: Length): string =>
    unit === 'in' ? `${(length / INCH).toFixed(4)} in` : formatLength(length, unit);
  const rows = (await editor.ask('nets')).map(({ name, length }) => [name, spell(length)]);
  showReport(editor, 'Net lengths', table([['Net', 'Length'], ...rows]));
}

export const REPORTS: Family = {
  title: 'Reports',
  actions: [
    {
      name: 'Report',
      help: 'Describes the object under the cursor, the drills, the found pins, or the length of nets.',
      unrecorded: true,
      forms: [
        form([keyword(['Object'])], reportObject),
        form([keyword(['DrillReport'])], (editor) =>
          showReport(editor, 'Drills', drillReport(editor.state.board, editor.state.unit)),
        ),
        form([keyword(['FoundPins'])], reportFoundPins),
        form([keyword(['NetLength']), optional(text('net', 'net'))], (editor, _, net) =>
          net === undefined ? reportLengthUnderCursor(editor) : reportLengthsOf(editor, net),
        ),
        form([keyword(['AllNetLengths']), optional(keyword(['mm', 'mil', 'in']))], (editor, _, unit) =>
          reportAllLengths(editor, unit),
        ),
      ],
    },
    {
      name: 'ReportObject',
      aliases: ['ReportDialog'],
      help: 'The same as `Report(Object)`.',
      unrecorded: true,
      forms: [form([], reportObject)],
    },
  ],
};
