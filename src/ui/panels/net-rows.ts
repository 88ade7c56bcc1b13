import type { NetSummary } from '../../copper/findings.ts';
import type { TreeRow } from './tree-list.tsx';

export interface NetRow extends TreeRow {
  readonly net: NetSummary;
  /** Set for the row of one of the net's pins. */
  readonly pin?: string;
}

export interface NetView {
  readonly search: string;
  readonly onlyUnfinished: boolean;
  /** The nets whose pins are listed. */
  readonly open: ReadonlySet<string>;
}

/** Puts `D2` before `D10`. */
const { compare } = new Intl.Collator('en', { numeric: true });

export const sortedNets = (nets: readonly NetSummary[]): NetSummary[] =>
  nets.toSorted((p, q) => compare(p.name, q.name));

/** A net that is shorted, or that lacks a pin, is not done however few rats it has. */
export function isFinished(net: NetSummary, lacking: ReadonlySet<string>): boolean {
  return !net.ratsLeft && !net.shorted && !lacking.has(net.name);
}

/** A search finds nets by their name, or else by their pins, and then lists the pins that it found. */
export function netRows(nets: readonly NetSummary[], lacking: ReadonlySet<string>, view: NetView): NetRow[] {
  const search = view.search.trim().toLowerCase();
  const matches = (name: string): boolean => name.toLowerCase().includes(search);
  const seen = new Map<string, number>();

  return nets.flatMap((net) => {
    if (view.onlyUnfinished && isFinished(net, lacking)) return [];
    const found = matches(net.name) ? undefined : net.pins.filter(matches);
    if (found?.length === 0) return [];

    // A netlist may use one name twice.
    seen.set(net.name, (seen.get(net.name) ?? 0) + 1);
    const key = `${seen.get(net.name)} ${net.name}`;
    const expanded = view.open.has(net.name);
    const pins = (expanded ? net.pins : (found ?? [])).toSorted(compare);
    return [{ key, level: 1, expanded, net }, ...pins.map((pin, at) => ({ key: `${key} ${at}`, level: 2, net, pin }))];
  });
}
