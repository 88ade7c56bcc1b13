import type { Board } from '../../board/board.ts';
import { type BoardObject, isTerminal, sideOf } from '../../board/objects.ts';
import { elementOf, membersOf } from '../../board/store.ts';
import { type DisplayUnit, formatLength, type Length } from '../../geometry/length.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { table } from './table.ts';

/** A fact that does not apply to the object is false or empty. */
type Fact = readonly [name: string, value: string | false | undefined];

export function objectReport(board: Board, object: BoardObject, net: string | undefined, unit: DisplayUnit): string {
  const length = (value: Length): string => formatLength(value, unit);
  const place = ({ x, y }: Point): string => `${length(x)}, ${length(y)}`;
  const layer = (index: number): string => board.layers[index]?.name ?? `${index + 1}`;
  const element = object.kind === 'element' ? object : 'element' in object ? elementOf(board, object) : undefined;

  const facts: Fact[] = [
    ['Kind', object.kind],
    ['Part', element?.name],
    ['Value', element?.value],
    ['Footprint', element?.description],
    ['Side', element && sideOf(object.kind === 'pin' ? element : object)],
    ['Pins', object.kind === 'element' && `${membersOf(board, object).filter(isTerminal).length}`],
    ['Number', 'number' in object && object.number],
    ['Name', 'mask' in object && object.name],
    ['Net', net],
    ['Text', 'text' in object && object.text],
    ['Layer', 'layer' in object && layer(object.layer)],
    ['Layers', object.kind === 'via' && object.span?.map(layer).join(' to ')],
    ['Position', 'at' in object && place(object.at)],
    ['From', 'a' in object && place(object.a)],
    ['To', 'b' in object && place(object.b)],
    ['Length', 'a' in object && length(distance(object.a, object.b) + (object.kind === 'pad' ? object.thickness : 0))],
    ['Centre', 'centre' in object && place(object.centre)],
    ['Radius', 'centre' in object && [...new Set([object.radiusX, object.radiusY])].map(length).join(' by ')],
    ['Angles', 'sweep' in object && `from ${object.start}° through ${object.sweep}°`],
    ['drill' in object ? 'Diameter' : 'Width', 'thickness' in object && length(object.thickness)],
    ['Drill', 'drill' in object && length(object.drill)],
    ['Annular ring', 'drill' in object && length((object.thickness - object.drill) / 2)],
    ['Gap to pours', 'clearance' in object && length(object.clearance / 2)],
    ['Mask opening', 'mask' in object && (object.mask ? length(object.mask) : 'tented')],
    [
      'Thermals',
      'thermals' in object &&
        Object.entries(object.thermals)
          .map(([at, style]) => `${style} on ${layer(Number(at))}`)
          .join(', '),
    ],
    ['Scale', 'scale' in object && `${object.scale}%`],
    ['Rotation', 'direction' in object && `${object.direction * 90}°`],
    ['Corners', 'outline' in object && `${object.outline.length}`],
    ['Holes', 'holes' in object && `${object.holes.length}`],
    ['Flags', object.flags.join(', ')],
    ...(object.kind === 'element' ? object.attributes.map(({ name, value }): Fact => [name, value]) : []),
  ];
  return table(facts.flatMap(([name, value]) => (value ? [[name, value]] : [])));
}
