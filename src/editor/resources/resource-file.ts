import { placeAt } from '../../formats/place.ts';
import { InputError, type Place } from '../../language/input-error.ts';
import { offsetInFile, type PlaceOf, wholePassage } from '../../language/passage.ts';
import { isResourceFile, parseResourceFile, type ResourceLine } from '../../language/resources.ts';
import { parseTranslationTable, type TranslationTable } from '../../language/translations.ts';
import type { GivenResources } from './resources.ts';
import { namesShellCommand, readSetting, resourceName, unknownResource } from './setting.ts';

/** An X resource file, or a bare translation table. */
export interface ResourceFile {
  readonly name: string;
  readonly text: string;
}

export interface Problem {
  readonly level: 'error' | 'warning';
  readonly text: string;
  readonly place: Place;
}

export interface FileContents {
  /** In the order in which they apply. */
  readonly tables: readonly TranslationTable[];
  readonly resources: GivenResources;
  readonly problems: readonly Problem[];
}

/** The X toolkit's own resources dress windows that a page does not have. */
const TOOLKIT = /^(accelerators|border\w*|font|foreground|geometry|height|icon\w*|input|label|title|width|x|y)$/i;

const OTHER_LINES = {
  include: { level: 'warning', text: '#include is not followed; load that file too' },
  stray: { level: 'error', text: 'this is no resource; does the line above lack its \\n\\ ending?' },
} as const;

const isTable = ({ name }: ResourceLine): boolean => /^(base)?translations$/i.test(name);
const isBaseTable = ({ name }: ResourceLine): boolean => /^base/i.test(name);

/** pcb's drawing area is the widget `output`. */
const isForCanvas = ({ widgets }: ResourceLine): boolean => widgets.at(-1)?.toLowerCase() === 'output';

const errorOf = ({ reason, place }: InputError): Problem => ({ level: 'error', text: reason, place });

/** Where a file has a table for the drawing area, its other tables are for dialogs. */
function readTables(lines: readonly ResourceLine[], placeOf: PlaceOf): TranslationTable[] {
  const tables = lines.some(isForCanvas) ? lines.filter(isForCanvas) : lines;
  const ordered = [...tables.filter(isBaseTable), ...tables.filter((line) => !isBaseTable(line))];
  return ordered.map(({ value }) => parseTranslationTable(value, placeOf));
}

function readValues(lines: readonly ResourceLine[], placeOf: PlaceOf): Omit<FileContents, 'tables'> {
  const resources: GivenResources = {};
  const problems: Problem[] = [];
  for (const { name, value, offset } of lines) {
    try {
      if (resourceName(name)) Object.assign(resources, readSetting(name, value.text));
      else if (!TOOLKIT.test(name) && !namesShellCommand(name, value.text)) {
        problems.push({ level: 'warning', text: unknownResource(name), place: placeOf(offset) });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ ...errorOf(error), place: placeOf(value.text ? offsetInFile(value, 0) : offset) });
    }
  }
  const commands = lines.filter(({ name, value }) => namesShellCommand(name, value.text));
  if (commands.length) {
    const text = `shell commands are never run, so these are ignored: ${commands.map(({ name }) => name).join(', ')}`;
    problems.push({ level: 'warning', text, place: placeOf(commands[0].offset) });
  }
  return { resources, problems };
}

function readResources(text: string, placeOf: PlaceOf): FileContents {
  const all = parseResourceFile(text);
  const lines = all.filter((line) => line.kind === 'resource');
  const values = lines.filter((line) => !isTable(line) && (!line.widgets.length || isForCanvas(line)));
  const { resources, problems } = readValues(values, placeOf);
  const others = all.flatMap(({ kind, offset }) =>
    kind === 'resource' ? [] : { ...OTHER_LINES[kind], place: placeOf(offset) },
  );
  return { tables: readTables(lines.filter(isTable), placeOf), resources, problems: [...problems, ...others] };
}

/** A faulty line is left out and reported. The rest of the file counts. */
export function readResourceFile(file: ResourceFile): FileContents {
  const placeOf: PlaceOf = (offset) => placeAt(file.name, file.text, offset);
  const { tables, resources, problems } = isResourceFile(file.text)
    ? readResources(file.text, placeOf)
    : { tables: [parseTranslationTable(wholePassage(file.text), placeOf)], resources: {}, problems: [] };
  return {
    // A table of nothing but faults must not replace a keymap that works.
    tables: tables.filter(({ bindings }) => bindings.length),
    resources,
    problems: [...problems, ...tables.flatMap(({ errors }) => errors.map(errorOf))],
  };
}
