import { type Length, MM } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { arcEnds, type ArcShape, type Capsule, type Ring, type Shape } from '../../geometry/shape.ts';
import { decimal } from '../figures.ts';
import { splitArc } from '../flatten.ts';
import type { Picture } from './picture.ts';
import { sortShapes } from './sort-shapes.ts';

const HAIRLINE: Length = 10_000;

const size = (length: Length): string => decimal(length / MM, 4);
const place = ({ x, y }: Point): string => `${size(x)} ${size(y)}`;
const ringPath = (ring: Ring): string => `M${ring.map(place).join(' ')}Z`;

/** XML has no way to write a control character or half of a surrogate pair. */
function escapeXml(words: string): string {
  return words
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

function strokePath(stroke: Capsule | ArcShape): string {
  if (stroke.kind === 'capsule') return `M${place(stroke.a)} ${place(stroke.b)}`;
  const bend = size(stroke.bend);
  const parts = splitArc(stroke, Math.PI / 2).map((part) => `A${bend} ${bend} 0 0 1 ${place(arcEnds(part)[1])}`);
  return `M${place(arcEnds(stroke)[0])}${parts.join('')}`;
}

function painted(shapes: readonly Shape[], colour: string): string {
  const { polygons, discs, strokesByWidth } = sortShapes(shapes);
  const strokes = [...strokesByWidth].map(([width, same]) => {
    const pen = `fill="none" stroke="${colour}" stroke-width="${size(Math.max(width, HAIRLINE))}"`;
    return `<path ${pen} d="${same.map(strokePath).join('')}"/>`;
  });
  return [
    `<g fill="${colour}">`,
    ...polygons.map(({ outline, holes }) => `<path d="${[outline, ...holes].map(ringPath).join('')}"/>`),
    ...discs.map(({ a, radius }) => `<circle cx="${size(a.x)}" cy="${size(a.y)}" r="${size(radius)}"/>`),
    ...strokes,
    '</g>',
  ].join('\n');
}

/** True to scale: a user unit is a millimetre. */
export function svgFile({ box, coats, body, holes, background, flip }: Picture, title: string): string {
  const [x, y, width, height] = [box.minX, box.minY, box.maxX - box.minX, box.maxY - box.minY].map(size);
  const area = `x="${x}" y="${y}" width="${width}" height="${height}"`;
  const masks = new Map<readonly Shape[], { id: string; element: string }>();

  const masking = (except: readonly Shape[] | undefined, within?: readonly Shape[]): string => {
    if (!except || (!except.length && !within)) return '';
    let mask = masks.get(except);
    if (!mask) {
      const id = `mask${masks.size}`;
      const shown = within ? painted(within, '#fff') : `<rect ${area} fill="#fff"/>`;
      const element = `<mask id="${id}" maskUnits="userSpaceOnUse" ${area}>\n${shown}\n${painted(except, '#000')}\n</mask>`;
      mask = { id, element };
      masks.set(except, mask);
    }
    return ` mask="url(#${mask.id})"`;
  };

  const mirror = {
    x: ` transform="matrix(-1 0 0 1 ${size(box.minX + box.maxX)} 0)"`,
    y: ` transform="matrix(1 0 0 -1 0 ${size(box.minY + box.maxY)})"`,
  };
  const drawing = [
    `<g${flip ? mirror[flip] : ''}><g${masking(holes, body)}>`,
    ...coats
      .filter(({ shapes }) => shapes.length)
      .map(
        ({ name, colour, shapes, except }) =>
          `<g data-layer="${escapeXml(name)}"${masking(except)}>\n${painted(shapes, colour)}\n</g>`,
      ),
    '</g></g>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${x} ${y} ${width} ${height}"`,
    '  fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">',
    `<title>${escapeXml(title)}</title>`,
    ...Array.from(masks.values(), ({ element }) => element),
    ...(background ? [`<rect ${area} fill="${background}"/>`] : []),
    ...drawing,
    '</svg>\n',
  ].join('\n');
}
