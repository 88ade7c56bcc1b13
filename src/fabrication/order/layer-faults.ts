// The check sees the layers as pcb does. These are the ways in which the board that a fab makes could differ.
import { withAttribute } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import { groupOfLayer, layerTitle, SKIP_DRC, skipsDrc } from '../../board/layers.ts';
import { objectsByIds } from '../../board/store.ts';
import { Copper } from '../../copper/copper.ts';
import { faultCount } from '../figures.ts';
import { holesOf } from '../plots/drills.ts';
import { type Artwork, drawnOn, isLand } from '../plots/marks.ts';
import { isOnGroup, layersReached } from '../plots/openings.ts';
import { groupTitle, sheetsOf, usedLayers } from '../plots/stack.ts';

/** How many more conductors there would be if one layer did, or did not, conduct. */
function extraConductors({ board, copper }: Artwork, layer: number, conducts: boolean): number {
  const { attributes } = board.layers[layer];
  const changed = {
    ...board.layers[layer],
    attributes: withAttribute(attributes, SKIP_DRC, conducts ? undefined : ''),
  };
  const asMade = new Copper({ ...board, layers: board.layers.with(layer, changed) });
  return asMade.joinedLands().length - copper.joinedLands().length;
}

function touchesLand({ board, copper }: Artwork, layer: number): boolean {
  const joined = copper.connectedTo(drawnOn(board, [layer]).map(({ id }) => id));
  return objectsByIds(board, joined).some(isLand);
}

function conductionFaults(artwork: Artwork, layer: number, isPlottedAsCopper: boolean): string[] {
  const { board } = artwork;
  const name = `"${layerTitle(board, layer)}"`;
  if (isPlottedAsCopper) {
    const joints = skipsDrc(board, layer) ? -extraConductors(artwork, layer, true) : 0;
    const where = `made on the layer ${name}, which the check skips`;
    return faultCount(joints, `connection is ${where}`, `connections are ${where}`);
  }
  const lost = touchesLand(artwork, layer) ? extraConductors(artwork, layer, false) : 0;
  const where = `on the layer ${name}, which is not made as copper`;
  return faultCount(lost, `connection runs ${where}`, `connections run ${where}`);
}

/** The types of layer whose drawing is meant for the fab. */
const MADE_TYPES = ['mask', 'paste', 'silk'];

function leftOutFaults(board: Board, layer: number): string[] {
  const { type } = board.layers[layer];
  if (!MADE_TYPES.includes(type)) return [];
  const name = layerTitle(board, layer);
  return [`The ${type} drawn on the layer "${name}" is not in the zip. The gerber exporter gives it a file of its own`];
}

/** A via's span is a range of the layer list, which need not be in the order of the stack. */
function spanFaults(board: Board, stack: readonly number[]): string[] {
  let skipping = 0;
  let stranded = 0;
  for (const via of holesOf(board)) {
    if (via.kind !== 'via' || !via.span) continue;
    const [first, last] = layersReached(board, via, stack);
    if (via.span.some((layer) => !stack.includes(groupOfLayer(board, layer)))) stranded++;
    else if (stack.slice(first - 1, last).some((group) => !isOnGroup(board, via, group))) skipping++;
  }
  const skips = 'a layer that is not cleared for it. List the layers in their order in the board';
  const ends = 'on a layer that is empty or not copper, and so is not made';
  return [
    ...faultCount(
      skipping,
      `blind or buried via passes through ${skips}`,
      `blind or buried vias pass through ${skips}`,
    ),
    ...faultCount(stranded, `blind or buried via ends ${ends}`, `blind or buried vias end ${ends}`),
  ];
}

/** Nearly always a drawing has been taken for copper, or an inner layer is still empty. */
function countFaults(board: Board, stack: readonly number[]): string[] {
  if (stack.length < 3 || stack.length % 2 === 0) return [];
  const names = stack.map((group) => `"${groupTitle(board, group)}"`).join(', ');
  return [`The board has an odd number of copper layers: ${names}`];
}

/** `stack` is the groups that are made as copper, from top to bottom. */
export function layerFaults(artwork: Artwork, stack: readonly number[]): string[] {
  const { board } = artwork;
  const used = usedLayers(board);
  const ofLayers = sheetsOf(board).flatMap(({ group, use }) =>
    board.groups[group].layers
      .filter((layer) => used.has(layer))
      .flatMap((layer) => [
        ...conductionFaults(artwork, layer, use === 'copper'),
        ...(use === 'notes' ? leftOutFaults(board, layer) : []),
      ]),
  );
  return [...ofLayers, ...spanFaults(board, stack), ...countFaults(board, stack)];
}
