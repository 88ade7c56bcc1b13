import type { Action, Form } from '../../editor/dispatch/declaration.ts';
import type { Parameter } from '../../editor/dispatch/parameters.ts';
import { MIL } from '../../geometry/length.ts';

/** A form that the arguments so far allow. */
export interface Signature {
  readonly form: Form;
  /** The parameter that the next argument is for. */
  readonly current?: Parameter<unknown>;
}

function follow(form: Form, args: readonly string[]): Signature | undefined {
  let used = 0;
  for (const current of form.parameters) {
    if (used === args.length) return { form, current };
    const reading = current.read(args.slice(used), MIL);
    if ('expected' in reading) return used + (reading.after ?? 0) === args.length ? { form, current } : undefined;
    used += reading.used;
  }
  const last = form.parameters.at(-1);
  if (last?.syntax.endsWith('…')) return { form, current: last };
  return used === args.length ? { form } : undefined;
}

export function signaturesAfter(action: Action, args: readonly string[]): Signature[] {
  return action.forms.flatMap((form) => follow(form, args) ?? []);
}
