import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import type { Polygon } from '../../board/objects.ts';
import { type Box, boxCorners, boxesMeet, boxOfPoints, uniteBoxes } from '../../geometry/box.ts';
import { carve, type Loop, loopOf } from '../../geometry/carve.ts';
import { contourOfRing } from '../../geometry/contour.ts';
import { separation } from '../../geometry/distance.ts';
import { flattenPatch, patchesOf } from '../../geometry/patch.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { polygon, type PolygonShape, shapeBox } from '../../geometry/shape.ts';
import { untangle } from '../../geometry/untangle.ts';
import { MOST_CUTS_IN_A_TILE, tooCrowded } from '../crowding.ts';
import type { Items } from '../items.ts';
import { type Face, type Item, pieceOrder, shareSheet, type Sheets, type Turnover } from '../pieces.ts';
import { cutsOf, treatment, fragileParts } from './clearances.ts';
import { Grid } from './grid.ts';
import { type Island, Islands } from './islands.ts';
import { findSeams, sew, sewnTo, stitch } from './seams.ts';

/** The copper of a pour within one tile. It is the same object for as long as that copper is unchanged. */
export interface PourTile {
  readonly key: number;
  readonly shapes: readonly PolygonShape[];
}

const BARE: PourTile = { key: -1, shapes: [] };

/** What is left of one polygon after clearances. It is cut in tiles, so that an edit redoes only those it touches. */
export class Pour {
  readonly polygon: Polygon;
  readonly box: Box;
  private readonly items: Items;
  private readonly sheets: Sheets;
  private readonly drawn: readonly Loop[];
  private readonly fragile: readonly PolygonShape[];
  private readonly grid: Grid;
  private readonly islands = new Islands();
  private readonly faces: (readonly Face[])[];
  private readonly views: (PourTile | undefined)[];
  private largest: Island | undefined;
  private spoilt = false;
  private listed: readonly PourTile[] | undefined;

  constructor(board: Board, items: Items, object: Polygon) {
    this.polygon = object;
    this.items = items;
    this.sheets = items.stack.sheetsOf(object);
    this.box = boxOfPoints(object.outline.length ? object.outline : [ORIGIN]);
    this.drawn = untangle(polygon(object.outline, object.holes)).map((ring) => loopOf(contourOfRing(ring)));
    this.fragile = fragileParts(board, object);
    this.grid = new Grid(this.box);
    this.faces = Array.from({ length: this.grid.count }, () => []);
    this.views = this.faces.map(() => undefined);
    const cutters = this.cuttersByTile();
    this.recut(board, [...this.faces.keys()], (tile) => cutters[tile]);
  }

  /** Follows the items that came or went, and returns the kept faces that did. */
  update(board: Board, changed: readonly Item[]): Turnover<Face> {
    const tiles = changed.filter((item) => this.isCutBy(item)).flatMap(({ box }) => this.grid.tilesMeeting(box));
    if (!tiles.length) return { removed: [], added: [] };
    return this.recut(board, [...new Set(tiles)], (tile) => this.cuttersIn(this.grid.boxOf(tile)));
  }

  keptFaces(): Face[] {
    return this.faces.flatMap((faces) => faces.filter((face) => face.kept));
  }

  /** The largest first. */
  islandShapes(which: 'kept' | 'all'): PolygonShape[] {
    return this.islands
      .all()
      .filter((island) => which === 'all' || this.keeps(island))
      .flatMap(({ members }) => flattenPatch(stitch([...members].sort(pieceOrder))));
  }

  tiles(): readonly PourTile[] {
    if (this.listed) return this.listed;
    const tiles: PourTile[] = [];
    for (let key = 0; key < this.grid.count; key++) {
      const view = (this.views[key] ??= this.viewOf(key));
      if (view !== BARE) tiles.push(view);
    }
    return (this.listed = tiles);
  }

  private viewOf(key: number): PourTile {
    const shapes = this.faces[key].flatMap((face) => (face.kept ? flattenPatch(face.patch) : []));
    return shapes.length ? { key, shapes } : BARE;
  }

  private isCutBy(item: Item): boolean {
    return shareSheet(this.sheets, item.sheets) && treatment(this.polygon, item.object) !== 'joins';
  }

  private cuttersIn(box: Box): Item[] {
    if (!hasFlag(this.polygon, 'clearpoly')) return [];
    return this.items
      .search(box)
      .filter((item) => this.isCutBy(item))
      .sort(pieceOrder);
  }

  /** The same for every tile at once, by one search. */
  private cuttersByTile(): Item[][] {
    const { grid } = this;
    const byTile = this.faces.map((): Item[] => []);
    for (const item of this.cuttersIn(uniteBoxes(grid.boxOf(0), grid.boxOf(grid.count - 1)))) {
      for (const tile of grid.tilesMeeting(item.box)) byTile[tile].push(item);
    }
    return byTile;
  }

  private keepsAll(): boolean {
    return hasFlag(this.polygon, 'fullpoly') || !hasFlag(this.polygon, 'clearpoly');
  }

  private keeps(island: Island | undefined): boolean {
    return !this.spoilt && (island === this.largest || this.keepsAll());
  }

  /** Boards were made without the polygons that pcb fails on, so pouring one could short them. */
  private isSpoilt(): boolean {
    return this.fragile.some((part) => {
      const cutsPart = ({ shapes, margin }: Item): boolean => shapes.some((shape) => separation(shape, part) < margin);
      return this.items.search(shapeBox(part)).some((item) => this.isCutBy(item) && cutsPart(item));
    });
  }

  /** Decides which islands stay, and returns the faces for which that may have changed. */
  private chooseIslands(): Iterable<Face>[] {
    const { largest, spoilt } = this;
    this.largest = this.keepsAll() ? undefined : this.islands.largest();
    this.spoilt = this.isSpoilt();
    if (spoilt !== this.spoilt) return this.faces;
    return largest === this.largest ? [] : [largest, this.largest].map((island) => island?.members ?? []);
  }

  private cutTile(board: Board, tile: number, cutters: readonly Item[]): Face[] {
    const box = this.grid.boxOf(tile);
    const frame = { contour: contourOfRing(boxCorners(box)), box };
    let contours = carve([[frame], this.drawn.filter((loop) => boxesMeet(loop.box, box))], []);
    if (contours.length) {
      const cuts: Loop[] = [];
      for (const item of cutters) {
        for (const cut of cutsOf(board, item, this.polygon)) if (boxesMeet(cut.box, box)) cuts.push(cut);
      }
      if (cuts.length > MOST_CUTS_IN_A_TILE) throw tooCrowded(box);
      if (cuts.length) contours = carve([contours.map(loopOf)], cuts);
    }
    return patchesOf(contours).map((patch) => {
      const { polygon: object, sheets } = this;
      const face: Face = {
        kind: 'face',
        object,
        sheets,
        box: patch.box,
        contacts: undefined,
        conductor: undefined,
        firmPart: undefined,
        patch,
        tile,
        seams: [],
        island: undefined,
        kept: false,
      };
      findSeams(face, box);
      return face;
    });
  }

  private recut(board: Board, tiles: readonly number[], cuttersOf: (tile: number) => readonly Item[]): Turnover<Face> {
    const removed = tiles.flatMap((tile) => this.faces[tile]);
    const loosened = removed.flatMap(sewnTo);
    for (const { seams } of removed) for (const { twin } of seams) if (twin) twin.twin = undefined;

    const added = tiles.flatMap((tile) => (this.faces[tile] = this.cutTile(board, tile, cuttersOf(tile))));
    for (const { seams, tile } of added) {
      for (const seam of seams) if (!seam.twin) sew(seam, this.faces[this.grid.neighbour(tile, seam.side)]);
    }
    const moved = this.islands.update({ removed, added, loosened });

    const turnover: Turnover<Face> = { removed: removed.filter((face) => face.kept), added: [] };
    for (const faces of [added, moved, ...this.chooseIslands()]) {
      for (const face of faces) {
        if (face.kept === this.keeps(face.island)) continue;
        face.kept = !face.kept;
        turnover[face.kept ? 'added' : 'removed'].push(face);
      }
    }
    for (const { tile } of [...turnover.removed, ...turnover.added]) this.views[tile] = this.listed = undefined;
    return turnover;
  }
}
