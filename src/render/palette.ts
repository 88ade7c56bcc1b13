import type { Board } from '../board/board.ts';
import { groupOfLayer, groupOfSide, isOutlineLayer, isSilkLayer, silkSide } from '../board/layers.ts';
import type { Side } from '../board/objects.ts';
import type { GivenResources } from '../editor/resources/resources.ts';
import { chosenColour } from '../editor/setup/layer-colour.ts';
import { mixed } from './colour.ts';

export type Theme = 'dark' | 'light';

export const DARK = {
  sheet: '#12151a',
  offLimit: '#0b0d10',
  grid: '#3d4451',
  crosshair: '#e4e7eb',
  pin: '#dcbb6c',
  via: '#a7b0bc',
  hole: '#0b0d10',
  silk: '#e9ebe6',
  farSide: '#6c7690',
  outline: '#e6d55a',
  mask: '#1f8a57',
  paste: '#c3c9d4',
  rat: '#9fdcf0',
  selected: '#5fe3ff',
  found: '#62f58c',
  warned: '#ff8a1f',
  error: '#ff1744',
  caution: '#f2c744',
  target: '#ffffff',
};

const LIGHT: typeof DARK = {
  sheet: '#fbfaf7',
  offLimit: '#e6e8eb',
  grid: '#aeb3bb',
  crosshair: '#1b1f25',
  pin: '#c99a2e',
  via: '#77818f',
  hole: '#ffffff',
  silk: '#272b33',
  farSide: '#8d94a8',
  outline: '#8a7400',
  mask: '#2f9e68',
  paste: '#59616d',
  rat: '#0b6f8c',
  selected: '#00a6d6',
  found: '#0fae45',
  warned: '#f56a00',
  error: '#e0002f',
  caution: '#b98300',
  target: '#7a1fe0',
};

/** The top is warm and the bottom cool, as board designers expect. A group's further layers take the next hue. */
const HUES: Readonly<Record<Side | 'inner', readonly string[]>> = {
  top: ['#e0524d', '#e07a4a', '#d9578c', '#c9836e'],
  bottom: ['#4388e6', '#3fa9d1', '#6f7ae8', '#6a9bbd'],
  inner: ['#45b37b', '#b073de', '#d19a3a', '#35b3b0', '#d670b8', '#93b543', '#8f8fe8', '#c98a63'],
};

/** Every colour is `#rrggbb`. */
export interface Palette extends Readonly<typeof DARK> {
  /** By layer index, the two silk layers included. */
  readonly layers: readonly string[];
  /** Each side's pads, when it faces away. */
  readonly farPads: Readonly<Record<Side, string>>;
  readonly selectedLayers: readonly string[];
  readonly selectedPin: string;
  readonly selectedVia: string;
  readonly selectedSilk: string;
}

function themeColours(board: Board, theme: Theme, silk: string): string[] {
  const base = theme === 'dark' ? DARK : LIGHT;
  const taken = { top: 0, bottom: 0, inner: 0 };
  return board.layers.map((_, layer) => {
    if (isSilkLayer(board, layer)) return silkSide(board, layer) === 'top' ? silk : mixed(silk, '#b48ee8', 0.3);
    if (isOutlineLayer(board, layer)) return base.outline;
    const place = board.groups[groupOfLayer(board, layer)]?.sides.at(0) ?? 'inner';
    const hue = HUES[place][taken[place]++ % HUES[place].length];
    return theme === 'dark' ? hue : mixed(hue, '#000000', 0.08);
  });
}

/** A colour that was given to a layer of the board comes first, then the user's resources, then the theme. */
export function paletteOf(
  theme: Theme,
  { board, resources = {} }: { readonly board: Board; readonly resources?: GivenResources },
): Palette {
  const base = theme === 'dark' ? DARK : LIGHT;
  const sheet = resources.background ?? base.sheet;
  const pin = resources.pinColor ?? base.pin;
  const silk = resources.elementColor ?? base.silk;
  const layers = themeColours(board, theme, silk).map((colour, layer) => {
    const given = isSilkLayer(board, layer) ? undefined : resources[`layerColor${layer + 1}`];
    return chosenColour(board.layers[layer]) ?? given ?? colour;
  });
  const farPad = (side: Side): string => {
    const [layer = 0] = board.groups[groupOfSide(board, side)]?.layers ?? [];
    return resources.invisibleObjectsColor ?? mixed(layers[layer], base.via, 0.45);
  };
  return {
    ...base,
    layers,
    sheet,
    pin,
    silk,
    hole: resources.background ?? base.hole,
    offLimit: resources.offLimitColor ?? base.offLimit,
    grid: resources.gridColor ?? base.grid,
    crosshair: resources.crosshairColor ?? base.crosshair,
    via: resources.viaColor ?? base.via,
    farSide: resources.invisibleObjectsColor ?? base.farSide,
    farPads: { top: farPad('top'), bottom: farPad('bottom') },
    rat: resources.ratColor ?? base.rat,
    found: resources.connectedColor ?? base.found,
    warned: resources.warnColor ?? base.warned,
    selectedLayers: board.layers.map((_, layer) => resources[`layerSelectedColor${layer + 1}`] ?? base.selected),
    selectedPin: resources.pinSelectedColor ?? base.selected,
    selectedVia: resources.viaSelectedColor ?? base.selected,
    selectedSilk: resources.elementSelectedColor ?? base.selected,
  };
}
