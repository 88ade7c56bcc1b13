import { type Length, MM } from '../geometry/length.ts';

// Each is far above real use, and is listed in docs/files.md.

export const MAX_FILE_BYTES = 128 * 1024 * 1024;

/** Objects, polygon corners, font strokes and netlist entries together. */
export const MAX_OBJECTS = 2_000_000;

/** For coordinates and sizes alike: 10 m. */
export const MAX_LENGTH: Length = 10_000 * MM;

/** In characters: a name, a text, an attribute or a list of flags. */
export const MAX_STRING = 100_000;

/** Without the two silk layers. */
export const MAX_LAYERS = 128;
