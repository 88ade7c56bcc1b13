import { type Box, boxCentre, boxCorners, growBox, uniteBoxes } from '../../geometry/box.ts';
import { type Length, mil } from '../../geometry/length.ts';
import { add } from '../../geometry/point.ts';
import { capsule, FULL_TURN, polygon, type Shape, shapesBox } from '../../geometry/shape.ts';
import { type Job, jobTitle, stepThrough } from '../exporter.ts';
import { decimal } from '../figures.ts';
import type { Coat } from '../picture/picture.ts';
import { edgeBox } from '../plots/edge.ts';
import { outlineMarks, shapesIn } from '../plots/marks.ts';
import { isPrintStyle } from '../plots/names.ts';
import type { Media } from './media.ts';
import type { Matrix, Page } from './operators.ts';
import type { PrintValues } from './print-options.ts';
import { inks, type Subject, subjectCoats, subjectsOf } from './subjects.ts';

const TARGET_REACH = mil(80);
const TARGET_PEN = mil(5);

/** How far the black of an inverted page reaches beyond what is drawn. */
const FILM_BORDER = mil(125);

/** A cross in a ring at each corner. One has a second ring, so that a film cannot be laid the wrong way round. */
function alignmentMarks(edge: Box, distance: Length): Shape[] {
  const radius = TARGET_PEN / 2;
  return boxCorners(growBox(edge, distance)).flatMap((centre, corner): Shape[] => [
    capsule(add(centre, { x: -TARGET_REACH, y: 0 }), add(centre, { x: TARGET_REACH, y: 0 }), radius),
    capsule(add(centre, { x: 0, y: -TARGET_REACH }), add(centre, { x: 0, y: TARGET_REACH }), radius),
    ...(corner ? [0.6] : [0.6, 0.3]).map((share): Shape => ({
      kind: 'arc',
      centre,
      bend: TARGET_REACH * share,
      start: 0,
      sweep: FULL_TURN,
      radius,
    })),
  ]);
}

/** The largest scale at which a box fits inside the margins, upright or turned. */
function fittingScale(box: Box, media: Media, turned: boolean): number {
  const sides = [box.maxX - box.minX, box.maxY - box.minY];
  const [across, along] = turned ? sides.reverse() : sides;
  return Math.min((media.width - 2 * media.marginX) / across, (media.height - 2 * media.marginY) / along);
}

interface Placement {
  readonly box: Box;
  readonly scale: number;
  readonly turned: boolean;
}

/** A board is turned only when that helps it to fit. */
function placementOf(box: Box, values: PrintValues, mayShrink: boolean): Placement {
  const upright = fittingScale(box, values.media, false);
  const best = Math.max(upright, fittingScale(box, values.media, true));
  const wanted = values['fill-page'] ? best : values.scale;
  return { box, scale: mayShrink ? Math.min(wanted, best) : wanted, turned: upright < wanted && best > upright };
}

/** Puts the middle of the box on the middle of the paper, so that the two sides of a board register. */
function matrixOf({ box, scale, turned }: Placement, mirrored: boolean, values: PrintValues): Matrix {
  const across = scale * values.xcalib * (mirrored ? -1 : 1);
  const along = scale * values.ycalib;
  const [a, b, c, d] = turned ? [0, along, across, 0] : [across, 0, 0, -along];
  const { x, y } = boxCentre(box);
  return [a, b, c, d, values.media.width / 2 - a * x - c * y, values.media.height / 2 - b * x - d * y];
}

export interface SubjectPage extends Page {
  readonly subject: Subject;
}

export function pagesOf(job: Job, values: PrintValues): SubjectPage[] {
  const { media } = values;
  const { ink, paper } = inks(values);
  const outline = shapesIn(outlineMarks(job));
  const targets = values['align-marks'] ? alignmentMarks(edgeBox(job), values['alignment-distance']) : [];
  const artwork = placementOf(uniteBoxes(shapesBox(outline), shapesBox(targets)), values, false);
  if (!values['fill-page'] && fittingScale(shapesBox(outline), media, artwork.turned) < artwork.scale) {
    job.warn('The board is larger than the paper inside its margins. Choose a larger --media, or --fill-page.');
  }
  const keepsEmpty = values['all-layers'] || isPrintStyle(values['name-style']);

  return stepThrough(job, subjectsOf(job, values), (subject): SubjectPage[] => {
    const own = subjectCoats(job, subject, values);
    if (!keepsEmpty && own.every(({ shapes }) => !shapes.length)) return [];
    const isDrawing = subject.kind === 'fab';
    const placement = isDrawing ? placementOf(shapesBox(own[0].shapes), values, true) : artwork;
    const mirrored = values.mirror !== (values['auto-mirror'] && subject.side === 'bottom');
    const backdrop = values['ps-invert'] ? [polygon(boxCorners(growBox(placement.box, FILM_BORDER)))] : [];
    const guides = isDrawing ? [] : [...(values.outline ? outline : []), ...targets];
    const coats: Coat[] = [
      { name: 'backdrop', colour: paper, shapes: backdrop },
      ...own,
      { name: 'guides', colour: ink, shapes: guides },
    ];
    const words = `${jobTitle(job)}: ${subject.title}${mirrored ? ', mirrored' : ''}, scale ${decimal(placement.scale, 3)}:1`;
    const at = { x: Math.max(media.marginX, mil(100)), y: Math.max(media.marginY - mil(150), mil(50)) };
    const legend = values['show-legend'] ? { at, words } : undefined;
    const matrix = matrixOf(placement, mirrored, values);
    return [{ subject, name: subject.name, width: media.width, height: media.height, matrix, coats, legend }];
  }).flat();
}
