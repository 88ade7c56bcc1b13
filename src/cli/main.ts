#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { InputError } from '../language/input-error.ts';
import { EXIT } from './command.ts';
import { remark } from './output.ts';
import { errorCode } from './system-error.ts';

/** Each command is loaded only when it is asked for, so that none pays for another's start. */
async function runCommand(argv: string[]): Promise<number> {
  const [name, ...rest] = argv;
  if (name === 'run') return (await import('./run.ts')).runActions(rest);
  if (name === 'check') return (await import('./check.ts')).runCheck(rest);
  if (name === 'netlist') return (await import('./netlist.ts')).runNetlist(rest);
  if (argv.includes('-x')) return (await import('./export.ts')).runExport(argv);
  return (await import('./serve.ts')).runServe(argv);
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  if (error instanceof InputError) remark(`annular: ${error.message}`);
  else if (process.env.ANNULAR_DEBUG) console.error(error);
  else remark(`annular: ${String(error)}\nThis is a fault in Annular. Set ANNULAR_DEBUG=1 to see where.`);
  return EXIT.badInput;
}

// A command is over in about a second, too soon for the optimiser's deep inlining to pay for itself.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=30');

// A reader that stops early, such as `head`, must not stop a save or change the status.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') return;
    if (stream === process.stdout) remark(`annular: cannot write the output: ${error.message}`);
    process.exit(EXIT.badInput);
  });
}

process.exitCode = await runCommand(process.argv.slice(2)).catch(reportFailure);
