import { boxCorners } from '../../geometry/box.ts';
import { polygon } from '../../geometry/shape.ts';
import { declareExporter, type Job, jobTitle, type OutputFile } from '../exporter.ts';
import { file, number } from '../options.ts';
import { layoutView, VIEW_OPTIONS } from '../picture/layout-view.ts';
import { fileNamer, isPrintStyle } from '../plots/names.ts';
import type { Matrix, Page } from './operators.ts';
import { pagesOf } from './pages.ts';
import { encapsulatedFile, postScriptFile } from './postscript-file.ts';
import { PRINT_OPTIONS, type PrintValues } from './print-options.ts';

/** The pages, shared out among their files. */
function documents(job: Job, path: string, extension: string, values: PrintValues): { path: string; pages: Page[] }[] {
  const pages = pagesOf(job, values);
  const style = values['name-style'];
  if (!values['multi-file'] && !isPrintStyle(style)) return [{ path, pages }];
  const [, base = path, ending = extension] = /^(.*)\.([^./\\]+)$/s.exec(path) ?? [];
  const pathOf = fileNamer(job.board, base, style);
  return pages.map((page) => ({ path: pathOf(page.subject, ending), pages: [page] }));
}

export const postScript = declareExporter({
  name: 'ps',
  title: 'PostScript print',
  help: 'A page for each layer, true to scale, and assembly drawings',
  options: { psfile: file('File to write', '.ps'), ...PRINT_OPTIONS },
  write: (job, values) =>
    documents(job, values.psfile, 'ps', values).map(({ path, pages }) => ({
      path,
      content: postScriptFile(jobTitle(job), pages),
    })),
});

export const pdf = declareExporter({
  name: 'pdf',
  title: 'PDF print',
  help: 'A page for each layer, true to scale, and assembly drawings',
  options: { pdffile: { ...file('File to write', '.pdf'), aliases: ['outfile', 'psfile'] }, ...PRINT_OPTIONS },
  write: async (job, values) => {
    const { pdfFile } = await import('./pdf-file.ts');
    const files: OutputFile[] = [];
    for (const { path, pages } of documents(job, values.pdffile, 'pdf', values)) {
      files.push({ path, content: await pdfFile(jobTitle(job), pages) });
    }
    return files;
  },
});

export const encapsulated = declareExporter({
  name: 'eps',
  title: 'EPS picture',
  help: "The layout in its layers' colours, to place in a document",
  options: { 'eps-file': file('File to write', '.eps'), 'eps-scale': number('Scale', 1, 0.01, 100), ...VIEW_OPTIONS },
  write: (job, values) => {
    const { box, coats, holes, flip } = layoutView(job, values, 0);
    const scale = values['eps-scale'];
    const colour = values['background-color'];
    const matrix: Matrix = [
      flip ? -scale : scale,
      0,
      0,
      -scale,
      (flip ? box.maxX : -box.minX) * scale,
      box.maxY * scale,
    ];
    const page = {
      name: 'layout',
      width: (box.maxX - box.minX) * scale,
      height: (box.maxY - box.minY) * scale,
      matrix,
      coats: [
        { name: 'background', colour, shapes: [polygon(boxCorners(box))] },
        ...coats,
        { name: 'holes', colour, shapes: holes },
      ],
    };
    return [{ path: values['eps-file'], content: encapsulatedFile(jobTitle(job), page) }];
  },
});
