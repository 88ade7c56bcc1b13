// What touches what on one sheet.
import type { Point } from '../geometry/point.ts';
import { groupedBy, groupsSharingKeys } from './groups.ts';
import type { Instance, InstancePin } from './instance.ts';
import type { Wire } from './sheet.ts';

export interface Terminal {
  readonly instance: Instance;
  readonly pin: InstancePin;
}

/** Pins and wires that are one conductor. */
export interface Connection {
  readonly terminals: readonly Terminal[];
  readonly wires: readonly Wire[];
}

/** A stretch of one row or column that wires cover without a break. */
interface Run {
  readonly from: number;
  to: number;
}

function runsOf(wires: readonly Wire[], along: 'x' | 'y'): Run[] {
  const stretches = wires.map(({ a, b }) => ({ from: Math.min(a[along], b[along]), to: Math.max(a[along], b[along]) }));
  const runs: Run[] = [];
  for (const stretch of stretches.sort((p, q) => p.from - q.from)) {
    const last = runs.at(-1);
    if (last && stretch.from <= last.to) last.to = Math.max(last.to, stretch.to);
    else runs.push(stretch);
  }
  return runs;
}

/** Gives a function that finds the run, along one axis, on which a point lies. */
function runFinder(wires: readonly Wire[], along: 'x' | 'y'): (point: Point) => Run | undefined {
  const across = along === 'x' ? 'y' : 'x';
  const straight = wires.filter(({ a, b }) => a[across] === b[across]);
  const lines = new Map<number, Run[]>();
  for (const [line, onLine] of groupedBy(straight, ({ a }) => a[across])) lines.set(line, runsOf(onLine, along));

  return (point) => {
    const runs = lines.get(point[across]) ?? [];
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (runs[middle].to < point[along]) low = middle + 1;
      else high = middle;
    }
    return runs[low]?.from <= point[along] ? runs[low] : undefined;
  };
}

const isTerminal = (item: Terminal | Wire): item is Terminal => 'pin' in item;
const isWire = (item: Terminal | Wire): item is Wire => !isTerminal(item);

/**
 * As in gschem, an end joins another end, or the middle of a level or upright wire. Wires that cross do not join,
 * and nothing joins the middle of a slanted one. Wires that reach no pin are left out.
 */
export function connectionsOf(instances: readonly Instance[], wires: readonly Wire[]): Connection[] {
  const terminals = instances.flatMap((instance) => instance.pins.map((pin) => ({ instance, pin })));
  const [rowAt, columnAt] = [runFinder(wires, 'x'), runFinder(wires, 'y')];

  function touches(item: Terminal | Wire): unknown[] {
    const ends = isWire(item) ? [item.a, item.b] : [item.pin.at];
    return ends.flatMap((end) => (end ? [`${end.x},${end.y}`, rowAt(end), columnAt(end)].filter(Boolean) : []));
  }

  return groupsSharingKeys([...terminals, ...wires], touches)
    .map((group) => ({ terminals: group.filter(isTerminal), wires: group.filter(isWire) }))
    .filter((connection) => connection.terminals.length);
}
