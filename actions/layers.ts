import { groupOfLayer, silkLayer } from '../src/board/layers.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { findLayer, layerNamed } from '../src/editor/layer-names.ts';
import { followLayer } from '../src/editor/modes/track.ts';
import { withIds } from '../src/editor/selection.ts';
import type { Display, EditorState } from '../src/editor/state.ts';
import { viewedSide } from '../src/editor/view.ts';
import { InputError } from '../src/language/input-error.ts';
import { onOff, type Switch, switched } from './switches.ts';
import { SET_VIA_LAYERS } from './via-layers.ts';

const layerArgument = text('layer', 'layer');

/** What `ToggleView` can switch beside layers. */
export const VIEWS = {
  Pins: 'pins',
  Vias: 'vias',
  Rats: 'rats',
  BackSide: 'farSide',
  Mask: 'mask',
  Paste: 'paste',
  Markers: 'markers',
  Dim: 'dimOthers',
} as const;

function setDisplay(editor: Editor, change: Partial<Display>): void {
  editor.set({ display: { ...editor.state.display, ...change } });
}

/** A group's layers are shown and hidden together. */
function sheetOf({ board }: EditorState, layer: number): readonly number[] {
  return board.groups[groupOfLayer(board, layer)]?.layers ?? [layer];
}

function showLayers(editor: Editor, layers: readonly number[], shown: boolean): void {
  const hiddenLayers = withIds(editor.state.display.hiddenLayers, layers, !shown);
  if (hiddenLayers !== editor.state.display.hiddenLayers) setDisplay(editor, { hiddenLayers });
}

const nearSilk = ({ board, view }: EditorState): number => silkLayer(board, viewedSide(view));

const layerMeant = (state: EditorState, given: string): number =>
  /^silk$/i.test(given) ? nearSilk(state) : layerNamed(state.board, given);

export function makeCurrent(editor: Editor, layer: number): void | Promise<void> {
  showLayers(editor, sheetOf(editor.state, layer), true);
  editor.set({ layer });
  return followLayer(editor);
}

function selectLayer(editor: Editor, given: string): void | Promise<void> {
  const { board } = editor.state;
  if (/^rats$/i.test(given) && findLayer(board, given) === undefined)
    throw new InputError('drawing rats by hand is not supported; use Netlist(Add, net, pin)');
  return makeCurrent(editor, layerMeant(editor.state, given));
}

function toggleLayer(editor: Editor, given: string, setting: Switch): void {
  const { state } = editor;
  const layer = layerMeant(state, given);
  const layers = /^silk$/i.test(given)
    ? [silkLayer(state.board, 'top'), silkLayer(state.board, 'bottom')]
    : sheetOf(state, layer);
  showLayers(editor, layers, switched(setting, !state.display.hiddenLayers.has(layer)));
}

/** Soloing the layer that is alone already shows all again. */
function solo(editor: Editor, given: string): void | Promise<void> {
  const { state } = editor;
  const layer = layerMeant(state, given);
  const others = [...state.board.layers.keys()].filter((other) => !sheetOf(state, layer).includes(other));
  showLayers(
    editor,
    others,
    others.every((other) => state.display.hiddenLayers.has(other)),
  );
  return makeCurrent(editor, layer);
}

export const LAYERS: Family = {
  title: 'Layers',
  actions: [
    {
      name: 'SwitchDrawingLayer',
      aliases: ['SelectLayer'],
      help: 'Makes a layer current and visible, by its number, its name or `Silk`. In mid-track it places a via.',
      forms: [form([layerArgument], selectLayer)],
    },
    {
      name: 'ToggleView',
      help: 'Shows or hides a layer with its group, or a kind of object. `Solo` shows one layer alone, and `All` shows every layer.',
      forms: [
        form([keyword(Object.keys(VIEWS) as (keyof typeof VIEWS)[]), optional(onOff)], (editor, name, setting) =>
          setDisplay(editor, { [VIEWS[name]]: switched(setting, editor.state.display[VIEWS[name]]) }),
        ),
        form([keyword(['All'])], (editor) => showLayers(editor, [...editor.state.board.layers.keys()], true)),
        form([keyword(['Solo']), layerArgument], (editor, _, layer) => solo(editor, layer)),
        form([layerArgument, optional(onOff)], toggleLayer),
      ],
    },
    SET_VIA_LAYERS,
  ],
};
