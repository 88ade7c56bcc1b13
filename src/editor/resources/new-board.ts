import type { Board, Layer } from '../../board/board.ts';
import { withFlag } from '../../board/flags.ts';
import type { Font } from '../../board/font.ts';
import { isSilkLayer } from '../../board/layers.ts';
import type { Files } from '../../formats/files.ts';
import { readFont } from '../../formats/font-file.ts';
import { guessLayerType, newBoard } from '../../formats/new-board.ts';
import { joinPath } from '../../formats/paths.ts';
import { InputError } from '../../language/input-error.ts';
import type { Resources } from './resources.ts';

/** The name of pcb's own font, for which Annular's stands in. */
const STOCK_FONT = 'default_font';

async function fontOf({ fontFile, fontPath }: Resources, files: Files): Promise<Font | undefined> {
  if (!fontFile) return undefined;
  const folders = fontFile.includes('/') ? ['.'] : [...fontPath, '.'];
  for (const path of folders.map((folder) => joinPath(folder, fontFile))) {
    if (await files.exists(path)) return readFont(await files.read(path), path);
  }
  if (fontFile === STOCK_FONT) return undefined;
  throw new InputError(`the resource fontFile names ${fontFile}, which is not in ${folders.join(' or ')}`);
}

function namedLayers(board: Board, resources: Resources): Layer[] {
  return board.layers.map((layer, at) => {
    const name = resources[`layerName${at + 1}`];
    return name && !isSilkLayer(board, at) ? { ...layer, name, type: guessLayerType(name) } : layer;
  });
}

/** An empty board, as the resources describe it. */
export async function boardFromResources(name: string, resources: Resources, files: Files): Promise<Board> {
  const plain = newBoard({ name, ...resources.size, ...(resources.layerGroups && { groups: resources.layerGroups }) });
  const { rules } = plain;
  const board: Board = {
    ...plain,
    grid: { ...plain.grid, step: resources.grid },
    rules: { ...rules, clearance: resources.Bloat ?? rules.clearance, overlap: resources.Shrink ?? rules.overlap },
    styles: resources.routeStyle ?? plain.styles,
    font: (await fontOf(resources, files)) ?? plain.font,
    layers: namedLayers(plain, resources),
  };
  const banded = withFlag(board, 'rubberband', resources.rubberBandMode ?? true);
  return withFlag(banded, 'alldirection', resources.allDirectionLines ?? false);
}
