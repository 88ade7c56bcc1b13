import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { objectsByIds } from '../../board/store.ts';
import { InputError } from '../../language/input-error.ts';
import { didYouMean } from '../../language/nearest.ts';
import { type Editor, say } from '../editor.ts';
import { idsOf } from '../selection.ts';
import { isLocked } from '../visibility.ts';
import { LOCKED, type Property } from './property.ts';
import { type InspectedKind, propertiesOf } from './table.ts';
import { parseValue } from './values.ts';

export type PropertyByKind = ReadonlyMap<InspectedKind, Property>;

/** The property of that name for each of the kinds that have one to set. Throws when none has. */
export function settableProperties(board: Board, kinds: readonly InspectedKind[], name: string): PropertyByKind {
  const all = kinds.flatMap((kind) => propertiesOf(board, kind).map((property) => [kind, property] as const));
  const named = all.filter(([, property]) => property.name.toLowerCase() === name.toLowerCase());
  const settable = named.filter(([, property]) => property.write);
  if (settable.length) return new Map(settable);
  if (named.length) throw new InputError(`a ${named[0][0]} moves only with its element`);
  const names = all.map(([, property]) => property.name);
  throw new InputError(
    `no ${kinds.length > 1 ? 'object' : kinds[0]} has a property "${name}"${didYouMean(name, names)}`,
  );
}

/** Returns how many objects a lock kept from changing. */
function setOnKind(editor: Editor, objects: readonly BoardObject[], property: Property, text: string): number {
  const { board, bareUnit } = editor.state;
  const value = parseValue(property, text, bareUnit);
  // Moving another kind may have stretched these, so they are looked up afresh.
  const differing = objectsByIds(board, idsOf(objects)).filter((object) => {
    const held = property.read(object, board);
    return held !== undefined && held !== value;
  });
  const free = differing.filter((object) => property === LOCKED || !isLocked(board, object));
  if (free.length) property.write?.(editor, free, value);
  return differing.length - free.length;
}

/** An element stands for its pins, pads and name: setting `name` on all of them renames the element alone. */
export function setProperty(
  editor: Editor,
  objects: readonly BoardObject[],
  properties: PropertyByKind,
  text: string,
): void {
  const ids = new Set(idsOf(objects));
  const subjects = objects.filter((object) => !('element' in object && ids.has(object.element)));
  let locked = 0;
  for (const [kind, property] of properties) {
    const ofKind = subjects.filter((object) => object.kind === kind);
    if (ofKind.length) locked += setOnKind(editor, ofKind, property, text);
  }
  if (locked) say(editor, `${locked} locked ${locked === 1 ? 'object was' : 'objects were'} left alone.`, 'warning');
}
