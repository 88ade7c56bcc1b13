import { CENTRE_X, CENTRE_Y, type Contour, END_X, END_Y, facesArc, RADIUS, X, Y } from './contour.ts';

/** x and y of the at most two points that `findCrossings` found last. */
export const crossings = new Float64Array(4);

function keep(count: number, x: number, y: number): number {
  crossings[2 * count] = x;
  crossings[2 * count + 1] = y;
  return count + 1;
}

function crossStraights(a: Contour, edgeA: number, b: Contour, edgeB: number): number {
  const ax = a[edgeA + X];
  const ay = a[edgeA + Y];
  const bx = b[edgeB + X];
  const by = b[edgeB + Y];
  const adx = a[edgeA + END_X] - ax;
  const ady = a[edgeA + END_Y] - ay;
  const bdx = b[edgeB + END_X] - bx;
  const bdy = b[edgeB + END_Y] - by;
  const turn = adx * bdy - ady * bdx;
  const alongA = ((bx - ax) * bdy - (by - ay) * bdx) / turn;
  const alongB = ((bx - ax) * ady - (by - ay) * adx) / turn;
  if (!(alongA >= 0 && alongA < 1 && alongB >= 0 && alongB < 1)) return 0;
  // A point on an upright or level edge stays exactly on it, so that the sides of a tile can be told later.
  return keep(0, bdx === 0 ? bx : ax + alongA * adx, bdy === 0 ? by : ay + alongA * ady);
}

function crossStraightAndArc(straight: Contour, edge: number, arc: Contour, arcEdge: number): number {
  const startX = straight[edge + X];
  const startY = straight[edge + Y];
  const dx = straight[edge + END_X] - startX;
  const dy = straight[edge + END_Y] - startY;
  const toCentreX = arc[arcEdge + CENTRE_X] - startX;
  const toCentreY = arc[arcEdge + CENTRE_Y] - startY;
  const lengthSquared = dx * dx + dy * dy;
  const off = dx * toCentreY - dy * toCentreX;
  const room = arc[arcEdge + RADIUS] * arc[arcEdge + RADIUS] * lengthSquared - off * off;
  if (room <= 0) return 0;
  const foot = dx * toCentreX + dy * toCentreY;
  const halfChord = Math.sqrt(room);
  let count = 0;
  for (let sign = -1; sign <= 1; sign += 2) {
    const along = (foot + sign * halfChord) / lengthSquared;
    const x = startX + along * dx;
    const y = startY + along * dy;
    if (along >= 0 && along < 1 && facesArc(arc, arcEdge, x, y)) count = keep(count, x, y);
  }
  return count;
}

function crossArcs(a: Contour, edgeA: number, b: Contour, edgeB: number): number {
  const radiusA = a[edgeA + RADIUS];
  const radiusB = b[edgeB + RADIUS];
  const dx = b[edgeB + CENTRE_X] - a[edgeA + CENTRE_X];
  const dy = b[edgeB + CENTRE_Y] - a[edgeA + CENTRE_Y];
  const apartSquared = dx * dx + dy * dy;
  // Both in units of the distance between the centres.
  const along = ((radiusA - radiusB) * (radiusA + radiusB) + apartSquared) / (2 * apartSquared);
  const acrossSquared = (radiusA * radiusA) / apartSquared - along * along;
  if (!(acrossSquared > 0)) return 0;
  const across = Math.sqrt(acrossSquared);
  let count = 0;
  for (let sign = -1; sign <= 1; sign += 2) {
    const x = a[edgeA + CENTRE_X] + along * dx - sign * across * dy;
    const y = a[edgeA + CENTRE_Y] + along * dy + sign * across * dx;
    if (facesArc(a, edgeA, x, y) && facesArc(b, edgeB, x, y)) count = keep(count, x, y);
  }
  return count;
}

/** Puts the points where two edges cross into `crossings`, and returns how many there are. */
export function findCrossings(a: Contour, edgeA: number, b: Contour, edgeB: number): number {
  if (a[edgeA + RADIUS] === 0) {
    return b[edgeB + RADIUS] === 0 ? crossStraights(a, edgeA, b, edgeB) : crossStraightAndArc(a, edgeA, b, edgeB);
  }
  return b[edgeB + RADIUS] === 0 ? crossStraightAndArc(b, edgeB, a, edgeA) : crossArcs(a, edgeA, b, edgeB);
}

function headingX(contour: Contour, edge: number, y: number): number {
  const radius = contour[edge + RADIUS];
  return radius === 0 ? contour[edge + END_X] - contour[edge + X] : (contour[edge + CENTRE_Y] - y) / radius;
}

function headingY(contour: Contour, edge: number, x: number): number {
  const radius = contour[edge + RADIUS];
  return radius === 0 ? contour[edge + END_Y] - contour[edge + Y] : (x - contour[edge + CENTRE_X]) / radius;
}

/** Whether the second edge, where it crosses the first, heads for the side that the first encloses. */
export function headsInside(a: Contour, edgeA: number, b: Contour, edgeB: number, x: number, y: number): boolean {
  return headingX(a, edgeA, y) * headingY(b, edgeB, x) > headingY(a, edgeA, x) * headingX(b, edgeB, y);
}
