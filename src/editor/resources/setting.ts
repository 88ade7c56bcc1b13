import { InputError } from '../../language/input-error.ts';
import { didYouMean } from '../../language/nearest.ts';
import { type GivenResources, RESOURCE_TYPES } from './resources.ts';
import { colour, font } from './values.ts';

/** The spellings of pcb's manual and of its other versions. */
const ALIASES = {
  'cross hairColor': 'crosshairColor',
  stipllePolygons: 'stipplePolygons',
  backgroundColor: 'background',
  backup: 'backupInterval',
  routeStyles: 'routeStyle',
  // pcb has a font for each zoom.
  ...Object.fromEntries(Array.from('0123456', (zoom) => [`pinoutFont${zoom}`, 'pinoutFont'])),
};

const SHELL_COMMANDS = /^(element|file|font|library|libraryContents|rat|save)Command$/i;

const NAMES: ReadonlyMap<string, string> = new Map([
  ...Array.from(RESOURCE_TYPES.keys(), (name) => [name.toLowerCase(), name] as const),
  ...Object.entries(ALIASES).map(([alias, name]) => [alias.toLowerCase(), name] as const),
]);

/** The proper spelling of a resource's name, if there is such a resource. */
export const resourceName = (typed: string): string | undefined => NAMES.get(typed.toLowerCase());

/** Whether pcb would hand the value, or a part of it, to a shell. */
export function namesShellCommand(name: string, value: string): boolean {
  return SHELL_COMMANDS.test(name) || (/Path$|^printCommand$/i.test(name) && /(^|:)\s*\|/.test(value));
}

export function unknownResource(typed: string): string {
  if (SHELL_COMMANDS.test(typed)) return `${typed} names a shell command, and Annular never runs one`;
  return `unknown resource ${typed}${didYouMean(typed, RESOURCE_TYPES.keys())}`;
}

/** One resource with its value. X's default colours stand for the theme's, and so set nothing. */
export function readSetting(typed: string, text: string): GivenResources {
  const name = resourceName(typed) ?? '';
  const type = RESOURCE_TYPES.get(name);
  if (!type) throw new InputError(unknownResource(typed));
  if (/^XtDefault/i.test(text) && (type === colour || type === font)) return { [name]: undefined };
  if (name === 'printCommand' && namesShellCommand(name, text)) return {};
  const value = type.read(text);
  if (value === undefined) throw new InputError(`${name} does not take "${text}"; it needs ${type.expected}`);
  return { [name]: value } as GivenResources;
}
