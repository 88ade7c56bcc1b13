import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, optional } from '../src/editor/dispatch/parameters.ts';
import { openLayout, readLayoutFile } from '../src/editor/documents.ts';
import type { Editor } from '../src/editor/editor.ts';
import { confirmDiscard, show } from '../src/editor/questions.ts';
import { InputError } from '../src/language/input-error.ts';

declare module '../src/editor/host.ts' {
  interface Windows {
    togglePanels: { readonly which: 'left' | 'right' | 'bottom' | 'all' };
    openFolder: undefined;
    download: undefined;
    recovery: undefined;
  }
}

const DOCKS = { Left: 'left', Right: 'right', Bottom: 'bottom', All: 'all' } as const;

function inBrowser(editor: Editor, name: 'openFolder' | 'download' | 'recovery'): void {
  if (!editor.host.screen) throw new InputError('this needs a browser');
  show(editor, name, undefined);
}

async function recover(editor: Editor, copy: string, file: string | undefined): Promise<void> {
  const layout = await readLayoutFile(editor, copy);
  await confirmDiscard(editor);
  openLayout(editor, { ...layout, file, unsaved: true });
}

export const FRAME: Family = {
  title: 'The browser window',
  actions: [
    {
      name: 'TogglePanels',
      help: 'Folds the panels at one edge of the window away, or brings them back.',
      immediate: true,
      forms: [
        form([keyword(['Left', 'Right', 'Bottom', 'All'])], (editor, which) =>
          show(editor, 'togglePanels', { which: DOCKS[which] }),
        ),
      ],
    },
    {
      name: 'OpenFolder',
      help: "Asks for a project's folder, and opens its board.",
      details: 'Its netlist, schematics and footprints are then within reach, and relative paths start there.',
      unrecorded: true,
      forms: [form([], (editor) => inBrowser(editor, 'openFolder'))],
    },
    {
      name: 'Download',
      help: "Puts a copy of the board in the browser's downloads. The board's own file stays as it is.",
      unrecorded: true,
      forms: [form([], (editor) => inBrowser(editor, 'download'))],
    },
    {
      name: 'Recover',
      help: 'Lists the unsaved work and the backups that the browser has kept, or opens a copy as unsaved work.',
      details: 'Saving then writes to `file`, and never to `copy`.',
      unrecorded: true,
      forms: [
        form([], (editor) => inBrowser(editor, 'recovery')),
        form([fileName('copy'), optional(fileName())], recover),
      ],
    },
  ],
};
