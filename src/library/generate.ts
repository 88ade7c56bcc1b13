import type { Footprint } from '../board/objects.ts';
import { type Family, footprintFrom } from './drawing.ts';
import { CHIP_FAMILIES } from './families/chips.ts';
import { D_SUB_FAMILIES } from './families/d-sub.ts';
import { PIN_ROW_FAMILIES } from './families/pin-rows.ts';
import { QUAD_FAMILIES } from './families/quads.ts';
import { SMALL_OUTLINE_FAMILIES } from './families/small-outline.ts';
import { TRANSISTOR_OUTLINE_FAMILIES } from './families/transistor-outlines.ts';
import { TRANSISTOR_FAMILIES } from './families/transistors.ts';
import { TWO_LEAD_FAMILIES } from './families/two-leads.ts';

/** By the heading that they are listed under. */
export const FAMILY_GROUPS: ReadonlyMap<string, readonly Family[]> = new Map([
  ['Chips and diodes', CHIP_FAMILIES],
  ['Small transistors', TRANSISTOR_FAMILIES],
  ['Small-outline ICs', SMALL_OUTLINE_FAMILIES],
  ['Quad packs', QUAD_FAMILIES],
  ['Headers and DIPs', PIN_ROW_FAMILIES],
  ['Through-hole, two leads', TWO_LEAD_FAMILIES],
  ['Through-hole transistors', TRANSISTOR_OUTLINE_FAMILIES],
  ['D-sub connectors', D_SUB_FAMILIES],
]);

export const FAMILIES: readonly Family[] = [...FAMILY_GROUPS.values()].flat();

/** gsch2pcb writes `CONNECTOR 8 2` into a board as `CONNECTOR-8-2`, so either spelling is drawn. */
function spellings(name: string): string[] {
  const bare = name.trim().replace(/\.fp$/i, '');
  return [bare, bare.replace(/[\s-]+/g, ' ')];
}

/** Draws the package of that name from its dimensions, with its mark on the origin. */
export function generateFootprint(name: string): Footprint | undefined {
  for (const spelling of spellings(name)) {
    for (const family of FAMILIES) {
      const drawing = family.draw(spelling);
      if (drawing) return footprintFrom(name, drawing);
    }
  }
  return undefined;
}
