import { growBox, uniteBoxes } from '../../geometry/box.ts';
import { mm } from '../../geometry/length.ts';
import { shapesBox } from '../../geometry/shape.ts';
import { boardBody } from '../plots/edge.ts';
import { type Artwork, shapesIn } from '../plots/marks.ts';
import type { Plot } from '../plots/plots.ts';
import type { Picture } from './picture.ts';

const LAMINATE = '#23282f';
const BACKGROUND = '#101216';

const INKS: Readonly<Record<Plot['kind'], string>> = {
  copper: '#e2a05a',
  'ground-plane': '#e2a05a',
  notes: '#8fb8ea',
  outline: '#ecd35f',
  mask: '#63cf94',
  paste: '#b9c2cf',
  silk: '#f2f2ee',
  drill: '#7fc6ff',
  fab: '#f2f2ee',
};

/** One plot, as its file holds it, over the shape of the board. It is seen from the top, as Gerber files are. */
export function plotPreview(artwork: Artwork, plot: Plot): Picture {
  const body = boardBody(artwork);
  const shapes = shapesIn(plot.marks());
  return {
    box: growBox(uniteBoxes(shapesBox(body), shapesBox(shapes)), mm(1)),
    coats: [
      { name: 'laminate', colour: LAMINATE, shapes: body },
      { name: plot.name, colour: INKS[plot.kind], shapes },
    ],
    holes: [],
    background: BACKGROUND,
  };
}
