// Finds the libraries and settings of the pcb and the Lepton or gEDA that are installed, and the user's own.
import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { decodeText } from '../formats/encoding.ts';
import type { Installed } from '../formats/files.ts';
import { InputError } from '../language/input-error.ts';
import { readGafrc } from '../schematic/gafrc.ts';
import { remark } from './output.ts';

type Environment = Readonly<Record<string, string | undefined>>;

export const variablesOf = (environment: Environment): Map<string, string> =>
  new Map(Object.entries(environment).map(([name, value = '']) => [name, value]));

const pathList = (list = ''): string[] => list.split(delimiter).filter(Boolean);

/** A file that is not there says nothing. */
async function textOf(file: string): Promise<string> {
  const bytes = await readFile(file).catch(() => undefined);
  return bytes ? decodeText(bytes, file).text : '';
}

async function existing(folders: readonly string[]): Promise<string[]> {
  const unique = [...new Set(folders.map((folder) => resolve(folder)))];
  const found = await Promise.all(unique.map((folder) => stat(folder).catch(() => undefined)));
  return unique.filter((_, at) => found[at]?.isDirectory());
}

/** The `share` folder beside each `bin` on the PATH finds Homebrew's, MacPorts' and Nix's installs too. */
function sharedFolders({ PATH, XDG_DATA_DIRS }: Environment): string[] {
  const besidePrograms = pathList(PATH).map((folder) => join(dirname(folder), 'share'));
  return [...besidePrograms, ...pathList(XDG_DATA_DIRS), '/usr/local/share', '/usr/share'];
}

/** The folders that the user has named in pcb's own preferences. */
async function preferredFootprints(home: string): Promise<string[]> {
  const texts = await Promise.all(['preferences', 'settings'].map((name) => textOf(join(home, '.pcb', name))));
  const lists = texts.flatMap((text) => [...text.matchAll(/^lib(?:rary)?-newlib[ \t=]+(.*)/gm)]);
  const folders = lists.flatMap(([, list]) => pathList(list.trim())).map((path) => path.replace(/^~(?=\/)/, home));
  return folders.filter((path) => path.startsWith('/'));
}

/** The folders that the user's own gafrc names, the last first. */
async function preferredSymbols(file: string, environment: Environment): Promise<string[]> {
  try {
    // That file is gschem's too, so other Scheme in it is no surprise.
    const lines = readGafrc(await textOf(file), file, variablesOf(environment), () => undefined);
    return lines.flatMap(({ library, add }) => (library === 'symbols' && add ? [add.path] : [])).reverse();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    remark(error.message);
    return [];
  }
}

export async function findInstalled(environment: Environment = process.env): Promise<Installed> {
  const home = environment.HOME ?? homedir();
  const shared = await existing(sharedFolders(environment));
  const inShared = (...paths: string[]): string[] =>
    shared.flatMap((folder) => paths.map((path) => join(folder, path)));
  const leptonFolder = join(environment.XDG_CONFIG_HOME ?? join(home, '.config'), 'lepton-eda');
  const settingsFiles = [
    ...inShared('lepton-eda/lepton-system.conf').reverse(),
    '/etc/lepton-eda/lepton-system.conf',
    join(leptonFolder, 'lepton-user.conf'),
  ];
  return {
    home,
    footprints: await existing([
      ...pathList(environment.ANNULAR_FOOTPRINTS),
      ...(await preferredFootprints(home)),
      ...inShared('pcb/pcblib-newlib', 'pcb/newlib'),
    ]),
    symbols: await existing([
      ...pathList(environment.ANNULAR_SYMBOLS),
      ...(await preferredSymbols(join(leptonFolder, 'gafrc'), environment)),
      ...(await preferredSymbols(join(home, '.gEDA', 'gafrc'), environment)),
      ...pathList(environment.GEDADATA).map((folder) => join(folder, 'sym')),
      ...inShared('lepton-eda/sym', 'gEDA/sym'),
    ]),
    settings: (await Promise.all(settingsFiles.map(textOf))).filter(Boolean),
  };
}
