import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import { isSilkLayer, layerTitle } from '../board/layers.ts';
import type { BoardObject, Element } from '../board/objects.ts';
import { elementOf } from '../board/store.ts';
import { terminalName } from './nets/netlist.ts';

const partName = (element: Element): string => element.name || 'an unnamed part';

/** An object in a user's words: `pad U3-4`, `track on top`. */
export function describeObject(board: Board, object: BoardObject): string {
  switch (object.kind) {
    case 'pin':
      return `${hasFlag(object, 'hole') ? 'hole' : 'pin'} ${terminalName(board, object)}`;
    case 'pad':
      return `pad ${terminalName(board, object)}`;
    case 'via':
      return `${hasFlag(object, 'hole') ? 'hole' : 'via'} ${object.name}`.trimEnd();
    case 'line':
      return `${isSilkLayer(board, object.layer) ? 'line' : 'track'} on ${layerTitle(board, object.layer)}`;
    case 'arc':
      return `arc on ${layerTitle(board, object.layer)}`;
    case 'text':
      return `text "${object.text}" on ${layerTitle(board, object.layer)}`;
    case 'polygon':
      return `${isSilkLayer(board, object.layer) ? 'polygon' : 'pour'} on ${layerTitle(board, object.layer)}`;
    case 'element':
      return `part ${object.name}`.trimEnd();
    case 'label':
      return `label of ${partName(elementOf(board, object))}`;
    case 'element-line':
    case 'element-arc':
      return `silk of ${partName(elementOf(board, object))}`;
    case 'rat':
      return 'rat line';
  }
}
