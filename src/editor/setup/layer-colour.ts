import { attribute, withAttribute } from '../../board/attributes.ts';
import type { Layer } from '../../board/board.ts';

/** An attribute is saved with the board and follows its layer about, and pcb keeps it without minding it. */
const COLOUR = 'Annular::color';

export const isColour = (text: string): boolean => /^#[0-9a-f]{6}$/i.test(text);

/** The `#rrggbb` that the user gave a layer, if any. */
export function chosenColour(layer: Layer): string | undefined {
  const colour = attribute(layer.attributes, COLOUR);
  return colour !== undefined && isColour(colour) ? colour.toLowerCase() : undefined;
}

export function withColour(layer: Layer, colour: string | undefined): Layer {
  return { ...layer, attributes: withAttribute(layer.attributes, COLOUR, colour?.toLowerCase()) };
}
