import { PDFDocument, PDFName, PrintScaling, StandardFonts } from 'pdf-lib';
import { LEGEND_FONT, type Page, pageOperators, points } from './operators.ts';

export async function pdfFile(title: string, pages: readonly Page[]): Promise<Uint8Array> {
  // Without `updateMetadata` there are no dates, so that a board always gives the same bytes.
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(title);
  pdf.setCreator('Annular');
  pdf.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  const font = pdf.embedStandardFont(StandardFonts.Helvetica);
  for (const page of pages) {
    const { node } = pdf.addPage([points(page.width), points(page.height)]);
    node.setFontDictionary(PDFName.of(LEGEND_FONT), font.ref);
    node.addContentStream(pdf.context.register(pdf.context.flateStream(pageOperators(page))));
  }
  return pdf.save({ useObjectStreams: false });
}
