import type { Board, Layer } from '../src/board/board.ts';
import { drawingLayerCount, isSilkLayer, layerTitle } from '../src/board/layers.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { integer, keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { layerNamed } from '../src/editor/layer-names.ts';
import { show } from '../src/editor/questions.ts';
import { checkGroups, regrouped, tidied } from '../src/editor/setup/groups.ts';
import { isColour, withColour } from '../src/editor/setup/layer-colour.ts';
import { changeLayers } from '../src/editor/setup/layer-view.ts';
import { withLayerInserted, withLayerMoved, withoutLayer, withSheetAdded } from '../src/editor/setup/restack.ts';
import { changeLayer } from '../src/editor/setup/settings.ts';
import { formatGroups, parseGroups } from '../src/formats/layer-groups.ts';
import { MAX_LAYERS } from '../src/formats/limits.ts';
import { LAYER_TYPES } from '../src/formats/new-board.ts';
import { InputError } from '../src/language/input-error.ts';

/** What `MoveLayer` takes for a layer that is yet to be made, or is to go. */
const NOWHERE = -1;

const LAYER = text('layer', 'layer');

function checkPlace(place: number, count: number): void {
  if (place >= count) throw new InputError(`MoveLayer counts from 0, so ${place} is past the last place, ${count - 1}`);
}

function moveLayer(editor: Editor, old: number | 'c', place: number | 'c' | 'up' | 'down'): void {
  const { board, layer } = editor.state;
  const count = drawingLayerCount(board);
  const from = old === 'c' ? layer : old;
  if (old === 'c' && isSilkLayer(board, from)) throw new InputError('a silk layer cannot be moved or deleted');
  checkPlace(from, count);

  const start = from === NOWHERE ? Math.min(layer, count - 1) : from;
  const places = { c: Math.min(layer, count), up: Math.max(0, start - 1), down: Math.min(count - 1, start + 1) };
  const to = typeof place === 'number' ? place : places[place];
  checkPlace(to, from === NOWHERE ? count + 1 : count);

  if (from === NOWHERE && to === NOWHERE) return;
  if (from === NOWHERE) changeLayers(editor, withLayerInserted(board, to));
  else changeLayers(editor, to === NOWHERE ? withoutLayer(board, from) : withLayerMoved(board, from, to));
}

function unusedName(board: Board): string {
  let number = 1;
  while (board.layers.some((layer) => layer.name === `inner${number}`)) number++;
  return `inner${number}`;
}

function addLayer(editor: Editor, name?: string): void {
  const { board } = editor.state;
  changeLayers(editor, withSheetAdded(board, name || unusedName(board)));
}

function setName(editor: Editor, layer: string, name: string): void {
  const { board } = editor.state;
  const at = layerNamed(board, layer);
  if (isSilkLayer(board, at)) throw new InputError(`the ${layerTitle(board, at)} cannot be renamed`);
  changeLayer(editor, at, { name });
}

function setType(editor: Editor, layer: string, type: Layer['type'] | number): void {
  changeLayer(editor, layerNamed(editor.state.board, layer), {
    type: typeof type === 'number' ? LAYER_TYPES[type] : type,
  });
}

function setColour(editor: Editor, layer: string, colour?: string): void {
  if (colour !== undefined && !isColour(colour)) throw new InputError(`a colour is #rrggbb, not "${colour}"`);
  const { board } = editor.state;
  const at = layerNamed(board, layer);
  changeLayer(editor, at, withColour(board.layers[at], colour));
}

function editGroups(editor: Editor, grouping?: string): void {
  const { board } = editor.state;
  if (grouping === undefined) {
    if (!editor.host.screen)
      throw new InputError(`with no screen, give the groups, as in EditLayerGroups("${formatGroups(board.groups)}")`);
    return show(editor, 'layerGroups', undefined);
  }
  const groups = tidied(parseGroups(grouping));
  checkGroups(board, groups);
  if (formatGroups(groups) !== formatGroups(board.groups)) editor.set({ board: regrouped(board, groups) });
}

function listTypes(editor: Editor): void {
  say(editor, LAYER_TYPES.map((type, number) => `${type} (${number})`).join('\n'), 'result');
}

export const LAYER_SETUP: Family = {
  title: 'Setting up layers',
  actions: [
    {
      name: 'MoveLayer',
      help: 'Moves, adds or deletes a layer.',
      details:
        'As in pcb, this action alone counts layers from 0, and `c` is the current one. An `old` of -1 adds a layer, ' +
        'in the group of the one that it displaces. A `new` of -1 deletes the layer with all that is on it. ' +
        'Thermals and the ends of buried vias follow their layers.',
      forms: [
        form([integer('old', NOWHERE, MAX_LAYERS), integer('new', NOWHERE, MAX_LAYERS)], moveLayer),
        form([integer('old', NOWHERE, MAX_LAYERS), keyword(['c', 'up', 'down'])], moveLayer),
        form([keyword(['c']), integer('new', NOWHERE, MAX_LAYERS)], moveLayer),
        form([keyword(['c']), keyword(['c', 'up', 'down'])], moveLayer),
      ],
    },
    {
      name: 'AddLayer',
      help: 'Adds an inner copper layer, in a group of its own.',
      forms: [form([optional(text('name'))], addLayer)],
    },
    {
      name: 'SetLayerName',
      help: 'Renames a layer, given by its name or its number from 1.',
      details: "A layer named `outline` or `route` holds the board's edge.",
      forms: [form([LAYER, text('name')], setName)],
    },
    {
      name: 'SetLayerColor',
      help: 'Gives a layer a colour, which is saved with the board, or with no colour gives it back its usual one.',
      forms: [form([LAYER, optional(text('#rrggbb'))], setColour)],
    },
    {
      name: 'SetLayertype',
      help: "Sets a layer's type, by name or by number.",
      forms: [
        form([LAYER, keyword(LAYER_TYPES)], setType),
        form([LAYER, integer('number', 0, LAYER_TYPES.length - 1)], setType),
      ],
    },
    { name: 'ListLayertypes', help: 'Lists the types of layer.', unrecorded: true, forms: [form([], listTypes)] },
    {
      name: 'EditLayerGroups',
      help: 'Opens the dialog for layers and their groups, or sets the groups.',
      details:
        'A group is one sheet of copper. In `"1,c:2:3:4,5,s"`, colons part the groups, layers count from 1, and ' +
        '`c` and `s` mark the groups of the top and the bottom side.',
      forms: [form([optional(text('groups'))], editGroups)],
    },
  ],
};
