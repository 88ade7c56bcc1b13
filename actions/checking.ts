import { NO_FLAGS } from '../src/board/flags.ts';
import { isDrilled, isTerminal, type Rat } from '../src/board/objects.ts';
import { objectsByIds, objectsOfKind } from '../src/board/store.ts';
import type { MissingLink } from '../src/copper/findings.ts';
import { describeMissingPin, drcReport } from '../src/copper/report.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, optional } from '../src/editor/dispatch/parameters.ts';
import { writeText } from '../src/editor/documents.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { addObjects, UNBORN } from '../src/editor/edits/create.ts';
import { removeObjects } from '../src/editor/edits/replace.ts';
import { COPPER, pick } from '../src/editor/picking.ts';
import { ringingAfter, show } from '../src/editor/questions.ts';
import { idsOf, select, selectedObjects, withIds } from '../src/editor/selection.ts';
import { centredOn } from '../src/editor/view.ts';
import { formatLength } from '../src/geometry/length.ts';
import { distance, midpoint, roundPoint } from '../src/geometry/point.ts';
import { counted } from '../src/language/counted.ts';

function asRat({ from, to, groups }: MissingLink): Rat {
  return {
    kind: 'rat',
    id: UNBORN,
    a: roundPoint(from),
    b: roundPoint(to),
    groupA: groups[0],
    groupB: groups[1],
    flags: NO_FLAGS,
  };
}

/** Returns how many pins are missing. */
export async function warnOfMissingPins(editor: Editor): Promise<number> {
  const missing = await editor.ask('missingPins');
  for (const pin of missing) say(editor, `Pin ${describeMissingPin(pin)}.`, 'warning');
  return missing.length;
}

/** Returns how many shorts there are. */
async function warnOfShorts(editor: Editor): Promise<number> {
  const shorts = await editor.ask('shorts');
  const { board, unit } = editor.state;
  for (const { nets, at } of shorts) {
    say(
      editor,
      `${nets[0]} is shorted to ${nets[1]} near ${formatLength(at.x, unit)}, ${formatLength(at.y, unit)}.`,
      'warning',
    );
  }
  editor.set({
    warned: new Set(
      idsOf(
        objectsByIds(
          board,
          shorts.flatMap((short) => short.path),
        ).filter(isTerminal),
      ),
    ),
  });
  return shorts.length;
}

async function addRats(editor: Editor, which: 'AllRats' | 'SelectedRats'): Promise<void> {
  const { board, display } = editor.state;
  if (!board.netlist.length) return say(editor, 'There is no netlist yet. Read one with :rn FILE.', 'warning');
  const among = which === 'AllRats' ? undefined : idsOf(selectedObjects(editor.state, ['pin', 'pad']));
  const links = await editor.ask('rats', { among, countStoredRats: true });
  addObjects(editor, links.filter((link) => !display.hiddenRatNets.has(link.net)).map(asRat));
  editor.set({ display: { ...display, rats: true, liveRats: display.liveRats || !among } });
  if (among) return say(editor, `${counted(links.length, 'rat')} added among the selected pins.`);

  const faults = (await warnOfMissingPins(editor)) + (await warnOfShorts(editor));
  const left = (await editor.ask('rats')).length;
  if (left) say(editor, `${counted(left, 'rat')} left to route.`);
  else
    say(
      editor,
      faults
        ? 'No rats are left, but the layout does not match the netlist.'
        : 'The layout is complete, and has no shorts.',
    );
}

function selectShortestRat(editor: Editor): void {
  const { board, selection, view } = editor.state;
  const rats = objectsOfKind(board, 'rat').filter((rat) => !selection.has(rat.id));
  const shortest = rats.sort((p, q) => distance(p.a, p.b) - distance(q.a, q.b)).at(0);
  if (!shortest) return;
  select(editor, [shortest]);
  editor.set({ view: centredOn(view, midpoint(shortest.a, shortest.b)) });
}

export function deleteRats(editor: Editor, which: 'AllRats' | 'SelectedRats'): void {
  const { state } = editor;
  removeObjects(editor, which === 'AllRats' ? objectsOfKind(state.board, 'rat') : selectedObjects(state, ['rat']));
  if (which === 'AllRats') editor.set({ display: { ...state.display, liveRats: false } });
}

async function find(editor: Editor): Promise<void> {
  const seed = pick(editor, COPPER, { locked: true });
  if (!seed) return;
  const ids = await editor.ask('connectedTo', [seed.id], { at: editor.state.cursor.pointer });
  editor.set({ found: withIds(editor.state.found, ids, true) });
}

function resetFound(editor: Editor, which: 'Reset' | 'ResetPinsViasAndPads' | 'ResetFoundLinesAndRectangles'): void {
  const { board, found } = editor.state;
  const cleared = objectsByIds(board, found).filter(
    (object) =>
      which === 'Reset' || (isDrilled(object) || object.kind === 'pad') === (which === 'ResetPinsViasAndPads'),
  );
  editor.set({ found: withIds(found, idsOf(cleared), false) });
}

async function rulesReport(editor: Editor): Promise<string> {
  const violations = await editor.ask('violations');
  return drcReport(violations, editor.state.unit);
}

async function checkRules(editor: Editor): Promise<void> {
  if (!editor.host.screen) return say(editor, await rulesReport(editor), 'result');
  const violations = await ringingAfter(editor, editor.ask('violations'));
  const errors = violations.filter((violation) => violation.severity === 'error').length;
  const warnings = violations.length - errors;
  const verdict = errors ? counted(errors, 'violation') : 'no violations';
  say(
    editor,
    `DRC found ${verdict}${warnings ? ` and ${counted(warnings, 'warning')}` : ''}.`,
    errors ? 'warning' : 'info',
  );
  show(editor, 'problems', undefined);
}

export const CHECKING: Family = {
  title: 'Rats, connections and rules',
  actions: [
    {
      name: 'AddRats',
      help: 'Draws the shortest rats that would complete the netlist, and warns of shorts and missing pins.',
      details:
        'A rat goes when a track that you draw joins its ends. `Close` selects the shortest rat that is not yet selected.',
      forms: [
        form([keyword(['AllRats', 'SelectedRats'], { Selected: 'SelectedRats' })], addRats),
        form([keyword(['Close'])], selectShortestRat),
      ],
    },
    {
      name: 'DeleteRats',
      help: 'Removes rats. After `AllRats` the screen shows none until `AddRats`.',
      forms: [form([keyword(['AllRats', 'SelectedRats'], { Selected: 'SelectedRats' })], deleteRats)],
    },
    {
      name: 'Connection',
      help: 'Lights all the copper that is joined to what is under the cursor, or puts the lights out.',
      forms: [
        form([keyword(['Find'])], find),
        form(
          [
            keyword(['Reset', 'ResetPinsViasAndPads', 'ResetFoundLinesAndRectangles'], {
              ResetFoundPinsAndVias: 'ResetPinsViasAndPads',
              ResetPinsAndVias: 'ResetPinsViasAndPads',
              ResetLinesAndPolygons: 'ResetFoundLinesAndRectangles',
            }),
          ],
          resetFound,
        ),
      ],
    },
    {
      name: 'DRC',
      help: 'Lists every violation of the design rules.',
      unrecorded: true,
      forms: [form([], checkRules)],
    },
    {
      name: 'DRCReport',
      help: 'Writes every violation of the design rules to a file, by default `drc_report.txt`.',
      unrecorded: true,
      forms: [
        form([optional(fileName())], async (editor, file) =>
          writeText(editor, file ?? 'drc_report.txt', await rulesReport(editor)),
        ),
      ],
    },
  ],
};
