import { groupOfSide } from '../../board/layers.ts';
import type { Side } from '../../board/objects.ts';
import { drillShape } from '../../board/shapes.ts';
import { mm } from '../../geometry/length.ts';
import { shapesBox } from '../../geometry/shape.ts';
import { capitalised } from '../../language/capitalised.ts';
import { choice, type Option, type Values } from '../options.ts';
import { type Hole, holesOf } from '../plots/drills.ts';
import { boardBody } from '../plots/edge.ts';
import { type Artwork, copperMarks, maskMarks, shapesIn, silkMarks } from '../plots/marks.ts';
import { isOnGroup } from '../plots/openings.ts';
import type { Picture } from './picture.ts';

function material<const Choice extends string>(help: string, choices: readonly Choice[]): Option<Choice> {
  const labels = Object.fromEntries(choices.map((word) => [word, capitalised(word)]));
  return { ...choice(help, choices), labels };
}

export const FINISH_OPTIONS = {
  'photo-mask-colour': material('Solder mask', ['green', 'red', 'blue', 'purple', 'black', 'white']),
  'photo-plating': material('Plating', ['tinned', 'gold', 'silver', 'copper']),
  'photo-silk-colour': material('Silk', ['white', 'black', 'yellow']),
};

export type Finish = Values<typeof FINISH_OPTIONS>;

const LAMINATE = '#a89a62';
const PLATINGS = { tinned: '#c2c6ca', gold: '#e2bd5c', silver: '#e3e4e6', copper: '#d58a55' };
const SILKS = { white: '#f4f4ef', black: '#161616', yellow: '#eedb45' };

/** A mask's colour over bare laminate, and over copper. */
const MASKS = {
  green: ['#0f4a26', '#1d7a3c'],
  red: ['#7d1316', '#b8231f'],
  blue: ['#0e2c66', '#1b52a3'],
  purple: ['#30124d', '#56257f'],
  black: ['#111213', '#26282b'],
  white: ['#d9dad2', '#f3f3ef'],
};

/** Mask does not bridge a wider hole. */
const WIDEST_TENT = mm(0.6);

const isTented = (hole: Hole): boolean => hole.mask <= 0 && hole.drill <= WIDEST_TENT;

/** The finished board, as it looks from above or, when it is flipped, from below. */
export function photo(artwork: Artwork, flip: Picture['flip'], finish: Finish): Picture {
  const { board } = artwork;
  const side: Side = flip ? 'bottom' : 'top';
  const group = groupOfSide(board, side);
  const body = boardBody(artwork);
  const copper = group < 0 ? [] : shapesIn(copperMarks(artwork, group));
  const openings = shapesIn(maskMarks(board, side));
  const [overLaminate, overCopper] = MASKS[finish['photo-mask-colour']];
  const silk = shapesIn(silkMarks(artwork, side));
  const holes = holesOf(board).filter((hole) => isOnGroup(board, hole, group));
  const tents = holes.filter(isTented).map(drillShape);
  return {
    box: shapesBox(body),
    flip,
    body,
    holes: holes.filter((hole) => !isTented(hole)).map(drillShape),
    coats: [
      { name: 'laminate', colour: LAMINATE, shapes: body },
      { name: 'plating', colour: PLATINGS[finish['photo-plating']], shapes: copper },
      { name: 'mask', colour: overLaminate, shapes: body, except: openings },
      { name: 'covered-copper', colour: overCopper, shapes: copper, except: openings },
      { name: 'tents', colour: overLaminate, shapes: tents, except: openings },
      { name: 'silk', colour: SILKS[finish['photo-silk-colour']], shapes: silk, except: openings },
    ],
  };
}
