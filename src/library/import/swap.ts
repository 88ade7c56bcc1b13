// Puts one footprint where another is: on the same mark and side, and turned as far.
import { hasFlag } from '../../board/flags.ts';
import { type Footprint, sideOf, type Terminal, type Unplaced } from '../../board/objects.ts';
import { centreOfLand } from '../../board/shapes.ts';
import { flip, rotation, transformFootprint, translation } from '../../board/transform.ts';
import { mm } from '../../geometry/length.ts';
import { add, distance, ORIGIN, type Point, roundPoint, subtract } from '../../geometry/point.ts';

type Land = Unplaced<Terminal>;

/** Old files round to a mil. */
const TOLERANCE = mm(0.04);

const landsOf = ({ members }: Footprint): Land[] => members.filter((member) => 'number' in member);

/** The first land of each number. */
const centresOf = (footprint: Footprint): Map<string, Point> =>
  new Map(
    landsOf(footprint)
      .reverse()
      .map((land) => [land.number, centreOfLand(land)]),
  );

const onSideOf = (old: Footprint, footprint: Footprint): Footprint =>
  sideOf(old.element) === sideOf(footprint.element) ? footprint : transformFootprint(footprint, flip(0));

/** False for a part that has been turned by something other than quarter turns. */
function isUpright({ members }: Footprint): boolean {
  const strokes = members.filter((member) => 'a' in member).filter(({ a, b }) => distance(a, b) > TOLERANCE);
  return strokes.some(({ a, b }) => a.x === b.x || a.y === b.y);
}

/** How far `model` must turn for the way from its first pin to its second to be as on `old`. */
function turnOf(old: Footprint, model: Footprint): number {
  const [ours, theirs] = [centresOf(old), centresOf(onSideOf(old, model))];
  const shared = [...ours.keys()].filter((number) => theirs.has(number));
  const [first, second] = shared.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  if (second === undefined) return 0;
  const heading = (centres: ReadonlyMap<string, Point>): number => {
    const { x, y } = subtract(centres.get(second) ?? ORIGIN, centres.get(first) ?? ORIGIN);
    return (Math.atan2(-y, x) * 180) / Math.PI;
  };
  const degrees = heading(ours) - heading(theirs);
  const quarters = Math.round(degrees / 90) * 90;
  return isUpright(old) || Math.abs(degrees - quarters) < 0.5 ? quarters : Math.round(degrees * 100) / 100;
}

function posedAs(old: Footprint, footprint: Footprint, degrees: number): Footprint {
  const turned = transformFootprint(onSideOf(old, footprint), rotation(ORIGIN, degrees));
  return transformFootprint(turned, translation(old.element.at));
}

/** The move that lays every land of `posed` on the old land of its number, if there is one. */
function shiftOnto(old: Footprint, posed: Footprint, alike: (a: Land, b: Land) => boolean): Point | undefined {
  const [ours, theirs] = [landsOf(old), landsOf(posed)];
  const anchor = ours.find(({ number }) => number === theirs[0]?.number);
  if (!anchor || ours.length !== theirs.length) return undefined;
  const shift = roundPoint(subtract(centreOfLand(anchor), centreOfLand(theirs[0])));
  const liesOn = (a: Land, b: Land): boolean =>
    a.number === b.number && distance(centreOfLand(a), add(centreOfLand(b), shift)) < TOLERANCE && alike(a, b);
  return theirs.every((wanted) => ours.some((land) => liesOn(land, wanted))) ? shift : undefined;
}

function sameSize(a: Land, b: Land): boolean {
  const reach = (land: Land): number => (land.kind === 'pin' ? land.drill : distance(land.a, land.b));
  return a.kind === b.kind && Math.abs(a.thickness - b.thickness) + Math.abs(reach(a) - reach(b)) < TOLERANCE;
}

/** Whether a part on the board has just the lands of a library's footprint, wherever their marks are. */
export function hasLandsOf(old: Footprint, footprint: Footprint): boolean {
  return shiftOnto(old, posedAs(old, footprint, turnOf(old, footprint)), sameSize) !== undefined;
}

/**
 * `original` is the library's copy of the old footprint, which tells how far the part has been turned. Without it, and
 * for a part with two ends, the new footprint's first two pins run the way that the old ones did, as in pcb.
 */
export function swapFootprint(old: Footprint, wanted: Footprint, original: Footprint | undefined): Footprint {
  const onMark = posedAs(old, wanted, turnOf(old, original && landsOf(old).length > 2 ? original : wanted));
  // Pins that can stay where they are do, and keep their tracks, even if the two footprints' marks differ.
  const posed = transformFootprint(onMark, translation(shiftOnto(old, onMark, () => true) ?? ORIGIN));
  const pins = new Map(landsOf(old).flatMap((land) => (land.kind === 'pin' ? [[land.number, land]] : [])));
  const members = posed.members.map((member) => {
    const before = member.kind === 'pin' && !hasFlag(member, 'hole') ? pins.get(member.number) : undefined;
    return before ? { ...member, thermals: before.thermals } : member;
  });
  return { element: { ...old.element, description: wanted.element.description }, label: old.label, members };
}
