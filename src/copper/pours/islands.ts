import { type Box, EMPTY_BOX } from '../../geometry/box.ts';
import { type GraphEdit, type Group, Partition } from '../partition.ts';
import type { Face } from '../pieces.ts';
import { outlineArea, sewnTo } from './seams.ts';

export type Island = Group<Face>;

/** The area within an island's outline lies between that of its faces and that of its box. */
interface Size {
  readonly least: number;
  readonly most: number;
  readonly box: Box;
  exact: number | undefined;
}

/** Areas that differ by less than this share are equal, and the island further left or up is kept. */
const TIE = 1e-5;

function sizeOf(island: Island): Size {
  let least = 0;
  let { minX, minY, maxX, maxY } = EMPTY_BOX;
  for (const { patch, box } of island.members) {
    least += patch.area;
    minX = Math.min(minX, box.minX);
    minY = Math.min(minY, box.minY);
    maxX = Math.max(maxX, box.maxX);
    maxY = Math.max(maxY, box.maxY);
  }
  return { least, most: (maxX - minX) * (maxY - minY), box: { minX, minY, maxX, maxY }, exact: undefined };
}

/** How the faces of one pour hang together. */
export class Islands {
  private readonly partition = new Partition<Face>(sewnTo);
  private readonly sizes = new Map<Island, Size>();

  /** Returns the older faces that are now in another island. */
  update(edit: GraphEdit<Face>): Face[] {
    const { moved, changed } = this.partition.update(edit);
    for (const island of changed) {
      if (island.members.size) this.sizes.set(island, sizeOf(island));
      else this.sizes.delete(island);
    }
    return moved;
  }

  islandOf(face: Face): Island {
    return this.partition.groupOf(face);
  }

  /** The largest first. */
  all(): Island[] {
    const measured = [...this.sizes].map(([island, { box }]) => ({ island, box, area: this.areaOf(island) }));
    measured.sort((a, b) => Math.round((b.area - a.area) / 1e6) || a.box.minX - b.box.minX || a.box.minY - b.box.minY);
    return measured.map(({ island }) => island);
  }

  largest(): Island | undefined {
    let bar = 0;
    for (const { least } of this.sizes.values()) bar = Math.max(bar, least * (1 - TIE));
    const rivals: { island: Island; box: Box }[] = [];
    this.sizes.forEach(({ most, box }, island) => most >= bar && rivals.push({ island, box }));
    if (rivals.length < 2) return rivals[0]?.island;

    const record = rivals.reduce((area, { island }) => Math.max(area, this.areaOf(island)), 0);
    const tied = rivals.filter(({ island }) => this.areaOf(island) >= record * (1 - TIE));
    tied.sort((a, b) => Math.round((a.box.minX - b.box.minX) / 1000) || a.box.minY - b.box.minY);
    return tied[0].island;
  }

  private areaOf(island: Island): number {
    const size = this.sizes.get(island);
    return size ? (size.exact ??= outlineArea(island.members)) : 0;
  }
}
