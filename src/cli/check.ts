import { InvalidArgumentError, Option } from 'commander';
import type { Net } from '../board/board.ts';
import { Copper } from '../copper/copper.ts';
import { checkReport, hasFaults } from '../copper/report.ts';
import { WARNINGS } from '../copper/rules/catalogue.ts';
import type { DisplayUnit } from '../geometry/length.ts';
import { InputError } from '../language/input-error.ts';
import { loadLayout } from './board-file.ts';
import { command } from './command.ts';
import { readFile } from './disk.ts';
import { EXIT, print } from './output.ts';

interface CheckOptions {
  readonly netlist?: string;
  readonly json?: boolean;
  readonly ignore?: string[];
  readonly unit: DisplayUnit;
}

const IGNORABLE = [...WARNINGS.map(({ name }) => name), 'all'];

export async function runCheck(argv: string[]): Promise<number> {
  const parser = command('annular check')
    .description('Report rats, shorts, missing pins and broken design rules, from the copper alone.')
    .argument('<board>', 'a layout file')
    .option('--netlist <file>', "check against this netlist instead of the board's own")
    .option('--json', 'print one JSON object, with lengths in nanometres')
    .option('--ignore <warnings>', `leave out warnings, separated by commas: ${IGNORABLE.join(', ')}`, addIgnored)
    .addOption(new Option('--unit <unit>', 'the unit of the report').choices(['mm', 'mil']).default('mm'))
    .addHelpText('after', '\nExits with 1 when it finds anything but warnings.')
    .parse(argv, { from: 'user' });
  const { netlist, json, ignore, unit } = parser.opts<CheckOptions>();

  const loaded = loadLayout(parser.args[0]).board;
  const board = netlist === undefined ? loaded : { ...loaded, netlist: await netsIn(netlist) };
  const findings = new Copper(board, { ignore }).findings();
  print(json ? JSON.stringify(findings) : checkReport(board, findings, unit));
  return hasFaults(findings) ? EXIT.findings : EXIT.success;
}

/** An empty netlist would pass any board, and is what a failed netlister leaves behind. */
async function netsIn(file: string): Promise<readonly Net[]> {
  const { readNetlisterFile } = await import('../formats/netlister/read.ts');
  const { nets } = readNetlisterFile(readFile(file), file);
  if (!nets?.length) throw new InputError('the file holds no nets', { file });
  return nets;
}

function addIgnored(text: string, earlier: string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.every((name) => IGNORABLE.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`The warnings are ${IGNORABLE.join(', ')}.`);
}
