import type { Board } from '../board/board.ts';
import type { Copper } from '../copper/copper.ts';
import { baseName } from '../formats/paths.ts';
import { type Options, type Settings, type Values, valuesOf, withFileNames } from './options.ts';

/** A board, and what an exporter may ask of its surroundings. */
export interface Job {
  readonly board: Board;
  readonly copper: Copper;
  /** The board's path without `.pcb`, after which files are named by default. */
  readonly stem: string;
  /** Resolves to nothing when there is no such file. */
  readonly readFile: (path: string) => Promise<string | undefined>;
  readonly warn: (message: string) => void;
  /** Tells what is about to be done, and what share of the work is behind. */
  readonly progress: (step: string, share: number) => void;
}

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

export function bytesOf({ content }: OutputFile): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

export interface Exporter {
  /** What follows `-x`. */
  readonly name: string;
  readonly title: string;
  readonly help: string;
  /** The first one names the output. */
  readonly options: Options;
  /** Where its files go straight to a fab: what the user should be told before they are made. */
  readonly faults?: (job: Job, settings: Settings) => string[];
  readonly run: (job: Job, settings: Settings) => Promise<OutputFile[]>;
}

interface Declaration<Declared extends Options> extends Omit<Exporter, 'options' | 'faults' | 'run'> {
  readonly options: Declared;
  readonly faults?: (job: Job, values: Values<Declared>) => string[];
  readonly write: (job: Job, values: Values<Declared>) => OutputFile[] | Promise<OutputFile[]>;
}

export function declareExporter<Declared extends Options>(declaration: Declaration<Declared>): Exporter {
  const { write, faults, ...about } = declaration;
  const { options } = about;
  const valuesFor = (job: Job, settings: Settings): Values<Declared> =>
    valuesOf(options, withFileNames(options, settings, job.stem));
  return {
    ...about,
    faults: faults && ((job, settings) => faults(job, valuesFor(job, settings))),
    run: async (job, settings) => write(job, valuesFor(job, settings)),
  };
}

/** Maps some steps of a job, and reports each. */
export function stepThrough<Step extends { readonly title: string }, Result>(
  job: Job,
  steps: readonly Step[],
  take: (step: Step) => Result,
): Result[] {
  return steps.map((step, at) => {
    job.progress(step.title, at / steps.length);
    return take(step);
  });
}

/** What the board is called in headers and legends. */
export const jobTitle = (job: Job): string => job.board.name || baseName(job.stem);

/** For formats whose lines have no way to quote: one line of printable ASCII. */
export const plainAscii = (words: string): string => words.replace(/[^ -~]/gu, '_');
