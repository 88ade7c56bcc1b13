import {
  type Action,
  actionNamed,
  type Catalogue,
  type Family,
  form,
  syntaxOf,
} from '../src/editor/dispatch/declaration.ts';
import { integer, keyword, many, optional, text } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import type { Windows } from '../src/editor/host.ts';
import { show, showReport } from '../src/editor/questions.ts';

const WINDOWS = {
  Layers: 'layers',
  Nets: 'nets',
  Library: 'library',
  Inspector: 'inspector',
  Problems: 'problems',
  Log: 'log',
  Keymap: 'keymap',
  Preferences: 'preferences',
  LayerGroups: 'layerGroups',
  BoardSize: 'boardSize',
  Rules: 'rules',
  Styles: 'styles',
  Photo: 'photo',
  Welcome: 'welcome',
} as const satisfies Record<string, keyof Windows>;

type WindowName = keyof typeof WINDOWS;

const PCB_NAMES = {
  Netlist: 'Nets',
  DRC: 'Problems',
  2: 'Library',
  3: 'Log',
  4: 'Nets',
  5: 'Preferences',
  6: 'Problems',
} as const;

const plain = (markdown: string): string => markdown.replaceAll('`', '');

function overview({ families }: Catalogue): string {
  const line = (action: Action): string => `  ${action.name.padEnd(20)}${plain(action.help)}`;
  return families.map(({ title, actions }) => [title, ...actions.map(line)].join('\n')).join('\n\n');
}

function help(editor: Editor, name: string | undefined): void {
  const { actions } = editor;
  if (name === undefined) return showReport(editor, 'Actions', overview(actions));
  const action = actionNamed(actions, name);
  const aliases = action.aliases ? `Also called ${action.aliases.join(', ')}.` : '';
  const paragraphs = [syntaxOf(action).join('\n'), plain(action.help), plain(action.details ?? ''), aliases];
  showReport(editor, action.name, paragraphs.filter(Boolean).join('\n\n'));
}

export const WINDOWING: Family = {
  title: 'Windows and help',
  actions: [
    {
      name: 'Help',
      aliases: ['h'],
      help: 'Lists the actions, or explains one.',
      immediate: true,
      forms: [form([optional(text('action', 'action'))], help)],
    },
    {
      name: 'Command',
      help: 'Opens the `:` line, with some text in it if given.',
      immediate: true,
      forms: [form([optional(text('text'))], (editor, typed) => show(editor, 'command', { text: typed ?? '' }))],
    },
    {
      name: 'DoWindows',
      help: 'Brings up a panel or a dialog.',
      immediate: true,
      forms: [
        form([keyword(Object.keys(WINDOWS) as WindowName[], PCB_NAMES)], (editor, name) =>
          show(editor, WINDOWS[name], undefined),
        ),
      ],
    },
    {
      name: 'Popup',
      help: "Opens the menu for what is under the cursor. pcb's arguments are accepted and not needed.",
      immediate: true,
      forms: [form([many(text('menu'))], (editor) => show(editor, 'contextMenu', undefined))],
    },
    {
      name: 'About',
      help: "Shows Annular's version and licence.",
      immediate: true,
      forms: [form([], (editor) => show(editor, 'about', undefined))],
    },
    {
      name: 'Bell',
      help: 'Rings the bell, at the given volume or at that of the `volume` resource.',
      unrecorded: true,
      forms: [
        form([optional(integer('volume', -100, 100))], (editor, volume) =>
          editor.host.screen?.bell(volume ?? editor.state.resources.volume),
        ),
      ],
    },
  ],
};
