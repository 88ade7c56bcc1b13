import type { Point } from '../../geometry/point.ts';
import { disc } from '../../geometry/shape.ts';
import type { Figure } from '../gpu/figure.ts';
import type { Wash } from '../gpu/wash.ts';
import type { Doodles } from './doodles.ts';
import type { Frame } from './frame.ts';

export const spotShapes = (places: readonly { readonly at: Point }[]): ReturnType<typeof disc>[] =>
  places.map(({ at }) => disc(at, 0));

/** Rings of one size at any zoom, with a halo that sets them off from copper of the same colour. */
export function ringWashes({ look }: Frame, figures: Figure[], colour: string, width: number): Wash[] {
  const rim = width / 8;
  return [
    { colour: look.palette.sheet, fill: 0.8, stamps: [{ figures, nib: { width: width + 2, rim: rim + 2 } }] },
    { colour, fill: 1, stamps: [{ figures, nib: { width, rim } }] },
  ];
}

export function markerWashes(doodles: Doodles, frame: Frame): Wash[] {
  if (!frame.state.display.markers) return [];
  const { violations, shorts } = frame.analysis.findings;
  const { palette } = frame.look;
  const marked = (severity: string): Figure[] =>
    doodles.figures(severity, [violations], () => spotShapes(violations.filter((each) => each.severity === severity)));
  const shorted = doodles.figures('shorts', [shorts], () => spotShapes(shorts));
  return [
    ...ringWashes(frame, marked('warning'), palette.caution, 9),
    ...ringWashes(frame, marked('error'), palette.error, 16),
    ...ringWashes(frame, shorted, palette.warned, 24),
  ];
}
