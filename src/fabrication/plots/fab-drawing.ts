import { letteringShapes } from '../../board/lettering.ts';
import { defaultFont } from '../../formats/font-file.ts';
import { formatLength, INCH, type Length, mil, MM } from '../../geometry/length.ts';
import { type Point, rotatePoint } from '../../geometry/point.ts';
import { capsule, FULL_TURN, type Shape, shapesBox, tracing } from '../../geometry/shape.ts';
import { type Job, jobTitle, plainAscii } from '../exporter.ts';
import { type DrillRun, drillRuns, type Hole, holesByTool } from './drills.ts';
import { edgeBox } from './edge.ts';
import { type Mark, outlineMarks, shapesIn } from './marks.ts';
import { layersReached } from './openings.ts';
import { groupTitle, sheetName } from './stack.ts';

const PEN = mil(6);
const SYMBOL_REACH = mil(25);
const LINE_HEIGHT = mil(110);
const COLUMN_GAP = mil(150);

interface Tool {
  readonly run: DrillRun;
  readonly diameter: Length;
  readonly holes: readonly Hole[];
  readonly span: string;
}

/** A board's own font may lack letters. */
function lettered(words: string, at: Point, scale = 100): Shape[] {
  return letteringShapes(defaultFont(), plainAscii(words), { at, direction: 0, scale, flags: [] }, PEN);
}

function rays(at: Point, count: number, firstDegrees: number): Point[] {
  const east = { x: at.x + SYMBOL_REACH, y: at.y };
  return Array.from({ length: count }, (_, ray) => rotatePoint(east, at, firstDegrees + (360 * ray) / count));
}

const spokes = (at: Point, count: number, firstDegrees: number): Shape[] =>
  rays(at, count, firstDegrees).map((tip) => capsule(at, tip, PEN / 2));

const frame = (at: Point, count: number, firstDegrees: number): Shape[] => tracing(rays(at, count, firstDegrees), PEN);

const FIGURES: readonly ((at: Point) => Shape[])[] = [
  (at) => spokes(at, 4, 0),
  (at) => spokes(at, 4, 45),
  (at) => spokes(at, 3, 270),
  (at) => spokes(at, 3, 90),
];

const FRAMES: readonly ((at: Point) => Shape[])[] = [
  () => [],
  (centre) => [{ kind: 'arc', centre, bend: SYMBOL_REACH, start: 0, sweep: FULL_TURN, radius: PEN / 2 }],
  (at) => frame(at, 4, 45),
  (at) => frame(at, 4, 0),
];

/** Each tool has a symbol of its own. Once the figures and frames run out, they come again with a number. */
function symbol(tool: number, at: Point): Shape[] {
  const round = Math.floor(tool / (FIGURES.length * FRAMES.length));
  return [
    ...FIGURES[tool % FIGURES.length](at),
    ...FRAMES[Math.floor(tool / FIGURES.length) % FRAMES.length](at),
    ...(round ? lettered(String(round + 1), { x: at.x + SYMBOL_REACH * 1.3, y: at.y }, 50) : []),
  ];
}

function toolRow({ run, diameter, holes, span }: Tool): string[] {
  const sizes = [(diameter / MM).toFixed(3), (diameter / INCH).toFixed(4)];
  return ['', ...sizes, String(holes.length), run.plated ? 'yes' : 'no', span];
}

function drillTable(tools: readonly Tool[], corner: Point): Shape[] {
  const rows = [['Symbol', 'mm', 'inch', 'Count', 'Plated', 'Span'], ...tools.map(toolRow)];
  const rowY = (row: number): Length => corner.y + row * LINE_HEIGHT;
  const shapes = tools.flatMap((_, tool) => symbol(tool, { x: corner.x + mil(90), y: rowY(tool + 1) + mil(30) }));
  let x = corner.x;
  for (const column of rows[0].keys()) {
    const cells = rows.flatMap((row, at) => lettered(row[column], { x, y: rowY(at) }));
    shapes.push(...cells);
    x = Math.max(x, shapesBox(cells).maxX) + COLUMN_GAP;
  }
  return shapes;
}

function notes(job: Job, stack: readonly number[], author: string, tools: readonly Tool[]): string[] {
  const edge = edgeBox(job);
  const sides = [edge.maxX - edge.minX, edge.maxY - edge.minY];
  const holes = tools.reduce((count, tool) => count + tool.holes.length, 0);
  const layerLine = (group: number, at: number): string =>
    `L${at + 1}: ${groupTitle(job.board, group)}, plotted as ${sheetName(job.board, group)}`;
  return [
    `${jobTitle(job)}: fabrication drawing, seen from the top`,
    ...(author ? [`Author: ${author}`] : []),
    `Size: ${sides.map((side) => formatLength(side, 'mm')).join(' x ')}, to the middle of the outline`,
    `Copper layers: ${stack.length}. Holes: ${holes}, at their finished size`,
    ...(stack.length > 2 ? stack.map(layerLine) : []),
  ];
}

/** The outline with a symbol on each hole, and above it the notes, the stack of copper and the table of drills. */
export function fabDrawing(job: Job, stack: readonly number[], author: string): Mark[] {
  const { board } = job;
  const tools = drillRuns(board).flatMap((run) =>
    holesByTool(run.holes, ({ drill }) => Math.round(drill / 1000) * 1000).map(([diameter, holes]): Tool => ({
      run,
      diameter,
      holes,
      span: run.ends ? `L${layersReached(board, holes[0], stack).join('-L')}` : 'through',
    })),
  );
  const outline = outlineMarks(job);
  const lines = notes(job, stack, author, tools);
  const { minX, minY } = shapesBox(shapesIn(outline));
  const top = minY - (lines.length + tools.length + 3) * LINE_HEIGHT;
  const shapes = [
    ...lines.flatMap((line, at) => lettered(line, { x: minX, y: top + at * LINE_HEIGHT })),
    ...drillTable(tools, { x: minX, y: top + (lines.length + 1) * LINE_HEIGHT }),
    ...tools.flatMap(({ holes }, tool) => holes.flatMap(({ at }) => symbol(tool, at))),
  ];
  return [...outline, { shapes }];
}
