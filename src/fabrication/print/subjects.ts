import { groupOfSide } from '../../board/layers.ts';
import type { Side } from '../../board/objects.ts';
import { mil } from '../../geometry/length.ts';
import { disc, type Shape } from '../../geometry/shape.ts';
import type { Job } from '../exporter.ts';
import { layerColour } from '../picture/layout-view.ts';
import { blend, bloated, type Coat } from '../picture/picture.ts';
import { type Hole, holesOf } from '../plots/drills.ts';
import { copperMarks, shapesIn, silkMarks } from '../plots/marks.ts';
import { isPrintStyle, withPrintTable } from '../plots/names.ts';
import { isOnGroup } from '../plots/openings.ts';
import { type Plot, plotsOf, SIDE_TITLES } from '../plots/plots.ts';
import type { PrintValues } from './print-options.ts';

interface Assembly {
  readonly kind: 'assembly';
  readonly name: string;
  readonly title: string;
  readonly side: Side;
}

/** What a page shows. */
export type Subject = Plot | Assembly;

/** Wide enough to survive etching, and narrow enough to centre any drill. */
const HELPER_DIAMETER = mil(8);

export function inks(values: PrintValues): { ink: string; paper: string } {
  return values['ps-invert'] ? { ink: '#ffffff', paper: '#000000' } : { ink: '#000000', paper: '#ffffff' };
}

export function subjectsOf(job: Job, values: PrintValues): Subject[] {
  const plots = plotsOf(job, values);
  const assemblies = (['top', 'bottom'] as const).map((side): Assembly => ({
    kind: 'assembly',
    side,
    name: `${side}assembly`,
    title: `${SIDE_TITLES[side]} assembly`,
  }));
  return [...(isPrintStyle(values['name-style']) ? withPrintTable(job, plots) : plots), ...assemblies];
}

function holeShapes(holes: readonly Hole[], values: PrintValues): Shape[] {
  const widest = values['drill-helper'] ? HELPER_DIAMETER : Infinity;
  return holes.map(({ at, drill }) => disc(at, Math.min(drill, widest) / 2));
}

/** The artwork of a page, from the lowest coat up. The first coat is empty when the plot is. */
export function subjectCoats(job: Job, subject: Subject, values: PrintValues): Coat[] {
  const { board } = job;
  const { ink, paper } = inks(values);
  const { name } = subject;
  const inkOf = (group: number): string => (values['ps-color'] ? layerColour(board.groups[group].layers[0] ?? 0) : ink);
  const holesIn = (group: number): Coat => {
    const holes = holesOf(board).filter((hole) => isOnGroup(board, hole, group));
    const areOpen = values['drill-copper'] || values['drill-helper'];
    return { name: 'holes', colour: paper, shapes: areOpen ? holeShapes(holes, values) : [] };
  };

  switch (subject.kind) {
    case 'assembly': {
      const group = groupOfSide(board, subject.side);
      const faded = blend(paper, inkOf(group), values.psfade);
      const copper = { name, colour: faded, shapes: shapesIn(copperMarks(job, group)) };
      return [copper, holesIn(group), { name, colour: ink, shapes: shapesIn(silkMarks(job, subject.side)) }];
    }
    case 'copper':
    case 'notes': {
      const shapes = bloated(subject.marks(), values['ps-bloat']);
      return [{ name, colour: inkOf(subject.group), shapes }, holesIn(subject.group)];
    }
    case 'drill':
      return [{ name, colour: ink, shapes: holeShapes(subject.run.holes, values) }];
    case 'fab':
    case 'outline':
      return [{ name, colour: ink, shapes: shapesIn(subject.marks()) }];
    default:
      return [{ name, colour: ink, shapes: bloated(subject.marks(), values['ps-bloat']) }];
  }
}
