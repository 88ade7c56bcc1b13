import type { Net } from '../../board/board.ts';
import { InputError } from '../../language/input-error.ts';
import { type Circuit, known, mergeNets, mergeParts, type Part, part } from './circuit.ts';
import { linesOf } from './lines.ts';

const ESCAPES = new Map([
  ['t', '\t'],
  ['n', '\n'],
  ['r', '\r'],
]);

function fieldsOf(line: string): string[] {
  const fields = line.match(/(?:\\.?|[^\s\\])+/g) ?? [];
  return fields.map((field) => field.replace(/\\(.)/g, (_, letter: string) => ESCAPES.get(letter) ?? letter));
}

/** How many fields each line needs after its first. Other lines are about simulation or layout rules. */
const FIELD_COUNTS = new Map([
  ['conn', 3],
  ['footprint', 1],
  ['value', 1],
  ['device', 1],
  ['comptag', 2],
  ['pinname', 3],
]);

function partOn([key, refdes, first, second]: readonly string[]): Part[] {
  const tagged = (name: string, value: string | undefined): Part =>
    part(refdes, { attributes: value === undefined ? [] : [{ name, value }] });
  if (key === 'footprint') return [part(refdes, { footprint: known(first) })];
  if (key === 'value') return [part(refdes, { value: known(first) })];
  if (key === 'device') return [tagged('device', known(first))];
  if (key === 'comptag') return [tagged(first, second)];
  return key === 'pinname' ? [part(refdes, { pinNames: new Map([[first, second]]) })] : [];
}

/** Reads the netlist block of a tEDAx file, and passes over its other blocks. */
export function readTedax(text: string, file: string): Circuit {
  const rows = linesOf(text, file).map(fieldsOf);
  const fail = (reason: string, at: number): never => {
    throw new InputError(reason, { file, line: at + 1, column: 1 });
  };
  const begin = rows.findIndex(([key, kind]) => key === 'begin' && kind === 'netlist');
  if (begin < 0) fail('this tEDAx file has no netlist block', 0);
  if (rows[begin][2] !== 'v1') fail('only version v1 of the netlist block can be read', begin);
  const end = rows.findIndex(([key, kind], at) => at > begin && key === 'end' && kind === 'netlist');
  if (end < 0) fail('the file is cut short: "end netlist" is missing', rows.length - 1);

  const block = rows.slice(begin + 1, end);
  for (const [at, [key, ...fields]] of block.entries()) {
    const needed = FIELD_COUNTS.get(key) ?? 0;
    if (fields.length < needed) fail(`"${key}" needs ${needed} fields after it`, begin + 1 + at);
  }
  const parts = mergeParts(block.flatMap(partOn));
  const connections = block.filter(([key]) => key === 'conn');
  const nets = connections.map(([, name, refdes, pin]): Net => ({ name, style: '', pins: [`${refdes}-${pin}`] }));
  return { parts, listsAllParts: block.some(([key]) => key === 'footprint'), nets: mergeNets(nets) };
}
