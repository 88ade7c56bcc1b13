import type { Shape } from '../../geometry/shape.ts';
import { batchOf } from '../gpu/batch.ts';
import type { Figure } from '../gpu/wash.ts';
import { changeDetector } from '../remember.ts';

/** Named figures for what is not an object of the board: rats, markers, the crosshair. */
export class Doodles {
  private readonly named = new Map<string, { figure: Figure; changed: ReturnType<typeof changeDetector> }>();

  /** The figure of that name, which is drawn anew only when one of its `sources` has changed. */
  figures(name: string, sources: readonly unknown[], shapes: () => Shape[]): Figure[] {
    const doodle = this.named.get(name) ?? { figure: { batch: batchOf([]) }, changed: changeDetector() };
    this.named.set(name, doodle);
    if (doodle.changed(sources)) doodle.figure.batch = batchOf(shapes());
    return [doodle.figure];
  }
}
