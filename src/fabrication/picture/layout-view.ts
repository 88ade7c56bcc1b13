import type { Board } from '../../board/board.ts';
import { drawingLayerCount, groupOfLayer, groupOfSide, isOutlineLayer } from '../../board/layers.ts';
import { otherSide, type Side } from '../../board/objects.ts';
import { drillShape, sheetBox } from '../../board/shapes.ts';
import { isEmptyBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { shapesBox } from '../../geometry/shape.ts';
import { InputError } from '../../language/input-error.ts';
import { colour, flag, type Option, text, type Values } from '../options.ts';
import { holesOf } from '../plots/drills.ts';
import { type Artwork, landMarks, layerMarks, type Marks, maskMarks, silkMarks } from '../plots/marks.ts';
import { sheetsOf } from '../plots/stack.ts';
import { bloated, type Coat, type Picture } from './picture.ts';

/** Dark enough to read on white. */
const LAYER_COLOURS = ['#b5352c', '#2f63c4', '#3f8f3a', '#c9852b', '#1f9494', '#8f4bb5', '#8a8a24', '#c2528f'];
const LAYER_COLOUR_OPTIONS = 16;

export const layerColour = (layer: number): string => LAYER_COLOURS[layer % LAYER_COLOURS.length];

const layerColourOptions: Record<`layer-color-${number}`, Option<string>> = Object.fromEntries(
  Array.from({ length: LAYER_COLOUR_OPTIONS }, (_, layer) => [
    `layer-color-${layer + 1}`,
    colour(`Colour of layer ${layer + 1}`, layerColour(layer)),
  ]),
);

const NAMED_OPTIONS = {
  'layer-stack': text('Layers to show, uppermost first, such as top,silk,pins,vias'),
  monochrome: flag('Draw everything in black'),
  'only-visible': flag('Crop to what is drawn'),
  'fill-holes': flag('Leave out the holes'),
  'screen-layer-order': {
    ...flag('Accepted for pcb: --layer-stack always sets the order'),
    aliases: ['as-shown'],
    obscure: true,
  },
  'background-color': colour('Colour of the background', '#ffffff'),
  'element-color': colour('Colour of silk', '#000000'),
  'pin-color': colour('Colour of pins and pads', '#4d4d4d'),
  'via-color': colour('Colour of vias', '#7f7f7f'),
  'mask-color': colour('Colour of openings in the mask', '#e0b84c'),
};

export const VIEW_OPTIONS: typeof NAMED_OPTIONS & typeof layerColourOptions = {
  ...NAMED_OPTIONS,
  ...layerColourOptions,
};

export type ViewValues = Values<typeof VIEW_OPTIONS>;

/** The words of `--layer-stack` that are not layers. Rats are never drawn. */
const EXTRAS = ['silk', 'elements', 'pins', 'vias', 'mask', 'invisible', 'solderside', 'rats'];

interface Shown {
  /** Uppermost first. */
  readonly layers: readonly number[];
  readonly extras: ReadonlySet<string>;
}

function shownByDefault(board: Board): Shown {
  const layers = sheetsOf(board).flatMap(({ group }) => board.groups[group].layers);
  const outlines = layers.filter((layer) => isOutlineLayer(board, layer));
  return { layers: [...new Set([...outlines, ...layers])], extras: new Set(['silk', 'pins', 'vias']) };
}

/** A layer brings the rest of its group. As in pcb, numbers count from 0. */
function shownBy(board: Board, layerStack: string): Shown {
  const words = layerStack.split(',').map((word) => word.trim().toLowerCase());
  const names = board.layers.slice(0, drawingLayerCount(board)).map(({ name }) => name.toLowerCase());
  const layers = words.flatMap((word) => {
    if (!word || EXTRAS.includes(word)) return [];
    const layer = /^\d+$/.test(word) ? Number(word) : names.indexOf(word);
    if (layer < 0 || layer >= names.length) {
      throw new InputError(`--layer-stack names "${word}", which is none of ${[...names, ...EXTRAS].join(', ')}`);
    }
    return [layer, ...(board.groups[groupOfLayer(board, layer)]?.layers ?? [])];
  });
  return { layers: [...new Set(layers)], extras: new Set(words.map((word) => word.replace(/^elements$/, 'silk'))) };
}

/** The layout in its layers' colours, much as the editor shows it. */
export function layoutView(artwork: Artwork, values: ViewValues, bloat: Length): Picture {
  const { board } = artwork;
  const { layers, extras } = values['layer-stack'] ? shownBy(board, values['layer-stack']) : shownByDefault(board);
  const side: Side = extras.has('solderside') ? 'bottom' : 'top';
  const coat = (name: string, ink: string, marks: Marks): Coat => ({
    name,
    colour: values.monochrome ? '#000000' : ink,
    shapes: bloated(marks, bloat),
  });
  const extra = (name: string, ink: string, marks: () => Marks): Coat[] =>
    extras.has(name) ? [coat(name, ink, marks())] : [];
  const lands = (of: Side, ...kinds: string[]): Marks =>
    [...landMarks(board, groupOfSide(board, of))].filter(({ object }) => object && kinds.includes(object.kind));
  const layerCoat = (layer: number): Coat => {
    const ink = values[`layer-color-${layer + 1}`] ?? layerColour(layer);
    return coat(board.layers[layer].name, ink, layerMarks(artwork, [layer]));
  };

  const far = otherSide(side);
  const coats = [
    ...extra('invisible', '#cccccc', () => [...silkMarks(artwork, far), ...lands(far, 'pad')]),
    ...layers.toReversed().map(layerCoat),
    ...extra('mask', values['mask-color'], () => maskMarks(board, side)),
    ...extra('pins', values['pin-color'], () => lands(side, 'pin', 'pad')),
    ...extra('vias', values['via-color'], () => lands(side, 'via')),
    ...extra('silk', values['element-color'], () => silkMarks(artwork, side)),
  ];
  const drawn = shapesBox(coats.flatMap(({ shapes }) => shapes));
  return {
    box: values['only-visible'] && !isEmptyBox(drawn) ? drawn : sheetBox(board),
    coats,
    holes: values['fill-holes'] ? [] : holesOf(board).map(drillShape),
    background: values['background-color'],
    flip: side === 'bottom' ? 'x' : undefined,
  };
}
