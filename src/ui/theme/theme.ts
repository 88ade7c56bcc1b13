import { createContext, useContext } from 'react';
import type { Theme } from '../../render/palette.ts';

export const ThemeContext = createContext<Theme>('dark');

/** The theme in force, for what CSS cannot colour. */
export const useTheme = (): Theme => useContext(ThemeContext);
