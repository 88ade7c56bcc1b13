import { optionSyntax, readOptions } from '../fabrication/arguments.ts';
import { exportFiles } from '../fabrication/export-files.ts';
import type { Exporter } from '../fabrication/exporter.ts';
import { exporterNamed, EXPORTERS } from '../fabrication/exporters.ts';
import { flag, type Options, settingsAmong, valuesOf } from '../fabrication/options.ts';
import { InputError } from '../language/input-error.ts';
import { loadLayout } from './board-file.ts';
import { EXIT } from './command.ts';
import { diskFiles } from './disk.ts';
import { print, printMessage } from './output.ts';

/** What every exporter takes on the command line. */
const COMMON_OPTIONS = {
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

  const [file] = rest;
  const { board } = loadLayout(file);
  const warn = (text: string): void => printMessage({ level: 'warning', text });
  const paths = await exportFiles(exporter, settingsAmong(exporter.options, settings), {
    board,
    file,
    files: diskFiles,
    warn,
  });
  if (common.verbose) print(paths.join('\n'));
  return EXIT.success;
}
