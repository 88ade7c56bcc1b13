import { BUFFER_COUNT } from '../../editor/opening.ts';
import { canRedo, canUndo, hasBuffer, hasFound, hasSelection } from './conditions.ts';
import { type Command, command, menu, toggle } from './menu.ts';

const onSelection = (label: string, action: string): Command => command(label, action, hasSelection);
const onBuffer = (label: string, action: string): Command => command(label, action, hasBuffer);

export const COPY = onSelection('Copy', 'PasteBuffer(Copy)');
export const CUT = onSelection('Cut', 'PasteBuffer(Cut)');
export const PASTE = onBuffer('Paste', 'Mode(PasteBuffer)');

export const BUFFER_MENU = menu(
  'Paste buffer',
  Array.from({ length: BUFFER_COUNT }, (_, at) =>
    toggle(`Buffer ${at + 1}`, `PasteBuffer(${at + 1})`, ({ buffer }) => buffer === at),
  ),
  [
    onBuffer('Rotate the buffer 90°', 'PasteBuffer(Rotate,1)'),
    onBuffer('Rotate the buffer by an angle…', 'FreeRotateBuffer()'),
    onBuffer('Mirror the buffer', 'PasteBuffer(Mirror)'),
  ],
  [
    onBuffer('Make a part of the buffer', 'PasteBuffer(Convert)'),
    onBuffer('Break the buffer’s part into pieces', 'PasteBuffer(Restore)'),
    onBuffer('Save the buffer as a footprint…', 'SaveTo(PasteBuffer)'),
  ],
  [onBuffer('Empty the buffer', 'PasteBuffer(Clear)')],
);

export const ARRANGE_MENU = menu(
  'Align and distribute',
  [
    onSelection('Align left edges', 'Align(Left)'),
    onSelection('Align centres in a column', 'Align(CenterX)'),
    onSelection('Align right edges', 'Align(Right)'),
  ],
  [
    onSelection('Align top edges', 'Align(Top)'),
    onSelection('Align centres in a row', 'Align(CenterY)'),
    onSelection('Align bottom edges', 'Align(Bottom)'),
  ],
  [
    onSelection('Distribute across', 'Distribute(X)'),
    onSelection('Distribute down', 'Distribute(Y)'),
    onSelection('Even out the gaps across', 'Distribute(X,Gaps)'),
    onSelection('Even out the gaps down', 'Distribute(Y,Gaps)'),
  ],
);

const CHANGE_MENU = menu(
  'Change the selection',
  [
    onSelection('Thicker', 'ChangeSize(Selected,+5mil)'),
    onSelection('Thinner', 'ChangeSize(Selected,-5mil)'),
    onSelection('Larger drill', 'ChangeDrillSize(Selected,+5mil)'),
    onSelection('Smaller drill', 'ChangeDrillSize(Selected,-5mil)'),
    onSelection('More clearance', 'ChangeClearSize(Selected,+2mil)'),
    onSelection('Less clearance', 'ChangeClearSize(Selected,-2mil)'),
  ],
  [
    onSelection('Round or square', 'ChangeSquare(Selected)'),
    onSelection('Round or octagonal', 'ChangeOctagon(Selected)'),
    onSelection('Via or bare hole', 'ChangeHole(Selected)'),
    onSelection('Join or clear pours', 'ChangeJoin(Selected)'),
    onSelection('With or without solder paste', 'ChangePaste(Selected)'),
    onSelection('Hide or show names', 'ToggleHideName(SelectedElements)'),
  ],
  [
    onSelection('Make a part of the selection', 'Select(Convert)'),
    onSelection('Split pours into their islands', 'MorphPolygon(Selected)'),
  ],
);

export const EDIT_MENU = menu(
  'Edit',
  [command('Undo', 'Undo()', canUndo), command('Redo', 'Redo()', canRedo)],
  [CUT, COPY, PASTE, onSelection('Delete', 'Delete(Auto)'), BUFFER_MENU],
  [
    onSelection('Rotate 90°', 'Rotate(Auto,90)'),
    onSelection('Flip to the other side', 'Flip(Auto)'),
    onSelection('Move to the current layer', 'MoveToCurrentLayer(SelectedObjects)'),
    ARRANGE_MENU,
    CHANGE_MENU,
  ],
  [command('Preferences…', 'DoWindows(Preferences)')],
);

export const SELECT_MENU = menu(
  'Select',
  [command('Select all', 'Select(All)'), onSelection('Select nothing', 'Unselect(All)')],
  [
    command('Select what is lit', 'Select(Connection)', hasFound),
    command('Select buried vias', 'Select(BuriedVias)'),
    menu('By name', [
      command('Select parts by name…', 'Select(ElementByName)'),
      command('Select nets by name…', 'Select(NetByName)'),
      command('Select pins by name…', 'Select(PinByName)'),
      command('Select pads by name…', 'Select(PadByName)'),
      command('Select vias by name…', 'Select(ViaByName)'),
      command('Select text…', 'Select(TextByName)'),
      command('Select anything by name…', 'Select(ObjectByName)'),
    ]),
  ],
  [
    toggle('Lock names and text', 'Display(ToggleLockNames)', ({ options }) => options.lockNames),
    toggle('Pick only names and text', 'Display(ToggleOnlyNames)', ({ options }) => options.onlyNames),
  ],
);
