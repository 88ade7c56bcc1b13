// What `annular netlist -g` writes. All but json are laid out as lepton-netlist's back ends of the same names are.
import { attribute } from '../board/attributes.ts';
import type { Design, DesignPart } from './design.ts';

/** What gEDA's tools write for an attribute that is not there. */
const UNKNOWN = 'unknown';
const LINE_LENGTH = 200;

const lines = (rows: readonly string[]): string => rows.map((row) => `${row}\n`).join('');
const valueIn = (part: DesignPart, name: string): string => attribute(part.attributes, name) ?? UNKNOWN;
const oneLine = (text: string): string => text.replaceAll('\n', ' ');

function wrapped(words: readonly string[]): string {
  const rows: string[] = [];
  for (const word of words) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + 1 + word.length < LINE_LENGTH) rows[rows.length - 1] = `${last} ${word}`;
    else rows.push(word);
  }
  return rows.join(' \\\n ');
}

export function pcbNetlist({ nets }: Design): string {
  return lines(
    nets.map(
      ({ name, pins }) =>
        `${oneLine(name)}\t${wrapped(pins.map(({ refdes, number }) => oneLine(`${refdes}-${number}`)))}`,
    ),
  );
}

/** Quotes only where it must, so that the file is what lepton-netlist would write. */
function argument(text: string): string {
  const line = oneLine(text);
  return /[,()"]|^'|\\$/.test(line) ? `"${line.replace(/"|\\$/g, '\\$&')}"` : line;
}

export function pcbPins({ parts }: Design): string {
  const renames = ({ refdes, pins }: DesignPart): string[] =>
    pins
      .filter(({ drawn }) => drawn)
      .map(({ number, label = number }) => `ChangePinName(${[refdes, number, label].map(argument).join(', ')})`);
  return lines([
    '# Pin name action command file',
    ...parts.flatMap((part) => ['', `# Start of element ${oneLine(part.refdes)}`, ...renames(part)]),
  ]);
}

export function tedax({ parts, nets }: Design): string {
  const escaped = (field: string): string => field.replace(/[ \t\\]/g, '\\$&').replaceAll('\n', '\\n');
  const row = (...fields: string[]): string => `\t${fields.map(escaped).join(' ')}`;
  const known = (part: DesignPart, name: string, otherwise: string): string =>
    valueIn(part, name).toLowerCase() === UNKNOWN ? otherwise : valueIn(part, name);
  return lines([
    'tEDAx v1',
    'begin netlist v1 netlist',
    '',
    ...parts.flatMap((part) => [
      row('footprint', part.refdes, known(part, 'footprint', 'UNKNOWN')),
      row('device', part.refdes, valueIn(part, 'device')),
      row('value', part.refdes, known(part, 'value', '')),
      '',
    ]),
    ...nets.flatMap((net) => net.attributes.map(({ name, value }) => row('nettag', net.name, name, value))),
    ...nets.flatMap(({ name, pins }) => [...pins.map(({ refdes, number }) => row('conn', name, refdes, number)), '']),
    'end netlist',
  ]);
}

/** A spreadsheet would run a cell that starts as a formula does. A value such as -12V or +5% is left as it is. */
function cell(text: string): string {
  const flat = text.replace(/[\t\n]/g, ' ');
  return /^[\s"]*(?:[=@]|[-+](?![\w.% ]*$))/.test(flat) ? `'${flat}` : flat;
}

export function billOfMaterials({ parts }: Design, columns: readonly string[]): string {
  const bought = parts.filter((part) => valueIn(part, 'nobom') !== '1');
  const rows = bought.map((part) => [part.refdes, ...columns.map((name) => valueIn(part, name))]);
  return lines([['refdes', ...columns], ...rows].map((row) => row.map(cell).join('\t')));
}

export function json({ parts, nets }: Design): string {
  const document = {
    version: 1,
    parts: parts.map(({ refdes, attributes, pins }) => ({
      refdes,
      attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
      pins: pins.map(({ number, label }) => ({ number, label })),
    })),
    nets: nets.map(({ name, pins }) => ({ name, pins })),
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
