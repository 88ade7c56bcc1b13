import type { Board } from '../../board/board.ts';
import { hasFlag, withFlag } from '../../board/flags.ts';
import { type Element, isTerminal, type Label, type Member, sideOf } from '../../board/objects.ts';
import { centreOfLand } from '../../board/shapes.ts';
import { membersOf, objectsOfKind } from '../../board/store.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { InputError } from '../../language/input-error.ts';
import { flipElements, rotateObjects } from '../edits/move.ts';
import { replaceObjects } from '../edits/replace.ts';
import { DIRECTION, heading, SCALE } from './drawn.ts';
import {
  ANGLE,
  choiceOf,
  each,
  field,
  LOCKED,
  position,
  type Property,
  type PropertySection,
  SWITCH,
  TEXT,
} from './property.ts';

/** The two ends of the longest pad or silk line, which in all but odd footprints runs along the body. */
function longestStroke(members: readonly Member[]): { a: Point; b: Point } | undefined {
  const strokes = members.filter((member) => 'a' in member).filter(({ a, b }) => distance(a, b) > 0);
  return strokes.sort((p, q) => distance(q.a, q.b) - distance(p.a, p.b)).at(0);
}

/**
 * A layout stores no angle for a part, so this measures one: of the four directions along its body, the nearest to
 * the way from its first pin or pad to the next. As in IPC-7351, at 0° two terminals run from left to right, and more
 * run down from the top left.
 */
function rotationOf(element: Element, board: Board): number {
  const members = membersOf(board, element);
  const [first = element.at, ...others] = members.filter(isTerminal).map(centreOfLand);
  const next = others.find((point) => distance(first, point) > 0);
  const stroke = longestStroke(members);
  const body = stroke && heading(stroke.a, stroke.b);
  const way = next ? heading(first, next) + (others.length > 1 ? 90 : 0) : (body ?? 0);
  // Halving at 44° keeps pins that lie on a diagonal from reading now one way and now the other.
  const degrees = body === undefined ? way : body + 90 * Math.floor((way - body + 44) / 90);
  return Number(((degrees + 720) % 360).toFixed(1)) % 360;
}

const ROTATION: Property<Element, number> = {
  name: 'rotation',
  label: 'Rotation',
  format: ANGLE,
  read: rotationOf,
  write(editor, elements, degrees) {
    const turns = elements.map((element) => degrees - rotationOf(element, editor.state.board));
    elements.forEach((element, at) => rotateObjects(editor, [element], element.at, turns[at]));
  },
};

const SIDE: Property<Element, string> = {
  name: 'side',
  label: 'Side',
  format: choiceOf({ top: 'Top', bottom: 'Bottom' }),
  read: sideOf,
  write(editor, elements) {
    for (const element of elements) flipElements(editor, [element], element.at.y);
  },
};

const REFERENCE: Property<Element, string> = {
  name: 'name',
  label: 'Name',
  format: TEXT,
  read: (element) => element.name,
  write(editor, elements, name) {
    const { board, options } = editor.state;
    const isShared = elements.length > 1 || objectsOfKind(board, 'element').some((other) => other.name === name);
    if (name && isShared && options.uniqueNames)
      throw new InputError(`two parts cannot both be named "${name}" while unique names are on`);
    replaceObjects(
      editor,
      elements.map((element) => ({ ...element, name })),
    );
  },
};

const NAME_SHOWN: Property<Element, boolean> = {
  name: 'showName',
  label: 'Print its name',
  format: SWITCH,
  read: (element) => !hasFlag(element, 'hidename'),
  write: each((element, shown) => withFlag(element, 'hidename', !shown)),
};

export const elementSections = (): PropertySection[] => [
  {
    title: 'Part',
    properties: [
      REFERENCE,
      field<Element>('value', { name: 'value', label: 'Value' }, TEXT),
      field<Element>('description', { name: 'description', label: 'Description' }, TEXT),
      NAME_SHOWN,
    ],
  },
  { title: 'Place', properties: [...position<Element>('Mark', (element) => element.at), ROTATION, SIDE, LOCKED] },
];

export const labelSections = (): PropertySection[] => [
  { title: 'Lettering', properties: [SCALE, ...position<Label>('Position', (label) => label.at), DIRECTION] },
];
