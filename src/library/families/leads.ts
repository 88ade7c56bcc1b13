/** IPC-7351's nominal solder fillet at a gull-wing lead's toe, and at its heel. */
const FILLET = 0.35;

/** How far a land's middle is from the package's, and how long the land is. */
export interface Land {
  readonly centre: number;
  readonly length: number;
}

/** `span` is from toe to toe, and `foot` is the length of lead that lies on the board. */
export function gullWingLand(span: number, foot: number): Land {
  return { centre: (span - foot) / 2, length: foot + 2 * FILLET };
}

/** Takes the widest lead that is usual at a pitch, and leaves at least 0.15 mm between lands. */
export function leadLandWidth(pitch: number): number {
  if (pitch <= 0.4) return 0.24;
  if (pitch <= 0.55) return 0.28;
  if (pitch <= 0.65) return 0.38;
  return pitch <= 0.8 ? 0.5 : 0.6;
}
