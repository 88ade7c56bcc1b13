import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { type BoardObject, isDrilled, isTerminal, type Kind } from '../../board/objects.ts';
import type { Editor } from '../../editor/editor.ts';
import { objectKey } from '../../editor/object-key.ts';
import { COPPER, pick, PICKABLE } from '../../editor/picking.ts';
import type { EditorState } from '../../editor/state.ts';
import { isLocked } from '../../editor/visibility.ts';
import { callText } from '../../language/actions.ts';
import { hasFound } from './conditions.ts';
import { ARRANGE_MENU, COPY, CUT, PASTE } from './edit-menus.ts';
import { type Command, command, type Group, menu, toggle } from './menu.ts';

const withTool = (mode: string): string => `Mode(Save) Mode(${mode}) Mode(Notify) Mode(Restore)`;

const only = (applies: boolean, ...items: Group): Group => (applies ? items : []);

function gestureGroup({ gesture, mode }: EditorState): Group {
  if (gesture?.kind === 'track')
    return [
      command('End the track', 'Mode(Escape)'),
      command('Bend the other way', 'Display(CycleClip)'),
      command('Step back', 'Undo()'),
    ];
  if (gesture?.kind === 'polygon')
    return [
      command('Close the polygon', 'Polygon(Close)'),
      command('Step back', 'Undo()'),
      command('Cancel', 'Mode(Escape)'),
    ];
  if (mode === 'PasteBuffer')
    return [command('Rotate 90°', 'Rotate(Auto,90)'), command('Stop pasting', 'Mode(Escape)')];
  return only(gesture !== undefined, command('Cancel', 'Mode(Escape)'));
}

const SELECTION_GROUPS: readonly Group[] = [
  [CUT, COPY, command('Delete', 'Delete(Auto)')],
  [
    command('Rotate 90°', 'Rotate(Auto,90)'),
    command('Flip to the other side', 'Flip(Auto)'),
    command('Move to the current layer', 'MoveToCurrentLayer(SelectedObjects)'),
    ARRANGE_MENU,
  ],
  [command('Properties', 'DoWindows(Inspector)')],
];

function shapeCommands(object: BoardObject): Command[] {
  const flag = (label: string, action: string, name: string): Command =>
    toggle(label, action, () => hasFlag(object, name));
  return [
    ...(isTerminal(object) ? [flag('Square', 'ChangeSquare(Object)', 'square')] : []),
    ...(isDrilled(object) ? [flag('Octagonal', 'ChangeOctagon(Object)', 'octagon')] : []),
    ...(object.kind === 'via' ? [flag('Bare hole', 'ChangeHole(Object)', 'hole')] : []),
    ...(object.kind === 'line' || object.kind === 'arc'
      ? [flag('Clears pours', 'ChangeJoin(Object)', 'clearline')]
      : []),
  ];
}

function objectGroups(board: Board, object: BoardObject, selecting: boolean): Group[] {
  if (isLocked(board, object)) return [[command('Unlock', withTool('Lock'))]];
  const is = (...kinds: Kind[]): boolean => kinds.includes(object.kind);
  // `Auto` has the key, but would take the selection in place of what was clicked.
  const target = selecting ? 'Object' : 'Auto';
  const select = callText('Select', 'Objects', objectKey(board, object));
  const sizes = [command('Thicker', 'ChangeSize(Object,+5mil)'), command('Thinner', 'ChangeSize(Object,-5mil)')];
  return [
    [
      ...only(is('element', 'label', 'text'), command('Rotate 90°', `Rotate(${target},90)`)),
      ...only(is('element'), command('Flip to the other side', `Flip(${target})`)),
      ...only('layer' in object, command('Move to the current layer', 'MoveToCurrentLayer(Object)')),
      ...only(is('line', 'arc', 'via'), command('Draw with its sizes', 'SetSame()')),
      ...only(isDrilled(object), command('Add or remove a thermal', withTool('Thermal'))),
      ...only(
        is('line', 'arc', 'via', 'pin', 'pad', 'text', 'label'),
        menu('Size and shape', sizes, shapeCommands(object)),
      ),
    ],
    [
      ...only(!is('polygon', 'arc', 'rat'), command(is('text') ? 'Edit the text…' : 'Rename…', 'ChangeName(Object)')),
      ...only(is('element', 'label'), command('Hide or show the name', 'ToggleHideName(Object)')),
      ...only(is('element', 'pin', 'pad'), command('Pinout', 'Display(Pinout)')),
      command('Report', 'Report(Object)'),
      command('Properties', `Unselect(All) ${select} DoWindows(Inspector)`),
    ],
    only(
      !isTerminal(object) && !is('label', 'rat'),
      command('Lock', withTool('Lock')),
      command('Delete', `Delete(${target})`),
    ),
  ];
}

/** The commands for what is being drawn, or else for the selection or the object under the cursor. */
export function contextGroups(editor: Editor): Group[] {
  const { state } = editor;
  const drawing = gestureGroup(state);
  if (drawing.length) return [drawing];

  const object = pick(editor, PICKABLE, { locked: true });
  const onCopper = object !== undefined && (COPPER as readonly Kind[]).includes(object.kind);
  const lighting = [
    ...only(onCopper, command('Light what is connected', 'Connection(Find)')),
    ...only(hasFound(state), command('Unlight connections', 'Connection(Reset)')),
  ];
  const selecting = state.selection.size > 0;
  const onSelection = selecting && (!object || state.selection.has(object.id));
  const subject = onSelection ? SELECTION_GROUPS : object ? objectGroups(state.board, object, selecting) : [];
  const mark = command(state.mark ? 'Remove the mark' : 'Measure from here', 'MarkCrosshair()');
  return [lighting, ...subject, [PASTE, mark, command('Fit the board', 'Zoom()')]];
}
