import type { Board } from '../board/board.ts';
import { groupOfLayer, groupOfSide, isOutlineLayer, isSilkLayer, silkLayer, silkSide } from '../board/layers.ts';
import type { Side, Via } from '../board/objects.ts';
import type { Display, Options } from '../editor/state.ts';
import { showsLiveRats } from '../editor/visibility.ts';
import type { Nib } from './gpu/wash.ts';
import type { Palette } from './palette.ts';
import type { Plate } from './plates.ts';

/** All that decides how a board's plates are shown. */
export interface Look {
  readonly board: Board;
  readonly display: Display;
  readonly options: Options;
  readonly layer: number;
  /** The side that faces the user. */
  readonly side: Side;
  readonly palette: Palette;
  readonly stipple: boolean;
}

/** How a plate is shown. The fields but `level` are those of a wash and its stamps. */
export interface Coat {
  /** A higher one lies on top. */
  readonly level: number;
  readonly colour: string;
  readonly fill: number;
  readonly edge?: number;
  readonly strength?: number;
  readonly nib?: Nib;
}

/** Copper takes the levels between `farSilk` and `currentCopper`. */
export const LEVELS = {
  farSilk: -1000,
  currentCopper: 1000,
  pads: 2000,
  vias: 2001,
  collars: 2002,
  mask: 2003,
  paste: 2004,
  silk: 2005,
  lifted: 2006,
  found: 2007,
  warned: 2008,
  selected: 2009,
  holes: 2010,
  rats: 2011,
};

export const HAIRLINE: Nib = { width: 1 };
export const RAT_NIB: Nib = { width: 1, dash: 5 };
const STIPPLE: Nib = { dash: 1 };

/** What is left of the opacity of whatever is not being worked on, when the rest is dimmed. */
const DIMMED = 0.22;

const isCurrentGroup = ({ board, layer }: Look, group: number): boolean =>
  group >= 0 && group === groupOfLayer(board, layer);

/** Groups lie as they do in the board, seen from the viewed side, but the current one is lifted to the top. */
function groupLevel(look: Look, group: number): number {
  if (isCurrentGroup(look, group)) return LEVELS.currentCopper;
  const { sides = [], layers = [0] } = look.board.groups[group] ?? {};
  if (sides.length) return sides.includes(look.side) ? 500 : -500;
  return Math.min(...layers) * (look.side === 'top' ? -1 : 1);
}

function layerCoat(look: Look, kind: 'tracks' | 'pours' | 'drafts', layer: number): Coat | undefined {
  const { board, display, options, palette } = look;
  if (display.hiddenLayers.has(layer) || layer >= board.layers.length) return undefined;
  const group = groupOfLayer(board, layer);
  const current = isCurrentGroup(look, group);
  const edgeOfBoard = isOutlineLayer(board, layer);
  const level = (edgeOfBoard ? 600 : groupLevel(look, group)) + (layer === look.layer ? 0.5 : layer / 1000);
  const dimming = display.dimOthers && !current && !edgeOfBoard ? DIMMED : 1;
  const fill = (current || edgeOfBoard ? 0.94 : 0.66) * dimming;
  const coat = { level, colour: palette.layers[layer], fill };

  if (kind === 'tracks') return options.thinDraw ? { ...coat, nib: HAIRLINE } : coat;
  if (kind === 'drafts' || options.outlinePours || options.thinDraw) return { ...coat, fill: 0, edge: fill };
  if (options.poursOnly) return coat;
  if (look.stipple) return { ...coat, nib: STIPPLE };
  // Inner planes lie over one another everywhere, and would add up to a fog.
  const behind = board.groups[group]?.sides.length ? 0.24 : 0.13;
  return { ...coat, strength: current ? 0.42 : behind };
}

function silkCoat(look: Look, side: Side): Coat | undefined {
  const { board, display, palette } = look;
  const layer = silkLayer(board, side);
  if (display.hiddenLayers.has(layer)) return undefined;
  const current = isSilkLayer(board, look.layer) && silkSide(board, look.layer) === side;
  const dimming = display.dimOthers && !current ? DIMMED : 1;
  const nib = look.options.thinDraw ? HAIRLINE : undefined;
  if (side === look.side || current) {
    return { level: LEVELS.silk, colour: palette.layers[layer], fill: 0.88 * dimming, nib };
  }
  return display.farSide ? { level: LEVELS.farSilk, colour: palette.farSide, fill: 0.55 * dimming, nib } : undefined;
}

function landCoat({ options }: Look, level: number, colour: string, fill = 1): Coat {
  return options.thinDraw ? { level, colour, fill: 0, edge: fill } : { level, colour, fill };
}

function padCoat(look: Look, side: Side): Coat | undefined {
  const { board, display, palette } = look;
  const group = groupOfSide(board, side);
  const dimming = display.dimOthers && !isCurrentGroup(look, group) ? DIMMED : 1;
  if (!display.pins) return undefined;
  if (side === look.side) return landCoat(look, LEVELS.pads, palette.pin, dimming);
  if (!display.farSide) return undefined;
  const opacity = isCurrentGroup(look, group) ? 1 : 0.62;
  return landCoat(look, groupLevel(look, group) + 0.75, palette.farPads[side], opacity * dimming);
}

function showsVias({ display }: Look, span: Via['span']): boolean {
  if (!display.vias || !span) return display.vias;
  for (let layer = span[0]; layer <= span[1]; layer++) if (!display.hiddenLayers.has(layer)) return true;
  return false;
}

/** Undefined for a plate that is hidden. */
export function coatOf(plate: Plate, look: Look): Coat | undefined {
  const { display, options, palette } = look;
  const when = (shown: boolean, coat: Coat | undefined): Coat | undefined => (shown ? coat : undefined);
  const hole = { level: LEVELS.holes, colour: palette.hole, fill: 1 };
  if (options.poursOnly && plate.kind !== 'pours' && plate.kind !== 'drafts') return undefined;

  switch (plate.kind) {
    case 'tracks':
    case 'pours':
    case 'drafts':
      return layerCoat(look, plate.kind, plate.layer);
    case 'silk':
      return silkCoat(look, plate.side);
    case 'names':
      return when(!options.hideNames, silkCoat(look, plate.side));
    case 'marks': {
      const coat = silkCoat(look, plate.side);
      return coat && { ...coat, nib: HAIRLINE, strength: 0.3 };
    }
    case 'pads':
      return padCoat(look, plate.side);
    case 'pins':
      return when(display.pins, landCoat(look, LEVELS.pads, palette.pin));
    case 'vias':
      return when(showsVias(look, plate.span), landCoat(look, LEVELS.vias, palette.via));
    case 'collars': {
      const colour = palette.layers.at(plate.span[plate.end]) ?? palette.via;
      return when(showsVias(look, plate.span), landCoat(look, LEVELS.collars, colour));
    }
    case 'pin-holes':
      return when(display.pins, hole);
    case 'via-holes':
      return when(showsVias(look, plate.span), hole);
    case 'bores':
      return when(display[plate.of], { level: LEVELS.holes + 0.5, colour: palette.via, fill: 1, nib: { rim: 1.25 } });
    case 'mask':
      return when(display.mask && plate.side === look.side, { level: LEVELS.mask, colour: palette.mask, fill: 0.62 });
    case 'paste':
      return when(display.paste && plate.side === look.side, landCoat(look, LEVELS.paste, palette.paste));
    case 'rats': {
      const coat = { level: LEVELS.rats, colour: palette.rat, fill: 0.8, nib: RAT_NIB };
      return when(display.rats && !showsLiveRats(look), coat);
    }
  }
}
