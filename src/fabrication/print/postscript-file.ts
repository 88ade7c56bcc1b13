import { decimal } from '../figures.ts';
import { literal, type Page, pageOperators, points } from './operators.ts';

/** PDF's operators, in which the pages are written. */
const PROLOG = `/Annular 24 dict def Annular begin
/q /gsave load def /Q /grestore load def /cm { 6 array astore concat } bind def
/w /setlinewidth load def /J /setlinecap load def /j /setlinejoin load def
/rg /setrgbcolor load def /RG /setrgbcolor load def
/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
/f* /eofill load def /S /stroke load def
/BT {} def /ET {} def /Td /moveto load def /Tj /show load def
/Tf { exch pop /Helvetica findfont exch scalefont setfont } bind def
end`;

/** A comment may be no longer than 255 characters, and escaping can double a title. */
const LONGEST_TITLE = 100;

const sides = ({ width, height }: Page): number[] => [width, height].map(points);

function opening(kind: string, title: string, pages: readonly Page[]): string[] {
  const [width, height] = sides(pages[0]);
  return [
    `%!PS-Adobe-3.0${kind}`,
    `%%Title: ${literal(title.slice(0, LONGEST_TITLE))}`,
    '%%Creator: Annular',
    '%%LanguageLevel: 2',
    `%%BoundingBox: 0 0 ${Math.ceil(width)} ${Math.ceil(height)}`,
    `%%HiResBoundingBox: 0 0 ${decimal(width, 3)} ${decimal(height, 3)}`,
    `%%Pages: ${pages.length}`,
    '%%EndComments',
    '%%BeginProlog',
    PROLOG,
    '%%EndProlog',
  ];
}

function pageLines(page: Page, index: number): string[] {
  return [`%%Page: ${page.name} ${index + 1}`, 'Annular begin', pageOperators(page), 'end showpage'];
}

export function postScriptFile(title: string, pages: readonly Page[]): string {
  const paper = sides(pages[0]).map((side) => decimal(side, 2));
  const setup = ['%%BeginSetup', `<< /PageSize [${paper.join(' ')}] >> setpagedevice`, '%%EndSetup'];
  return [...opening('', title, pages), ...setup, ...pages.flatMap(pageLines), '%%EOF\n'].join('\n');
}

export function encapsulatedFile(title: string, page: Page): string {
  return [...opening(' EPSF-3.0', title, [page]), ...pageLines(page, 0), '%%EOF\n'].join('\n');
}
