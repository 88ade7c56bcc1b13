import { hasFlag } from '../src/board/flags.ts';
import type { BoardObject, Polygon } from '../src/board/objects.ts';
import { objectsOfKind } from '../src/board/store.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { addObjects } from '../src/editor/edits/create.ts';
import { removeObjects } from '../src/editor/edits/replace.ts';
import { removeUnderCursor } from '../src/editor/modes/one-click.ts';
import { WHOLES } from '../src/editor/picking.ts';
import { selectedObjects } from '../src/editor/selection.ts';
import { roundPoint } from '../src/geometry/point.ts';
import { polygonArea, polygonHolds } from '../src/geometry/ring.ts';
import { breakUp } from './buffers.ts';
import { deleteRats } from './checking.ts';
import { targets, underCursor, unlockedSelection } from './targets.ts';

const AUTOROUTED = ['line', 'arc', 'via'] as const;

function removeSelected(editor: Editor): void {
  removeObjects(editor, unlockedSelection(editor, [...WHOLES, 'rat']));
}

function remove(editor: Editor, what: 'Object' | 'Selected' | 'Auto'): void {
  const selection = what === 'Selected' || (what === 'Auto' && selectedObjects(editor.state, WHOLES).length > 0);
  if (selection) removeSelected(editor);
  else removeUnderCursor(editor);
}

function ripUp(editor: Editor, what: 'All' | 'Selected' | 'Element'): void {
  if (what === 'Element') return breakUp(editor, underCursor(editor, ['element']));
  const objects: BoardObject[] =
    what === 'All' ? objectsOfKind(editor.state.board, ...AUTOROUTED) : selectedObjects(editor.state, AUTOROUTED);
  removeObjects(
    editor,
    objects.filter((object) => hasFlag(object, 'auto') && !hasFlag(object, 'lock')),
  );
}

async function morph(editor: Editor, polygons: readonly Polygon[]): Promise<void> {
  const { minIslandArea } = editor.state.board;
  const pours = await Promise.all(polygons.map((polygon) => editor.ask('allIslands', polygon.id)));
  for (const [at, polygon] of polygons.entries()) {
    if (pours[at].length < 2) continue;
    const islands = pours[at].filter((island) => polygonArea(island) > minIslandArea);
    removeObjects(editor, [polygon]);
    // An island's holes are mostly clearances, which its pour cuts again; only the drawn holes must be kept.
    addObjects(
      editor,
      islands.map(({ outline }) => ({
        ...polygon,
        outline: outline.map(roundPoint),
        holes: polygon.holes.filter((hole) =>
          hole.every((corner) => polygonHolds({ kind: 'polygon', outline, holes: [] }, corner)),
        ),
      })),
    );
  }
}

export const REMOVING: Family = {
  title: 'Removing and taking apart',
  actions: [
    { name: 'RemoveSelected', help: 'Removes all that is selected and visible.', forms: [form([], removeSelected)] },
    {
      name: 'Delete',
      help: 'Removes the object under the cursor, the selection, or rats. `Auto` takes the selection if there is one.',
      forms: [
        form([keyword(['Object', 'Selected', 'Auto'], { SelectedObjects: 'Selected' })], remove),
        form([keyword(['AllRats', 'SelectedRats'])], deleteRats),
      ],
    },
    {
      name: 'RipUp',
      help: "Removes what pcb's autorouter drew, or breaks the element under the cursor into vias and lines.",
      forms: [form([keyword(['All', 'Selected', 'Element'])], ripUp)],
    },
    {
      name: 'MorphPolygon',
      help: 'Replaces a polygon that is cut into islands by one polygon for each, so that all of them are poured.',
      forms: [form([targets(['polygon'])], (editor, find) => morph(editor, find(editor)))],
    },
  ],
};
