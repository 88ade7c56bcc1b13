/** Nodes that are joined, directly or not. A group keeps its identity while it only gains or loses smaller parts. */
export interface Group<Node> {
  readonly members: ReadonlySet<Node>;
  /** The members that the partition was told to keep track of. */
  readonly anchors: ReadonlySet<Node>;
}

interface OpenGroup<Node> extends Group<Node> {
  readonly members: Set<Node>;
  readonly anchors: Set<Node>;
}

/** Where each node's group is noted. A Map will do; a field of the node is quicker. */
export interface GroupStore<Node> {
  get(node: Node): Group<Node> | undefined;
  set(node: Node, group: Group<Node>): unknown;
  delete(node: Node): unknown;
}

export interface GraphEdit<Node> {
  readonly removed: readonly Node[];
  readonly added: readonly Node[];
  /** The former neighbours of the removed nodes. */
  readonly loosened: Iterable<Node>;
}

export interface Regrouping<Node> {
  /** The older nodes that are now in another group, or whose group gained its first anchor or lost its last. */
  readonly moved: Node[];
  /** The groups whose members changed. One that was merged away is empty. */
  readonly changed: Group<Node>[];
}

/** A search outwards from some nodes, which takes over any smaller one that it meets. */
interface Search<Node> {
  readonly reached: Node[];
  readonly waiting: Node[];
  next: number;
}

/** The connected parts of a graph whose nodes come and go. Joining or splitting costs the smaller part. */
export class Partition<Node> {
  private readonly groups: GroupStore<Node>;
  private readonly neighbours: (node: Node) => readonly Node[];
  private readonly isAnchor: (node: Node) => boolean;
  private moved: Node[] = [];
  /** The groups that this update has changed, and whether each had an anchor before. */
  private readonly wasAnchored = new Map<OpenGroup<Node>, boolean | undefined>();

  constructor(
    neighbours: (node: Node) => readonly Node[],
    isAnchor: (node: Node) => boolean = () => false,
    groups: GroupStore<Node> = new Map(),
  ) {
    this.groups = groups;
    this.neighbours = neighbours;
    this.isAnchor = isAnchor;
  }

  groupOf(node: Node): Group<Node> {
    return this.groups.get(node) as Group<Node>;
  }

  /** Call this after the graph has changed. Links may only have come and gone with their nodes. */
  update({ removed, added, loosened }: GraphEdit<Node>): Regrouping<Node> {
    for (const node of removed) this.leave(node);
    // Adding comes first: a node that replaces another then holds its neighbours together.
    for (const node of added) if (!this.groups.get(node)) this.spreadFrom(node);

    const suspects = new Map<Group<Node>, Set<Node>>();
    for (const node of loosened) {
      const group = this.groups.get(node);
      if (group) suspects.set(group, (suspects.get(group) ?? new Set<Node>()).add(node));
    }
    for (const seeds of suspects.values()) if (seeds.size > 1) this.splitBetween(seeds);

    const regrouping = { moved: this.moved, changed: [...this.wasAnchored.keys()] };
    for (const [group, was] of this.wasAnchored) {
      if (was === !group.anchors.size) for (const node of group.members) this.moved.push(node);
    }
    this.moved = [];
    this.wasAnchored.clear();
    return regrouping;
  }

  private openGroupOf(node: Node): OpenGroup<Node> | undefined {
    return this.groups.get(node) as OpenGroup<Node> | undefined;
  }

  private newGroup(): OpenGroup<Node> {
    const group = { members: new Set<Node>(), anchors: new Set<Node>() };
    this.wasAnchored.set(group, undefined);
    return group;
  }

  private touch(group: OpenGroup<Node>): void {
    if (!this.wasAnchored.has(group)) this.wasAnchored.set(group, group.anchors.size > 0);
  }

  private enter(node: Node, group: OpenGroup<Node>): void {
    this.groups.set(node, group);
    group.members.add(node);
    if (this.isAnchor(node)) group.anchors.add(node);
  }

  private leave(node: Node): void {
    const group = this.openGroupOf(node);
    if (!group) return;
    this.touch(group);
    this.groups.delete(node);
    group.members.delete(node);
    group.anchors.delete(node);
  }

  private move(nodes: Iterable<Node>, group: OpenGroup<Node>): void {
    this.touch(group);
    for (const node of nodes) {
      this.leave(node);
      this.enter(node, group);
      this.moved.push(node);
    }
  }

  /** Groups the new nodes that hang together, and merges the older groups that they touch into the largest. */
  private spreadFrom(start: Node): void {
    const fresh = this.newGroup();
    const met = new Set<OpenGroup<Node>>();
    this.enter(start, fresh);
    for (const node of fresh.members) {
      for (const neighbour of this.neighbours(node)) {
        const group = this.openGroupOf(neighbour);
        if (!group) this.enter(neighbour, fresh);
        else if (group !== fresh) met.add(group);
      }
    }
    if (!met.size) return;
    const all = [...met.add(fresh)];
    const largest = all.reduce((a, b) => (b.members.size > a.members.size ? b : a));
    for (const group of all) if (group !== largest) this.move(group.members, largest);
  }

  /**
   * Searches from all seeds in step. One that runs dry has found a part that fell off. The last one left need not
   * finish, so a plane is never walked to prove that it is still whole.
   */
  private splitBetween(seeds: ReadonlySet<Node>): void {
    const finders = new Map<Node, Search<Node>>();
    for (const seed of seeds) finders.set(seed, { reached: [seed], waiting: [seed], next: 0 });
    const running = new Set(finders.values());

    const merge = (a: Search<Node>, b: Search<Node>): Search<Node> => {
      const [small, large] = a.reached.length < b.reached.length ? [a, b] : [b, a];
      for (const node of small.reached) {
        finders.set(node, large);
        large.reached.push(node);
      }
      for (const node of small.waiting.slice(small.next)) large.waiting.push(node);
      running.delete(small);
      return large;
    };

    while (running.size > 1) {
      for (let search of running) {
        if (running.size === 1) break;
        if (search.next === search.waiting.length) {
          running.delete(search);
          this.move(search.reached, this.newGroup());
          continue;
        }
        for (const neighbour of this.neighbours(search.waiting[search.next++])) {
          const finder = finders.get(neighbour);
          if (!finder) {
            finders.set(neighbour, search);
            search.reached.push(neighbour);
            search.waiting.push(neighbour);
          } else if (finder !== search) {
            search = merge(search, finder);
          }
        }
      }
    }
  }
}
