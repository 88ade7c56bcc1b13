import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { isSilkLayer } from '../../board/layers.ts';
import type { BoardObject, Curve, Element, Pin, Via } from '../../board/objects.ts';
import { pointOnCurve } from '../../board/shapes.ts';
import { membersOf } from '../../board/store.ts';
import type { Length } from '../../geometry/length.ts';
import { midpoint, type Point } from '../../geometry/point.ts';
import type { RuleName } from './catalogue.ts';
import type { Fault } from './violation.ts';

type Stroke = BoardObject & { readonly thickness: Length } & (Curve | { readonly a: Point; readonly b: Point });

function middleOf(stroke: Stroke): Point {
  return 'centre' in stroke ? pointOnCurve(stroke, stroke.start + stroke.sweep / 2) : midpoint(stroke.a, stroke.b);
}

function tooThin(rule: RuleName, stroke: Stroke, required: Length): Fault[] {
  if (stroke.thickness >= required) return [];
  return [{ rule, at: middleOf(stroke), objects: [stroke], measured: stroke.thickness, required, says: 'is too thin' }];
}

/** One fault for a part, however many of its strokes are thin: the footprint is what needs mending. */
function thinSilkOf(board: Board, element: Element): Fault[] {
  const { silkWidth } = board.rules;
  const strokes = membersOf(board, element).filter((member) => member.thickness < silkWidth);
  const lines = strokes.filter((member) => member.kind === 'element-line');
  const arcs = strokes.filter((member) => member.kind === 'element-arc');
  return [
    lines.flatMap((line) => tooThin('silk-width', line, silkWidth)),
    arcs.flatMap((arc) => tooThin('silk-arc-width', arc, silkWidth)),
  ].flatMap((faults) => faults.sort((a, b) => (a.measured ?? 0) - (b.measured ?? 0)).slice(0, 1));
}

function drillFaults({ rules }: Board, land: Pin | Via): Fault[] {
  const faults: Fault[] = [];
  const { at, drill } = land;
  if (drill < rules.drill) {
    faults.push({
      rule: 'drill',
      at,
      objects: [land],
      measured: drill,
      required: rules.drill,
      says: 'has too small a drill',
    });
  }
  const ring = Math.floor((land.thickness - drill) / 2);
  if (ring < rules.annularRing && !hasFlag(land, 'hole')) {
    const says = 'has too little copper around its hole';
    faults.push({ rule: 'annular-ring', at, objects: [land], measured: ring, required: rules.annularRing, says });
  }
  return faults;
}

/** What is wrong with an object taken alone. */
export function sizeFaults(board: Board, object: BoardObject): Fault[] {
  switch (object.kind) {
    case 'pin':
    case 'via':
      return drillFaults(board, object);
    case 'pad':
      return tooThin('width', object, board.rules.width);
    case 'line':
    case 'arc':
      if (isSilkLayer(board, object.layer)) {
        return tooThin(object.kind === 'line' ? 'silk-width' : 'silk-arc-width', object, board.rules.silkWidth);
      }
      return tooThin('width', object, board.rules.width);
    case 'element':
      return thinSilkOf(board, object);
    default:
      return [];
  }
}
