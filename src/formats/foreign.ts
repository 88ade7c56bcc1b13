// Knows other formats by their first bytes, so that a refusal can name what the user has in hand.

const BINARY_FORMATS: readonly [magic: string, name: string][] = [
  ['PK\x03\x04', 'a zip archive'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['\xd0\xcf\x11\xe0', 'an Altium or other compound document'],
  ['\x10\x80', 'a binary Eagle file'],
];

const TEXT_FORMATS: readonly [sign: RegExp, name: string][] = [
  [/^\(kicad_pcb\b|^PCBNEW-BOARD/, 'a KiCad board'],
  [/^\((footprint|module)\s|^PCBNEW-LibModule/, 'a KiCad footprint'],
  [/^\(kicad_sch\b|^EESchema Schematic/, 'a KiCad schematic'],
  [/^\(kicad_symbol_lib\b|^EESchema-LIBRARY/, 'a KiCad symbol library'],
  [/^\(export\s+\(version/, 'a KiCad netlist'],
  [/^\(librepcb_/, 'a LibrePCB file'],
  [/^<[^]*(<eagle\b|eagle\.dtd)/, 'an Eagle file'],
  [/^(ha|li):pcb-rnd-board/, 'a pcb-rnd lihata board'],
  [/^(ha|li):pcb-rnd-subcircuit/, 'a pcb-rnd lihata footprint'],
  [/^(ha|li):[\w-]+\s*\{/, 'a lihata file'],
  [/^tEDAx v/, 'a tEDAx file'],
  [/^v \d{8}( \d)?\s/, 'a gEDA schematic or symbol'],
  [/^(G04[ *]|%FS[LT]|%TF\.|%MO(IN|MM))/, 'a Gerber file'],
  [/^M48\s/, 'an Excellon drill file'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer (run `git lfs pull`)'],
  [/^<(!doctype html|html)/i, 'a web page'],
];

/** Enough to get past a licence at the top of a file. */
const HEAD_LENGTH = 8192;

export function binaryFormat(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  return BINARY_FORMATS.find(([magic]) => head.startsWith(magic))?.[1];
}

/** Such as `a KiCad board`. Nothing for a gEDA layout, footprint or netlist. */
export function foreignFormat(text: string): string | undefined {
  const head = text.slice(0, HEAD_LENGTH).replace(/^#.*/gm, '').trimStart();
  return TEXT_FORMATS.find(([sign]) => sign.test(head))?.[1];
}
