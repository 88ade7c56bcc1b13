import type { Id } from '../../board/objects.ts';
import { objectById } from '../../board/store.ts';
import type { MissingLink } from '../../copper/findings.ts';
import { showsLiveRats } from '../../editor/visibility.ts';
import { add, type Point, samePoint } from '../../geometry/point.ts';
import { capsule, disc } from '../../geometry/shape.ts';
import { RAT_NIB } from '../coats.ts';
import type { Wash } from '../gpu/wash.ts';
import { isAmong } from './board-drawing.ts';
import type { Doodles } from './doodles.ts';
import type { Frame } from './frame.ts';

/** The last rats of a board are drawn bolder, so that none is overlooked. */
const FEW_RATS = 60;

type Ends = Pick<MissingLink, 'from' | 'to'>;

/** The live rats in sight: those that lie still, or those with an end on something that is being carried. */
export function liveRats({ state, analysis, preview, look }: Frame, which: 'resting' | 'dragged'): Ends[] {
  const { board, display, options } = state;
  const { lifted, carried } = preview;
  if (!display.rats || options.poursOnly || !showsLiveRats(look)) return [];
  const shown = analysis.findings.rats.filter(({ net }) => !display.hiddenRatNets.has(net));
  if (!lifted || !carried) return which === 'resting' ? shown : [];

  const isCarried = (id: Id): boolean => {
    const object = objectById(board, id);
    return object !== undefined && isAmong(lifted, object);
  };
  if (which === 'resting') return shown.filter(({ objects }) => !objects.some(isCarried));
  const follow = (end: Point, id: Id): Point => (isCarried(id) ? add(end, carried.offset) : end);
  return shown
    .filter(({ objects }) => objects.some(isCarried))
    .map(({ from, to, objects }) => ({ from: follow(from, objects[0]), to: follow(to, objects[1]) }));
}

/** A rat of no length, as from a pad to the plane below it, is a small ring. */
export function ratWash(doodles: Doodles, frame: Frame, rats: readonly Ends[]): Wash {
  const lines = doodles.figures('rats', [rats], () => rats.map(({ from, to }) => capsule(from, to, 0)));
  const rings = doodles.figures('rat rings', [rats], () =>
    rats.filter(({ from, to }) => samePoint(from, to)).map(({ from }) => disc(from, 0)),
  );
  const few = frame.analysis.findings.rats.length <= FEW_RATS;
  const stamps = [
    { figures: lines, nib: few ? { ...RAT_NIB, width: 1.5 } : RAT_NIB },
    { figures: rings, nib: { width: 9, rim: 1.25 } },
  ];
  return { colour: frame.look.palette.rat, fill: few ? 1 : 0.8, stamps };
}
