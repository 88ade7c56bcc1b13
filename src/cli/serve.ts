import { spawn } from 'node:child_process';
import paths from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import { decodeText } from '../formats/encoding.ts';
import { readLayout } from '../formats/layout/read.ts';
import type { Session } from '../formats/server-protocol.ts';
import { findProject } from '../schematic/project.ts';
import { command } from './command.ts';
import { diskFiles, kindAt, readFile } from './disk.ts';
import { findInstalled } from './installed.ts';
import { EXIT, print, remark } from './output.ts';
import { startServer } from './server/server.ts';

interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
  readonly resources?: string;
}

const OTHER_COMMANDS = `
Other commands, each with its own --help:
  annular run BOARD             run actions without a browser
  annular check BOARD           report rats, shorts, missing pins and broken rules
  annular -x EXPORTER BOARD     export, with pcb's option names
  annular netlist SCHEMATIC...  netlist schematics, with gnetlist's option names

Exit status: 0 for success, 1 when check finds something, 2 for bad usage or input.`;

/** The build puts the page beside the command. */
const PAGE_FOLDER = paths.join(paths.dirname(fileURLToPath(import.meta.url)), '..', 'web');

/** Serves the editor. The process lives on until it is stopped. */
export async function runServe(argv: string[]): Promise<number> {
  const parser = command('annular')
    .description('Open a gEDA pcb layout, or a project folder, in the browser.')
    .argument('[board-or-folder]', 'what to open', '.')
    .option('--port <n>', 'the port to serve on; 0 picks a free one', parsePort)
    .option('--no-open', 'print the address without opening a browser')
    .option('--resources <file>', 'a keymap or X resource file')
    .version(version)
    .addHelpText('after', OTHER_COMMANDS)
    .parse(argv, { from: 'user' });
  const { port, open, resources } = parser.opts<ServeOptions>();
  const target: string = parser.processedArgs[0];
  const namedBoard = kindAt(target) === 'folder' ? undefined : target;
  // What cannot be read is better reported here than in a new browser tab.
  if (namedBoard !== undefined) readLayout(readFile(namedBoard), namedBoard);
  if (resources !== undefined) decodeText(readFile(resources), resources);

  const folder = absolute(namedBoard === undefined ? target : paths.dirname(namedBoard));
  const board = namedBoard === undefined ? await boardIn(folder) : paths.basename(namedBoard);
  const session: Session = { folder, board, resources: resources && absolute(resources) };
  const installed = await findInstalled();
  const { url } = await startServer({ session, installed, namedBoard, pageFolder: PAGE_FOLDER, port });
  print(url);
  remark(`Serving ${folder}. Press Ctrl+C to stop.`);
  if (open) openInBrowser(url);
  return EXIT.success;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is from 0 to 65535.');
  return Number(text);
}

const withSlashes = (path: string): string => path.replaceAll(paths.sep, '/');
const absolute = (path: string): string => withSlashes(paths.resolve(path));

async function boardIn(folder: string): Promise<string | undefined> {
  const { board } = await findProject(diskFiles, folder);
  return board && withSlashes(paths.relative(folder, board));
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [program, ...words] = process.env.BROWSER ? [process.env.BROWSER] : (openers[process.platform] ?? ['xdg-open']);
  const sayFailed = (): void => remark('Could not open a browser. Open the address above in one.');
  spawn(program, [...words, url], { stdio: 'ignore', detached: true })
    .on('error', sayFailed)
    .on('exit', (status) => status && sayFailed())
    .unref();
}
