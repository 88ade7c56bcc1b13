import { type Call, parseActions, type Word } from '../../language/actions.ts';
import { InputError } from '../../language/input-error.ts';
import { didYouMean } from '../../language/nearest.ts';
import { type Action, actionNamed, type Catalogue, type Form, syntaxOf } from './declaration.ts';

/** A call that is known to fit its action. */
export interface Command {
  readonly call: Call;
  readonly action: Action;
  readonly form: Form;
  readonly values: readonly unknown[];
}

interface Misfit {
  /** The index of the argument that does not fit. */
  readonly at: number;
  /** Absent when the form had already ended. */
  readonly expected?: string;
  readonly keywords?: readonly string[];
}

function fit(form: Form, args: readonly string[], bareUnit: number): unknown[] | Misfit {
  const values: unknown[] = [];
  let at = 0;
  for (const parameter of form.parameters) {
    const reading = parameter.read(args.slice(at), bareUnit);
    if ('expected' in reading)
      return { at: at + (reading.after ?? 0), expected: reading.expected, keywords: parameter.keywords };
    values.push(reading.value);
    at += reading.used;
  }
  return at < args.length ? { at } : values;
}

const pointAt = ({ column, length }: Word): { column: number; length: number } => ({
  column,
  length: Math.max(1, length),
});

/** Speaks of the forms that fitted furthest, which are the ones that the user most likely meant. */
function misfitError(call: Call, action: Action, misfits: readonly Misfit[]): InputError {
  const at = Math.max(...misfits.map((misfit) => misfit.at));
  const furthest = misfits.filter((misfit) => misfit.at === at);
  const expected = [...new Set(furthest.flatMap((misfit) => misfit.expected ?? []))].join(' or ');
  const given = call.args.at(at);
  if (!given)
    return new InputError(`${action.name} needs ${expected}`, { column: Math.max(1, call.end - 1), length: 1 });
  if (!expected) {
    const usage = syntaxOf(action).filter((_, form) => misfits[form].at === at);
    return new InputError(`unexpected argument "${given.text}" for ${usage.join(' or ')}`, pointAt(given));
  }
  const hint = didYouMean(
    given.text,
    furthest.flatMap((misfit) => misfit.keywords ?? []),
  );
  return new InputError(
    `${action.name} does not take "${given.text}"${hint || `; it needs ${expected}`}`,
    pointAt(given),
  );
}

function compileCall(call: Call, actions: Catalogue, bareUnit: number): Command {
  const action = actionNamed(actions, call.name.text, pointAt(call.name));
  const args = call.args.map((arg) => arg.text);
  const misfits: Misfit[] = [];
  for (const form of action.forms) {
    const values = fit(form, args, bareUnit);
    if (Array.isArray(values)) return { call, action, form, values };
    misfits.push(values);
  }
  throw misfitError(call, action, misfits);
}

/** Checks one line without running it. An `InputError` gives the column of the first fault. */
export function compileLine(line: string, actions: Catalogue, bareUnit: number): Command[] {
  return parseActions(line).map((call) => compileCall(call, actions, bareUnit));
}
