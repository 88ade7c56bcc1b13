// The scripts of the pcbpins and pcbfwd back ends, read as statements about a circuit and not run.
import type { Net } from '../../board/board.ts';
import { parseActions } from '../../language/actions.ts';
import { InputError } from '../../language/input-error.ts';
import { type Circuit, known, mergeNets, mergeParts, type Part, part } from './circuit.ts';
import { linesOf } from './lines.ts';

interface Reading {
  readonly parts: Part[];
  nets?: Net[];
  list?: 'started' | 'done';
}

type Statement = (reading: Reading, args: readonly string[]) => void;

const ADVICE = 'run this file with ExecuteFile';

function addToNet(reading: Reading, net: Net): void {
  if (!reading.nets) throw new InputError(`this changes a netlist that it has not cleared: ${ADVICE}`);
  reading.nets.push(net);
}

const nothing: Statement = () => undefined;

/** By action and keyword, with the least count of arguments after those. */
const STATEMENTS = new Map<string, readonly [least: number, Statement]>([
  ['netlist freeze', [0, nothing]],
  ['netlist thaw', [0, nothing]],
  ['netlist sort', [0, nothing]],
  ['netlist clear', [0, (reading) => (reading.nets = [])]],
  ['netlist add', [2, (reading, [name, pin]) => addToNet(reading, { name, style: '', pins: [pin] })]],
  ['netlist style', [2, (reading, [name, style]) => addToNet(reading, { name, style, pins: [] })]],
  ['elementlist start', [0, (reading) => (reading.list = 'started')]],
  ['elementlist done', [0, (reading) => (reading.list = 'done')]],
  [
    'elementlist need',
    [
      3,
      ({ parts }, [refdes, name, value]) => parts.push(part(refdes, { footprint: known(name), value: known(value) })),
    ],
  ],
  [
    'loadfootprint',
    [
      2,
      ({ parts }, [name, refdes, value]) => parts.push(part(refdes, { footprint: known(name), value: known(value) })),
    ],
  ],
  [
    'elementsetattr',
    [
      2,
      ({ parts }, [refdes, name, value]) => known(value) && parts.push(part(refdes, { attributes: [{ name, value }] })),
    ],
  ],
  [
    'changepinname',
    [
      3,
      ({ parts }, [refdes, pin, name]) => known(pin) && parts.push(part(refdes, { pinNames: new Map([[pin, name]]) })),
    ],
  ],
]);

/** pcbpins quotes a label only for a comma or a closing bracket, so any other label runs to the end of the line. */
const UNQUOTED_LABEL = /^\s*ChangePinName\(([^,"]+), ([^,"]+), ((?!"[^"]*"\)\s*$)[^,)]+)\)\s*$/;

/** As pcb reads a pin's name from a script: the backslashes of an overbar, `\_RESET\_`, go. */
export const withoutEscapes = (label: string): string => label.replace(/\\(.?)/g, '$1');

function callsOn(line: string): { name: string; args: string[]; column: number }[] {
  const rename = UNQUOTED_LABEL.exec(line);
  if (rename)
    return [{ name: 'ChangePinName', args: rename.slice(1).map((arg) => withoutEscapes(arg.trim())), column: 1 }];
  return parseActions(line).map(({ name, args }) => ({
    name: name.text,
    args: args.map(({ text }) => text),
    column: name.column,
  }));
}

function state(reading: Reading, name: string, args: readonly string[]): void {
  const keyed = STATEMENTS.get(`${name} ${args[0]}`.toLowerCase());
  const [least, statement] = keyed ?? STATEMENTS.get(name.toLowerCase()) ?? [];
  if (least === undefined || !statement) throw new InputError(`no netlister writes this use of ${name}: ${ADVICE}`);
  const rest = keyed ? args.slice(1) : args;
  if (rest.length < least) throw new InputError(`${name} lacks an argument`);
  statement(reading, rest);
}

export function readActions(text: string, file: string): Circuit {
  const reading: Reading = { parts: [] };
  const lines = linesOf(text, file);
  for (const [at, line] of lines.entries()) {
    let column = 1;
    try {
      for (const call of callsOn(line)) {
        column = call.column;
        state(reading, call.name, call.args);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.reason, { file, line: at + 1, column, ...error.place });
    }
  }
  if (reading.list === 'started') {
    throw new InputError('the file is cut short: ElementList(Done) is missing', {
      file,
      line: lines.length,
      column: 1,
    });
  }
  return {
    parts: mergeParts(reading.parts),
    listsAllParts: reading.list === 'done',
    nets: reading.nets && mergeNets(reading.nets),
  };
}
