import type { Board } from '../../board/board.ts';
import { hasFlag, withFlag } from '../../board/flags.ts';
import { type BoardObject, isDrilled, type Pad, type Pin, type Via } from '../../board/objects.ts';
import { type Length, mil } from '../../geometry/length.ts';
import { applyDelta, type Delta } from '../dispatch/parameters.ts';

/** pcb's limits. A change that would break one leaves the object as it is. */
export const LIMITS = {
  leastLine: mil(0.01),
  leastPad: mil(1),
  leastLand: mil(20),
  leastDrill: mil(4),
  /** A land need only be larger than its drill: it is for DRC to say whether its ring is wide enough. */
  leastCopper: 4,
  longest: 2 ** 31 - 1,
  leastTextScale: 10,
  mostTextScale: 10_000,
} as const;

/** The height of a capital letter at 100%, by which a length stands for a text scale. */
const CAP_HEIGHT = mil(45);

/** How far the mask stands back from a hole that was tented. */
const HOLE_MASK_MARGIN = mil(3);

/** The changed object, the object itself when there is nothing to change, or nothing when a limit forbids it. */
export type Resized = BoardObject | undefined;

const within = (value: Length, least: Length): boolean => value >= least && value <= LIMITS.longest;

function withValue<T extends BoardObject, Field extends keyof T>(object: T, field: Field, value: T[Field]): T {
  return object[field] === value ? object : { ...object, [field]: value };
}

/** The mask keeps its margin. A tented via stays tented. */
function withLandSize(land: Pin | Via | Pad, thickness: Length): Resized {
  if (hasFlag(land, 'hole') || thickness === land.thickness) return land;
  const least = land.kind === 'pad' ? LIMITS.leastPad : Math.max(LIMITS.leastLand, land.drill + LIMITS.leastCopper);
  if (!within(thickness, least)) return undefined;
  const mask = land.kind === 'via' && !land.mask ? 0 : land.mask + thickness - land.thickness;
  return { ...land, thickness, mask };
}

export function withSize(object: BoardObject, delta: Delta): Resized {
  if ('scale' in object) {
    const scale = Math.trunc(applyDelta({ ...delta, amount: (delta.amount / CAP_HEIGHT) * 100 }, object.scale));
    return scale >= LIMITS.leastTextScale && scale <= LIMITS.mostTextScale
      ? withValue(object, 'scale', scale)
      : undefined;
  }
  if (!('thickness' in object)) return object;
  const thickness = applyDelta(delta, object.thickness);
  if ('mask' in object) return withLandSize(object, thickness);
  return within(thickness, LIMITS.leastLine) ? withValue(object, 'thickness', thickness) : undefined;
}

export function withDrill(object: BoardObject, delta: Delta): Resized {
  if (!isDrilled(object)) return object;
  const drill = applyDelta(delta, object.drill);
  if (drill === object.drill) return object;
  if (!within(drill, LIMITS.leastDrill)) return undefined;
  if (hasFlag(object, 'hole')) return { ...object, drill, thickness: drill };
  return drill <= object.thickness - LIMITS.leastCopper ? { ...object, drill } : undefined;
}

/** `delta` is in the file's terms: twice the gap. A gap is never left under the rule, but a land's can go to nothing. */
export function withClearance(board: Board, object: BoardObject, delta: Delta): Resized {
  if (!('clearance' in object)) return object;
  const asked = Math.min(LIMITS.longest, applyDelta(delta, object.clearance));
  const least = 2 * board.rules.clearance;
  if ('layer' in object)
    return hasFlag(object, 'clearline') ? withValue(object, 'clearance', Math.max(asked, least)) : object;
  const shrinking = delta.relative && delta.amount < 0;
  return withValue(object, 'clearance', asked >= least ? asked : shrinking ? 0 : least);
}

export function withMask(object: BoardObject, delta: Delta): Resized {
  if (!('mask' in object)) return object;
  const mask = Math.max(0, applyDelta(delta, object.mask));
  return withValue(object, 'mask', mask);
}

/** A hole keeps the margin that the via's mask had, and is never tented. */
export function withHoleToggled(via: Via): Via {
  const { mask, thickness, drill } = via;
  if (hasFlag(via, 'hole')) return { ...withFlag(via, 'hole', false), mask: thickness + mask - drill };
  const hole = withFlag(via, 'hole', true);
  if (mask > thickness) return { ...hole, mask: drill + mask - thickness };
  return mask < drill ? { ...hole, mask: drill + 2 * HOLE_MASK_MARGIN } : hole;
}
