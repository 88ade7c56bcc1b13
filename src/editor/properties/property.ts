import type { Board } from '../../board/board.ts';
import { hasFlag, withFlag } from '../../board/flags.ts';
import type { BoardObject } from '../../board/objects.ts';
import type { Length } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import type { Editor } from '../editor.ts';
import { replaceObjects } from '../edits/replace.ts';
import { LIMITS } from '../edits/sizes.ts';
import { moveEach } from '../setup/move-each.ts';

export type Value = number | string | boolean;

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** Which values a property takes, and so which control edits it. */
export type Format =
  | { readonly kind: 'length'; readonly least: Length; readonly most: Length }
  | { readonly kind: 'number'; readonly least: number; readonly most: number; readonly suffix: string }
  | { readonly kind: 'text' }
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly choices: readonly Choice[] };

/** One thing to see and set about an object. `SetProperty` and the inspector both work from these. */
export interface Property<Subject extends BoardObject = BoardObject, Held extends Value = Value> {
  /** As `SetProperty` spells it. */
  readonly name: string;
  readonly label: string;
  /** Tells apart neighbours that have the same label, and so share a row: X and Y. */
  readonly part?: string;
  readonly format: Format;
  /** Nothing, when it does not apply to this object. */
  read(subject: Subject, board: Board): Held | undefined;
  /** Absent when it can only be read. Throws an `InputError` for a value that a subject cannot take. */
  write?(editor: Editor, subjects: readonly Subject[], value: Held): void;
}

export interface PropertySection {
  readonly title: string;
  readonly properties: readonly Property[];
}

export const COORDINATE: Format = { kind: 'length', least: -LIMITS.longest, most: LIMITS.longest };
export const SIZE: Format = { kind: 'length', least: 1, most: LIMITS.longest };
export const SIZE_OR_ZERO: Format = { kind: 'length', least: 0, most: LIMITS.longest };
export const ANGLE: Format = { kind: 'number', least: -360, most: 360, suffix: '°' };
export const TEXT: Format = { kind: 'text' };
export const SWITCH: Format = { kind: 'switch' };

export const AXES = ['x', 'y'] as const;

export function choiceOf(labels: Readonly<Record<string, string>>): Format {
  return { kind: 'choice', choices: Object.entries(labels).map(([value, label]) => ({ value, label })) };
}

/** A `write` that changes each subject by itself. */
export function each<Subject extends BoardObject, Held extends Value>(
  change: (subject: Subject, value: Held, board: Board) => Subject,
): Property<Subject, Held>['write'] {
  return (editor, subjects, value) => {
    const { board } = editor.state;
    replaceObjects(
      editor,
      subjects.map((subject) => change(subject, value, board)),
    );
  };
}

/** A property that is one field of its object, as it stands. */
export function field<Subject extends BoardObject>(
  key: keyof Subject & string,
  naming: Pick<Property, 'name' | 'label' | 'part'>,
  format: Format,
): Property<Subject> {
  return {
    ...naming,
    format,
    read: (subject) => subject[key] as Value,
    write: each((subject, value) => ({ ...subject, [key]: value })),
  };
}

export function flagSwitch(name: string, label: string, flag: string): Property<BoardObject, boolean> {
  return {
    name,
    label,
    format: SWITCH,
    read: (subject) => hasFlag(subject, flag),
    write: each((subject, on) => withFlag(subject, flag, on)),
  };
}

/** X and Y of a point of the object. Setting one moves it whole, with what is attached to it. */
export function position<Subject extends BoardObject>(
  label: string,
  pointOf: (subject: Subject) => Point,
): Property<Subject, Length>[] {
  return AXES.map((axis) => ({
    name: axis,
    label,
    part: axis.toUpperCase(),
    format: COORDINATE,
    read: (subject) => pointOf(subject)[axis],
    write(editor, subjects, value) {
      const moves = subjects.map((object) => ({ object, by: { x: 0, y: 0, [axis]: value - pointOf(object)[axis] } }));
      moveEach(editor, moves);
    },
  }));
}

export const readOnly = ({ write: _write, ...property }: Property): Property => property;

/** The file holds twice the gap. */
export const GAP: Property<Extract<BoardObject, { clearance: Length }>, Length> = {
  name: 'gap',
  label: 'Pour gap',
  format: { kind: 'length', least: 0, most: Math.floor(LIMITS.longest / 2) },
  read: (subject) => subject.clearance / 2,
  write: each((subject, gap) => ({ ...subject, clearance: 2 * gap })),
};

export const LOCKED = flagSwitch('locked', 'Locked', 'lock');
