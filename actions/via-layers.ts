import { drawingLayerCount, groupOfLayer, groupOfSide } from '../src/board/layers.ts';
import type { Via } from '../src/board/objects.ts';
import { type Action, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, text } from '../src/editor/dispatch/parameters.ts';
import { layerNamed } from '../src/editor/layer-names.ts';
import type { EditorState } from '../src/editor/state.ts';
import { InputError } from '../src/language/input-error.ts';
import { changeEach, targets } from './targets.ts';

function endLayer({ board, layer: current }: EditorState, given: string, old: number): number {
  if (given === '-') return old;
  const layer = /^c$/i.test(given) ? current : /^\d+$/.test(given) ? Number(given) : layerNamed(board, given);
  if (layer >= drawingLayerCount(board)) throw new InputError(`a via cannot end on layer ${given}, which is no copper`);
  return layer;
}

const throughHole = (via: Via): Via => (via.span ? { ...via, span: undefined } : via);

function withSpan(state: EditorState, via: Via, from: string, to: string): Via {
  const { board } = state;
  const [oldFirst, oldLast] = via.span ?? [0, drawingLayerCount(board) - 1];
  const [first, last] = [endLayer(state, from, oldFirst), endLayer(state, to, oldLast)].sort((p, q) => p - q);
  if (first === last) throw new InputError('a via must join two different layers');
  const groups = [groupOfLayer(board, first), groupOfLayer(board, last)];
  if (groups.includes(groupOfSide(board, 'top')) && groups.includes(groupOfSide(board, 'bottom')))
    return throughHole(via);
  return via.span?.[0] === first && via.span[1] === last ? via : { ...via, span: [first, last] };
}

const vias = targets(['via']);

export const SET_VIA_LAYERS: Action = {
  name: 'SetViaLayers',
  help: 'Makes vias blind or buried between two layers, or through the board again.',
  details:
    'A layer is a name, `c` for the current one, `-` to leave that end as it is, or a number, which here counts from 0 as in pcb.',
  forms: [
    form([vias, text('from', 'layer'), text('to', 'layer')], (editor, find, from, to) =>
      changeEach(editor, find(editor), (via) => withSpan(editor.state, via, from, to)),
    ),
    form([vias, keyword(['ThroughHole'], { TH: 'ThroughHole' })], (editor, find) =>
      changeEach(editor, find(editor), throughHole),
    ),
  ],
};
