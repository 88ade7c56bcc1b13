import { MAX_LAYERS } from '../../formats/limits.ts';
import { mil } from '../../geometry/length.ts';
import {
  boolean,
  colour,
  font,
  integer,
  layerGroups,
  length,
  media,
  oneOf,
  routeStyles,
  searchPath,
  size,
  string,
  unit,
  type ValueType,
} from './values.ts';

function forEachLayer<Stem extends string, Value>(
  stem: Stem,
  type: ValueType<Value>,
): Record<`${Stem}${number}`, ValueType<Value>> {
  const entries = Array.from({ length: MAX_LAYERS }, (_, layer) => [`${stem}${layer + 1}`, type]);
  return Object.fromEntries(entries) as Record<`${Stem}${number}`, ValueType<Value>>;
}

const LAYER_TYPES = [
  forEachLayer('layerColor', colour),
  forEachLayer('layerSelectedColor', colour),
  forEachLayer('layerName', string),
] as const;

/** docs/resources.md says what each does. */
const TYPES = {
  // Editing
  absoluteGrid: boolean,
  allDirectionLines: boolean,
  bareUnit: unit,
  lineThickness: length(mil(1), mil(250)),
  rubberBandMode: boolean,
  textScale: integer(10, 10_000),
  units: oneOf('mm', 'mil'),
  viaDrillingHole: length(mil(4), mil(400)),
  viaThickness: length(mil(8), mil(400)),
  wheelDevice: oneOf('auto', 'mouse', 'touchpad'),
  zoom: integer(-7, 8),

  // New boards
  Bloat: length(0, mil(250)),
  Shrink: length(0, mil(250)),
  fontFile: string,
  grid: length(mil(0.01), mil(1000)),
  layerGroups,
  routeStyle: routeStyles,
  size,

  // Colours
  background: colour,
  connectedColor: colour,
  crosshairColor: colour,
  elementColor: colour,
  elementSelectedColor: colour,
  gridColor: colour,
  invisibleObjectsColor: colour,
  offLimitColor: colour,
  pinColor: colour,
  pinSelectedColor: colour,
  ratColor: colour,
  stipplePolygons: boolean,
  theme: oneOf('system', 'dark', 'light'),
  viaColor: colour,
  viaSelectedColor: colour,
  warnColor: colour,

  // Files
  backupInterval: integer(0, 86_400),
  elementPath: searchPath,
  filePath: searchPath,
  fontPath: searchPath,
  libraryFilename: string,
  libraryPath: searchPath,
  ratPath: searchPath,
  saveInTMP: boolean,

  // Lists and printouts
  alignmentDistance: length(0, mil(5000)),
  charactersPerLine: integer(10, 1000),
  media,
  printCommand: string,
  resetAfterElement: boolean,

  // Windows and the bell
  pinoutFont: font,
  pinoutNameLength: integer(0, 1000),
  pinoutOffsetX: length(0, mil(5000)),
  pinoutOffsetY: length(0, mil(5000)),
  pinoutTextOffsetX: length(mil(-1000), mil(1000)),
  pinoutTextOffsetY: length(mil(-1000), mil(1000)),
  pinoutZoom: integer(-7, 8),
  raiseLogWindow: boolean,
  ringBellWhenFinished: boolean,
  saveLastCommand: boolean,
  useLogWindow: boolean,
  volume: integer(-100, 100),
};

type Types = typeof TYPES & (typeof LAYER_TYPES)[0] & (typeof LAYER_TYPES)[1] & (typeof LAYER_TYPES)[2];

/** What the user has set. Lengths are in nanometres, and layers count from 1: `layerColor1`. */
export type GivenResources = {
  readonly [Name in keyof Types]?: Types[Name] extends ValueType<infer Value> ? Value : never;
};

const DEFAULTS = {
  absoluteGrid: true,
  alignmentDistance: mil(200),
  backupInterval: 300,
  charactersPerLine: 80,
  elementPath: [],
  filePath: [],
  fontPath: [],
  grid: mil(100),
  libraryFilename: 'pcblib',
  libraryPath: [],
  media: 'a4',
  pinoutNameLength: 8,
  pinoutOffsetX: mil(100),
  pinoutOffsetY: mil(100),
  pinoutTextOffsetX: mil(50),
  pinoutTextOffsetY: 0,
  raiseLogWindow: true,
  ratPath: [],
  resetAfterElement: false,
  ringBellWhenFinished: true,
  saveInTMP: true,
  saveLastCommand: false,
  size: { width: mil(7000), height: mil(5000) },
  stipplePolygons: false,
  theme: 'system',
  useLogWindow: true,
  volume: 100,
  wheelDevice: 'auto',
} satisfies GivenResources;

/** One without a default is undefined until the user sets it, which leaves the choice to the theme or the board. */
export type Resources = GivenResources & Required<Pick<GivenResources, keyof typeof DEFAULTS>>;

export const DEFAULT_RESOURCES: Resources = DEFAULTS;

export const RESOURCE_TYPES: ReadonlyMap<string, ValueType<unknown>> = new Map(
  [TYPES, ...LAYER_TYPES].flatMap((types) => Object.entries<ValueType<unknown>>(types)),
);
