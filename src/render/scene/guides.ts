import { boxCorners } from '../../geometry/box.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { capsule, disc, polygon, type Shape } from '../../geometry/shape.ts';
import { HAIRLINE, RAT_NIB } from '../coats.ts';
import { PIXEL } from '../gpu/camera.ts';
import type { Wash } from '../gpu/wash.ts';
import type { Doodles } from './doodles.ts';
import type { Frame } from './frame.ts';

/** A stroke through the origin, to a point so many pixels away and as far on the other side. */
const through = (x: number, y: number): Shape =>
  capsule({ x: -x * PIXEL, y: -y * PIXEL }, { x: x * PIXEL, y: y * PIXEL }, 0);

const cross = (pixels: number): Shape[] => [through(pixels, 0), through(0, pixels)];

function crosshairWash(doodles: Doodles, { state, look }: Frame): Wash {
  const pinnedAt = state.cursor.crosshair;
  const stamps = [
    { figures: doodles.figures('crosshair', [], () => cross(20_000)), pinnedAt, nib: HAIRLINE, strength: 0.18 },
    { figures: doodles.figures('crosshair middle', [], () => cross(9)), pinnedAt, nib: HAIRLINE },
  ];
  return { colour: look.palette.crosshair, fill: 0.95, stamps };
}

function markWashes(doodles: Doodles, { state, look }: Frame): Wash[] {
  if (!state.mark) return [];
  const stamps = [
    { figures: doodles.figures('mark', [], () => [through(8, 8), through(8, -8)]), nib: { width: 1.5 } },
    { figures: doodles.figures('mark ring', [], () => [disc(ORIGIN, 0)]), nib: { width: 13, rim: 1.25 } },
  ];
  return [
    { colour: look.palette.crosshair, fill: 1, stamps: stamps.map((stamp) => ({ ...stamp, pinnedAt: state.mark })) },
  ];
}

function blockWashes(doodles: Doodles, { preview: { block }, look }: Frame): Wash[] {
  if (!block) return [];
  const corners = boxCorners(block);
  const area = doodles.figures('block', [block], () => [polygon(corners)]);
  const border = doodles.figures('block border', [block], () =>
    corners.map((corner, at) => capsule(corner, corners[(at + 1) % corners.length], 0)),
  );
  const stamps = [
    { figures: area, strength: 0.1 },
    { figures: border, nib: HAIRLINE },
  ];
  return [{ colour: look.palette.selected, fill: 1, stamps }];
}

function rulerWashes(doodles: Doodles, { preview: { ruler }, look }: Frame): Wash[] {
  if (!ruler) return [];
  const line = doodles.figures('ruler', [ruler], () => [capsule(ruler.a, ruler.b, 0)]);
  const ends = doodles.figures('ruler ends', [ruler], () => [disc(ruler.a, 0), disc(ruler.b, 0)]);
  const drawn = (colour: string, extra: number): Wash => ({
    colour,
    fill: 1,
    stamps: [
      { figures: line, nib: { width: 1.5 + extra } },
      { figures: ends, nib: { width: 6 + extra } },
    ],
  });
  return [drawn(look.palette.sheet, 2), drawn(look.palette.crosshair, 0)];
}

function leadWashes(doodles: Doodles, { preview: { lead }, look }: Frame): Wash[] {
  if (!lead) return [];
  const figures = doodles.figures('lead', [lead], () => [capsule(lead.a, lead.b, 0)]);
  const goal = doodles.figures('goal', [lead], () => [disc(lead.b, 0)]);
  const stamps = [
    { figures, nib: { ...RAT_NIB, width: 1.5 } },
    { figures: goal, nib: { width: 30, rim: 1.5 }, strength: 0.8 },
  ];
  return [{ colour: look.palette.target, fill: 1, stamps }];
}

/** The lines that help the user's hand, and are no part of any board. */
export function guideWashes(doodles: Doodles, frame: Frame): Wash[] {
  const guides = [blockWashes, leadWashes, rulerWashes, markWashes].flatMap((washes) => washes(doodles, frame));
  return [...guides, crosshairWash(doodles, frame)];
}
