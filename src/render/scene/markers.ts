import type { Length } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { disc, type Shape } from '../../geometry/shape.ts';
import type { Figure, Nib, Wash } from '../gpu/wash.ts';
import type { Doodles } from './doodles.ts';
import type { Frame } from './frame.ts';

/** Diamonds, since a ring would pass for a via. */
export const ERROR_MARKER: Nib = { width: 22, rim: 4, diamond: true };
const SHORT_MARKER: Nib = { width: 32, rim: 5, diamond: true };
const WARNING_MARKER: Nib = { width: 12, rim: 2.5, diamond: true };
const CROWDED_MARKER: Nib = { width: 4, diamond: true };

/** More warnings than this would hide the board, so they are mere dots until a pixel is no larger than `WARNING_SCALE`. */
const FEW_WARNINGS = 40;
const WARNING_SCALE: Length = 30_000;

export const spotShapes = (places: readonly { readonly at: Point }[]): Shape[] => places.map(({ at }) => disc(at, 0));

export const showsAllWarnings = ({ screen }: Frame): boolean => screen.view.scale <= WARNING_SCALE;

/** Markers have one size at any zoom, and a halo that sets them off from copper of their own colour. */
export function haloed({ look }: Frame, figures: Figure[], colour: string, nib: Nib): Wash[] {
  const halo = { ...nib, width: (nib.width ?? 0) + 3, rim: (nib.rim ?? 0) + 3 };
  return [
    { colour: nib === WARNING_MARKER ? look.palette.sheet : '#ffffff', fill: 0.9, stamps: [{ figures, nib: halo }] },
    { colour, fill: 1, stamps: [{ figures, nib }] },
  ];
}

export function markerWashes(doodles: Doodles, frame: Frame): Wash[] {
  if (!frame.state.display.markers) return [];
  const { violations, shorts } = frame.analysis.findings;
  const { palette } = frame.look;
  const errors = violations.filter(({ severity }) => severity === 'error');
  const warnings = violations.filter(({ severity }) => severity === 'warning');
  const warningSpots = doodles.figures('warnings', [violations], () => spotShapes(warnings));
  const errorSpots = doodles.figures('errors', [violations], () => spotShapes(errors));
  const shortSpots = doodles.figures('shorts', [shorts], () => spotShapes(shorts));
  const crowded = warnings.length > FEW_WARNINGS && !showsAllWarnings(frame);
  const dots = { colour: palette.caution, fill: 1, stamps: [{ figures: warningSpots, nib: CROWDED_MARKER }] };
  return [
    ...(crowded ? [dots] : haloed(frame, warningSpots, palette.caution, WARNING_MARKER)),
    ...haloed(frame, errorSpots, palette.error, ERROR_MARKER),
    ...haloed(frame, shortSpots, palette.warned, SHORT_MARKER),
  ];
}
