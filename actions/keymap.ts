import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, optional, type Parameter, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import type { FileRequest } from '../src/editor/host.ts';
import { diagnose } from '../src/editor/input/diagnose.ts';
import { KEYMAP_NAMES, type KeymapName } from '../src/editor/input/shipped.ts';
import { chooseFile } from '../src/editor/questions.ts';
import { withProfile } from '../src/editor/resources/effects.ts';
import {
  isEmptyFile,
  type Profile,
  replacingFile,
  withFile,
  withoutFile,
  withSetting,
} from '../src/editor/resources/profile.ts';
import type { Problem, ResourceFile } from '../src/editor/resources/resource-file.ts';
import { RESOURCE_TYPES } from '../src/editor/resources/resources.ts';
import { readSetting, resourceName, unknownResource } from '../src/editor/resources/setting.ts';
import { decodeText } from '../src/formats/encoding.ts';
import { baseName } from '../src/formats/paths.ts';
import { describeAt, InputError } from '../src/language/input-error.ts';
import { didYouMean } from '../src/language/nearest.ts';

/** Several times pcb's own resource file. A browser stores the text, and reads it at every start. */
const LARGEST_FILE = 200_000;

/** A board or a script that is loaded by mistake has a fault on every line. */
const MOST_LISTED = 100;

const REQUEST: FileRequest = { purpose: 'open', title: 'Load a keymap or resources', extensions: [] };

/** Completion offers the resources of the first nine layers only. */
const OFFERED = [...RESOURCE_TYPES.keys()].filter((name) => !/\d\d/.test(name));
const resource: Parameter<string> = { ...text('resource'), keywords: OFFERED };

function setProfile(editor: Editor, profile: Profile): void {
  editor.set(withProfile(editor.state, profile));
}

function chooseKeymap(editor: Editor, keymap: KeymapName): void {
  setProfile(editor, { ...editor.state.profile, keymap });
  const own = replacingFile(editor.state.profile);
  if (own) say(editor, `${own.name} replaces this keymap, until you remove it in Preferences.`, 'warning');
}

function listed(problems: readonly Problem[]): string[] {
  const lines = problems.slice(0, MOST_LISTED).map(({ place, text }) => describeAt(place, text));
  return problems.length > MOST_LISTED ? [...lines, `and ${problems.length - MOST_LISTED} more`] : lines;
}

function report(editor: Editor, problems: readonly Problem[]): void {
  const warnings = problems.filter(({ level }) => level === 'warning');
  if (warnings.length) say(editor, listed(warnings).join('\n'), 'warning');
  const [first, ...others] = problems.filter(({ level }) => level === 'error');
  if (first) throw new InputError([first.text, ...listed(others)].join('\n'), first.place);
}

async function readFile(editor: Editor, path: string): Promise<ResourceFile> {
  const bytes = await editor.host.files.read(path);
  if (bytes.length > LARGEST_FILE) throw new InputError('this is too large for a keymap or resources', { file: path });
  return { name: baseName(path), text: decodeText(bytes, path).text };
}

async function loadResources(editor: Editor, path: string | undefined): Promise<void> {
  const file = await readFile(editor, path ?? (await chooseFile(editor, REQUEST)));
  const older = editor.state.profile.files.find(({ name }) => name === file.name);
  const profile = withFile(editor.state.profile, file);
  const problems = diagnose(file, profile, editor.actions);
  if (isEmptyFile(file)) {
    if (older) setProfile(editor, withoutFile(profile, file.name));
    if (!problems.length) say(editor, `${file.name} holds no bindings and no resources for Pcb.`, 'warning');
  } else {
    setProfile(editor, profile);
    // A `Pcb` file loads unasked, and must not change anyone's keys without a word.
    if (editor.host.screen && older?.text !== file.text) say(editor, `Loaded ${file.name}. Preferences can remove it.`);
  }
  report(editor, problems);
}

function forgetResources(editor: Editor, name: string | undefined): void {
  const { profile } = editor.state;
  const names = profile.files.map((file) => file.name);
  if (name === undefined) setProfile(editor, { ...profile, files: [], settings: [] });
  else if (names.includes(baseName(name))) setProfile(editor, withoutFile(profile, baseName(name)));
  else throw new InputError(`${name} is not loaded${didYouMean(name, names)}`);
}

function setResource(editor: Editor, typed: string, value: string | undefined): void {
  const name = resourceName(typed);
  if (name === undefined) throw new InputError(unknownResource(typed));
  if (value !== undefined) readSetting(name, value);
  setProfile(editor, withSetting(editor.state.profile, name, value));
}

export const KEYMAP_ACTIONS: Family = {
  title: 'Keymaps and resources',
  actions: [
    {
      name: 'Keymap',
      help: 'Chooses one of the keymaps that come with Annular.',
      details: 'Files from `LoadResources` stay on top of it.',
      unrecorded: true,
      forms: [form([keyword(KEYMAP_NAMES)], chooseKeymap)],
    },
    {
      name: 'LoadResources',
      help: 'Loads a keymap or an X resource file, which a browser then remembers.',
      details: 'The sound lines take effect. If there are faulty ones, the action names each and then fails.',
      forms: [form([optional(fileName())], loadResources)],
    },
    {
      name: 'ForgetResources',
      help: 'Drops a file that was loaded. Without one, drops all files and all that SetResource has set.',
      unrecorded: true,
      forms: [form([optional(fileName())], forgetResources)],
    },
    {
      name: 'SetResource',
      help: 'Sets one resource. Without a value, puts it back to what the files or the defaults say.',
      details: 'Quote a value that has a comma. [Resources](resources.md) lists them all.',
      forms: [form([resource, optional(text('value'))], setResource)],
    },
  ],
};
