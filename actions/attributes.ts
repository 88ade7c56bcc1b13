import { withAttribute } from '../src/board/attributes.ts';
import type { Element } from '../src/board/objects.ts';
import { elementNamed, objectsOfKind } from '../src/board/store.ts';
import { type Action, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { replaceObjects } from '../src/editor/edits/replace.ts';
import { layerNamed } from '../src/editor/layer-names.ts';
import { objectWithKey } from '../src/editor/object-key.ts';
import { pick } from '../src/editor/picking.ts';
import { show } from '../src/editor/questions.ts';
import { selectedObjects } from '../src/editor/selection.ts';
import { changeLayer, changeSettings } from '../src/editor/setup/settings.ts';
import { InputError } from '../src/language/input-error.ts';
import { didYouMean } from '../src/language/nearest.ts';

const LAYER = text('layer', 'layer');
const NAME = text('name');
const VALUE = optional(text('value'));

function elementCalled(editor: Editor, name: string): Element {
  const { board } = editor.state;
  const element = elementNamed(board, name) ?? (name.startsWith('element:') ? objectWithKey(editor, name) : undefined);
  if (element?.kind === 'element') return element;
  const names = objectsOfKind(board, 'element').map((each) => each.name);
  throw new InputError(`there is no element "${name}"${didYouMean(name, names)}`);
}

function showForElement(editor: Editor): void {
  const selected = selectedObjects(editor.state, ['element']);
  const element = selected.length === 1 ? selected[0] : pick(editor, ['element'], { locked: true });
  if (element) show(editor, 'attributes', { of: 'element', element: element.id });
  else say(editor, 'Select one element, or point at one, to edit its attributes.', 'warning');
}

function showForLayer(editor: Editor, _of: string, name?: string): void {
  const { board, layer } = editor.state;
  show(editor, 'attributes', { of: 'layer', layer: name === undefined ? layer : layerNamed(board, name) });
}

function checked(name: string): string {
  if (!name) throw new InputError('an attribute needs a name');
  return name;
}

function setOnLayout(editor: Editor, _of: string, name: string, value?: string): void {
  changeSettings(editor, { attributes: withAttribute(editor.state.board.attributes, checked(name), value) });
}

function setOnLayer(editor: Editor, _of: string, layer: string, name: string, value?: string): void {
  const { board } = editor.state;
  const at = layerNamed(board, layer);
  changeLayer(editor, at, { attributes: withAttribute(board.layers[at].attributes, checked(name), value) });
}

function setOnElement(editor: Editor, _of: string, called: string, name: string, value?: string): void {
  const element = elementCalled(editor, called);
  const attributes = withAttribute(element.attributes, checked(name), value);
  if (attributes !== element.attributes) replaceObjects(editor, [{ ...element, attributes }]);
}

export const ATTRIBUTES: Action = {
  name: 'Attributes',
  help: 'Opens the attributes of the layout, a layer or an element, or sets one of them.',
  details:
    'The dialog is for the current or the given layer, and for the one selected element or the one under the cursor. ' +
    'Given a name, it sets that attribute with no dialog, and with no value it removes it.',
  forms: [
    form([keyword(['Layout'])], (editor) => show(editor, 'attributes', { of: 'layout' })),
    form([keyword(['Layer']), optional(LAYER)], showForLayer),
    form([keyword(['Element'])], showForElement),
    form([keyword(['Layout']), NAME, VALUE], setOnLayout),
    form([keyword(['Layer']), LAYER, NAME, VALUE], setOnLayer),
    form([keyword(['Element']), text('element', 'element'), NAME, VALUE], setOnElement),
  ],
};
