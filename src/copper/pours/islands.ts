import { type Box, EMPTY_BOX, uniteBoxes } from '../../geometry/box.ts';
import { type GraphEdit, type Group, Partition } from '../partition.ts';
import type { Face } from '../pieces.ts';
import { outlineArea, sewnTo } from './seams.ts';

export type Island = Group<Face>;

/** The area within an island's outline takes a walk around it, so bounds that follow each edit settle most cases. */
interface Size {
  /** That of its faces. */
  least: number;
  /** Holds its faces, and perhaps some that it has lost. */
  box: Box;
  exact: number | undefined;
}

/** Areas that differ by less than this share are equal, and the island further left or up comes first. */
const TIE = 1e-5;

const most = ({ exact, box }: Size): number => exact ?? (box.maxX - box.minX) * (box.maxY - box.minY);

/** How the faces of one pour hang together. */
export class Islands {
  private readonly sizes = new Map<Island, Size>();
  private readonly partition = new Partition<Face>(sewnTo, undefined, {
    get: (face) => face.island,
    set: (face, island) => this.count(face, (face.island = island), 1),
    delete: (face) => {
      if (face.island) this.count(face, face.island, -1);
      face.island = undefined;
    },
  });
  private leader: Island | undefined;
  /** No island but the leader is larger than this. */
  private runnerUp = Infinity;

  /** Returns the older faces that are now in another island. */
  update(edit: GraphEdit<Face>): Face[] {
    const { moved, changed } = this.partition.update(edit);
    for (const island of changed) {
      if (!island.members.size) this.sizes.delete(island);
      else if (island !== this.leader) this.runnerUp = Math.max(this.runnerUp, most(this.sizeOf(island)));
    }
    return moved;
  }

  /** The largest first. */
  all(): Island[] {
    return this.ranked([...this.sizes.keys()]);
  }

  largest(): Island | undefined {
    const lead = this.leader && this.sizes.get(this.leader);
    if (lead && lead.least * (1 - TIE) > this.runnerUp) return this.leader;

    let bar = 0;
    for (const { least } of this.sizes.values()) bar = Math.max(bar, least * (1 - 2 * TIE));
    const rivals = [...this.sizes.keys()].filter((island) => most(this.sizeOf(island)) >= bar);
    [this.leader] = rivals.length > 1 ? this.ranked(rivals) : rivals;
    this.runnerUp = 0;
    for (const [island, size] of this.sizes)
      if (island !== this.leader) this.runnerUp = Math.max(this.runnerUp, most(size));
    return this.leader;
  }

  private sizeOf(island: Island): Size {
    let size = this.sizes.get(island);
    if (!size) this.sizes.set(island, (size = { least: 0, box: EMPTY_BOX, exact: undefined }));
    return size;
  }

  private count(face: Face, island: Island, sign: 1 | -1): void {
    const size = this.sizeOf(island);
    size.least += sign * face.patch.area;
    size.box = uniteBoxes(size.box, face.box);
    size.exact = undefined;
  }

  private ranked(islands: readonly Island[]): Island[] {
    const measured = islands.map((island) => {
      const size = this.sizeOf(island);
      if (size.exact === undefined) {
        size.exact = outlineArea(island.members);
        size.box = [...island.members].reduce((box, face) => uniteBoxes(box, face.box), EMPTY_BOX);
      }
      return { island, area: size.exact, box: size.box };
    });
    measured.sort((a, b) => {
      if (Math.abs(a.area - b.area) > TIE * Math.max(a.area, b.area)) return b.area - a.area;
      // Nudged cuts put equal edges a nanometre apart.
      return Math.abs(a.box.minX - b.box.minX) > 2 ? a.box.minX - b.box.minX : a.box.minY - b.box.minY;
    });
    return measured.map(({ island }) => island);
  }
}
