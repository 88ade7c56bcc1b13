import { type Coat, coatOf, type Look } from '../coats.ts';
import type { Palette } from '../palette.ts';
import type { Plate } from '../plates.ts';

export type Glow = Pick<Coat, 'level' | 'colour' | 'fill' | 'edge'>;

const UNLIT: ReadonlySet<Plate['kind']> = new Set(['pin-holes', 'via-holes', 'collars', 'mask', 'paste']);

/** How a plate's objects look when they are picked out from the rest. What is hidden stays so. */
export function highlightOf(plate: Plate, look: Look, glow: Glow): Coat | undefined {
  // Stored rats give way to live ones, but must show once they are picked out.
  const own = coatOf(plate, plate.kind === 'rats' ? { ...look, display: { ...look.display, liveRats: false } } : look);
  if (!own || UNLIT.has(plate.kind)) return undefined;
  if (plate.kind === 'bores') return { ...glow, level: own.level + 0.25, fill: 1, nib: { rim: 2 } };
  if (own.fill === 0) return { ...glow, fill: 0, edge: glow.edge ?? 1 };
  return { ...glow, nib: own.nib, strength: plate.kind === 'pours' ? 0.35 : 1 };
}

export function selectedColour(plate: Plate, palette: Palette): string {
  if ('layer' in plate) return palette.selectedLayers[plate.layer];
  if (plate.kind === 'pins' || plate.kind === 'pads') return palette.selectedPin;
  if (plate.kind === 'vias') return palette.selectedVia;
  return 'side' in plate ? palette.selectedSilk : palette.selected;
}
