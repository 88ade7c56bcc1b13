import type { Board } from '../board/board.ts';
import { optionSyntax, readOptions } from '../fabrication/arguments.ts';
import { exportFiles, stemOf } from '../fabrication/export-files.ts';
import type { Exporter } from '../fabrication/exporter.ts';
import { exporterNamed, EXPORTERS } from '../fabrication/exporters.ts';
import {
  file,
  flag,
  type Options,
  type Settings,
  settingsAmong,
  text,
  type Values,
  valuesOf,
} from '../fabrication/options.ts';
import { presets } from '../fabrication/presets.ts';
import type { Files } from '../formats/files.ts';
import { InputError } from '../language/input-error.ts';
import { loadLayout } from './board-file.ts';
import { diskFiles, refuseToReplace } from './disk.ts';
import { EXIT, print, printMessage } from './output.ts';

/** What every exporter takes on the command line. */
const COMMON_OPTIONS = {
  'action-string': text('Actions to run before the export'),
  'action-script': file('A file of actions to run before those'),
  resources: file('An X resource file, for media and alignmentDistance'),
  verbose: flag('Print the name of each file'),
  help: { ...flag('Print this'), aliases: ['h'] },
};

const HELP_COLUMN = 30;

function helpLine(term: string, meaning: string): string {
  const gap = term.length < HELP_COLUMN ? '' : `\n  ${' '.repeat(HELP_COLUMN)}`;
  return `  ${term.padEnd(HELP_COLUMN)}${gap}${meaning}`;
}

function optionLines(options: Options): string[] {
  return Object.entries(options).map(([name, option]) => {
    const isOn = option.form === 'flag' && option.initial === 'true';
    const initial = option.form !== 'flag' && option.initial ? ` (default: ${option.initial})` : '';
    return helpLine(optionSyntax(name, option), `${isOn ? 'Turn off: ' : ''}${option.help}${initial}`);
  });
}

function help(exporter?: Exporter): string {
  const usage = `Usage: annular -x ${exporter?.name ?? 'EXPORTER'} [options] BOARD`;
  const lines = exporter
    ? [`${exporter.help}.`, '', 'Options:', ...optionLines({ ...exporter.options, ...COMMON_OPTIONS })]
    : [
        'Exporters:',
        ...EXPORTERS.map(({ name, help }) => `  ${name.padEnd(12)}${help}`),
        '',
        '`annular -x EXPORTER --help` lists its options.',
      ];
  return [usage, '', ...lines].join('\n');
}

/** The editor is loaded only when there are actions or resources for it, so that a plain export starts quickly. */
async function prepare(
  path: string,
  exporter: Exporter,
  common: Values<typeof COMMON_OPTIONS>,
): Promise<{ board: Board; preset: Settings }> {
  const { 'action-string': string, 'action-script': script, resources } = common;
  if (!string && !script && !resources) return { board: loadLayout(path).board, preset: new Map() };
  const { actionScript, actionString, runHeadless } = await import('./headless.ts');
  const scripts = [...(script ? [actionScript(script)] : []), actionString(string)];
  const { state } = await runHeadless(path, { scripts, resources: resources || undefined });
  return { board: state.board, preset: presets(exporter, state.resources, stemOf(path)) };
}

/** The disk, but for writing over these files. */
const sparing = (inputs: readonly string[]): Files => ({
  ...diskFiles,
  async write(path, bytes) {
    refuseToReplace(path, inputs);
    await diskFiles.write(path, bytes);
  },
});

/** `argv` holds `-x EXPORTER` anywhere among the options and the board. */
export async function runExport(argv: string[]): Promise<number> {
  const at = argv.indexOf('-x');
  const name = argv.at(at + 1);
  if (name === undefined) throw new InputError(`-x needs an exporter\n${help()}`);
  if (name === '--help' || name === '-h') {
    print(help());
    return EXIT.success;
  }

  const exporter = exporterNamed(name);
  const { settings, rest } = readOptions(
    { name, options: { ...exporter.options, ...COMMON_OPTIONS } },
    argv.toSpliced(at, 2),
  );
  const common = valuesOf(COMMON_OPTIONS, settingsAmong(COMMON_OPTIONS, settings));
  if (common.help) {
    print(help(exporter));
    return EXIT.success;
  }
  if (rest.length !== 1) throw new InputError(`-x ${name} takes one board, but was given ${rest.join(', ') || 'none'}`);

  const { board, preset } = await prepare(rest[0], exporter, common);
  const chosen = new Map([...preset, ...settingsAmong(exporter.options, settings)]);
  const warn = (warning: string): void => printMessage({ level: 'warning', text: warning });
  const files = sparing([rest[0], common['action-script'], common.resources]);
  const paths = await exportFiles(exporter, chosen, { board, file: rest[0], files, warn });
  if (common.verbose) print(paths.join('\n'));
  return EXIT.success;
}
