import { type Catalogue, catalogue } from '../src/editor/dispatch/declaration.ts';
import { ARRANGE } from './arrange.ts';
import { BOARD_SETUP } from './board-setup.ts';
import { BUFFERS } from './buffers.ts';
import { CHECKING } from './checking.ts';
import { COMMANDS } from './commands.ts';
import { CROSSHAIR } from './crosshair.ts';
import { DISPLAY } from './display.ts';
import { EXPORT_ACTIONS } from './export.ts';
import { FILES } from './files.ts';
import { FLAGS } from './flags.ts';
import { FRAME } from './frame.ts';
import { IMPORT_ACTIONS } from './import.ts';
import { KEYMAP_ACTIONS } from './keymap.ts';
import { LAYER_SETUP } from './layer-setup.ts';
import { LAYERS } from './layers.ts';
import { LIBRARY_ACTIONS } from './library.ts';
import { DRAWING } from './modes.ts';
import { MOVING } from './moving.ts';
import { NAMES } from './names.ts';
import { NETLIST } from './netlist.ts';
import { PROPERTIES } from './properties.ts';
import { REMOVING } from './removing.ts';
import { REPORTS } from './reports.ts';
import { ROUTE_STYLES } from './route-styles.ts';
import { SCRIPTING } from './scripting.ts';
import { SELECTING } from './selecting.ts';
import { SETTINGS } from './settings.ts';
import { SIZES } from './sizes.ts';
import { UNDOING } from './undoing.ts';
import { REFUSED } from './unsupported.ts';
import { VIEWING } from './viewing.ts';
import { WINDOWING } from './windows.ts';

/** Every action, in the order of the manual. */
export const ACTIONS: Catalogue = catalogue(
  [
    FILES,
    COMMANDS,
    CROSSHAIR,
    DRAWING,
    SETTINGS,
    SELECTING,
    UNDOING,
    MOVING,
    ARRANGE,
    SIZES,
    FLAGS,
    NAMES,
    PROPERTIES,
    REMOVING,
    BUFFERS,
    LAYERS,
    LAYER_SETUP,
    BOARD_SETUP,
    ROUTE_STYLES,
    CHECKING,
    NETLIST,
    LIBRARY_ACTIONS,
    IMPORT_ACTIONS,
    REPORTS,
    EXPORT_ACTIONS,
    VIEWING,
    DISPLAY,
    SCRIPTING,
    KEYMAP_ACTIONS,
    WINDOWING,
    FRAME,
  ],
  REFUSED,
);
