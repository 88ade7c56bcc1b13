import type { Board } from '../../board/board.ts';
import type { Element, Id, Member } from '../../board/objects.ts';
import { footprintOf, labelOf, membersOf, objectById } from '../../board/store.ts';
import { elementHead, elementLines, memberLine } from './format-objects.ts';
import { patchAttributes, placeFor, sameLines, type Saving } from './saving.ts';
import { type ElementBlock, objectSpan } from './source.ts';

const MEMBER_KEYWORDS: Record<Member['kind'], string> = {
  pin: 'Pin',
  pad: 'Pad',
  'element-line': 'ElementLine',
  'element-arc': 'ElementArc',
};

/** Writes what happened to elements, their labels and their members. */
export function patchElements(saving: Saving): void {
  const ids = new Set<Id>();
  for (const { before, after } of saving.changes) {
    const object = after ?? before;
    if (object?.kind === 'element') ids.add(object.id);
    else if (object && 'element' in object) ids.add(object.element);
  }
  for (const id of ids) patchElement(saving, id);
}

function patchElement(saving: Saving, id: Id): void {
  const { before, after, map, patch, spell } = saving;
  const old = objectById(before, id) as Element | undefined;
  const element = objectById(after, id) as Element | undefined;
  const block = map.elements.get(id);
  const lines = element && elementLines(footprintOf(after, element), spell);
  if (!old || !block) {
    if (lines) patch.insertAfter(placeFor('Element', map.contents), ['', ...lines]);
  } else if (!element || !lines) patch.remove(block, { withBlankLine: true });
  else if (!sameLines(lines, elementLines(footprintOf(before, old), spell))) patchInPlace(saving, old, element, block);
}

/** pcb does not let absolute and relative members mix, so an absolute element is brought up to date as a whole. */
function patchInPlace(
  { before, after, map, patch, spell }: Saving,
  old: Element,
  element: Element,
  block: ElementBlock,
): void {
  const head = (board: Board, of: Element): string => elementHead({ element: of, label: labelOf(board, of) }, spell);
  if (block.absolute || head(after, element) !== head(before, old)) patch.replace(block.head, [head(after, element)]);
  for (const mark of block.marks) patch.remove(mark);
  patchAttributes(patch, { before: old.attributes, after: element.attributes }, block.contents, 1);

  const oldLines = new Map(membersOf(before, old).map((member) => [member.id, memberLine(member, old.at, spell)]));
  for (const member of membersOf(after, element)) {
    const line = memberLine(member, element.at, spell);
    const oldLine = oldLines.get(member.id);
    if (oldLine === undefined) patch.insertAfter(placeFor(MEMBER_KEYWORDS[member.kind], block.contents), [line], 1);
    else if (block.absolute || line !== oldLine) patch.replace(objectSpan(map, member.id), [line]);
    oldLines.delete(member.id);
  }
  for (const gone of oldLines.keys()) patch.remove(objectSpan(map, gone));
}
