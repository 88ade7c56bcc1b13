import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, length, number, optional, point } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { exactCursor, onGrid } from '../src/editor/snapping.ts';
import type { EditorState } from '../src/editor/state.ts';
import { centredOn, pinned, toScreen, visibleBox } from '../src/editor/view.ts';
import { boxAround, boxHolds } from '../src/geometry/box.ts';
import { MIL, MM } from '../src/geometry/length.ts';
import type { Point } from '../src/geometry/point.ts';

type StepUnit = 'grid' | 'mil' | 'mm' | 'view' | 'board';

function stepSize({ grid, view, board }: EditorState, unit: StepUnit): Point {
  if (unit === 'view') return { x: (view.width * view.scale) / 100, y: (view.height * view.scale) / 100 };
  if (unit === 'board') return { x: board.width / 100, y: board.height / 100 };
  const size = unit === 'grid' ? grid.step : unit === 'mm' ? MM : MIL;
  return { x: size, y: size };
}

/** Right and down are as on the screen, whichever side is in view. The view follows the crosshair off its edge. */
function step(editor: Editor, right: number, down: number, unit: StepUnit): void {
  const { state } = editor;
  const { view, cursor } = state;
  const size = stepSize(state, unit);
  const aim = {
    x: cursor.crosshair.x + right * size.x * (view.flipX ? -1 : 1),
    y: cursor.crosshair.y + down * size.y * (view.flipY ? -1 : 1),
  };
  const crosshair = onGrid(unit === 'mil' || unit === 'mm' ? { ...state.grid, step: 0 } : state.grid, aim);
  const inSight = boxHolds(visibleBox(view), boxAround(crosshair, 0));
  editor.set({
    cursor: { ...cursor, crosshair, pointer: crosshair },
    view: inSight ? view : centredOn(view, crosshair),
  });
}

function cursor(editor: Editor, how: 'Warp' | 'Pan', right: number, up: number, unit: StepUnit = 'grid'): void {
  const { view } = editor.state;
  const pixel = toScreen(view, editor.state.cursor.crosshair);
  step(editor, right, -up, unit);
  if (how === 'Pan') editor.set({ view: pinned(view, editor.state.cursor.crosshair, pixel) });
}

export const CROSSHAIR: Family = {
  title: 'The crosshair',
  actions: [
    {
      name: 'Crosshair',
      help: 'Puts the crosshair exactly at a position, so that a script can use any action at the cursor.',
      details:
        'A recording uses the long form, which also says where the mouse was and how far from it a pick reached.',
      forms: [
        form([point()], (editor, at) => editor.set({ cursor: exactCursor(at) })),
        form([point(), point('mouse-x, mouse-y'), length('reach')], (editor, crosshair, pointer, reach) =>
          editor.set({ cursor: { crosshair, pointer, reach } }),
        ),
      ],
    },
    {
      name: 'MovePointer',
      help: 'Moves the crosshair by grid steps.',
      forms: [form([number('right'), number('down')], (editor, right, down) => step(editor, right, down, 'grid'))],
    },
    {
      name: 'Cursor',
      help: 'Moves the crosshair, as in pcb 4. `Pan` moves the board under it. `view` and `board` count in percent.',
      forms: [
        form(
          [
            keyword(['Warp', 'Pan']),
            number('right'),
            number('up'),
            optional(keyword(['grid', 'mil', 'mm', 'view', 'board'])),
          ],
          cursor,
        ),
      ],
    },
    {
      name: 'MarkCrosshair',
      help: 'Sets a mark at the crosshair to measure from, or removes it. `Center` moves it here.',
      forms: [
        form([optional(keyword(['Center']))], (editor, move) => {
          const { state } = editor;
          editor.set({ mark: state.mark && !move ? undefined : state.cursor.crosshair });
        }),
      ],
    },
  ],
};
