import fc from 'fast-check';
import { addFootprint, addObject, editBoard, putObject, putSettings, removeObject } from '../../src/board/edit.ts';
import { withFlag } from '../../src/board/flags.ts';
import { THERMAL_STYLES } from '../../src/board/objects.ts';
import { allObjects, withBelongings } from '../../src/board/store.ts';
import { rotation, translation } from '../../src/board/transform.ts';
import { isWarningOn, withWarning } from '../../src/copper/rules/catalogue.ts';
import { mil } from '../../src/geometry/length.ts';
import { net } from '../support/boards.ts';
import { boardOf, box, part, pad, pin, plane, shape } from './support.ts';

// Everything lies on a coarse grid, so that tangents, twins and shared ends are the rule.

export const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.EFFORT ?? 1),
});

const mils = (...choices) => fc.constantFrom(...choices.map(mil));
const coordinate = fc.nat(28).map((step) => mil(step * 25));
export const place = fc.record({ x: coordinate, y: coordinate }, { noNullPrototype: true });
const layer = fc.constantFrom(0, 0, 0, 2, 4);
const flags = (...choices) => fc.constantFrom(...choices.map((choice) => (choice ? choice.split(',') : [])));
const stroke = {
  layer,
  thickness: mils(6, 10, 20, 25, 46),
  clearance: mils(0, 10, 15, 30, 40),
  flags: flags('clearline', 'clearline', ''),
};
const object = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });

export const looseObject = fc.oneof(
  { weight: 5, arbitrary: object('line', { ...stroke, a: place, b: place }) },
  {
    weight: 4,
    arbitrary: object('via', {
      at: place,
      thickness: mils(24, 40, 50),
      clearance: mils(0, 10, 20, 50),
      mask: mils(0),
      drill: mils(10, 20),
      name: fc.constant(''),
      flags: flags('', '', 'square', 'octagon', 'hole'),
      thermals: fc.constantFrom({}, {}, ...THERMAL_STYLES.map((style) => ({ 0: style, 2: style }))),
    }),
  },
  object('arc', {
    ...stroke,
    centre: place,
    radiusX: mils(10, 25, 100),
    start: fc.constantFrom(0, 45, 90, 200),
    sweep: fc.constantFrom(90, -180, 270, 360),
  }).map((arc) => ({ ...arc, radiusY: arc.radiusX })),
  object('text', {
    layer,
    at: place,
    direction: fc.constant(0),
    scale: fc.constant(100),
    text: fc.constant('Ab'),
    flags: flags('clearline'),
  }),
  object('polygon', {
    layer,
    outline: fc.array(place, { minLength: 3, maxLength: 5 }),
    holes: fc.constant([]),
    flags: flags('clearpoly', 'clearpoly,fullpoly', ''),
  }),
);

export const SEED_BOARD = boardOf({
  parts:
    part('U1', pin(1, 100, 100, 'thermal(0)'), pin(2, 300, 100), pad(3, 100, 300), pad(4, 300, 300)) +
    part('U2', pin(1, 500, 600, 'thermal(0,2)'), pin(2, 600, 400), pad(3, 400, 500), pad(4, 200, 600)),
  top: shape(box(0, 0, 700, 700)),
  bottom: plane('clearpoly,fullpoly'),
  nets: net('A', 'U1-1', 'U2-1', 'U3-1') + net('B', 'U1-2', 'U2-2', 'U1-3') + net('C', 'U2-3', 'U1-4'),
});

export const withObjects = (board, objects) =>
  editBoard(board, (draft) => objects.forEach((each) => addObject(draft, each)));

/** An edit of the object that `pick` chooses among those that stand alone. */
const onObject = (change) => (pick, argument) => (board) => {
  const candidates = allObjects(board).filter((each) => !('element' in each));
  if (!candidates.length) return board;
  return editBoard(board, (draft) => change(draft, board, candidates[pick % candidates.length], argument));
};

const transformed = onObject((draft, board, target, move) =>
  withBelongings(board, target).forEach((each) => putObject(draft, move(each))),
);
const removed = onObject((draft, _, target) => removeObject(draft, target));
const toggled = onObject((draft, _, target, flag) =>
  putObject(draft, withFlag(target, flag, !target.flags.includes(flag))),
);
const renamed = onObject((draft, _, target, name) => 'name' in target && putObject(draft, { ...target, name }));
const copied = onObject((draft, board, target) => {
  if (target.kind !== 'element') return addObject(draft, target);
  const [element, label, ...members] = withBelongings(board, target).map(translation({ x: mil(50), y: 0 }));
  return addFootprint(draft, { element: { ...element, name: 'U3' }, label, members });
});

const pick = fc.nat(99);
const step = fc.record({ x: mils(-100, -25, 0, 3, 50), y: mils(-25, 0, 25, 200) });

/** A function from a board to the next, or a step through the history. */
export const edit = fc.oneof(
  { weight: 6, arbitrary: looseObject.map((added) => (board) => withObjects(board, [added])) },
  { weight: 4, arbitrary: fc.tuple(pick, step).map(([at, by]) => transformed(at, translation(by))) },
  { weight: 2, arbitrary: pick.map((at) => removed(at)) },
  { weight: 4, arbitrary: fc.constantFrom('undo', 'undo', 'redo') },
  fc
    .tuple(pick, place, fc.constantFrom(45, 90))
    .map(([at, centre, degrees]) => transformed(at, rotation(centre, degrees))),
  fc.tuple(pick, fc.constantFrom('clearline', 'fullpoly', 'hidename')).map(([at, flag]) => toggled(at, flag)),
  fc.tuple(fc.nat(1), fc.constantFrom('U1', 'U2', 'U3')).map(([at, name]) => renamed(at, name)),
  pick.map((at) => copied(at)),
  fc.constant((board) => ({
    ...board,
    attributes: withWarning(board.attributes, 'twin-holes', !isWarningOn(board, 'twin-holes')),
  })),
  mils(6, 12).map(
    (clearance) => (board) => editBoard(board, (draft) => putSettings(draft, { rules: { ...board.rules, clearance } })),
  ),
);

/** The boards that some edits lead through. */
export function statesOf(start, edits) {
  let [history, now] = [[start], 0];
  return edits.map((change) => {
    if (change === 'undo') now = Math.max(0, now - 1);
    else if (change === 'redo') now = Math.min(history.length - 1, now + 1);
    else history = [...history.slice(0, ++now), change(history[now - 1])];
    return history[now];
  });
}
