import { MIL } from '../../geometry/length.ts';
import { InputError } from '../../language/input-error.ts';
import type { Binding } from '../../language/translations.ts';
import { type Command, compileLine } from '../dispatch/compile.ts';
import type { Catalogue } from '../dispatch/declaration.ts';
import { describeEvents } from './describe.ts';
import { type Keymap, liveBindings } from './keymap.ts';
import { isKeptByBrowser } from './reserved.ts';

/** A bare number is in mil. */
const plainSpelling = (argument: string): string => argument.toLowerCase().replace(/(?<=\d)mil$/, '');

/** A value that is a function cannot be compared, so its spelling is. */
function essenceOf({ action, values, call }: Command): unknown[] {
  const opaque = values.some((value) => typeof value === 'function');
  return [action.name, opaque ? call.args.map(({ text }) => plainSpelling(text)) : values];
}

/** The same for every spelling of some action text: `mode line` and `Mode(Line)`, or `+5` and `+5mil`. */
export function meaningOf(text: string, actions: Catalogue): string {
  try {
    return JSON.stringify(compileLine(text, actions, MIL).map(essenceOf));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return text;
  }
}

const isPressable = ({ events }: Binding): boolean =>
  events.every((event) => event.type === 'key-down' && !isKeptByBrowser(event));

const indexes = new WeakMap<Keymap, ReadonlyMap<string, Binding>>();

function indexByMeaning(keymap: Keymap, actions: Catalogue): ReadonlyMap<string, Binding> {
  const lastFirst = liveBindings(keymap).filter(isPressable).reverse();
  return new Map(lastFirst.map((binding) => [meaningOf(binding.actions, actions), binding]));
}

/** The first key that runs just this action text, as people write it. */
export function shortcutFor(text: string, keymap: Keymap, actions: Catalogue, mac = false): string | undefined {
  const index = indexes.get(keymap) ?? indexByMeaning(keymap, actions);
  indexes.set(keymap, index);
  const binding = index.get(meaningOf(text, actions));
  return binding && describeEvents(binding.events, mac);
}
