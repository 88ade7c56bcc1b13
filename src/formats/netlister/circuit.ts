import { type Attributes, withAttribute } from '../../board/attributes.ts';
import type { Net } from '../../board/board.ts';
import type { Footprint } from '../../board/objects.ts';

/** What is said of one part. What is left unsaid stays on the board as it is. */
export interface Part {
  readonly refdes: string;
  readonly footprint?: string;
  readonly value?: string;
  readonly attributes: Attributes;
  /** By pin number. */
  readonly pinNames: ReadonlyMap<string, string>;
  /** The footprint itself, when the file brings it along. */
  readonly drawn?: Footprint;
}

/** What a schematic or a netlister's file says that a board should hold. */
export interface Circuit {
  readonly parts: readonly Part[];
  /** Whether a part that is not listed has left the design. */
  readonly listsAllParts: boolean;
  /** Absent when the file does not speak of nets. */
  readonly nets?: readonly Net[];
}

const NO_NAMES: ReadonlyMap<string, string> = new Map();

/** gEDA's tools write `unknown` for an attribute that is not there. */
export const known = (text: string | undefined): string | undefined =>
  !text || text.toLowerCase() === 'unknown' ? undefined : text;

export function part(refdes: string, said: Partial<Part> = {}): Part {
  return { refdes, attributes: [], pinNames: NO_NAMES, ...said };
}

/** One part for each refdes. What is said later overrides what was said before. */
export function mergeParts(statements: readonly Part[]): Part[] {
  const parts = new Map<string, Part & { pinNames: Map<string, string> }>();
  for (const said of statements) {
    const before = parts.get(said.refdes);
    const pinNames = before?.pinNames ?? new Map<string, string>();
    for (const [number, name] of said.pinNames) pinNames.set(number, name);
    parts.set(said.refdes, {
      refdes: said.refdes,
      footprint: said.footprint ?? before?.footprint,
      value: said.value ?? before?.value,
      drawn: said.drawn ?? before?.drawn,
      attributes: said.attributes.reduce(
        (all, { name, value }) => withAttribute(all, name, value),
        before?.attributes ?? [],
      ),
      pinNames,
    });
  }
  return [...parts.values()];
}

/** One net for each name, with each pin once. */
export function mergeNets(statements: readonly Net[]): Net[] {
  const nets = new Map<string, { style: string; pins: Set<string> }>();
  for (const { name, style, pins } of statements) {
    const net = nets.get(name) ?? { style, pins: new Set() };
    nets.set(name, net);
    net.style = style || net.style;
    for (const pin of pins) net.pins.add(pin);
  }
  return [...nets].map(([name, { style, pins }]) => ({ name, style, pins: [...pins] }));
}

/** Several files as one, such as the `.new.pcb`, `.net` and `.cmd` that gsch2pcb writes. */
export function mergeCircuits(circuits: readonly Circuit[]): Circuit {
  return {
    parts: mergeParts(circuits.flatMap(({ parts }) => parts)),
    listsAllParts: circuits.some(({ listsAllParts }) => listsAllParts),
    nets: circuits.some(({ nets }) => nets) ? mergeNets(circuits.flatMap(({ nets = [] }) => nets)) : undefined,
  };
}
