import { InvalidArgumentError } from 'commander';
import { unitSize } from '../geometry/length.ts';
import { command } from './command.ts';
import { actionScript, actionString, type ActionText, type HeadlessRun, runHeadless } from './headless.ts';
import { EXIT } from './output.ts';

export async function runActions(argv: string[]): Promise<number> {
  const scripts: ActionText[] = [];
  const parser = command('annular run')
    .description('Run actions on a board without a browser. Only what they save is written.')
    .argument('<board>', 'a layout or footprint file')
    .option('--action-string <text>', 'actions to run', (text) => scripts.push(actionString(text)))
    .option('--action-script <file>', 'a file of actions to run', (file) => scripts.push(actionScript(file)))
    .option('--bare-unit <unit>', 'the unit of a length that names none: mil by default, cmil as in pcb 4', parseUnit)
    .option('--resources <file>', 'an X resource file to load first')
    .addHelpText('after', '\nStrings and scripts run in the order given, and the first error stops them.')
    .parse(argv, { from: 'user' });
  const { bareUnit, resources } = parser.opts<Omit<HeadlessRun, 'scripts'>>();
  await runHeadless(parser.args[0], { scripts, resources, bareUnit });
  return EXIT.success;
}

function parseUnit(name: string): number {
  const size = unitSize(name);
  if (size === undefined) throw new InvalidArgumentError('Use mil, cmil, mm, um, nm or in.');
  return size;
}
