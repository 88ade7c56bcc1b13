import type { Point } from './point.ts';
import { arcCovers, arcEnds, type ArcShape, pointOnArc } from './shape.ts';

const angleFrom = (centre: Point, p: Point): number => Math.atan2(p.y - centre.y, p.x - centre.x);

/** The point of an arc's centre line that is nearest to `p`. */
function nearestOnArc(p: Point, arc: ArcShape): Point {
  const angle = angleFrom(arc.centre, p);
  if (arcCovers(arc, angle)) return pointOnArc(arc, angle);
  const nearerToStart = Math.cos(angle - arc.start) > Math.cos(angle - arc.start - arc.sweep);
  return pointOnArc(arc, nearerToStart ? arc.start : arc.start + arc.sweep);
}

/**
 * The nearest two points among the segments and centre lines of arcs that it has been shown. Rule checks ask
 * this millions of times, so it keeps plain numbers and can be used again.
 */
export class NearestPair {
  squared = Infinity;
  firstX = 0;
  firstY = 0;
  secondX = 0;
  secondY = 0;

  reset(): void {
    this.squared = Infinity;
  }

  points(firstX: number, firstY: number, secondX: number, secondY: number): void {
    const squared = (firstX - secondX) * (firstX - secondX) + (firstY - secondY) * (firstY - secondY);
    if (squared >= this.squared) return;
    this.squared = squared;
    this.firstX = firstX;
    this.firstY = firstY;
    this.secondX = secondX;
    this.secondY = secondY;
  }

  /** From `a` to `b`, and from `c` to `d`. */
  segments(a: Point, b: Point, c: Point, d: Point): void {
    const sideOfC = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const sideOfD = (b.x - a.x) * (d.y - a.y) - (b.y - a.y) * (d.x - a.x);
    if (sideOfC * sideOfD < 0) {
      const along = sideOfC / (sideOfC - sideOfD);
      const x = c.x + along * (d.x - c.x);
      const y = c.y + along * (d.y - c.y);
      if ((x - a.x) * (x - b.x) + (y - a.y) * (y - b.y) <= 0) return this.points(x, y, x, y);
    }
    this.pointAndSegment(a, c, d, true);
    if (b !== a) this.pointAndSegment(b, c, d, true);
    this.pointAndSegment(c, a, b, false);
    if (d !== c) this.pointAndSegment(d, a, b, false);
  }

  /** The nearest points are at an end, at a crossing, or on the radius that is square to the segment. */
  segmentAndArc(a: Point, b: Point, arc: ArcShape): void {
    for (const end of arcEnds(arc)) this.pointAndSegment(end, a, b, false);
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const lengthSquared = dx * dx + dy * dy;
    const foot = ((arc.centre.x - a.x) * dx + (arc.centre.y - a.y) * dy) / lengthSquared;
    const offSquared = (a.x + foot * dx - arc.centre.x) ** 2 + (a.y + foot * dy - arc.centre.y) ** 2;
    const halfChord = Math.sqrt((arc.bend * arc.bend - offSquared) / lengthSquared);
    // A crossing that does not exist is NaN, which fails the range test.
    for (const along of [0, 1, foot, foot - halfChord, foot + halfChord]) {
      if (along >= 0 && along <= 1) this.pointAndArc({ x: a.x + along * dx, y: a.y + along * dy }, arc);
    }
  }

  /** The nearest points are at an end, at a crossing, or on the line through both centres. */
  arcs(first: ArcShape, second: ArcShape): void {
    for (const end of arcEnds(first)) this.pointAndArc(end, second);
    for (const end of arcEnds(second)) this.pointAndArc(nearestOnArc(end, first), second);
    const apart = Math.hypot(second.centre.x - first.centre.x, second.centre.y - first.centre.y);
    const towards = angleFrom(first.centre, second.centre);
    const toCrossing = Math.acos((first.bend ** 2 + apart ** 2 - second.bend ** 2) / (2 * first.bend * apart));
    for (const angle of [towards, towards + Math.PI, towards - toCrossing, towards + toCrossing]) {
      if (arcCovers(first, angle)) this.pointAndArc(pointOnArc(first, angle), second);
    }
  }

  private pointAndArc(p: Point, arc: ArcShape): void {
    const q = nearestOnArc(p, arc);
    this.points(p.x, p.y, q.x, q.y);
  }

  private pointAndSegment(p: Point, a: Point, b: Point, pointIsFirst: boolean): void {
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const foot = ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy);
    const along = foot > 0 ? Math.min(foot, 1) : 0;
    if (pointIsFirst) this.points(p.x, p.y, a.x + along * dx, a.y + along * dy);
    else this.points(a.x + along * dx, a.y + along * dy, p.x, p.y);
  }
}
