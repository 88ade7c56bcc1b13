/** A length or coordinate in nanometres. Those stored in a board are integers. */
export type Length = number;

export const MIL: Length = 25_400;
export const MM: Length = 1_000_000;
export const INCH: Length = 25_400_000;

/** Nanometres in each unit that pcb reads. */
const UNITS: ReadonlyMap<string, number> = new Map([
  ['nm', 1],
  ['um', 1e3],
  ['mm', MM],
  ['cm', 1e7],
  ['m', 1e9],
  ['km', 1e12],
  ['umil', MIL / 1e6],
  ['cmil', MIL / 100],
  ['dmil', MIL / 10],
  ['mil', MIL],
  ['in', INCH],
  ['inch', INCH],
]);

/** The units that lengths are shown in. */
export type DisplayUnit = 'mm' | 'mil';

export const mil = (count: number): Length => Math.round(count * MIL);
export const mm = (count: number): Length => Math.round(count * MM);

export function unitSize(name: string): number | undefined {
  return UNITS.get(name.toLowerCase());
}

const LENGTH = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*([a-z]*)$/i;

/** Reads `0.2mm` or `8`. `bareUnit` is the size of the unit that a number without one is in. */
export function parseLength(text: string, bareUnit: number): Length | undefined {
  const match = LENGTH.exec(text.trim());
  if (!match) return undefined;
  const unit = match[2] ? unitSize(match[2]) : bareUnit;
  if (unit === undefined) return undefined;
  const length = Math.round(Number(match[1]) * unit);
  return Number.isFinite(length) ? length + 0 : undefined;
}

/** A length for people to read, without its unit: to 0.1 µm or 0.01 mil, with no trailing zeros. */
export function formatNumber(length: Length, unit: DisplayUnit): string {
  return String(Number(unit === 'mm' ? (length / MM).toFixed(4) : (length / MIL).toFixed(2)));
}

export function formatLength(length: Length, unit: DisplayUnit): string {
  return `${formatNumber(length, unit)} ${unit}`;
}
