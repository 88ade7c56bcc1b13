import type { LayerGroup, RouteStyle } from '../../board/board.ts';
import { parseGroups } from '../../formats/layer-groups.ts';
import { MAX_LAYERS } from '../../formats/limits.ts';
import { parseRouteStyles } from '../../formats/route-styles.ts';
import { formatLength, type Length, MIL, mil, parseLength, unitSize } from '../../geometry/length.ts';
import { InputError } from '../../language/input-error.ts';
import { type Colour, parseColour } from './colour.ts';

/** A kind of value that a resource holds. */
export interface ValueType<Value> {
  /** Completes "it needs …". */
  readonly expected: string;
  /** Undefined when the text is no such value. */
  read(text: string): Value | undefined;
}

export interface Size {
  readonly width: Length;
  readonly height: Length;
}

/** A sheet of paper. Only one that is given by its size names its margins. */
export type Media = (typeof PAPER_NAMES)[number] | (Size & { readonly marginX: Length; readonly marginY: Length });

const PAPER_NAMES = ['a3', 'a4', 'a5', 'letter', 'tabloid', 'ledger', 'legal', 'executive'] as const;

const TRUTHS: ReadonlyMap<string, boolean> = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export const boolean: ValueType<boolean> = {
  expected: 'true or false',
  read: (text) => TRUTHS.get(text.toLowerCase()),
};

const unquoted = (text: string): string => text.replace(/^"(.*)"$/, '$1');

export const string: ValueType<string> = { expected: 'some text', read: unquoted };

export const colour: ValueType<Colour> = { expected: 'a colour such as #ff8800 or navy', read: parseColour };

const XLFD = /^-[^-]*-([^-]*)-([^-]*)(?:-[^-]*){3}-([^-]*)/;

/** Gives a CSS font, from one, from a family's name, or from an X font name such as `-*-courier-bold-r-*-*-12-*`. */
export const font: ValueType<string> = {
  expected: 'a font such as 12px monospace',
  read(text) {
    if (!text || /\dp[xt]\s/.test(text)) return text || undefined;
    const [, family = text, weight, pixels] = XLFD.exec(text) ?? [];
    return `${weight === 'bold' ? 'bold ' : ''}${Number(pixels) || 11}px ${JSON.stringify(family)}, monospace`;
  },
};

/** An entry that starts with `|` is a command, and is left out. */
export const searchPath: ValueType<readonly string[]> = {
  expected: 'folders with colons between them',
  read: (text) => text.split(':').flatMap((entry) => (/^\s*(\||$)/.test(entry) ? [] : entry.trim())),
};

export const unit: ValueType<number> = { expected: 'a unit such as mil, cmil or mm', read: unitSize };

export function oneOf<const Word extends string>(...words: Word[]): ValueType<Word> {
  return { expected: `one of ${words.join(', ')}`, read: (text) => words.find((word) => word === text.toLowerCase()) };
}

export function integer(least: number, most: number): ValueType<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    read: (text) =>
      /^[-+]?\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
  };
}

/** A bare number is in mil, whatever `bareUnit` says: that is for actions. */
export function length(least: Length, most: Length): ValueType<Length> {
  return {
    expected: `a length from ${formatLength(least, 'mil')} to ${formatLength(most, 'mil')}`,
    read(text) {
      const value = parseLength(text, MIL);
      return value !== undefined && value >= least && value <= most ? value : undefined;
    },
  };
}

function lengths(texts: readonly string[], type: ValueType<Length>): Length[] | undefined {
  const values = texts.flatMap((text) => type.read(text) ?? []);
  return values.length === texts.length ? values : undefined;
}

const SIDE = length(mil(100), mil(78_000));

export const size: ValueType<Size> = {
  expected: 'a width and a height of at least 100 mil, such as 7000x5000 or 160mmx100mm',
  read(text) {
    const sides = lengths(text.split(/x/i), SIDE);
    return sides?.length === 2 ? { width: sides[0], height: sides[1] } : undefined;
  },
};

export const media: ValueType<Media> = {
  expected: `${PAPER_NAMES.join(', ')}, or a size with margins such as 8500x11000+500+500`,
  read(text) {
    const name = text.toLowerCase().replace('tabloit', 'tabloid');
    const [sheet, ...rest] = name.split(/\+-|[+-]/);
    const paper = size.read(sheet);
    const margins = lengths(rest, length(0, mil(5000)));
    if (!paper || !margins || margins.length > 2) return PAPER_NAMES.find((known) => known === name);
    const [marginX = 0, marginY = marginX] = margins;
    return 2 * marginX < paper.width && 2 * marginY < paper.height ? { ...paper, marginX, marginY } : undefined;
  },
};

/** For a value that the layout format holds too, and that its reader knows how to refuse. */
function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const isSound = (style: RouteStyle): boolean =>
  style.thickness > 0 && style.viaDrill > 0 && style.viaDiameter > style.viaDrill;

export const routeStyles: ValueType<readonly RouteStyle[]> = {
  expected: 'styles of a name, a width, a via diameter and a smaller drill, such as Fat,50,100,40:Skinny,8,35,20',
  read(text) {
    const styles = orNothing(() => parseRouteStyles(unquoted(text), MIL));
    return styles?.length && styles.every(isSound) ? styles : undefined;
  },
};

/** Unless `c` and `s` say otherwise, the first group is the component side and the last the solder side. */
export const layerGroups: ValueType<readonly LayerGroup[]> = {
  expected: `groups of layer numbers up to ${MAX_LAYERS}, each used once, such as 1,2,c:3:4,s`,
  read(text) {
    const given = unquoted(text).replace(/:$/, '');
    const sided = `${/[ct]/i.test(given) ? '' : 'c,'}${given}${/[sb]/i.test(given) ? '' : ',s'}`;
    const groups = orNothing(() => parseGroups(sided));
    const layers = groups?.flatMap((group) => group.layers) ?? [];
    return new Set(layers).size === layers.length ? groups : undefined;
  },
};
