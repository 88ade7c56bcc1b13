import { hasFlag } from '../../board/flags.ts';
import { viewedSide } from '../../editor/view.ts';
import { type DockName, docks } from '../frame/docks.ts';
import { GRID_MENU } from '../frame/option-menus.ts';
import { hasSelection } from './conditions.ts';
import { type Command, command, menu, option, toggle } from './menu.ts';

const theme = (label: string, name: string): Command =>
  toggle(label, `SetResource(theme,${name})`, ({ resources }) => resources.theme === name);

const isOpen = (dock: DockName) => (): boolean => docks.get()[dock].open;

const SHOW_MENU = menu(
  'Show',
  [
    toggle('Pins and pads', 'ToggleView(Pins)', ({ display }) => display.pins),
    toggle('Vias', 'ToggleView(Vias)', ({ display }) => display.vias),
    toggle('Rats', 'ToggleView(Rats)', ({ display }) => display.rats),
    toggle('The far side', 'ToggleView(BackSide)', ({ display }) => display.farSide),
    toggle('Solder mask', 'ToggleView(Mask)', ({ display }) => display.mask),
    toggle('Solder paste', 'ToggleView(Paste)', ({ display }) => display.paste),
    toggle('Problem markers', 'ToggleView(Markers)', ({ display }) => display.markers),
  ],
  [
    toggle('Other layers dimmed', 'ToggleView(Dim)', ({ display }) => display.dimOthers),
    option('Pours as outlines', 'outlinePours'),
    option('Pours alone', 'poursOnly'),
    option('Everything as thin lines', 'thinDraw'),
  ],
);

const LABELS_MENU = menu(
  'Part labels',
  [
    toggle('Names', 'Display(NameOnPCB)', ({ board }) => hasFlag(board, 'nameonpcb')),
    toggle('Values', 'Display(Value)', ({ board }) => !hasFlag(board, 'nameonpcb') && !hasFlag(board, 'description')),
    toggle('Footprints', 'Display(Description)', ({ board }) => hasFlag(board, 'description')),
  ],
  [option('Hide all labels', 'hideNames'), option('Pin numbers instead of pin names', 'pinNumbers')],
);

const PANELS_MENU = menu(
  'Panels',
  ['Layers', 'Nets', 'Library', 'Inspector', 'Problems'].map((name) => command(name, `DoWindows(${name})`)),
  [
    toggle('Left panels', 'TogglePanels(Left)', isOpen('left')),
    toggle('Right panels', 'TogglePanels(Right)', isOpen('right')),
    toggle('Log', 'TogglePanels(Bottom)', isOpen('bottom')),
    command('Hide or show all panels', 'TogglePanels(All)'),
  ],
);

export const VIEW_MENU = menu(
  'View',
  [
    command('Zoom in', 'Zoom(-1.25)'),
    command('Zoom out', 'Zoom(+1.25)'),
    command('Fit the board', 'Zoom()'),
    command('Fit the selection', 'Zoom(Selected)', hasSelection),
  ],
  [
    toggle('View from below', 'SwapSides()', ({ view }) => viewedSide(view) === 'bottom'),
    command('Photo of the finished board…', 'DoWindows(Photo)'),
  ],
  [
    SHOW_MENU,
    LABELS_MENU,
    GRID_MENU,
    menu('Units', [
      toggle('Millimetres', 'SetUnits(mm)', ({ unit }) => unit === 'mm'),
      toggle('Mil', 'SetUnits(mil)', ({ unit }) => unit === 'mil'),
    ]),
  ],
  [PANELS_MENU, menu('Theme', [theme('As the system', 'system'), theme('Dark', 'dark'), theme('Light', 'light')])],
);
