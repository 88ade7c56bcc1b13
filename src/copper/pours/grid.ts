import type { Box } from '../../geometry/box.ts';
import { type Length, MM } from '../../geometry/length.ts';

/** Smaller tiles make an edit cheaper, and larger ones cut fewer tracks twice. */
const TILE_SIZE: Length = 8 * MM;

/** A polygon that is absurdly large gets larger tiles instead of more. */
const MOST_TILES_ACROSS = 96;

/** Keeps the tiles' sides and corners off the whole nanometres, where a polygon's corners and diagonals lie. */
const MARGIN = { x: 0.318, y: 0.414 };

/** Equal tiles that cover a box, numbered row by row. */
export class Grid {
  readonly count: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly left: Length;
  private readonly top: Length;
  private readonly width: Length;
  private readonly height: Length;

  constructor({ minX, minY, maxX, maxY }: Box) {
    const tilesAlong = (length: Length): number => Math.min(Math.ceil((length + 1) / TILE_SIZE), MOST_TILES_ACROSS);
    this.columns = tilesAlong(maxX - minX);
    this.rows = tilesAlong(maxY - minY);
    this.count = this.columns * this.rows;
    this.left = minX - MARGIN.x;
    this.top = minY - MARGIN.y;
    this.width = Math.ceil((maxX - minX + 1) / this.columns);
    this.height = Math.ceil((maxY - minY + 1) / this.rows);
  }

  boxOf(tile: number): Box {
    const column = tile % this.columns;
    const row = Math.floor(tile / this.columns);
    return {
      minX: this.left + column * this.width,
      minY: this.top + row * this.height,
      maxX: this.left + (column + 1) * this.width,
      maxY: this.top + (row + 1) * this.height,
    };
  }

  tilesMeeting(box: Box): number[] {
    const firstColumn = Math.max(0, Math.floor((box.minX - this.left) / this.width));
    const lastColumn = Math.min(this.columns - 1, Math.floor((box.maxX - this.left) / this.width));
    const firstRow = Math.max(0, Math.floor((box.minY - this.top) / this.height));
    const lastRow = Math.min(this.rows - 1, Math.floor((box.maxY - this.top) / this.height));
    const tiles = [];
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) tiles.push(row * this.columns + column);
    }
    return tiles;
  }

  /** The tile across a seam's side. The polygon stays clear of the grid's border, so there is one. */
  neighbour(tile: number, side: number): number {
    return tile + [-this.columns, 1, this.columns, -1][side];
  }
}
