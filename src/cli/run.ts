import { InvalidArgumentError } from 'commander';
import { ACTIONS } from '../../actions/all.ts';
import { createEditor } from '../editor/create-editor.ts';
import type { Host } from '../editor/host.ts';
import { decodeText } from '../formats/encoding.ts';
import { unitSize } from '../geometry/length.ts';
import { callText } from '../language/actions.ts';
import { loadLayout } from './board-file.ts';
import { command, EXIT } from './command.ts';
import { diskFiles, readFile } from './disk.ts';
import { printMessage } from './output.ts';

interface RunOptions {
  readonly bareUnit?: number;
  readonly resources?: string;
}

interface Script {
  readonly file: string;
  readonly text: string;
}

export async function runActions(argv: string[]): Promise<number> {
  const scripts: Script[] = [];
  const parser = command('annular run')
    .description('Run actions on a board without a browser. Only what they save is written.')
    .argument('<board>', 'a layout or footprint file')
    .option('--action-string <text>', 'actions to run', (text) => scripts.push({ file: '--action-string', text }))
    .option('--action-script <file>', 'a file of actions to run', (file) => scripts.push(readScript(file)))
    .option('--bare-unit <unit>', 'the unit of a length that names none: mil by default, cmil as in pcb 4', parseUnit)
    .option('--resources <file>', 'an X resource file to load first')
    .addHelpText('after', '\nStrings and scripts run in the order given, and the first error stops them.')
    .parse(argv, { from: 'user' });
  const { bareUnit, resources } = parser.opts<RunOptions>();
  const [file] = parser.args;

  let hasQuit = false;
  const host: Host = { files: diskFiles, say: printMessage, quit: () => (hasQuit = true) };
  const editor = createEditor({ layout: { ...loadLayout(file), file }, host, actions: ACTIONS });
  if (resources !== undefined) await editor.run(callText('LoadResources', resources));
  if (bareUnit !== undefined) editor.set({ bareUnit });
  for (const script of scripts) if (!hasQuit) await editor.run(script.text, script);
  return EXIT.success;
}

const readScript = (file: string): Script => ({ file, text: decodeText(readFile(file), file).text });

function parseUnit(name: string): number {
  const size = unitSize(name);
  if (size === undefined) throw new InvalidArgumentError('Use mil, cmil, mm, um, nm or in.');
  return size;
}
