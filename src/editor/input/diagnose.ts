import { MIL } from '../../geometry/length.ts';
import { describeAt, InputError } from '../../language/input-error.ts';
import type { Binding } from '../../language/translations.ts';
import { compileLine } from '../dispatch/compile.ts';
import type { Catalogue } from '../dispatch/declaration.ts';
import { contentsOf, keymapOf, type Profile } from '../resources/profile.ts';
import type { Problem, ResourceFile } from '../resources/resource-file.ts';
import { describeEvent, describeEvents } from './describe.ts';
import { type Keymap, shadowOf } from './keymap.ts';
import { isKeptByBrowser } from './reserved.ts';

function faultyActions(binding: Binding, actions: Catalogue): Problem[] {
  try {
    compileLine(binding.actions, actions, MIL);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ level: 'error', text: error.reason, place: binding.placeOfColumn(error.place.column ?? 1) }];
  }
}

/** Why a sound binding will never run. */
function unreachable(binding: Binding, keymap: Keymap): string | undefined {
  const kept = binding.events.find(isKeptByBrowser);
  if (kept) return `the browser keeps ${describeEvent(kept)} for itself`;
  if (!keymap.includes(binding)) return `${describeEvents(binding.events)} is dropped by a later table that replaces`;
  const shadow = shadowOf(keymap, binding);
  if (!shadow) return undefined;
  const { file, line } = shadow.place;
  return `${describeEvents(binding.events)} is shadowed by ${describeAt({ file, line }, shadow.actions)}`;
}

/** Everything that is wrong with one of a profile's files, from its first line to its last. */
export function diagnose(file: ResourceFile, profile: Profile, actions: Catalogue): Problem[] {
  const { tables, problems: faults } = contentsOf(file);
  const keymap = keymapOf(profile);
  const problems = [...faults];
  for (const binding of tables.flatMap(({ bindings }) => bindings)) {
    problems.push(...faultyActions(binding, actions));
    const text = unreachable(binding, keymap);
    if (text) problems.push({ level: 'warning', text, place: binding.place });
  }

  const replacing = tables.find(({ directive }) => directive === 'replace');
  if (replacing && !keymap.some((binding) => /\bCommand\b/i.test(binding.actions))) {
    const text = 'this table replaces every key, the ":" line\'s too; start it with #override to keep the others';
    problems.push({ level: 'warning', text, place: replacing.bindings[0].place });
  }
  return problems.sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
}
