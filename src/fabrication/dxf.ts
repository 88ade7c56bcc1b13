import { INCH, type Length, MM } from '../geometry/length.ts';
import { distance, type Point, samePoint } from '../geometry/point.ts';
import { type ArcShape, type Capsule, FULL_TURN, pointOnArc, type Ring, type Shape } from '../geometry/shape.ts';
import { declareExporter, stepThrough } from './exporter.ts';
import { decimal } from './figures.ts';
import { splitArc } from './flatten.ts';
import { choice, file } from './options.ts';
import { shapesIn } from './plots/marks.ts';
import { PLOT_OPTIONS, type Plot, plotsOf, withEdge } from './plots/plots.ts';

/** A group code and its value. */
type Pair = readonly [number, string | number];

/** A corner of a polyline. The edge that leaves it turns through `turn` radians, clockwise on the screen. */
interface Vertex extends Point {
  readonly turn?: number;
}

/** DXF's own colour numbers. */
const COLOURS: Readonly<Partial<Record<Plot['kind'], number>>> = { copper: 1, mask: 3, paste: 8, outline: 2, drill: 4 };
const BLACK_OR_WHITE = 7;

function capsuleBorder({ a, b, radius }: Capsule): Vertex[] {
  const length = distance(a, b);
  const [dx, dy] = [((b.y - a.y) / length) * radius, ((a.x - b.x) / length) * radius];
  return [
    { x: a.x + dx, y: a.y + dy },
    { x: b.x + dx, y: b.y + dy, turn: Math.PI },
    { x: b.x - dx, y: b.y - dy },
    { x: a.x - dx, y: a.y - dy, turn: Math.PI },
  ];
}

function arcBorder(arc: ArcShape): Vertex[] {
  const [from, to] = [arc.start, arc.start + arc.sweep];
  const outer = { ...arc, bend: arc.bend + arc.radius };
  const inner = { ...arc, bend: arc.bend - arc.radius };
  return [
    { ...pointOnArc(outer, from), turn: arc.sweep },
    { ...pointOnArc(outer, to), turn: Math.PI },
    { ...pointOnArc(inner, to), turn: -arc.sweep },
    { ...pointOnArc(inner, from), turn: Math.PI },
  ];
}

/** Writes the entities of one layer, with the origin and the axes of the Gerber files. */
function entityWriter(layer: string, unit: Length, height: Length): (shape: Shape, isCut: boolean) => Pair[] {
  const size = (length: Length): string => decimal(length / unit, 6);
  const place = ({ x, y }: Point, code = 10): Pair[] => [
    [code, size(x)],
    [code + 10, size(height - y)],
  ];
  const entity = (type: string, ...pairs: Pair[]): Pair[] => [[0, type], [8, layer], ...pairs];
  const circle = (centre: Point, radius: Length): Pair[] => entity('CIRCLE', ...place(centre), [40, size(radius)]);
  const degrees = (radians: number): string => decimal(((((-radians * 180) / Math.PI) % 360) + 360) % 360, 6);
  const bulge = (turn?: number): Pair[] => (turn ? [[42, decimal(Math.tan(-turn / 4), 8)]] : []);
  const border = (vertices: readonly Vertex[] | Ring): Pair[] => [
    ...entity('POLYLINE', [66, 1], [10, 0], [20, 0], [70, 1]),
    ...vertices.flatMap((vertex: Vertex) => entity('VERTEX', ...place(vertex), ...bulge(vertex.turn))),
    ...entity('SEQEND'),
  ];

  return (shape, isCut) => {
    if (shape.kind === 'polygon') return [shape.outline, ...shape.holes].flatMap(border);
    const isLine = isCut || !shape.radius;
    if (shape.kind === 'capsule') {
      if (samePoint(shape.a, shape.b)) return isLine ? [] : circle(shape.a, shape.radius);
      return isLine ? entity('LINE', ...place(shape.a), ...place(shape.b, 11)) : border(capsuleBorder(shape));
    }
    if (!isLine) return splitArc(shape, Math.PI).map(arcBorder).flatMap(border);
    if (shape.sweep >= FULL_TURN) return circle(shape.centre, shape.bend);
    const angles: Pair[] = [
      [50, degrees(shape.start + shape.sweep)],
      [51, degrees(shape.start)],
    ];
    return entity('ARC', ...place(shape.centre), [40, size(shape.bend)], ...angles);
  };
}

const section = (name: string, pairs: readonly Pair[]): Pair[] => [[0, 'SECTION'], [2, name], ...pairs, [0, 'ENDSEC']];

const SOLID_LINE_TABLE: readonly Pair[] = [
  [0, 'TABLE'],
  [2, 'LTYPE'],
  [70, 1],
  [0, 'LTYPE'],
  [2, 'CONTINUOUS'],
  [70, 0],
  [3, 'Solid line'],
  [72, 65],
  [73, 0],
  [40, 0],
  [0, 'ENDTAB'],
];

function layerTable(plots: readonly Plot[]): Pair[] {
  const layers = plots.flatMap(({ name, kind }): Pair[] => [
    [0, 'LAYER'],
    [2, name],
    [70, 0],
    [62, COLOURS[kind] ?? BLACK_OR_WHITE],
    [6, 'CONTINUOUS'],
  ]);
  return [[0, 'TABLE'], [2, 'LAYER'], [70, plots.length], ...layers, [0, 'ENDTAB']];
}

export const dxf = declareExporter({
  name: 'dxf',
  title: 'DXF drawing',
  help: 'The outline, the holes and the borders of the artwork, a DXF layer each, for mechanical CAD',
  options: {
    dxffile: { ...file('File to write', '.dxf'), aliases: ['outfile'] },
    unit: choice('Unit', ['mm', 'in']),
    layers: {
      ...choice('What to draw', ['all', 'mechanical']),
      labels: { all: 'Every layer', mechanical: 'Outline and holes' },
    },
    'paste-adjust': PLOT_OPTIONS['paste-adjust'],
  },
  write: (job, values) => {
    const isMetric = values.unit === 'mm';
    const isWanted = ({ kind }: Plot): boolean =>
      values.layers === 'all' ? kind !== 'fab' : kind === 'outline' || kind === 'drill';
    const plots = withEdge(job, plotsOf(job, { ...values, 'all-layers': false, 'fab-author': '' })).filter(isWanted);
    const entities = stepThrough(job, plots, (plot) => {
      const write = entityWriter(plot.name, isMetric ? MM : INCH, job.board.height);
      return shapesIn(plot.marks()).flatMap((shape) => write(shape, plot.kind === 'outline'));
    });
    const pairs: Pair[] = [
      ...section('HEADER', [
        [9, '$ACADVER'],
        [1, 'AC1009'],
        [9, '$INSUNITS'],
        [70, isMetric ? 4 : 1],
      ]),
      ...section('TABLES', [...SOLID_LINE_TABLE, ...layerTable(plots)]),
      ...section('ENTITIES', entities.flat()),
      [0, 'EOF'],
    ];
    const content = pairs.map(([code, value]) => `${code}\n${value}\n`).join('');
    return [{ path: values.dxffile, content }];
  },
});
