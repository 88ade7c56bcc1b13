import { hasFlag, withFlag } from '../src/board/flags.ts';
import type { BoardObject, Kind, OfKind } from '../src/board/objects.ts';
import { objectsOfKind } from '../src/board/store.ts';
import { type Action, type Family, form } from '../src/editor/dispatch/declaration.ts';
import { type Delta, keyword, length, lengthDelta } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { type Resized, withClearance, withDrill, withMask, withSize } from '../src/editor/edits/sizes.ts';
import { type DisplayUnit, type Length, mil, mm } from '../src/geometry/length.ts';
import { counted } from '../src/language/counted.ts';
import { changeEach, targets, throughElements, unlockedSelection } from './targets.ts';

const LANDS = ['pin', 'pad', 'via'] as const;
const CLEARED = [...LANDS, 'line', 'arc'] as const;
const SIZED = [...CLEARED, 'text', 'label', 'element', 'polygon'] as const;

/** What a sign alone changes by, in each of the units that lengths are shown in. */
type Steps = Readonly<Record<DisplayUnit, Length>>;

const SIZE_STEPS: Steps = { mil: mil(10), mm: mm(0.2) };
const GAP_STEPS: Steps = { mil: mil(1), mm: mm(0.025) };

const SIGN = keyword(['+', '-']);

function stepOf({ state }: Editor, sign: '+' | '-', steps: Steps): Delta {
  return { amount: sign === '+' ? steps[state.unit] : -steps[state.unit], relative: true };
}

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
  about: Pick<Action, 'name' | 'help' | 'details'>,
  kinds: readonly K[],
  widen: (editor: Editor, object: OfKind<K>, gap: Length) => Resized,
): Action {
  const apply = (editor: Editor, objects: readonly OfKind<K>[], gap: Length): void =>
    changeEach(editor, objects, (object) => widen(editor, object, gap));
  return {
    ...about,
    forms: [
      form([length('gap')], (editor, gap) => apply(editor, objectsOfKind(editor.state.board, ...kinds), gap)),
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
        'For an element it is the width of its silk. The mask opening keeps its margin. A sign alone is a step of 10 mil, or of 0.2 mm while lengths are in mm. As in pcb, a polygon has no size, and toggles between clearing other copper and being solid.',
      forms: [
        form([targets(SIZED), lengthDelta('size')], (editor, find, size) => changeSize(editor, find(editor), size)),
        form([targets(SIZED), SIGN], (editor, find, sign) =>
          changeSize(editor, find(editor), stepOf(editor, sign, SIZE_STEPS)),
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
      details:
        'A gap is not left under the clearance rule. Shrinking a pin, pad or via past the rule removes its gap. A sign alone is a step of 1 mil, or of 0.025 mm while lengths are in mm.',
      forms: [
        form([targets(CLEARED), lengthDelta('gap')], (editor, find, gap) => changeClearSize(editor, find(editor), gap)),
        form([targets(CLEARED), SIGN], (editor, find, sign) =>
          changeClearSize(editor, find(editor), stepOf(editor, sign, GAP_STEPS)),
        ),
      ],
    },
    leastGap(
      {
        name: 'MinClearGap',
        help: 'Widens every gap to a pour that is narrower than this.',
        details: 'It passes over locked tracks and vias, but not over the pins and pads of a locked element.',
      },
      CLEARED,
      ({ state }, object, gap) =>
        object.clearance < 2 * gap && !hasFlag(object, 'lock')
          ? withClearance(state.board, object, { amount: 2 * gap, relative: false })
          : object,
    ),
    leastGap(
      { name: 'MinMaskGap', help: 'Widens every mask opening whose margin is under this. What is tented stays so.' },
      LANDS,
      (_, land, gap) => {
        const least = Math.max(land.thickness, land.kind === 'pad' ? 0 : land.drill) + 2 * gap;
        return land.mask && land.mask < least ? { ...land, mask: least } : land;
      },
    ),
  ],
};
