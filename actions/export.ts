import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { many, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { InputError } from '../src/language/input-error.ts';

declare module '../src/editor/host.ts' {
  interface Windows {
    export: undefined;
  }
}

function openDialog({ host }: Editor): void {
  if (!host.screen)
    throw new InputError('there is no screen for the export dialog: use Export(zip) or Export(FORMAT,…)');
  // Not awaited, so that a script goes on while the dialog is open.
  void host.screen.show('export', undefined);
}

async function exportBoard(editor: Editor, format: string, args: string[]): Promise<void> {
  // The exporters load only when they are first used.
  const [{ exporterNamed }, { readExportArguments }, { exportFiles, stemOf }, { presets }] = await Promise.all([
    import('../src/fabrication/exporters.ts'),
    import('../src/fabrication/arguments.ts'),
    import('../src/fabrication/export-files.ts'),
    import('../src/fabrication/presets.ts'),
  ]);
  const { board, origin, resources } = editor.state;
  const exporter = exporterNamed(format);
  const settings = new Map([
    ...presets(exporter, resources, stemOf(origin.file)),
    ...readExportArguments(exporter, args),
  ]);
  const warn = (warning: string): void => say(editor, warning, 'warning');
  const { host } = editor;
  const source = { board, file: origin.file, files: host.files, warn };
  const paths = await (host.exportFiles ?? exportFiles)(exporter, settings, source);
  say(editor, `Wrote ${paths.join(', ')}`);
}

export const EXPORT_ACTIONS: Family = {
  title: 'Fabrication',
  actions: [
    {
      name: 'Print',
      help: 'Opens the export dialog, which previews each layer and makes the zip for the fab.',
      unrecorded: true,
      forms: [form([], openDialog)],
    },
    {
      name: 'Export',
      help: 'Writes the files of one format, or opens the export dialog.',
      details:
        'The formats and their options are those of `annular -x`, listed in [Fabrication](fabrication.md). ' +
        'An option is `name=value` or the name of a flag, and the first may be the name of the output instead: ' +
        '`Export(gerber,plots/board,metric,name-style=oshpark)`. `Export(zip)` checks the board and makes the order.',
      forms: [form([], openDialog), form([text('format'), many(text('option'))], exportBoard)],
    },
  ],
};
