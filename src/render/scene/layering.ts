import type { Board } from '../../board/board.ts';
import type { Point } from '../../geometry/point.ts';
import type { Coat } from '../coats.ts';
import type { Work } from '../frame-loop.ts';
import type { Stamp, Wash } from '../gpu/wash.ts';
import type { Plate } from '../plates.ts';
import type { Drawing } from './drawing.ts';

export interface Layered {
  readonly coat: Coat;
  readonly stamp: Stamp;
}

/** The plates of a drawing that have a coat, brought up to date. */
export function* coated(
  drawing: Drawing,
  board: Board,
  coatFor: (plate: Plate) => Coat | undefined,
  offset?: Point,
): Work<Layered[]> {
  const layered: Layered[] = [];
  for (const plate of drawing.platesInUse()) {
    const coat = coatFor(plate);
    if (!coat) continue;
    const figures = yield* drawing.figuresOf(board, plate);
    const stamp = { figures, offset, nib: coat.nib, strength: coat.strength, erases: plate.kind === 'mask' };
    layered.push({ coat, stamp });
  }
  return layered;
}

/** Lowest first. Plates that look alike and lie on one level make one wash, so their overlaps do not show. */
export function washesOf(layered: readonly Layered[]): Wash[] {
  const washes = new Map<string, Wash & { stamps: Stamp[] }>();
  for (const { coat, stamp } of layered.toSorted((a, b) => a.coat.level - b.coat.level)) {
    const { level, colour, fill, edge } = coat;
    const key = [level, colour, fill, edge].join();
    const wash = washes.get(key) ?? { colour, fill, edge, stamps: [] };
    wash.stamps.push(stamp);
    washes.set(key, wash);
  }
  return [...washes.values()];
}
