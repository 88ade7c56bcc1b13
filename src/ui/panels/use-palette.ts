import { useMemo } from 'react';
import { type Palette, paletteOf } from '../../render/palette.ts';
import { useEditorState } from '../app/context.ts';
import { useTheme } from '../theme/theme.ts';

/** The colours in which the canvas draws the board. */
export function usePalette(): Palette {
  const theme = useTheme();
  const board = useEditorState((state) => state.board);
  const resources = useEditorState((state) => state.resources);
  return useMemo(() => paletteOf(theme, { board, resources }), [theme, board, resources]);
}
