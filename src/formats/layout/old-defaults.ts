import { type Length, mil } from '../../geometry/length.ts';

// What the oldest syntaxes leave unsaid.

export const OLD_CLEARANCE: Length = mil(30);

export const oldMask = (thickness: Length): Length => thickness + mil(6);

/** 40% of the copper. pcb 4 forgets to divide by 100 here, and drills holes 40 times as wide as their pads. */
export const oldDrill = (thickness: Length): Length => Math.max(Math.round(thickness * 0.4), mil(4));
