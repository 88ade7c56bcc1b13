import { type Keymap, withTable } from '../input/keymap.ts';
import { type KeymapName, SHIPPED_KEYMAPS } from '../input/shipped.ts';
import { type FileContents, readResourceFile, type ResourceFile } from './resource-file.ts';
import { DEFAULT_RESOURCES, type Resources } from './resources.ts';
import { readSetting } from './setting.ts';

/** All that a user has chosen, as they gave it. The keymap and the resources follow from it, and a browser stores it. */
export interface Profile {
  readonly keymap: KeymapName;
  /** Each applies on top of those before it. */
  readonly files: readonly ResourceFile[];
  /** Resources that were set one by one. They apply last. */
  readonly settings: readonly { readonly name: string; readonly text: string }[];
}

export const DEFAULT_PROFILE: Profile = { keymap: 'default', files: [], settings: [] };

const contents = new WeakMap<ResourceFile, FileContents>();
const keymaps = new WeakMap<Profile, Keymap>();

export function contentsOf(file: ResourceFile): FileContents {
  const read = contents.get(file) ?? readResourceFile(file);
  contents.set(file, read);
  return read;
}

export function isEmptyFile(file: ResourceFile): boolean {
  const { tables, resources } = contentsOf(file);
  return !tables.length && !Object.keys(resources).length;
}

export function keymapOf(profile: Profile): Keymap {
  const files = [...SHIPPED_KEYMAPS[profile.keymap], ...profile.files];
  const keymap = keymaps.get(profile) ?? files.flatMap((file) => contentsOf(file).tables).reduce(withTable, []);
  keymaps.set(profile, keymap);
  return keymap;
}

export function resourcesOf({ files, settings }: Profile): Resources {
  const given = [
    ...files.map((file) => contentsOf(file).resources),
    ...settings.map(({ name, text }) => readSetting(name, text)),
  ];
  return given.reduce<Resources>((resources, each) => ({ ...resources, ...each }), DEFAULT_RESOURCES);
}

/** The last of the user's files that replaces the bindings under it. */
export function replacingFile({ files }: Profile): ResourceFile | undefined {
  return files.findLast((file) => contentsOf(file).tables.some(({ directive }) => directive === 'replace'));
}

export function withoutFile(profile: Profile, name: string): Profile {
  return { ...profile, files: profile.files.filter((file) => file.name !== name) };
}

/** The file takes the place of an older one of its name, and of the settings that it names. */
export function withFile(profile: Profile, file: ResourceFile): Profile {
  const { resources } = contentsOf(file);
  return {
    keymap: profile.keymap,
    files: [...withoutFile(profile, file.name).files, file],
    settings: profile.settings.filter(({ name }) => !Object.hasOwn(resources, name)),
  };
}

/** Without a text, the resource goes back to what the files or the defaults say. */
export function withSetting(profile: Profile, name: string, text: string | undefined): Profile {
  const others = profile.settings.filter((setting) => setting.name !== name);
  return { ...profile, settings: text === undefined ? others : [...others, { name, text }] };
}
