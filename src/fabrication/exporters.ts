import { InputError } from '../language/input-error.ts';
import { didYouMean } from '../language/nearest.ts';
import { dxf } from './dxf.ts';
import type { Exporter } from './exporter.ts';
import { gerber } from './gerber/gerber.ts';
import { ipcD356 } from './ipc-d-356.ts';
import { order } from './order/order.ts';
import { bom, csv } from './parts/bom.ts';
import { png, svg } from './picture/pictures.ts';
import { encapsulated, pdf, postScript } from './print/prints.ts';

/** Those that need a library or a table load it when they run, so that it slows the start of no other. */
export const EXPORTERS: readonly Exporter[] = [
  order,
  gerber,
  bom,
  csv,
  ipcD356,
  pdf,
  postScript,
  encapsulated,
  svg,
  png,
  dxf,
];

/** pcb has these too. */
const NOT_BUILT = ['gcode', 'gsvit', 'nelma', 'lpr'];

export function exporterNamed(name: string): Exporter {
  const exporter = EXPORTERS.find((known) => known.name.toLowerCase() === name.toLowerCase());
  if (exporter) return exporter;
  const names = EXPORTERS.map((known) => known.name);
  const fault = NOT_BUILT.includes(name.toLowerCase())
    ? `pcb's ${name} exporter is not built`
    : `unknown exporter "${name}"${didYouMean(name, names)}`;
  throw new InputError(`${fault} (there are ${names.join(', ')})`);
}
