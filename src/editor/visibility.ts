import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import { isSilkLayer, reachesLayer, silkLayer, silkSide } from '../board/layers.ts';
import { type BoardObject, type Side, sideOf } from '../board/objects.ts';
import { elementOf } from '../board/store.ts';
import type { EditorState } from './state.ts';
import { viewedSide } from './view.ts';

type Sight = Pick<EditorState, 'board' | 'display' | 'options' | 'view'>;

const sideShows = ({ view, display }: Sight, side: Side): boolean => side === viewedSide(view) || display.farSide;

export function layerShows(state: Sight, layer: number): boolean {
  if (state.display.hiddenLayers.has(layer)) return false;
  return !isSilkLayer(state.board, layer) || sideShows(state, silkSide(state.board, layer));
}

/** Actions pass over what is not in sight, even when it is selected. */
export function isVisible(state: Sight, object: BoardObject): boolean {
  const { board, display } = state;
  switch (object.kind) {
    case 'via':
      return (
        display.vias &&
        (!object.span || board.layers.some((_, at) => reachesLayer(object, at) && layerShows(state, at)))
      );
    case 'pin':
      return display.pins;
    case 'pad':
      return display.pins && sideShows(state, sideOf(object));
    case 'rat':
      return display.rats;
    case 'label':
    case 'element':
    case 'element-line':
    case 'element-arc':
      return layerShows(state, silkLayer(board, sideOf(object)));
    default:
      return layerShows(state, object.layer);
  }
}

/** An element's lock holds all that it is made of. */
export function isLocked(board: Board, object: BoardObject): boolean {
  return hasFlag(object, 'lock') || ('element' in object && hasFlag(elementOf(board, object), 'lock'));
}

/** Whether the rats on screen are those that the copper leaves, and not the rat lines that the board holds. */
export const showsLiveRats = ({ board, display }: Pick<EditorState, 'board' | 'display'>): boolean =>
  display.liveRats && board.netlist.length > 0;
