import type { Board } from '../../board/board.ts';
import { type BoardObject, isTerminal } from '../../board/objects.ts';
import { elementOf } from '../../board/store.ts';
import type { DrillRun } from '../plots/drills.ts';
import { layersReached } from '../plots/openings.ts';
import type { Plot } from '../plots/plots.ts';

const SIDE_NAMES = { top: 'Top', bottom: 'Bot' };

/** Writes an X2 attribute, such as `TF.FilePolarity,Positive`, as a line of a Gerber file. */
export type AttributeForm = (attribute: string) => string;

export const asCommand: AttributeForm = (attribute) => `%${attribute}*%\n`;

/** The standard's other form, which means the same and upsets no older reader. */
export const asComment: AttributeForm = (attribute) => `G04 #@! ${attribute}*\n`;

/** Writes as `\uXXXX` all that could end a field, a command or a line, as the Gerber format prescribes. */
function escapeField(words: string): string {
  const escape = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return words.replace(/[^ -~]|[*%,\\]/g, escape);
}

function drillFunction(board: Board, { plated, ends, holes }: DrillRun, stack: readonly number[]): string {
  const [from, to] = ends ? layersReached(board, holes[0], stack) : [1, stack.length];
  const outerEnds = Number(from === 1) + Number(to === stack.length);
  const kind = ['Buried', 'Blind', plated ? 'PTH' : 'NPTH'][outerEnds];
  return `${plated ? 'Plated' : 'NonPlated'},${from},${to},${kind}`;
}

/** `stack` is the groups of the copper sheets, from top to bottom. */
function fileFunction(board: Board, plot: Plot, stack: readonly number[]): string {
  switch (plot.kind) {
    case 'copper':
      return `Copper,L${stack.indexOf(plot.group) + 1},${plot.side ? SIDE_NAMES[plot.side] : 'Inr'}`;
    case 'outline':
      return 'Profile,NP';
    case 'mask':
      return `Soldermask,${SIDE_NAMES[plot.side]}`;
    case 'paste':
      return `Paste,${SIDE_NAMES[plot.side]}`;
    case 'silk':
      return `Legend,${SIDE_NAMES[plot.side]}`;
    case 'drill':
      return drillFunction(board, plot.run, stack);
    case 'fab':
      return 'FabricationDrawing';
    case 'notes':
    case 'ground-plane':
      return `Other,${escapeField(plot.title)}`;
  }
}

/** A file's X2 attributes. There is no date among them, so that a board always gives the same bytes. */
export function fileAttributes(board: Board, plot: Plot, stack: readonly number[]): string[] {
  return [
    'TF.GenerationSoftware,Annular,Annular',
    'TF.SameCoordinates,Original',
    `TF.FileFunction,${fileFunction(board, plot, stack)}`,
    `TF.FilePolarity,${plot.kind === 'mask' ? 'Negative' : 'Positive'}`,
  ];
}

const COPPER_FUNCTIONS = new Map([
  ['via', 'ViaPad'],
  ['pin', 'ComponentPad'],
  ['pad', 'SMDPad,CuDef'],
  ['text', 'NonConductor'],
]);

/** What a mark is for, where X2 has a word for it. */
export function apertureFunction(plot: Plot, object: BoardObject | undefined): string {
  if (plot.kind === 'outline') return 'Profile';
  return plot.kind === 'copper' && object ? (COPPER_FUNCTIONS.get(object.kind) ?? 'Conductor') : '';
}

/** Names the pin or pad that a mark on an outer sheet is. */
export function pinAttribute(board: Board, plot: Plot, object: BoardObject | undefined): string | undefined {
  if (plot.kind !== 'copper' || !plot.side || !object || !isTerminal(object)) return undefined;
  const { name } = elementOf(board, object);
  return name && object.number ? `TO.P,${escapeField(name)},${escapeField(object.number)}` : undefined;
}
