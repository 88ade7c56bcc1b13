import { InputError, type Place } from '../../language/input-error.ts';
import { didYouMean } from '../../language/nearest.ts';
import type { Editor } from '../editor.ts';
import type { Parameter } from './parameters.ts';

/** One way to call an action. */
export interface Form {
  readonly parameters: readonly Parameter<unknown>[];
  readonly run: (editor: Editor, ...values: unknown[]) => void | Promise<void>;
}

/** Validation, completion, `Help()`, menu hints and docs/actions.md all come from this. */
export interface Action {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One line. */
  readonly help: string;
  /** What the forms leave unsaid, in Markdown. */
  readonly details?: string;
  readonly forms: readonly Form[];
  /** Changes only what is in sight: it need not wait for a slow action, and a recording leaves it out. */
  readonly immediate?: boolean;
  /** Has no bearing on the board, or would do harm in a replay, so a recording leaves it out. */
  readonly unrecorded?: boolean;
}

export interface Family {
  readonly title: string;
  readonly actions: readonly Action[];
}

export interface Catalogue {
  readonly families: readonly Family[];
  /** By name or alias, in lower case. */
  readonly byName: ReadonlyMap<string, Action>;
  /** Why each of pcb's other actions fails, by its name in lower case. */
  readonly refused: ReadonlyMap<string, string>;
}

type Values<Parameters> = { [At in keyof Parameters]: Parameters[At] extends Parameter<infer Value> ? Value : never };

/** Pairs parameters with a handler that gets their values, checked and typed. */
export function form<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  run: (editor: Editor, ...values: Values<Parameters>) => void | Promise<void>,
): Form {
  return { parameters, run: run as Form['run'] };
}

export function catalogue(families: readonly Family[], refused: ReadonlyMap<string, string>): Catalogue {
  const byName = new Map<string, Action>();
  for (const action of families.flatMap((family) => family.actions)) {
    for (const name of [action.name, ...(action.aliases ?? [])]) {
      if (byName.has(name.toLowerCase())) throw new Error(`the action ${name} is declared twice`);
      byName.set(name.toLowerCase(), action);
    }
  }
  return { families, byName, refused };
}

/** Fails with the reason why there is no such action. */
export function actionNamed({ byName, refused }: Catalogue, name: string, place?: Place): Action {
  const action = byName.get(name.toLowerCase());
  if (action) return action;
  const known = [...byName.values()].map((each) => each.name);
  throw new InputError(refused.get(name.toLowerCase()) ?? `unknown action ${name}${didYouMean(name, known)}`, place);
}

export function formSyntax(action: Action, { parameters }: Form): string {
  return `${action.name}(${parameters.map((parameter) => parameter.syntax).join(', ')})`;
}

export const syntaxOf = (action: Action): string[] => action.forms.map((each) => formSyntax(action, each));
