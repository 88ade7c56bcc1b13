import { withAttribute } from '../src/board/attributes.ts';
import type { Board } from '../src/board/board.ts';
import { putSettings } from '../src/board/edit.ts';
import { type BoardObject, type Element, isTerminal } from '../src/board/objects.ts';
import { labelField } from '../src/board/shapes.ts';
import { elementNamed, elementOf, membersOf, objectsOfKind } from '../src/board/store.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { writeText } from '../src/editor/documents.ts';
import { edit, type Editor, say } from '../src/editor/editor.ts';
import { annotationText, renamedNetlist, renumbering } from '../src/editor/edits/renumber.ts';
import { replaceObjects } from '../src/editor/edits/replace.ts';
import { chooseFile, prompt } from '../src/editor/questions.ts';
import { counted } from '../src/language/counted.ts';
import { InputError } from '../src/language/input-error.ts';
import { didYouMean } from '../src/language/nearest.ts';
import { underCursor } from './targets.ts';

/** A name that can be changed: what to call it, what it is, and how to set it. */
interface Naming {
  readonly title: string;
  readonly initial: string;
  rename(name: string): void;
}

const ELEMENT_TITLES = { name: 'Part name', value: 'Part value', description: 'Part description' } as const;

function elementNaming(editor: Editor, element: Element): Naming {
  const { board, options } = editor.state;
  const field = labelField(board);
  return {
    title: ELEMENT_TITLES[field],
    initial: element[field],
    rename(name) {
      if (field === 'name' && name && options.uniqueNames && elementNamed(board, name))
        throw new InputError(`there is a part named ${name} already`);
      replaceObjects(editor, [{ ...element, [field]: name }]);
    },
  };
}

function objectNaming(editor: Editor): Naming | undefined {
  const object = underCursor(editor, ['via', 'pin', 'pad', 'line', 'text', 'label', 'element']).at(0);
  const put = (renamed: BoardObject): void => replaceObjects(editor, [renamed]);
  if (!object) return undefined;
  switch (object.kind) {
    case 'element':
      return elementNaming(editor, object);
    case 'label':
      return elementNaming(editor, elementOf(editor.state.board, object));
    case 'text':
      return {
        title: 'Text',
        initial: object.text,
        rename(words) {
          if (!words) throw new InputError('a text cannot be empty; remove it instead');
          put({ ...object, text: words });
        },
      };
    case 'line':
      return {
        title: 'Pad number, for when the line is converted',
        initial: object.padNumber ?? '',
        rename: (name) => put({ ...object, padNumber: name || undefined }),
      };
    default:
      return { title: `Name of the ${object.kind}`, initial: object.name, rename: (name) => put({ ...object, name }) };
  }
}

function namingOf(editor: Editor, what: 'Object' | 'Layer' | 'Layout'): Naming | undefined {
  const { board, layer } = editor.state;
  const put = (settings: Partial<Board>): void => edit(editor, (draft) => putSettings(draft, settings));
  if (what === 'Object') return objectNaming(editor);
  if (what === 'Layout') return { title: 'Board name', initial: board.name, rename: (name) => put({ name }) };
  const current = board.layers[layer];
  return {
    title: 'Layer name',
    initial: current.name,
    rename: (name) => put({ layers: board.layers.with(layer, { ...current, name }) }),
  };
}

function changeName(
  editor: Editor,
  what: 'Object' | 'Layer' | 'Layout',
  given: string | undefined,
): void | Promise<void> {
  const naming = namingOf(editor, what);
  if (!naming) return;
  const apply = (name: string): void => (name === naming.initial ? undefined : naming.rename(name));
  return given === undefined ? prompt(editor, naming).then(apply) : apply(given);
}

function changePinName(editor: Editor, part: string, number: string, name: string): void {
  const { board } = editor.state;
  const elements = objectsOfKind(board, 'element').filter((element) => element.name === part);
  const pins = elements
    .flatMap((element) => membersOf(board, element).filter(isTerminal))
    .filter((pin) => pin.number === number);
  // A netlister's file names pins that a footprint may lack, and must still run to its end.
  if (!pins.length) say(editor, `There is no pin ${part}-${number} to name.`, 'warning');
  replaceObjects(
    editor,
    pins.map((pin) => (pin.name === name ? pin : { ...pin, name })),
  );
}

function setElementAttribute(editor: Editor, part: string, name: string, value: string | undefined): void {
  const { board } = editor.state;
  const element = elementNamed(board, part);
  if (!element) {
    // A netlister's file also names the parts whose footprints were not found, and must still run to its end.
    const names = objectsOfKind(board, 'element').map((each) => each.name);
    return say(editor, `There is no part named ${part}${didYouMean(part, names) || '.'}`, 'warning');
  }
  const attributes = withAttribute(element.attributes, name, value);
  if (attributes !== element.attributes) replaceObjects(editor, [{ ...element, attributes }]);
}

async function renumber(editor: Editor, given: string | undefined): Promise<void> {
  const file =
    given ?? (await chooseFile(editor, { purpose: 'save', title: 'Save the list of new names', extensions: ['eco'] }));
  const { board } = editor.state;
  const renamings = renumbering(board);
  await writeText(editor, file, annotationText(renamings));
  replaceObjects(
    editor,
    renamings.map(({ element, name }) => ({ ...element, name })),
  );
  if (renamings.length) edit(editor, (draft) => putSettings(draft, { netlist: renamedNetlist(board, renamings) }));
  say(editor, `Renamed ${counted(renamings.length, 'part')}. ${file} lists the changes for the schematic.`);
}

export const NAMES: Family = {
  title: 'Names',
  actions: [
    {
      name: 'ChangeName',
      help: 'Renames the object under the cursor, the current layer or the board. Asks for the name unless it is given.',
      details: 'For a text it changes the words. For an element it changes the string that `Display` shows.',
      forms: [form([keyword(['Object', 'Layer', 'Layout']), optional(text('name'))], changeName)],
    },
    {
      name: 'ChangePinName',
      help: 'Names the pins and pads that have a number in a part.',
      forms: [form([text('part', 'element'), text('number'), text('name')], changePinName)],
    },
    {
      name: 'ElementSetAttr',
      help: "Sets a part's attribute, or removes it when no value is given.",
      forms: [form([text('part', 'element'), text('name'), optional(text('value'))], setElementAttribute)],
    },
    {
      name: 'Renumber',
      help: 'Numbers the parts afresh from top to bottom, updates the netlist, and lists the changes in a file.',
      details: 'Locked parts keep their names. The file is in the form that `pcb_backannotate` reads.',
      forms: [form([optional(fileName())], renumber)],
    },
  ],
};
