import { footprintOf, objectsOfKind } from '../../board/store.ts';
import { InputError } from '../../language/input-error.ts';
import { decodeText } from '../encoding.ts';
import { readLayout } from '../layout/read.ts';
import { readNetlist } from '../netlist.ts';
import { type Circuit, known, mergeParts, part } from './circuit.ts';
import { netlisterFormat } from './detect.ts';
import { readActions } from './read-actions.ts';
import { readTedax } from './read-tedax.ts';

/** gsch2pcb's `.new.pcb` holds only the parts that a board lacks. */
function readNewParts(text: string, file: string): Circuit {
  const { board } = readLayout(text, file);
  const parts = objectsOfKind(board, 'element')
    .filter(({ name }) => name)
    .map((element) => {
      const drawn = footprintOf(board, element);
      return part(element.name, { footprint: element.description, value: known(element.value), drawn });
    });
  return { parts: mergeParts(parts), listsAllParts: false, nets: board.netlist.length ? board.netlist : undefined };
}

/** Reads whatever a netlister or gsch2pcb has written, whatever the file is called. */
export function readNetlisterFile(input: Uint8Array | string, file: string): Circuit {
  const { text } = decodeText(input, file);
  const format = netlisterFormat(text);
  switch (format) {
    case 'netlist':
      return { parts: [], listsAllParts: false, nets: readNetlist(text, file) };
    case 'actions':
      return readActions(text, file);
    case 'tEDAx':
      return readTedax(text, file);
    case 'layout':
      return readNewParts(text, file);
    case 'schematic':
    case 'project':
      throw new InputError(`this is a gEDA ${format}, not a netlist: use Import`, { file, line: 1, column: 1 });
  }
}
