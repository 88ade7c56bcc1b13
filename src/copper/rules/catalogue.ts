import { attribute, type Attributes, withAttribute } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import { type Length, MIL, parseLength } from '../../geometry/length.ts';
import type { Violation } from '../findings.ts';

export interface Rule {
  readonly name: string;
  readonly severity: 'error' | 'warning';
  readonly title: string;
  readonly description: string;
  /** The board attribute that holds a warning's least distance. Without it, that is the clearance rule. */
  readonly limit?: string;
  /** Set for a warning that means the board will not work as it is made. */
  readonly serious?: true;
}

/** pcb's rules, which give errors, and then those that it lacks, which give warnings. */
export const RULES = [
  {
    name: 'clearance',
    severity: 'error',
    title: 'Copper too close',
    description: 'Copper that is not joined may bridge in etching or soldering.',
  },
  {
    name: 'overlap',
    severity: 'error',
    title: 'Too little overlap',
    description: 'A connection breaks if the copper shrinks by the overlap rule.',
  },
  {
    name: 'polygon-clearance',
    severity: 'error',
    title: 'Too little clearance in a pour',
    description: "An object's own clearance lets a pour come nearer than the clearance rule.",
  },
  { name: 'width', severity: 'error', title: 'Copper too thin', description: 'A track or pad may be etched through.' },
  { name: 'silk-width', severity: 'error', title: 'Silk too thin', description: 'A silk line may not print.' },
  { name: 'drill', severity: 'error', title: 'Drill too small', description: 'The fab has no drill this small.' },
  {
    name: 'annular-ring',
    severity: 'error',
    title: 'Annular ring too small',
    description: 'The drill may break out of the copper around it.',
  },
  {
    name: 'hole-cuts-copper',
    severity: 'warning',
    title: 'Hole through copper',
    description: 'An unplated hole drills away part of a track or pad.',
    serious: true,
  },
  {
    name: 'text-short',
    severity: 'warning',
    title: 'Copper text shorts',
    description: 'Lettering on a copper layer joins two conductors.',
    serious: true,
  },
  {
    name: 'off-board',
    severity: 'warning',
    title: 'Outside the layout',
    description: "Copper or a hole lies outside the layout's area, and is not made.",
    serious: true,
  },
  {
    name: 'floating-clearance',
    severity: 'warning',
    title: 'Loose copper too close',
    description: 'Copper that reaches no pin, pad or via breaks the clearance rule.',
  },
  {
    name: 'duplicate-name',
    severity: 'warning',
    title: 'Two parts with one name',
    description: 'The netlist reaches only the first of them.',
  },
  {
    name: 'edge-clearance',
    severity: 'warning',
    title: 'Copper near the edge',
    description: 'The router may cut into copper, or leave it bare.',
    limit: 'Annular::edge-clearance',
  },
  {
    name: 'hole-spacing',
    severity: 'warning',
    title: 'Holes too close',
    description: 'The wall between two holes may break, or the drill may.',
    limit: 'Annular::hole-spacing',
  },
  { name: 'twin-holes', severity: 'warning', title: 'Twin holes', description: 'One place is drilled twice.' },
  {
    name: 'hole-clearance',
    severity: 'warning',
    title: 'Copper near an unplated hole',
    description: 'The drill may cut a track or pad.',
    limit: 'Annular::hole-clearance',
  },
  {
    name: 'text-clearance',
    severity: 'warning',
    title: 'Copper text too close',
    description: 'Lettering on a copper layer may join what it touches.',
  },
  { name: 'silk-over-pad', severity: 'warning', title: 'Silk over a pad', description: 'Solder does not take on ink.' },
  { name: 'silk-arc-width', severity: 'warning', title: 'Silk arc too thin', description: 'A silk arc may not print.' },
  {
    name: 'dangling-track',
    severity: 'warning',
    title: 'Dangling track',
    description: 'A track leads from a pin, pad or via to nothing.',
  },
  {
    name: 'unused-thermal',
    severity: 'warning',
    title: 'Thermal without a pour',
    description: 'A pin or via has a thermal on a layer where no pour reaches it.',
  },
  {
    name: 'crossed-outline',
    severity: 'warning',
    title: 'Polygon crosses itself',
    description:
      'As in pcb, it gives no copper at all once a clearance meets it, unless the twist is small and left alone.',
    serious: true,
  },
] as const satisfies readonly Rule[];

export type RuleName = (typeof RULES)[number]['name'];

const BY_NAME = new Map<string, Rule>(RULES.map((rule) => [rule.name, rule]));

export const ruleNamed = (name: string): Rule | undefined => BY_NAME.get(name);

/** Whether a violation should stop an order: any error, and the warnings that spoil a board. */
export const isSerious = ({ rule, severity }: Violation): boolean =>
  severity === 'error' || ruleNamed(rule)?.serious === true;

export const WARNINGS: readonly Rule[] = RULES.filter((rule) => rule.severity === 'warning');

/** Lists the warnings that a board does without, or says `all`. */
const IGNORE_ATTRIBUTE = 'Annular::ignore';

const ignoredBy = (attributes: Attributes): string[] =>
  attribute(attributes, IGNORE_ATTRIBUTE)?.match(/[^\s,]+/g) ?? [];

/** `alsoIgnored` holds names, or `all`, from outside the board. */
export function isWarningOn(
  board: Pick<Board, 'attributes'>,
  name: string,
  alsoIgnored: readonly string[] = [],
): boolean {
  return ![...ignoredBy(board.attributes), ...alsoIgnored].some((ignored) => ignored === name || ignored === 'all');
}

/** Switches one warning, or `all`. */
export function withWarning(attributes: Attributes, name: string, on: boolean): Attributes {
  if (name === 'all') return withAttribute(attributes, IGNORE_ATTRIBUTE, on ? undefined : 'all');
  if (isWarningOn({ attributes }, name) === on) return attributes;
  const ignored = ignoredBy(attributes).flatMap((entry) =>
    entry === 'all' ? WARNINGS.map((rule) => rule.name) : entry,
  );
  const names = on ? ignored.filter((entry) => entry !== name) : [...ignored, name];
  return withAttribute(attributes, IGNORE_ATTRIBUTE, names.join(',') || undefined);
}

/** The least distance that a warning asks for. A bare number is in hundredths of a mil, as in the layout file. */
export function warningLimit(board: Pick<Board, 'attributes' | 'rules'>, name: string): Length {
  const limit = ruleNamed(name)?.limit;
  const text = limit && attribute(board.attributes, limit);
  return (text ? parseLength(text, MIL / 100) : undefined) ?? board.rules.clearance;
}

/** Sets a warning's least distance, or with undefined lets it follow the clearance rule again. */
export function withWarningLimit(attributes: Attributes, name: string, length: Length | undefined): Attributes {
  const limit = ruleNamed(name)?.limit;
  return limit ? withAttribute(attributes, limit, length === undefined ? undefined : `${length / 1e6}mm`) : attributes;
}
