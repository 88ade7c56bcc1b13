import type { Attribute } from '../board/attributes.ts';
import { decodeText } from '../formats/encoding.ts';
import { boxCentre, boxOfPoints } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import { respellComponent, respellPin, respellWire } from './old-spellings.ts';
import { type Entry, SheetScanner } from './scanner.ts';
import type { Component, Sheet, SymbolPin, Wire } from './sheet.ts';

/** gschem embeds a symbol's own symbols, but real ones go no deeper than that. */
const MAX_EMBEDDING = 16;

const EMBEDDED = 'EMBEDDED';
const BUS_PIN = 1;

/** Text is an attribute when it reads `name=value`, with no space beside the sign. */
function asAttribute(text: string): Attribute[] {
  const sign = text.indexOf('=');
  const [name, value] = [text.slice(0, sign), text.slice(sign + 1)];
  return sign < 1 || !value || name.endsWith(' ') || value.startsWith(' ') ? [] : [{ name, value }];
}

function attached(scanner: SheetScanner): Attribute[] {
  if (!scanner.takes('{')) return [];
  const attributes: Attribute[] = [];
  const opened = scanner.line;
  while (!scanner.takes('}')) {
    if (scanner.done()) scanner.fail(`the file ends inside the attributes that open on line ${opened}`);
    const entry = scanner.entry();
    if (entry.type !== 'T') scanner.fail(`only text can be attached: is the "}" for line ${opened} missing?`);
    attributes.push(...asAttribute(entry.text));
  }
  return attributes;
}

function ends({ numbers: [x1, y1, x2, y2] }: Entry): [Point, Point] {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

interface DrawnPin {
  readonly ends: readonly [Point, Point];
  /** Which end connects. Files from before 2002 do not say. */
  readonly live: number | undefined;
  readonly attributes: readonly Attribute[];
}

/** Where the file does not say, a pin connects at the end that points away from the middle of the symbol. */
function settlePins(pins: readonly DrawnPin[], drawn: readonly Point[]): SymbolPin[] {
  const pinEnds = pins.flatMap((pin) => pin.ends);
  const middle = boxCentre(boxOfPoints(pins.length > 1 ? pinEnds : [...pinEnds, ...drawn]));
  const reach = ({ x, y }: Point): number => Math.abs(x - middle.x) + Math.abs(y - middle.y);
  return pins.map(({ ends: [a, b], live = reach(b) > reach(a) ? 1 : 0, attributes }) => ({
    at: live ? b : a,
    attributes: respellPin(attributes),
  }));
}

/** The points by which to judge where a symbol's body is. */
function bodyPoints(entry: Entry): Point[] {
  const [x, y, width, height] = entry.numbers;
  if (entry.type === 'L') return ends(entry);
  if (entry.type === 'B')
    return [
      { x, y },
      { x: x + width, y: y + height },
    ];
  return entry.type === 'V' || entry.type === 'A' ? [{ x, y }] : [];
}

function readComponent(scanner: SheetScanner, entry: Entry, depth: number): Component {
  const [x, y, , angle, mirror] = entry.numbers;
  if (angle % 90) scanner.fail(`a symbol turns by 0, 90, 180 or 270 degrees, not by ${angle}`);
  const embedded = scanner.takes('[') ? readObjects(scanner, depth + 1) : undefined;
  if (!embedded && entry.text.startsWith(EMBEDDED)) scanner.fail(`the embedded symbol's "[" is missing`);
  return {
    symbol: entry.text.startsWith(EMBEDDED) ? entry.text.slice(EMBEDDED.length) : entry.text,
    at: { x, y },
    angle,
    mirrored: mirror !== 0,
    embedded,
    attributes: respellComponent(attached(scanner)),
    line: entry.line,
  };
}

function readObjects(scanner: SheetScanner, depth: number): Sheet {
  if (depth > MAX_EMBEDDING) scanner.fail(`symbols are embedded more than ${MAX_EMBEDDING} deep`);
  const opened = scanner.line;
  const components: Component[] = [];
  const wires: Wire[] = [];
  const pins: DrawnPin[] = [];
  const floating: Attribute[] = [];
  const body: Point[] = [];

  while (depth ? !scanner.takes(']') : !scanner.done()) {
    if (scanner.done()) scanner.fail(`the file ends inside the symbol that is embedded on line ${opened}`);
    const entry = scanner.entry();
    if (entry.type === 'C') {
      components.push(readComponent(scanner, entry, depth));
      continue;
    }
    const attributes = attached(scanner);
    if (entry.type === 'N') {
      const [a, b] = ends(entry);
      wires.push({ a, b, attributes: respellWire(attributes) });
    } else if (entry.type === 'P' && entry.numbers[5] !== BUS_PIN) {
      pins.push({ ends: ends(entry), live: entry.numbers[6], attributes });
    } else if (entry.type === 'T') {
      floating.push(...asAttribute(entry.text));
    } else {
      body.push(...bodyPoints(entry));
    }
  }
  return {
    file: scanner.file,
    components,
    wires,
    pins: settlePins(pins, body),
    attributes: respellComponent(floating),
  };
}

/** Reads a `.sch` or `.sym` file. Buses and drawings are checked and passed over, since they join nothing. */
export function readSheet(input: Uint8Array | string, file: string): Sheet {
  return readObjects(new SheetScanner(decodeText(input, file).text, file), 0);
}
