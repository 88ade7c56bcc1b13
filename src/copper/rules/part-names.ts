import type { BoardObject, Element, Id } from '../../board/objects.ts';
import type { Fault } from './violation.ts';

/** The `duplicate-name` warning. A netlist reaches only the first part of a name. */
export class PartNames {
  private readonly byName = new Map<string, Set<Element>>();
  private readonly byId = new Map<Id, Element>();

  /** Notes what an id stands for now, and returns the parts whose faults that may change. */
  note(id: Id, object: BoardObject | undefined): Id[] {
    const former = this.byId.get(id);
    const part = object?.kind === 'element' && object.name ? object : undefined;
    if (former) {
      this.byId.delete(id);
      this.byName.get(former.name)?.delete(former);
      if (!this.byName.get(former.name)?.size) this.byName.delete(former.name);
    }
    if (part) {
      this.byId.set(id, part);
      this.byName.set(part.name, (this.byName.get(part.name) ?? new Set<Element>()).add(part));
    }
    if (former?.name === part?.name) return [];
    return [former, part].flatMap((each) => (each ? this.namesakesOf(each) : [])).map((namesake) => namesake.id);
  }

  faultsOf(part: Element): Fault[] {
    const first = this.namesakesOf(part).reduce((a, b) => (b.id < a.id ? b : a), part);
    if (first === part) return [];
    return [{ rule: 'duplicate-name', at: part.at, objects: [part, first], says: 'has the same name as an earlier' }];
  }

  private namesakesOf({ name }: Element): Element[] {
    return [...(this.byName.get(name) ?? [])];
  }
}
