#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { InputError } from '../language/input-error.ts';
import { EXIT, remark } from './output.ts';
import { errorCode } from './system-error.ts';

type Command = () => Promise<number>;

/** Each command is loaded only when it is asked for, so that none pays for another's start. */
async function loadCommand(argv: string[]): Promise<Command> {
  const [name, ...rest] = argv;
  if (name === 'run') return (await import('./run.ts')).runActions.bind(null, rest);
  if (name === 'check') return (await import('./check.ts')).runCheck.bind(null, rest);
  if (name === 'netlist') return (await import('./netlist.ts')).runNetlist.bind(null, rest);
  if (argv.includes('-x')) return (await import('./export.ts')).runExport.bind(null, argv);
  return (await import('./serve.ts')).runServe.bind(null, argv);
}

/** A command is over in about a second, too soon for the optimiser to pay on all but the hottest and plainest code. */
function restrainOptimiser(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=30');
  setFlagsFromString('--no-turbo-loop-peeling');
  // Later versions have a quicker optimiser as well, and complain of this flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=300000');
}

async function runCommand(argv: string[]): Promise<number> {
  const command = await loadCommand(argv);
  // This comes after loading, since a changed flag voids the compiled code that Node keeps of its own modules.
  restrainOptimiser();
  return command();
}

function reportFailure(error: unknown): number {
  // The argument parser has said what is wrong. It is known by its code, so that an export need not load it.
  if (String(errorCode(error)).startsWith('commander.'))
    return (error as { exitCode?: number }).exitCode ? EXIT.badInput : EXIT.success;
  if (error instanceof InputError) remark(`annular: ${error.message}`);
  else if (process.env.ANNULAR_DEBUG) console.error(error);
  else remark(`annular: ${String(error)}\nThis is a fault in Annular. Set ANNULAR_DEBUG=1 to see where.`);
  return EXIT.badInput;
}

// A reader that stops early, such as `head`, must not stop a save or change the status.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') return;
    if (stream === process.stdout) remark(`annular: cannot write the output: ${error.message}`);
    process.exit(EXIT.badInput);
  });
}

void runCommand(process.argv.slice(2))
  .catch(reportFailure)
  .then((status) => (process.exitCode = status));
