/** Sets that only ever merge. Whatever has not been joined to anything is a set of its own. */
export class DisjointSets<T> {
  private readonly parents = new Map<T, T>();

  /** The one member that stands for a member's set. */
  leaderOf(member: T): T {
    let at = member;
    for (let parent = this.parents.get(at); parent !== undefined; parent = this.parents.get(at)) {
      const above = this.parents.get(parent) ?? parent;
      this.parents.set(at, above);
      at = above;
    }
    return at;
  }

  /** The first one's leader leads both. Returns false if they were one set already. */
  join(first: T, second: T): boolean {
    const [leader, follower] = [this.leaderOf(first), this.leaderOf(second)];
    if (leader !== follower) this.parents.set(follower, leader);
    return leader !== follower;
  }
}
