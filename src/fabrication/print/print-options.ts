import { choice, flag, length, number, type Values } from '../options.ts';
import { NAME_STYLES, STYLE_LABELS } from '../plots/names.ts';
import { PLOT_OPTIONS } from '../plots/plots.ts';
import { MEDIA_OPTION } from './media.ts';

export const PRINT_OPTIONS = {
  media: MEDIA_OPTION,
  scale: number('Scale', 1, 0.01, 100),
  'fill-page': flag('Scale the board to fill the page'),
  mirror: flag('Mirror every page'),
  'auto-mirror': flag('Mirror the pages of the bottom side', true),
  'ps-invert': flag('Print white on black'),
  'ps-color': flag('Print in colour'),
  'align-marks': flag('Print alignment marks', true),
  'alignment-distance': length('Distance from the outline to the alignment marks', '200mil'),
  outline: flag('Print the outline on every page', true),
  'drill-copper': flag('Leave the holes open in the copper', true),
  'drill-helper': flag('Print each hole as a small centring dot'),
  'show-legend': flag('Print the name and the scale', true),
  'multi-file': flag('Write a file for each page'),
  'name-style': { ...choice('How those files are named', NAME_STYLES), labels: STYLE_LABELS },
  'ps-bloat': length('Move the edges of tracks and lands outwards'),
  psfade: number('Strength of the copper in assembly drawings', 0.4, 0, 1),
  xcalib: number("Correct the printer's scale across the paper", 1, 0.5, 2),
  ycalib: number("Correct the printer's scale along the paper", 1, 0.5, 2),
  ...PLOT_OPTIONS,
};

export type PrintValues = Values<typeof PRINT_OPTIONS>;
