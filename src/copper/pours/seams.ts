import type { Box } from '../../geometry/box.ts';
import {
  closed,
  type Contour,
  contourArea,
  END_X,
  END_Y,
  endOf,
  nextEdge,
  RADIUS,
  STRIDE,
  sweptArea,
  X,
  Y,
} from '../../geometry/contour.ts';
import type { Patch } from '../../geometry/patch.ts';
import type { Face, Seam } from '../pieces.ts';

function sideOfEdge(outline: Contour, edge: number, tile: Box): number | undefined {
  if (outline[edge + RADIUS] !== 0) return undefined;
  const x = outline[edge + X];
  const y = outline[edge + Y];
  if (y === outline[edge + END_Y] && (y === tile.minY || y === tile.maxY)) return y === tile.minY ? 0 : 2;
  if (x === outline[edge + END_X] && (x === tile.minX || x === tile.maxX)) return x === tile.maxX ? 1 : 3;
  return undefined;
}

/** Gives a new face its seams, in the order of its outline. */
export function findSeams(face: Face, tile: Box): void {
  const { seams } = face;
  const { outline } = face.patch;
  let swept = 0;
  let sweptBeforeFirst = 0;
  for (let edge = 0; edge < endOf(outline); edge += STRIDE) {
    const side = sideOfEdge(outline, edge, tile);
    if (side === undefined) {
      swept += sweptArea(outline, edge, 0, 0);
      continue;
    }
    if (seams.length) seams[seams.length - 1].areaAfter = swept;
    else sweptBeforeFirst = swept;
    swept = 0;
    const start = outline[edge + (side % 2 ? Y : X)];
    const end = outline[edge + (side % 2 ? END_Y : END_X)];
    seams.push({
      face,
      edge,
      side,
      from: Math.min(start, end),
      to: Math.max(start, end),
      areaAfter: 0,
      twin: undefined,
    });
  }
  if (seams.length) seams[seams.length - 1].areaAfter = swept + sweptBeforeFirst;
}

const holdsMiddleOf = (a: Seam, b: Seam): boolean => b.from + b.to >= 2 * a.from && b.from + b.to <= 2 * a.to;

/** Pairs a seam with its twin among the faces of the tile across it. */
export function sew(seam: Seam, neighbours: readonly Face[]): void {
  for (const { seams } of neighbours) {
    for (const other of seams) {
      if (other.twin || other.side !== (seam.side + 2) % 4) continue;
      if (!holdsMiddleOf(seam, other) || !holdsMiddleOf(other, seam)) continue;
      seam.twin = other;
      other.twin = seam;
      return;
    }
  }
}

export function sewnTo(face: Face): Face[] {
  const faces = [];
  for (const { twin } of face.seams) if (twin) faces.push(twin.face);
  return faces;
}

function seamAfter(seam: Seam): Seam {
  const { seams } = seam.face;
  return seams[(seams.indexOf(seam) + 1) % seams.length];
}

/** The boundaries of an island that cross seams, each as the seams after which it runs along a face's outline. */
function circuits(island: Iterable<Face>): Seam[][] {
  const found: Seam[][] = [];
  const seen = new Set<Seam>();
  for (const { seams } of island) {
    for (let seam of seams) {
      const circuit = [];
      while (!seen.has(seam)) {
        seen.add(seam);
        circuit.push(seam);
        const next = seamAfter(seam);
        seam = next.twin ?? next;
      }
      if (circuit.length) found.push(circuit);
    }
  }
  return found;
}

/** The area within an island's outline, holes and all, which is how pcb measures islands. */
export function outlineArea(island: ReadonlySet<Face>): number {
  if (island.size === 1) return [...island][0].patch.area;
  const areas = circuits(island).map((circuit) => circuit.reduce((area, seam) => area + seam.areaAfter, 0));
  return areas.reduce((a, b) => Math.max(a, b), 0);
}

function contourOfCircuit(circuit: readonly Seam[]): Contour {
  const edges: number[] = [];
  const endsStraight = (): boolean => edges[edges.length - STRIDE + RADIUS] === 0;
  for (const seam of circuit) {
    const { outline } = seam.face.patch;
    const first = nextEdge(outline, seam.edge);
    const last = seamAfter(seam).edge;
    for (let edge = first; edge !== last; edge = nextEdge(outline, edge)) {
      // A straight edge that a seam cut in two is one again.
      if (edge === first && outline[edge + RADIUS] === 0 && edges.length && endsStraight()) continue;
      for (let field = 0; field < STRIDE; field++) edges.push(outline[edge + field]);
    }
  }
  if (circuit.length > 1 && edges[RADIUS] === 0 && endsStraight()) edges.splice(0, STRIDE);
  return edges.length ? closed(edges) : [];
}

/** An island in one piece. */
export function stitch(island: readonly Face[]): Pick<Patch, 'outline' | 'holes'> {
  if (island.length === 1) return island[0].patch;
  const [outline, ...holes] = circuits(island)
    .map(contourOfCircuit)
    .filter((contour) => contour.length)
    .map((contour) => ({ contour, area: contourArea(contour) }))
    .sort((a, b) => b.area - a.area)
    .map(({ contour }) => contour);
  return { outline, holes: [...holes, ...island.flatMap(({ patch }) => patch.holes)] };
}
