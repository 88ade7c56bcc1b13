import { type Box, EMPTY_BOX, growBox, uniteBoxes } from '../../geometry/box.ts';
import type { Batch } from './batch.ts';
import { changedBox } from './batch-parts.ts';
import { hairline, overhang, pixelsOf, type Screen } from './camera.ts';
import type { Figure, Painting, Stamp, Wash } from './wash.ts';

/** One figure as it was put on the screen. Its batch is noted, since the figure will be given others. */
export interface Impression {
  readonly figure: Figure;
  readonly batch: Batch;
  readonly wash: Wash;
  readonly stamp: Stamp;
  /** The same for impressions that would make one batch look the same. */
  readonly style: string;
}

/** Lowest first. The stamps must lie on the board, neither moved nor pinned. */
export function impressionsOf({ washes, lines }: Painting): Impression[] {
  return [...washes, ...lines].flatMap((wash, at) =>
    wash.stamps.flatMap((stamp) => {
      const { nib, strength, erases } = stamp;
      const style = JSON.stringify([at < washes.length, wash.colour, wash.fill, wash.edge, nib, strength, erases]);
      return stamp.figures.map((figure) => ({ figure, batch: figure.batch, wash, stamp, style }));
    }),
  );
}

/** Pairs each impression with its earlier self, if that had the same style and lay alike among the others. */
function paired(before: readonly Impression[], after: readonly Impression[]): Map<Impression, Impression> {
  const places = new Map<Figure, number[]>();
  before.forEach(({ figure }, place) => places.set(figure, [...(places.get(figure) ?? []), place]));

  const pairs = new Map<Impression, Impression>();
  let last: { place: number; wash: Wash } | undefined;
  for (const now of after) {
    const follows = (place: number): boolean =>
      !last || (place > last.place && (before[place].wash === before[last.place].wash) === (now.wash === last.wash));
    const place = places.get(now.figure)?.find((at) => before[at].style === now.style && follows(at));
    if (place === undefined) continue;
    pairs.set(now, before[place]);
    last = { place, wash: now.wash };
  }
  return pairs;
}

/** A box of whole device pixels, outside which two paintings look the same. */
export function damageBetween(screen: Screen, before: readonly Impression[], after: readonly Impression[]): Box {
  let damage = EMPTY_BOX;
  function mark({ stamp }: Impression, box: Box): void {
    // A wash's edge is found from the pixels next to it.
    const reach = overhang(stamp.nib, screen.density) + hairline(screen.density);
    damage = uniteBoxes(damage, growBox(pixelsOf(screen, box), reach));
  }

  const pairs = paired(before, after);
  const kept = new Set(pairs.values());
  for (const old of before) if (!kept.has(old)) mark(old, old.batch.box);
  for (const now of after) {
    const old = pairs.get(now);
    mark(now, old ? changedBox(old.batch, now.batch) : now.batch.box);
  }
  const { minX, minY, maxX, maxY } = damage;
  return { minX: Math.floor(minX), minY: Math.floor(minY), maxX: Math.ceil(maxX), maxY: Math.ceil(maxY) };
}
