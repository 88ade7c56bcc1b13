import type { ModeName } from '../../editor/gesture.ts';
import { OPEN_EXAMPLE } from '../files/example.ts';
import { TOOL_GROUPS, TOOL_NAMES } from '../frame/tools.ts';
import { hasFile, hasFound, hasNetlist, hasSelection } from './conditions.ts';
import { EDIT_MENU, SELECT_MENU } from './edit-menus.ts';
import { type Command, command, type Menu, menu, option, toggle } from './menu.ts';
import { VIEW_MENU } from './view-menu.ts';

const FILE_MENU = menu(
  'File',
  [
    command('New board…', 'New()'),
    command('Open a board…', 'Load(Layout)'),
    command('Open a folder…', 'OpenFolder()'),
    command('Recent boards…', 'DoWindows(Welcome)'),
  ],
  [
    command('Save', 'Save(Layout)'),
    command('Save as…', 'Save(LayoutAs)'),
    command('Download a copy', 'Download()'),
    command('Go back to the saved board', 'LoadFrom(Revert)', hasFile),
    command('Recover work…', 'Recover()'),
  ],
  [
    command('Update from the schematics…', 'Import()'),
    command('Import a schematic…', 'ImportGUI()'),
    command('Read a netlist…', 'Load(Netlist)'),
    command('Export for fabrication…', 'Print()'),
  ],
  [
    menu('Scripts', [
      command('Run a script…', 'ExecuteFile()'),
      command('Start recording', 'Record(Start)', ({ recording }) => !recording),
      command('Stop recording', 'Record(Stop)', ({ recording }) => recording !== undefined),
    ]),
  ],
  [command('Quit', 'Quit()')],
);

const tool = (mode: ModeName): Command => toggle(TOOL_NAMES[mode], `Mode(${mode})`, (state) => state.mode === mode);

const TOOLS_MENU = menu('Tools', ...TOOL_GROUPS.map((tools) => tools.map(({ mode }) => tool(mode))), [
  tool('Move'),
  tool('RubberbandMove'),
  tool('Copy'),
]);

const PARTS_MENU = menu(
  'Parts',
  [
    command('Place from the library', 'DoWindows(Library)'),
    command('Place a footprint file…', 'Load(ElementToBuffer)'),
    command('Place another board…', 'Load(LayoutToBuffer)'),
  ],
  [
    command('Spread all parts out', 'DisperseElements(All)'),
    command('Spread the selected parts out', 'DisperseElements(Selected)', hasSelection),
  ],
  [command('Renumber…', 'Renumber()'), option('Keep names unique', 'uniqueNames')],
);

const ROUTE_MENU = menu(
  'Route',
  [
    command('Add rats', 'AddRats(AllRats)', hasNetlist),
    command('Redo the rats', 'DeleteRats(AllRats) AddRats(AllRats)', hasNetlist),
    command('Erase the rats', 'DeleteRats(AllRats)'),
    command('Unlight connections', 'Connection(Reset)', hasFound),
  ],
  [
    option('Tracks at any angle', 'allDirections'),
    command('Bend the track the other way', 'Display(CycleClip)'),
    option('Alternate the bend', 'swapStartDirection'),
    option('Snap to pins and pads', 'snapToPins'),
    option('Show the clearance while drawing', 'showClearance'),
    option('Stop tracks at the clearance', 'enforceClearance'),
    option('Bury vias when changing layer', 'autoBuriedVias'),
  ],
  [option('New tracks clear pours', 'newLinesClear'), option('New pours keep all their islands', 'newPolygonsFull')],
  [
    option('Tracks follow what is moved', 'rubberBand'),
    option('Move only across or down', 'orthogonalMoves'),
    option('Measure from where a move starts', 'markOnMove'),
  ],
);

const BOARD_MENU = menu(
  'Board',
  [command('Check the design rules', 'DRC()')],
  [
    command('Design rules…', 'DoWindows(Rules)'),
    command('Route styles…', 'AdjustStyle()'),
    command('Layers and groups…', 'EditLayerGroups()'),
    command('Board size…', 'DoWindows(BoardSize)'),
    command('Board name…', 'ChangeName(Layout)'),
    command('Board attributes…', 'Attributes(Layout)'),
  ],
  [
    menu(
      'Reports',
      [
        command('Drill sizes', 'Report(DrillReport)'),
        command('Net lengths', 'Report(AllNetLengths)', hasNetlist),
        command('Pins that are lit', 'Report(FoundPins)', hasFound),
      ],
      [
        command('Save the list of connections…', 'Save(AllConnections)'),
        command('Save the list of unused pins…', 'Save(AllUnusedPins)'),
      ],
    ),
  ],
);

const HELP_MENU = menu(
  'Help',
  [
    command('Find a command', 'Command()'),
    command('Keys and mouse', 'DoWindows(Keymap)'),
    command('List of actions', 'Help()'),
    command('Load a keymap…', 'LoadResources()'),
  ],
  [command('Open the example', OPEN_EXAMPLE), command('About Annular', 'About()')],
);

export const MENUS: readonly Menu[] = [
  FILE_MENU,
  EDIT_MENU,
  VIEW_MENU,
  SELECT_MENU,
  TOOLS_MENU,
  PARTS_MENU,
  ROUTE_MENU,
  BOARD_MENU,
  HELP_MENU,
];

export interface MenuCommand extends Command {
  /** The way to it, such as `View › Units`. */
  readonly menu: string;
}

function commandsOf({ groups }: Menu, path: string): MenuCommand[] {
  return groups
    .flat()
    .flatMap((item) => ('action' in item ? { ...item, menu: path } : commandsOf(item, `${path} › ${item.label}`)));
}

export const MENU_COMMANDS: readonly MenuCommand[] = MENUS.flatMap((top) => commandsOf(top, top.label));
