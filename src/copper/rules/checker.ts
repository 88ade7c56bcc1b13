import type { Board } from '../../board/board.ts';
import { type BoardObject, type Id, isDrilled, isTerminal, type Polygon } from '../../board/objects.ts';
import { allObjects, objectById, objectsOfKind } from '../../board/store.ts';
import { boxOfPoints, growBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import type { Rewiring } from '../connectivity.ts';
import type { Violation } from '../findings.ts';
import type { Item, Piece, Turnover } from '../pieces.ts';
import { isWarningOn, RULES, warningLimit } from './catalogue.ts';
import { danglingFaults } from './dangling.ts';
import { EdgeClearance, offBoardFaults } from './edge.ts';
import { crossedOutlineFaults, pourClearanceFaults, unusedThermalFaults } from './in-pours.ts';
import { Ledger } from './ledger.ts';
import { letteringFaults } from './lettering.ts';
import { holeClearanceFaults, holePairFaults } from './neighbours.ts';
import { PartNames } from './part-names.ts';
import { SilkOverPads } from './silk.ts';
import { sizeFaults } from './sizes.ts';
import { type Border, Spacing } from './spacing.ts';
import { etchedTest, type Surroundings } from './surroundings.ts';
import { type Fault, violation } from './violation.ts';

/** Applies every rule, and after an edit applies them again to what it touched and to the neighbours of that. */
export class Checker {
  private around: Surroundings;
  /** Each object answers for the faults that are found from it. Gaps and joints are found from borders. */
  private readonly ledger = new Ledger<Id | Border>();
  private readonly enabled: ReadonlySet<string>;
  private readonly isEtched: (piece: Piece) => boolean;
  private readonly holeSpacing: Length;
  private readonly holeClearance: Length;
  private readonly spacing: Spacing;
  private readonly partNames = new PartNames();
  /** The copper texts that touch something. Whether they short it can change with an edit far away. */
  private readonly touchingTexts = new Set<Id>();
  private readonly edge: EdgeClearance | undefined;
  private readonly silk: SilkOverPads | undefined;

  constructor(around: Surroundings, ignored: readonly string[]) {
    const { board, connectivity } = around;
    this.around = around;
    const rules = RULES.filter(({ name, severity }) => severity === 'error' || isWarningOn(board, name, ignored));
    this.enabled = new Set(rules.map(({ name }) => name));
    this.isEtched = etchedTest(board);
    this.holeSpacing = warningLimit(board, 'hole-spacing');
    this.holeClearance = warningLimit(board, 'hole-clearance');
    this.spacing = new Spacing(board.rules, connectivity, this.isEtched);
    if (this.enabled.has('edge-clearance')) this.edge = new EdgeClearance(board, warningLimit(board, 'edge-clearance'));
    if (this.enabled.has('silk-over-pad')) this.silk = new SilkOverPads();

    const everything = connectivity.asRewiring();
    // An earlier checker may have left its marks.
    for (const piece of everything.added) piece.firmPart = undefined;
    this.follow(everything);
    for (const part of objectsOfKind(board, 'element')) this.partNames.note(part.id, part);
    for (const object of allObjects(board)) {
      const faults = this.faultsOf(object);
      if (faults.length) this.record(object.id, faults);
    }
  }

  /** The board's settings and outline must be as they were. */
  update(board: Board, changed: ReadonlySet<Id>, items: Turnover<Item>, rewiring: Rewiring): void {
    this.around = { ...this.around, board };
    const stale = new Set([...changed, ...this.follow(rewiring), ...this.touchingTexts]);
    this.touchingTexts.clear();
    const reach = Math.max(this.holeSpacing, this.holeClearance, board.rules.clearance);
    for (const { box, object } of [...items.removed, ...items.added]) {
      for (const near of this.around.items.search(growBox(box, reach))) stale.add(near.object.id);
      if (isTerminal(object)) for (const id of this.silk?.near(box) ?? []) stale.add(id);
    }
    const met = rewiring.newContacts.flatMap(({ a, b }) => [a, b]);
    for (const piece of [...met, ...rewiring.loosened, ...rewiring.moved]) {
      if (piece.kind === 'item') stale.add(piece.object.id);
    }
    for (const id of changed) {
      const object = objectById(board, id);
      if (object && 'element' in object) stale.add(object.element);
      for (const namesake of this.partNames.note(id, object)) stale.add(namesake);
    }

    for (const id of stale) {
      const object = objectById(board, id);
      if (!object) this.silk?.forget(id);
      this.record(id, object ? this.faultsOf(object) : []);
    }
  }

  violations(): Violation[] {
    return this.ledger.all();
  }

  /** Passes new wiring on to the rules that keep it. Returns the polygons whose faults may have changed. */
  private follow(rewiring: Rewiring): Id[] {
    for (const border of this.spacing.update(rewiring)) this.record(border, this.spacing.faultsOf(border));
    return [
      ...rewiring.removed.filter((piece) => piece.kind === 'face' && this.edge?.remove(piece)),
      ...rewiring.added.filter((piece) => piece.kind === 'face' && this.isEtched(piece) && this.edge?.add(piece)),
    ].map(({ object }) => object.id);
  }

  private record(key: Id | Border, faults: readonly Fault[]): void {
    const wanted = faults.filter(({ rule }) => this.enabled.has(rule));
    this.ledger.set(
      key,
      wanted.map((fault) => violation(this.around.board, fault)),
    );
  }

  private faultsOf(object: BoardObject): Fault[] {
    const { around } = this;
    const faults = sizeFaults(around.board, object);
    const item = around.items.get(object.id);
    if (item) faults.push(...this.faultsOfItem(item));
    else if (this.silk) faults.push(...this.silk.faultsOf(around, object));
    if (object.kind === 'element') faults.push(...this.partNames.faultsOf(object));
    if (object.kind === 'polygon') faults.push(...this.faultsOfPolygon(object));
    return faults;
  }

  private faultsOfPolygon(polygon: Polygon): Fault[] {
    const { board, items } = this.around;
    return [
      ...crossedOutlineFaults(board, polygon),
      ...(this.edge?.faultsOfPour(polygon.id) ?? []),
      ...(items.stack.conducts(polygon.layer) ? offBoardFaults(board, polygon, boxOfPoints(polygon.outline)) : []),
    ];
  }

  private faultsOfItem(item: Item): Fault[] {
    const { around, isEtched } = this;
    const faults = pourClearanceFaults(around.board, item);
    if (isDrilled(item.object)) {
      faults.push(
        ...unusedThermalFaults(around.board, item),
        ...holePairFaults(around, item, this.holeSpacing),
        ...holeClearanceFaults(around, item, this.holeClearance, isEtched),
      );
    }
    if (isEtched(item) || isDrilled(item.object)) faults.push(...offBoardFaults(around.board, item.object, item.box));
    if (!isEtched(item)) return faults;
    const own = item.conducts ? danglingFaults(around, item) : letteringFaults(around, item, isEtched);
    if (!item.conducts && own.some(({ measured = 0 }) => measured <= 0)) this.touchingTexts.add(item.object.id);
    faults.push(...own);
    if (this.edge) faults.push(...this.edge.faultsOf(item));
    return faults;
  }
}
