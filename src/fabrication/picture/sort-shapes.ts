import type { Length } from '../../geometry/length.ts';
import { samePoint } from '../../geometry/point.ts';
import type { ArcShape, Capsule, PolygonShape, Shape } from '../../geometry/shape.ts';

/** Shapes as a vector format wants them: one fill for each polygon and disc, and one stroke for each pen. */
export interface SortedShapes {
  readonly polygons: PolygonShape[];
  readonly discs: Capsule[];
  readonly strokesByWidth: Map<Length, (Capsule | ArcShape)[]>;
}

export function sortShapes(shapes: readonly Shape[]): SortedShapes {
  const sorted: SortedShapes = { polygons: [], discs: [], strokesByWidth: new Map() };
  for (const shape of shapes) {
    if (shape.kind === 'polygon') {
      if (shape.outline.length > 2) sorted.polygons.push(shape);
    } else if (shape.kind === 'capsule' && samePoint(shape.a, shape.b)) {
      if (shape.radius > 0) sorted.discs.push(shape);
    } else {
      const width = Math.round(2 * shape.radius);
      const strokes = sorted.strokesByWidth.get(width) ?? [];
      sorted.strokesByWidth.set(width, strokes);
      strokes.push(shape);
    }
  }
  return sorted;
}
