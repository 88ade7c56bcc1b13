import type { RouteStyle } from '../../board/board.ts';
import type { Pen } from '../state.ts';

const SIZES = ['thickness', 'viaDiameter', 'viaDrill', 'keepaway', 'viaMask'] as const;

/** Whether new tracks and vias get a style's sizes. */
export const isInUse = (style: RouteStyle, pen: Pen): boolean => SIZES.every((size) => style[size] === pen[size]);

/** The layout format has no way to escape the separators of its list of styles. */
export const isStyleName = (name: string): boolean => name.trim() !== '' && !/[,:]/.test(name);
