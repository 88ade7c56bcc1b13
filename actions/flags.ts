import { hasFlag, withFlag } from '../src/board/flags.ts';
import { type BoardObject, isDrilled, type Kind, THERMAL_STYLES } from '../src/board/objects.ts';
import { elementOf } from '../src/board/store.ts';
import { type Action, type Family, form } from '../src/editor/dispatch/declaration.ts';
import { integer, keyword, type Parameter } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { withHoleToggled } from '../src/editor/edits/sizes.ts';
import { USUAL_THERMAL, withThermal } from '../src/editor/edits/thermals.ts';
import { changeEach, type Targets, targets, throughElements } from './targets.ts';

/** `undefined` toggles. */
type Setting = boolean | undefined;

interface FlagRule {
  readonly flag: string;
  readonly kinds: readonly Kind[];
}

const SQUARE: FlagRule = { flag: 'square', kinds: ['pin', 'pad'] };
const OCTAGON: FlagRule = { flag: 'octagon', kinds: ['pin', 'via'] };
const CLEARLINE: FlagRule = { flag: 'clearline', kinds: ['line', 'arc', 'text'] };
const NOPASTE: FlagRule = { flag: 'nopaste', kinds: ['pad'] };

function setFlag(editor: Editor, objects: readonly BoardObject[], { flag, kinds }: FlagRule, on: Setting): void {
  const fitting = throughElements(editor, objects, kinds).filter((object) => kinds.includes(object.kind));
  changeEach(editor, fitting, (object) => withFlag(object, flag, on ?? !hasFlag(object, flag)));
}

function flagAction(name: string, help: string, which: Parameter<Targets>, rule: FlagRule, on?: boolean): Action {
  return { name, help, forms: [form([which], (editor, find) => setFlag(editor, find(editor), rule, on))] };
}

// pcb's "pins" are pins and pads here, and its plain selection leaves elements out.
const squared = targets<Kind>(['pin', 'pad', 'element'], { SelectedPins: ['pin', 'pad'], Selected: ['pin', 'pad'] });
const octagonal = targets<Kind>(['pin', 'via', 'element'], { Selected: ['pin', 'via'] });

const flaggable = targets(['pin', 'pad', 'via', 'line', 'arc', 'text', 'label', 'element']);
const flagName = keyword(['square', 'octagon', 'thermal', 'join']);

function setNamedFlag(
  editor: Editor,
  objects: readonly BoardObject[],
  name: 'square' | 'octagon' | 'thermal' | 'join',
  on: boolean,
): void {
  if (name === 'join') return setFlag(editor, objects, CLEARLINE, !on);
  if (name !== 'thermal') return setFlag(editor, objects, name === 'square' ? SQUARE : OCTAGON, on);
  const { layer } = editor.state;
  const lands = throughElements(editor, objects, ['pin']).filter(isDrilled);
  changeEach(editor, lands, (land) =>
    withThermal(land, layer, on ? (land.thermals[layer] ?? USUAL_THERMAL) : undefined),
  );
}

export const FLAGS: Family = {
  title: 'Shapes, thermals and flags',
  actions: [
    flagAction('ChangeSquare', 'Toggles square ends on pins and pads.', squared, SQUARE),
    flagAction('SetSquare', 'Makes pins and pads square.', squared, SQUARE, true),
    flagAction('ClearSquare', 'Makes pins and pads no longer square.', squared, SQUARE, false),
    flagAction('ChangeOctagon', 'Toggles pins and vias between round and octagonal.', octagonal, OCTAGON),
    flagAction('SetOctagon', 'Makes pins and vias octagonal, unless they are square.', octagonal, OCTAGON, true),
    flagAction('ClearOctagon', 'Makes octagonal pins and vias round.', octagonal, OCTAGON, false),
    flagAction(
      'ChangeJoin',
      'Toggles whether tracks and text join the pours that they cross.',
      targets(CLEARLINE.kinds),
      CLEARLINE,
    ),
    flagAction('ChangePaste', 'Toggles whether pads get solder paste.', targets(NOPASTE.kinds), NOPASTE),
    {
      name: 'ChangeHole',
      help: 'Turns vias into unplated holes, and back.',
      forms: [form([targets(['via'])], (editor, find) => changeEach(editor, find(editor), withHoleToggled))],
    },
    {
      name: 'ToggleHideName',
      help: "Hides or shows elements' names, on the screen and on the silk.",
      forms: [
        form([targets(['element', 'label'], { Selected: ['element'] })], (editor, find) => {
          const elements = find(editor).map((object) =>
            object.kind === 'label' ? elementOf(editor.state.board, object) : object,
          );
          changeEach(editor, elements, (element) => withFlag(element, 'hidename', !hasFlag(element, 'hidename')));
        }),
      ],
    },
    {
      name: 'SetThermal',
      help: "Sets how pins and vias join the current layer's pours.",
      details:
        'Style 0 is no thermal, 1 diagonal spokes, 2 upright spokes, 3 solid, 4 and 5 the same as 1 and 2 with round ends.',
      forms: [
        form([targets(['pin', 'via'], { SelectedElements: ['pin'] }), integer('style', 0, 5)], (editor, find, style) =>
          changeEach(editor, find(editor), (land) => withThermal(land, editor.state.layer, THERMAL_STYLES[style - 1])),
        ),
      ],
    },
    {
      name: 'SetFlag',
      help: 'Turns a flag on.',
      forms: [form([flaggable, flagName], (editor, find, name) => setNamedFlag(editor, find(editor), name, true))],
    },
    {
      name: 'ClrFlag',
      help: 'Turns a flag off.',
      forms: [form([flaggable, flagName], (editor, find, name) => setNamedFlag(editor, find(editor), name, false))],
    },
    {
      name: 'ChangeFlag',
      help: 'Turns a flag on with 1, or off with 0.',
      forms: [
        form([flaggable, flagName, integer('0|1', 0, 1)], (editor, find, name, on) =>
          setNamedFlag(editor, find(editor), name, on === 1),
        ),
      ],
    },
  ],
};
