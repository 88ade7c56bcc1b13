// Works out what a board becomes when it is brought in line with a circuit. Tracks are never touched.
import type { Board } from '../../board/board.ts';
import { addFootprint, editBoard, putObject, putSettings, type Recipe, removeObject } from '../../board/edit.ts';
import type { Element, Footprint, Id } from '../../board/objects.ts';
import { footprintOf, objectsOfKind } from '../../board/store.ts';
import type { Circuit, Part } from '../../formats/netlister/circuit.ts';
import { InputError } from '../../language/input-error.ts';
import { bareName, fresh, type Library } from '../library.ts';
import { annotate } from './annotate.ts';
import { fromTo, type ImportChange } from './changes.ts';
import { type Dock, openDock } from './dock.ts';
import { splitRailWarnings, updatedNetlist } from './net-changes.ts';
import { hasLandsOf, swapFootprint } from './swap.ts';

export interface ImportPlan {
  /** The same board as before when nothing changes. */
  readonly board: Board;
  readonly changes: readonly ImportChange[];
  readonly warnings: readonly string[];
  /** The parts that the circuit no longer has. They stay on the board. */
  readonly gone: readonly Id[];
}

export interface PlanOptions {
  /** Names, beside `none`, that stand for a part that is not on the board. */
  readonly emptyFootprints?: readonly string[];
  readonly dock?: Dock;
}

interface Step {
  readonly changes: readonly ImportChange[];
  /** The name of a footprint that no library has. It is empty when the part names none. */
  readonly lacks?: string;
  readonly added?: Footprint;
  readonly edit?: Recipe;
}

/** gsch2pcb writes `CONNECTOR 8 2` into a board as `CONNECTOR-8-2`. */
const spelling = (name: string): string => bareName(name).replace(/\s+/g, '-');

async function wantedFor({ drawn, footprint }: Part, library: Library): Promise<Footprint | undefined> {
  if (footprint === undefined) return undefined;
  return drawn ? fresh(drawn, footprint) : library.find(footprint);
}

async function addPart(part: Part, library: Library): Promise<Step> {
  const wanted = await wantedFor(part, library);
  if (!wanted) return { changes: [], lacks: part.footprint ?? '' };
  const { footprint } = annotate({ ...wanted, element: { ...wanted.element, name: part.refdes, value: '' } }, part);
  const detail = [part.footprint, part.value].filter(Boolean).join(', ');
  return { changes: [{ kind: 'added', subject: part.refdes, detail }], added: footprint };
}

/** Keeps the ids, and leaves alone each object that is as it was, so that a save keeps its bytes. */
function rewriting(element: Element, old: Footprint, next: Footprint): Recipe {
  return (draft) => {
    if (next.element !== old.element) putObject(draft, { ...element, ...next.element });
    for (const [at, member] of next.members.entries()) {
      if (member !== old.members[at]) putObject(draft, { ...member, id: element.members[at], element: element.id });
    }
  };
}

/** The old footprint only tells how far the part was turned, so a fault in its file need not stop the import. */
function originalOf({ description }: Element, library: Library): Promise<Footprint | undefined> {
  return library.find(description).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}

async function updatePart(board: Board, element: Element, part: Part, library: Library): Promise<Step> {
  const old = footprintOf(board, element);
  const { footprint: annotated, changes } = annotate(old, part);
  const inPlace = (next: Footprint): Recipe => rewriting(element, old, next);
  const { footprint: name = element.description } = part;
  if (spelling(name) === spelling(element.description)) return { changes, edit: inPlace(annotated) };

  const wanted = await wantedFor(part, library);
  if (!wanted) return { changes, edit: inPlace(annotated), lacks: name };
  const swap: ImportChange = { kind: 'footprint', subject: part.refdes, detail: fromTo(element.description, name) };
  if (hasLandsOf(old, wanted)) {
    const renamed = { ...annotated, element: { ...annotated.element, description: name } };
    return {
      changes: [{ ...swap, detail: `${swap.detail}, with the same lands` }, ...changes],
      edit: inPlace(renamed),
    };
  }
  const swapped = annotate(swapFootprint(old, wanted, await originalOf(element, library)), part).footprint;
  return {
    changes: [swap, ...changes],
    edit(draft) {
      removeObject(draft, element);
      addFootprint(draft, swapped);
    },
  };
}

function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function missingFootprints(steps: readonly (Step & { part: Part })[]): ImportChange[] {
  const users = new Map<string, string[]>();
  for (const { lacks, part } of steps) {
    if (lacks !== undefined) addTo(users, lacks, part.refdes);
  }
  return [...users].map(([name, parts]) => ({
    kind: 'missing',
    subject: name || '(no footprint attribute)',
    detail: `needed by ${parts.join(', ')}`,
  }));
}

/** A part without a name, such as a logo or a fiducial, never came from a schematic. */
export function partsNotAmong(board: Board, names: ReadonlySet<string>): Element[] {
  return objectsOfKind(board, 'element').filter(({ name }) => name && !names.has(name));
}

export async function planImport(
  board: Board,
  circuit: Circuit,
  library: Library,
  { emptyFootprints = [], dock }: PlanOptions = {},
): Promise<ImportPlan> {
  const elements = new Map<string, Element[]>();
  for (const element of objectsOfKind(board, 'element')) if (element.name) addTo(elements, element.name, element);

  function stepsFor(said: Part): Promise<Step>[] {
    const offBoard = ['none', ...emptyFootprints].includes(said.footprint ?? '');
    const part = offBoard ? { ...said, footprint: undefined } : said;
    const placed = elements.get(part.refdes);
    if (placed) return placed.map((element) => updatePart(board, element, part, library));
    // A list of pin names alone asks for no part.
    return offBoard || (part.footprint === undefined && !circuit.listsAllParts) ? [] : [addPart(part, library)];
  }
  const steps = await Promise.all(
    circuit.parts.flatMap((part) => stepsFor(part).map(async (step) => ({ ...(await step), part }))),
  );

  const added = steps.flatMap((step) => step.added ?? []);
  const docked = added.length ? added.map(dock ?? openDock(board, added)) : [];
  const { netlist, changes: netChanges } = updatedNetlist(board.netlist, circuit.nets ?? board.netlist);
  const gone = circuit.listsAllParts ? partsNotAmong(board, new Set(circuit.parts.map(({ refdes }) => refdes))) : [];
  return {
    board: editBoard(board, (draft) => {
      for (const step of steps) step.edit?.(draft);
      for (const footprint of docked) addFootprint(draft, footprint);
      if (netlist !== board.netlist) putSettings(draft, { netlist });
    }),
    changes: [
      ...missingFootprints(steps),
      ...gone.map(({ name }): ImportChange => ({ kind: 'gone', subject: name, detail: 'selected, and left in place' })),
      ...steps.flatMap((step) => step.changes),
      ...netChanges,
    ],
    warnings: splitRailWarnings(board.netlist, netlist),
    gone: gone.map(({ id }) => id),
  };
}
