import type { Board, Net } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { type Element, type Id, isTerminal, type Terminal } from '../../board/objects.ts';
import { elementOf, objectById, objectsOfKind } from '../../board/store.ts';
import type { MissingPin } from '../findings.ts';

/** A netlist's pins, as the pins and pads of a board. */
export interface ResolvedNetlist {
  /** In the netlist's order. */
  readonly nets: readonly ResolvedNet[];
  readonly netOfTerminal: ReadonlyMap<Id, ResolvedNet>;
  readonly missing: readonly MissingPin[];
}

export interface ResolvedNet {
  readonly net: Net;
  readonly terminals: readonly Id[];
}

/** As a netlist spells it: `U1-4`. */
export function terminalName(board: Board, terminal: Terminal): string {
  return `${elementOf(board, terminal).name || '(unnamed)'}-${terminal.number}`;
}

/** Returns a function that finds the terminals for a name such as `U1-4`: all of the part's with that number. */
export function terminalFinder(board: Board): (pin: string) => readonly Terminal[] {
  const elements = new Map<string, Element>();
  for (const element of objectsOfKind(board, 'element').reverse()) elements.set(element.name, element);

  const terminalsOf = (name: string, number: string): Terminal[] => {
    const terminals = [];
    for (const id of (name && elements.get(name)?.members) || []) {
      const member = objectById(board, id);
      if (member && isTerminal(member) && member.number === number && !hasFlag(member, 'hole')) terminals.push(member);
    }
    return terminals;
  };

  return (pin) => {
    // Either half may hold a hyphen itself. A lower-case ending names a slot of a part, if no part is so named.
    for (const dropSlot of [false, true]) {
      for (let hyphen = pin.indexOf('-'); hyphen >= 0; hyphen = pin.indexOf('-', hyphen + 1)) {
        const name = pin.slice(0, hyphen);
        const found = terminalsOf(dropSlot ? withoutSlot(name) : name, pin.slice(hyphen + 1));
        if (found.length) return found;
      }
    }
    return [];
  };
}

function withoutSlot(name: string): string {
  let end = name.length;
  while (end > 0 && name[end - 1] >= 'a' && name[end - 1] <= 'z') end--;
  return name.slice(0, end);
}

/** As in pcb, the first of several parts with one name counts, and a pin goes to the last by name of its nets. */
export function resolveNetlist(board: Board): ResolvedNetlist {
  const find = terminalFinder(board);
  const netOfTerminal = new Map<Id, ResolvedNet>();
  const nets = board.netlist.map((net) => ({ net, terminals: [] as Id[], missing: [] as MissingPin[] }));
  for (const resolved of nets.toSorted((a, b) => Number(a.net.name < b.net.name) - Number(a.net.name > b.net.name))) {
    const { net, terminals, missing } = resolved;
    for (const pin of net.pins) {
      const found = find(pin);
      const taker = found.length ? netOfTerminal.get(found[0].id) : undefined;
      if (!found.length) missing.push({ net: net.name, pin });
      else if (taker && taker !== resolved) missing.push({ net: net.name, pin, takenBy: taker.net.name });
      if (taker) continue;
      for (const { id } of found) {
        netOfTerminal.set(id, resolved);
        terminals.push(id);
      }
    }
  }
  return { nets, netOfTerminal, missing: nets.flatMap(({ missing }) => missing) };
}
