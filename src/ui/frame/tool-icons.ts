import { createLucideIcon, type LucideIcon } from 'lucide-react';

/** Drawn on lucide's grid of 24 by 24. */
function icon(name: string, ...paths: string[]): LucideIcon {
  return createLucideIcon(
    name,
    paths.map((d) => ['path', { d, key: d }]),
  );
}

const ring = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const TrackIcon = icon('track', ring(4.5, 18, 2.5), 'M7 18h2.5l10-10', ring(19.5, 5.5, 2.5));
export const ArcIcon = icon('arc', ring(5, 19, 2), 'M5 17A12 12 0 0 1 17 5', ring(19, 5, 2));
export const ViaIcon = icon('via', ring(12, 12, 8), ring(12, 12, 3));
export const PolygonIcon = icon('polygon', 'M3 20V9l5-5h13v9h-6v7z');
export const PolygonHoleIcon = icon('polygon-hole', 'M3 21V8l5-5h13v18z', 'M9 10h6v5H9z');
export const InsertPointIcon = icon('insert-point', 'M2 20l8-7m4 0 8 7', ring(12, 11.5, 2.5), 'M19 2v6m-3-3h6');
export const ThermalIcon = icon(
  'thermal',
  ring(12, 12, 3.5),
  'M9.5 9.5 4 4m10.5 5.5L20 4M9.5 14.5 4 20m10.5-5.5L20 20',
  'M9 3.5a9 9 0 0 1 6 0M9 20.5a9 9 0 0 0 6 0M3.5 9a9 9 0 0 0 0 6M20.5 9a9 9 0 0 1 0 6',
);

export const StraightFirstIcon = icon('straight-first', 'M3 18h8L21 8');
export const DiagonalFirstIcon = icon('diagonal-first', 'M3 18 13 8h8');
export const OneSegmentIcon = icon('one-segment', 'M5 19 19 5');
export const AnyAngleIcon = icon('any-angle', 'M21 19H3L17 6', 'M13 19a10 10 0 0 0-2.5-7');
