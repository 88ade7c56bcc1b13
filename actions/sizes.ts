import { hasFlag, withFlag } from '../src/board/flags.ts';
import type { BoardObject, Kind, OfKind } from '../src/board/objects.ts';
import { objectsOfKind } from '../src/board/store.ts';
import { type Action, type Family, form } from '../src/editor/dispatch/declaration.ts';
import { type Delta, keyword, length, lengthDelta } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { type Resized, withClearance, withDrill, withMask, withSize } from '../src/editor/edits/sizes.ts';
import { isLocked } from '../src/editor/visibility.ts';
import type { Length } from '../src/geometry/length.ts';
import { counted } from '../src/language/counted.ts';
import { changeEach, targets, throughElements, unlockedSelection } from './targets.ts';

const LANDS = ['pin', 'pad', 'via'] as const;
const CLEARED = [...LANDS, 'line', 'arc'] as const;

function changeSize(editor: Editor, objects: readonly BoardObject[], delta: Delta): void {
  const resized = throughElements(editor, objects, ['element-line', 'element-arc']);
  changeEach(editor, resized, (object) =>
    object.kind === 'polygon' ? withFlag(object, 'clearpoly', !hasFlag(object, 'clearpoly')) : withSize(object, delta),
  );
  const solid = objects.filter((object) => object.kind === 'polygon' && hasFlag(object, 'clearpoly')).length;
  if (solid)
    say(editor, `${counted(solid, 'polygon')} turned solid, and will join all copper that lies inside.`, 'warning');
}

function changeClearSize(editor: Editor, objects: readonly BoardObject[], gap: Delta): void {
  const { board, display } = editor.state;
  const delta = { ...gap, amount: 2 * gap.amount };
  changeEach(editor, objects, (object) =>
    display.mask ? withMask(object, delta) : withClearance(board, object, delta),
  );
}

/** An action that widens a gap where it is too narrow, on the whole board or in the selection. */
function leastGap<K extends Kind>(
  about: Pick<Action, 'name' | 'help'>,
  kinds: readonly K[],
  widen: (editor: Editor, object: OfKind<K>, gap: Length) => Resized,
): Action {
  const everything = ({ state }: Editor): OfKind<K>[] =>
    objectsOfKind(state.board, ...kinds).filter((object) => !isLocked(state.board, object));
  const apply = (editor: Editor, objects: readonly OfKind<K>[], gap: Length): void =>
    changeEach(editor, objects, (object) => widen(editor, object, gap));
  return {
    ...about,
    forms: [
      form([length('gap')], (editor, gap) => apply(editor, everything(editor), gap)),
      form([keyword(['Selected']), length('gap')], (editor, _, gap) =>
        apply(editor, unlockedSelection(editor, kinds), gap),
      ),
    ],
  };
}

export const SIZES: Family = {
  title: 'Sizes',
  actions: [
    {
      name: 'ChangeSize',
      help: 'Sets or changes the width of tracks and pads, the diameter of pins and vias, or the height of text.',
      details:
        'For an element it is the width of its silk. The mask opening keeps its margin. As in pcb, a polygon has no size, and toggles between clearing other copper and being solid.',
      forms: [
        form(
          [targets([...CLEARED, 'text', 'label', 'element', 'polygon']), lengthDelta('size')],
          (editor, find, size) => changeSize(editor, find(editor), size),
        ),
      ],
    },
    {
      name: 'ChangeDrillSize',
      aliases: ['Change2ndSize'],
      help: 'Sets or changes the drill of pins and vias.',
      forms: [
        form([targets(['pin', 'via']), lengthDelta('drill')], (editor, find, drill) =>
          changeEach(editor, find(editor), (object) => withDrill(object, drill)),
        ),
      ],
    },
    {
      name: 'ChangeClearSize',
      help: 'Sets or changes the gap that pours keep from an object; while the mask is shown, its mask opening.',
      details: 'A gap is not left under the clearance rule. Shrinking a pin, pad or via past the rule removes its gap.',
      forms: [
        form([targets(CLEARED), lengthDelta('gap')], (editor, find, gap) => changeClearSize(editor, find(editor), gap)),
      ],
    },
    leastGap(
      { name: 'MinClearGap', help: 'Widens every gap to a pour that is narrower than this.' },
      CLEARED,
      ({ state }, object, gap) =>
        object.clearance < 2 * gap ? withClearance(state.board, object, { amount: 2 * gap, relative: false }) : object,
    ),
    leastGap(
      { name: 'MinMaskGap', help: 'Widens every mask opening whose margin is under this. Tented vias stay tented.' },
      LANDS,
      (_, land, gap) => {
        const least = Math.max(land.thickness, land.kind === 'pad' ? 0 : land.drill) + 2 * gap;
        return land.mask < least && (land.kind !== 'via' || land.mask) ? { ...land, mask: least } : land;
      },
    ),
  ],
};
