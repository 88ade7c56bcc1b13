import type { Board } from '../board/board.ts';
import { type Change, changesBetween } from '../board/changes.ts';
import { hasFlag } from '../board/flags.ts';
import { type BoardObject, type Id, isTerminal } from '../board/objects.ts';
import { shapesOutdated } from '../board/shapes.ts';
import { Connectivity } from './connectivity.ts';
import { Items } from './items.ts';
import { Nets } from './nets/nets.ts';
import { Pours } from './pours/pours.ts';
import { Checker } from './rules/checker.ts';
import { isOnOutline } from './rules/edge.ts';

/** When an edit changes more than this share of a large board, starting again is quicker than following it. */
const WHOLESALE = { share: 1 / 3, least: 1000 };

/** Settings come anew from a file, or to a worker, without having changed. */
const differ = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b);

function copperSettingsDiffer(from: Board, to: Board): boolean {
  return (
    shapesOutdated(from, to) ||
    from.thermalScale !== to.thermalScale ||
    differ(from.rules, to.rules) ||
    differ(from.layers, to.layers) ||
    differ(from.groups, to.groups)
  );
}

/** All that a netlist knows an object by. */
function netlistName(object: BoardObject | undefined): string | undefined {
  if (object?.kind === 'element') return object.name;
  if (!object || !isTerminal(object)) return undefined;
  return `${object.element} ${object.number} ${hasFlag(object, 'hole')}`;
}

/** A renamed part's members count as changed too, as messages name them after it. */
function changedIds(changes: readonly Change[]): Set<Id> {
  const ids = new Set(changes.map(({ id }) => id));
  for (const { before, after } of changes) {
    if (after?.kind === 'element' && netlistName(before) !== after.name) for (const id of after.members) ids.add(id);
  }
  return ids;
}

/**
 * What is known of a board's copper. Each stage rests on those before it. It is built when it is first asked for,
 * and from then on follows edits at the cost of what they touch.
 */
export class Stages {
  board: Board;
  private readonly ignored: readonly string[];
  private built: { items?: Items; pours?: Pours; connectivity?: Connectivity; nets?: Nets; checker?: Checker } = {};

  constructor(board: Board, ignored: readonly string[]) {
    this.board = board;
    this.ignored = ignored;
  }

  get items(): Items {
    return (this.built.items ??= new Items(this.board));
  }

  get pours(): Pours {
    return (this.built.pours ??= new Pours(this.board, this.items));
  }

  get connectivity(): Connectivity {
    const { items, pours } = this;
    return (this.built.connectivity ??= this.orForget(
      () => new Connectivity(this.board.rules, items, pours.conductingFaces()),
    ));
  }

  get nets(): Nets {
    return (this.built.nets ??= new Nets(this.board, this.items, this.connectivity));
  }

  get checker(): Checker {
    const { board, items, connectivity } = this;
    return (this.built.checker ??= new Checker({ board, items, connectivity }, this.ignored));
  }

  advance(board: Board): void {
    const previous = this.board;
    if (board === previous) return;
    this.board = board;
    if (!this.built.items) return;
    const changes = changesBetween(previous, board);
    this.dropOutdated(previous, changes);
    this.orForget(() => this.follow(changes));
  }

  /** Work that is refused halfway would give wrong answers for every later board. */
  private orForget<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.built = {};
      throw error;
    }
  }

  private follow(changes: readonly Change[]): void {
    const { board } = this;
    const { items, pours, connectivity, nets, checker } = this.built;
    if (!items) return;
    const changed = changedIds(changes);
    const itemTurnover = items.update(board, changed);
    const faceTurnover = pours?.update(board, changed, itemTurnover);
    if (!faceTurnover || !connectivity) return;
    const rewiring = connectivity.update(itemTurnover, faceTurnover);
    nets?.update(board, rewiring);
    checker?.update(board, changed, itemTurnover, rewiring);
  }

  private dropOutdated(previous: Board, changes: readonly Change[]): void {
    const { board, built } = this;
    if (
      copperSettingsDiffer(previous, board) ||
      changes.length > Math.max(WHOLESALE.least, board.nextId * WHOLESALE.share)
    ) {
      this.built = {};
      return;
    }
    const renamed = changes.some(({ before, after }) => netlistName(before) !== netlistName(after));
    if (renamed || previous.netlist !== board.netlist) built.nets = undefined;

    const resized = previous.width !== board.width || previous.height !== board.height;
    const recut = changes.some(({ before, after }) => isOnOutline(board, before) || isOnOutline(board, after));
    if (resized || recut || differ(previous.attributes, board.attributes)) built.checker = undefined;
  }
}
