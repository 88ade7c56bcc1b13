import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import { type Id, type Side } from '../board/objects.ts';
import { centreOfLand } from '../board/shapes.ts';
import { elementOf, objectsOfKind } from '../board/store.ts';
import { type Length, MIL } from '../geometry/length.ts';
import { distance } from '../geometry/point.ts';
import { InputError } from '../language/input-error.ts';
import { declareExporter, type Job, jobTitle, plainAscii } from './exporter.ts';
import { isMetric } from './figures.ts';
import { file } from './options.ts';
import { bearing } from './parts/placement.ts';
import { isOnBoard } from './plots/marks.ts';
import { type Land, layersReached, maskOpening } from './plots/openings.ts';
import { copperStack } from './plots/stack.ts';

const NET_WIDTH = 14;
const LONGEST_ALIASED_NAME = 56;
const RECORD_WIDTH = 80;
const UNCONNECTED = 'N/C';
const BOTH_SIDES = 0;

/** The netlist's name for each land. Copper that joins lands of no net gets a name, or a tester would see a short. */
function netNames({ board, copper }: Job): Map<Id, string> {
  const names = new Map(copper.terminalNets());
  const taken = new Set(board.netlist.map(({ name }) => name));
  let serial = 0;
  const freshName = (): string => (taken.has(`N$${++serial}`) ? freshName() : `N$${serial}`);
  for (const joined of copper.joinedLands()) {
    if (joined.length < 2) continue;
    const name = joined.map((id) => names.get(id)).find(Boolean) ?? freshName();
    for (const id of joined) if (!names.has(id)) names.set(id, name);
  }
  return names;
}

/** A name that cannot stand in its field, where it might be cut down to another's, goes by an alias. */
function aliasesFor(names: Iterable<string>): Map<string, string> {
  const unfit = [...new Set(names)].filter((name) => name.length > NET_WIDTH || /[^!-~]|^NNAME|^N\/C$|^$/.test(name));
  return new Map(unfit.sort().map((name, at) => [name, `NNAME${at + 1}`]));
}

const field = (words: string, width: number): string => plainAscii(words).slice(0, width).padEnd(width);
const digits = (count: number, width: number): string => String(Math.min(count, 10 ** width - 1)).padStart(width, '0');

/** Width, height and counter-clockwise rotation. A round land has no height. */
function landSize(land: Land): [Length, Length, number] {
  const { thickness } = land;
  const isSquare = hasFlag(land, 'square');
  if (land.kind !== 'pad') return hasFlag(land, 'hole') ? [land.drill, 0, 0] : [thickness, isSquare ? thickness : 0, 0];
  const length = distance(land.a, land.b);
  const rotation = Math.round(bearing(land.a, land.b) + 360) % 180;
  if (rotation === 90) return [thickness, length + thickness, 0];
  return [length + thickness, length || isSquare ? thickness : 0, rotation];
}

/** Writes all of a land's record that follows the name of its net. */
function landWriter(
  board: Board,
  stack: readonly number[],
  unit: Length,
): (land: Land) => { code: string; rest: string } {
  const size = (length: Length): string => digits(Math.round(length / unit), 4);
  const signed = (length: Length): string => (length < 0 ? '-' : '+') + digits(Math.round(Math.abs(length) / unit), 6);
  const layerNumber = (layer: number): string => digits(layer, 2);

  return (land) => {
    const isHole = land.kind !== 'pad' && hasFlag(land, 'hole');
    const isBuried = land.kind === 'via' && land.span !== undefined;
    const [first, last] = layersReached(board, land, stack);
    const probedFrom = last === stack.length ? last : first;
    const access = land.kind === 'pad' || isBuried ? probedFrom : BOTH_SIDES;
    const isBare = (side: Side): boolean => maskOpening(board, land, side) !== undefined;
    const at = centreOfLand(land);
    const [width, height, rotation] = landSize(land);
    const rest = [
      land.kind === 'via' ? 'VIA   -    M' : `${field(elementOf(board, land).name, 6)}-${field(land.number, 4)} `,
      land.kind === 'pad' ? field('', 6) : `D${size(land.drill)}${isHole ? 'U' : 'P'}`,
      `A${layerNumber(access)}X${signed(at.x)}Y${signed(board.height - at.y)}`,
      `X${size(width)}Y${size(height)}R${digits(rotation, 3)}`,
      ` S${Number(!isBare('top')) + 2 * Number(!isBare('bottom'))}`,
      isBuried ? `L${layerNumber(first)}L${layerNumber(last)}` : '',
    ].join('');
    return { code: land.kind === 'pad' ? '327' : isHole ? '367' : isBuried ? '307' : '317', rest };
  };
}

/** The netlist against which a fab tests the bare board. Positions are those of the Gerber files. */
export function testNetlist(job: Job, metric: boolean, withEmptyLayers = false): string {
  const { board } = job;
  const names = netNames(job);
  const aliases = aliasesFor(names.values());
  const write = landWriter(board, copperStack(board, withEmptyLayers), metric ? 1000 : MIL / 10);
  const records = objectsOfKind(board, 'pin', 'pad', 'via')
    .filter((land) => isOnBoard(board, land))
    .map((land) => {
      const name = names.get(land.id);
      return { net: name === undefined ? UNCONNECTED : (aliases.get(name) ?? name), ...write(land) };
    })
    .sort((a, b) => (a.net === b.net ? 0 : a.net < b.net ? -1 : 1));

  return [
    'C  IPC-D-356 netlist, written by Annular',
    `P  JOB   ${field(jobTitle(job), 60).trimEnd()}`,
    'P  CODE  00',
    `P  UNITS CUST ${metric ? 1 : 0}`,
    'P  DIM   N',
    'P  VER   IPC-D-356',
    'P  IMAGE PRIMARY',
    ...Array.from(aliases, ([name, alias]) => `P  ${alias.padEnd(11)} ${field(name, LONGEST_ALIASED_NAME).trimEnd()}`),
    ...records.map(({ code, net, rest }) => `${code}${net.padEnd(NET_WIDTH + 3)}${rest}`.padEnd(RECORD_WIDTH)),
    '999\n',
  ].join('\n');
}

/** pcb's default name is also the usual one for the schematic's netlist, which must not be lost. */
async function refuseOtherNetlist(job: Job, path: string): Promise<void> {
  const existing = path === `${job.stem}.net` && (await job.readFile(path));
  if (existing && !existing.includes('IPC-D-356')) {
    throw new InputError('this is another kind of netlist: give --netlistfile another name', { file: path });
  }
}

export const ipcD356 = declareExporter({
  name: 'IPC-D-356',
  title: 'IPC-D-356 test netlist',
  help: 'The net, place and size of every land, for testing the bare board',
  options: { netlistfile: file('File to write', '.net') },
  write: async (job, { netlistfile }) => {
    await refuseOtherNetlist(job, netlistfile);
    return [{ path: netlistfile, content: testNetlist(job, isMetric(job.board)) }];
  },
});
