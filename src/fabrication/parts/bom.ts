import { type Length, unitSize } from '../../geometry/length.ts';
import { InputError } from '../../language/input-error.ts';
import { declareExporter, type Job, jobTitle, type OutputFile } from '../exporter.ts';
import { decimal, fixed, isMetric } from '../figures.ts';
import { choice, file, flag, type Values } from '../options.ts';
import { bareCell, csvCell, oneLine, quotedCell } from './cells.ts';
import { partsList } from './parts-list.ts';
import { type Placement, placementsOf } from './placement.ts';

const UNITS = ['grid', 'mil', 'mm', 'in', 'inch', 'km', 'm', 'cm', 'um', 'nm', 'px', 'dmil', 'cmil'] as const;
const UNKNOWN = '(unknown)';

/** pcb reads this file, if there is one, when `--attrs` names no other. */
const USUAL_ATTRIBUTES_FILE = 'attribs';

const BOM_OPTIONS = {
  bomfile: file('Parts list to write', '.bom'),
  xyfile: file('Pick-and-place file to write', '.xy'),
  attrs: file('File that names attributes to list, one a line'),
  'xy-unit': choice("Unit of positions, or that of the layout's grid", UNITS),
  'xy-in-mm': { ...flag('The same as --xy-unit mm'), obscure: true },
};

type BomValues = Values<typeof BOM_OPTIONS>;

async function attributeNames(job: Job, path: string): Promise<string[]> {
  const text = await job.readFile(path || USUAL_ATTRIBUTES_FILE);
  if (text === undefined && path) throw new InputError('there is no such file of attribute names', { file: path });
  return (text ?? '').split('\n').flatMap((line) => line.trim() || []);
}

function checkedPlacements(job: Job): Placement[] {
  const placements = placementsOf(job.board);
  const namesOf = (isMeant: (placement: Placement) => boolean): string =>
    placements.flatMap((one) => (isMeant(one) && oneLine(one.element.name)) || []).join(', ');
  const cure = 'Set the attribute xy-fixed-rotation.';
  const unsure = namesOf(({ rotation }) => rotation === undefined);
  if (unsure) job.warn(`No pin tells the rotation of ${unsure}, so it is given as 0. ${cure}`);
  const rounded = namesOf(({ rotation, isRounded }) => rotation !== undefined && isRounded);
  if (rounded) job.warn(`The rotation of ${rounded} is given as a quarter turn, but the pads are slanted. ${cure}`);
  return placements;
}

function unitOf(job: Job, values: BomValues): string {
  if (values['xy-in-mm']) return 'mm';
  if (values['xy-unit'] !== 'grid') return values['xy-unit'];
  return isMetric(job.board) ? 'mm' : 'mil';
}

/** pcb takes a pixel to be a nanometre. */
const inUnit = (length: Length, unit: string): number => length / (unitSize(unit) ?? 1);

/** pcb writes two decimals in any unit, which misplaces a part by up to 0.13 mm in inches. Those units get more. */
function pcbPosition(length: Length, unit: string): string {
  const places = Math.max(2, Math.ceil(Math.log10(1 / inUnit(10_000, unit)) - 1e-9));
  return fixed(inUnit(length, unit), places);
}

function pcbList(job: Job, kind: string, title: string, notes: readonly string[], records: readonly string[]): string {
  // The title is not quoted, so a comma in it would start a cell.
  const name = oneLine(jobTitle(job)).replace(/[,;]/g, ' ');
  const header = [
    `Pcb${kind} Version 1.0`,
    'Date: (not recorded)',
    'Author: (not recorded)',
    `Title: ${name} - PCB ${title}`,
  ];
  const comments = [...header, ...notes, '-'.repeat(44)].map((line) => `# ${line}`);
  return [...comments, ...records, ''].join('\n');
}

export const bom = declareExporter({
  name: 'bom',
  title: 'Parts list and positions',
  help: "The parts list and the pick-and-place file, in pcb's own form",
  options: BOM_OPTIONS,
  write: async (job, values) => {
    const extraNames = await attributeNames(job, values.attrs);
    const unit = unitOf(job, values);
    const parts = partsList(job.board, extraNames).map(({ description, value, names, extras }) => {
      const designators = bareCell(names.map((name) => `${name || UNKNOWN} `).join(''));
      const about = [description || UNKNOWN, value || UNKNOWN].map(quotedCell);
      return [names.length, ...about, designators, ...extras.map(quotedCell)].join(',');
    });
    const places = checkedPlacements(job).map(({ element, at, rotation = 0, side }) => {
      const about = [element.description || UNKNOWN, element.value || UNKNOWN].map(quotedCell);
      const position = [at.x, at.y].map((length) => pcbPosition(length, unit));
      return [bareCell(element.name || UNKNOWN), ...about, ...position, Number(rotation.toPrecision(6)), side].join(
        ',',
      );
    });
    const columns = ['Quantity', 'Description', 'Value', 'RefDes', ...extraNames.map(bareCell)].join(', ');
    const notes = ['RefDes, Description, Value, X, Y, rotation, top/bottom', `X,Y in ${unit}.  rotation in degrees.`];
    return [
      { path: values.bomfile, content: pcbList(job, 'BOM', 'BOM', [columns], parts) },
      { path: values.xyfile, content: pcbList(job, 'XY', 'X-Y', notes, places) },
    ];
  },
});

function csvTable(columns: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [columns.map(csvCell), ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}

async function csvFiles(job: Job, values: BomValues): Promise<OutputFile[]> {
  const extraNames = await attributeNames(job, values.attrs);
  const unit = unitOf(job, values);
  const parts = partsList(job.board, extraNames).map(({ description, value, names, extras }) => [
    names.length,
    ...[description, value, names.filter(Boolean).join(' '), ...extras].map(csvCell),
  ]);
  const places = checkedPlacements(job).map(({ element, at, rotation = 0, side }) => [
    ...[element.name, element.description, element.value].map(csvCell),
    ...[inUnit(at.x, unit), inUnit(at.y, unit), rotation].map((figure) => decimal(figure, 6)),
    side,
  ]);
  const partColumns = ['Quantity', 'Footprint', 'Value', 'Designator', ...extraNames];
  const placeColumns = ['Designator', 'Footprint', 'Value', `X (${unit})`, `Y (${unit})`, 'Rotation', 'Side'];
  return [
    { path: values.bomfile, content: csvTable(partColumns, parts) },
    { path: values.xyfile, content: csvTable(placeColumns, places) },
  ];
}

export const csv = declareExporter({
  name: 'csv',
  title: 'Parts list and positions as CSV',
  help: 'The parts list and the pick-and-place file, for spreadsheets and assemblers',
  options: {
    ...BOM_OPTIONS,
    bomfile: { ...BOM_OPTIONS.bomfile, ending: '.bom.csv' },
    xyfile: { ...BOM_OPTIONS.xyfile, ending: '.xy.csv' },
    'xy-unit': { ...BOM_OPTIONS['xy-unit'], initial: 'mm' },
  },
  write: csvFiles,
});
