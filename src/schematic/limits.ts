// Each is far above real use, and is listed in docs/schematics.md.

export const MAX_HIERARCHY_DEPTH = 32;

/** Symbols, pins, wires and attributes. Blocks multiply their contents, so a few small files can hold too many. */
export const MAX_DESIGN_OBJECTS = 1_000_000;

/** Of a gafrc or a lepton.conf, in characters. */
export const MAX_SETTINGS_LENGTH = 1_000_000;
