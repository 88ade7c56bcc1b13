// A few words with which to write schematics in a test.
import { folderOf, joinPath } from '../../src/formats/paths.ts';
import { InputError } from '../../src/language/input-error.ts';

export const text = (words) => `T 0 0 5 10 1 1 0 0 ${words.split('\n').length}\n${words}\n`;
const attached = (attributes) => (attributes.length ? `{\n${attributes.map(text).join('')}}\n` : '');

export const sheet = (...objects) => `v 20130925 2\n${objects.join('')}`;
export const wire = (x1, y1, x2, y2, ...attributes) => `N ${x1} ${y1} ${x2} ${y2} 4\n${attached(attributes)}`;
export const bus = (x1, y1, x2, y2, ...attributes) => `U ${x1} ${y1} ${x2} ${y2} 10 0\n${attached(attributes)}`;
export const pin = (x, y, ...attributes) => `P ${x} ${y} ${x} ${y + 10} 1 0 0\n${attached(attributes)}`;

export const turned = (angle, mirror, symbol, x, y, ...attributes) =>
  `C ${x} ${y} 1 ${angle} ${mirror} ${symbol}.sym\n${attached(attributes)}`;
export const place = (symbol, x, y, ...attributes) => turned(0, 0, symbol, x, y, ...attributes);

/** Pin 1 is at the place given, and pin 2 is 100 to its right. */
export const resistor = (refdes, x, y, ...attributes) => place('two', x, y, `refdes=${refdes}`, ...attributes);
export const rail = (name, x, y) => place('one', x, y, `net=${name}:1`);
export const port = (name, x, y) => place('one', x, y, `refdes=${name}`);
/** Its pin IN is at the place given, and OUT is 100 to its right. */
export const block = (refdes, source, x, y) => place('block', x, y, `refdes=${refdes}`, `source=${source}`);

const numbered = (number, x, y, ...more) => pin(x, y, `pinnumber=${number}`, `pinseq=${number}`, ...more);

export const SYMBOLS = {
  gafrc: '(reset-component-library)\n(component-library "./symbols")\n(source-library ".")\n',
  'symbols/one.sym': sheet(numbered(1, 0, 0)),
  'symbols/two.sym': sheet(numbered(1, 0, 0), numbered(2, 100, 0), text('refdes=R?'), text('device=RESISTOR')),
  'symbols/corner.sym': sheet(numbered(1, 100, 0), numbered(2, 0, 200)),
  'symbols/block.sym': sheet(numbered(1, 0, 0, 'pinlabel=IN'), numbered(2, 100, 0, 'pinlabel=OUT')),
  'symbols/gate.sym': sheet(
    numbered(1, 0, 0, 'pinlabel=A'),
    numbered(2, 100, 0, 'pinlabel=Y'),
    ...['numslots=2', 'slot=1', 'slotdef=1:1,2', 'slotdef=2:3,4', 'net=VCC:6', 'net=GND:5', 'footprint=DIP6'].map(text),
  ),
  'symbols/open.sym': sheet(
    numbered(1, 0, 0),
    ...['graphical=1', 'device=DRC_Directive', 'value=NoConnection'].map(text),
  ),
};

/** Files that are held in memory, by path. */
export function filesOf(contents, installed?) {
  const held = new Map(Object.entries(contents));
  return {
    installed: installed && (async () => ({ footprints: [], symbols: [], settings: [], ...installed })),
    exists: async (path) => held.has(joinPath('.', path)),
    write: async (path, bytes) => void held.set(path, bytes),
    async read(path) {
      const content = held.get(joinPath('.', path));
      if (content === undefined) throw new InputError('there is no such file', { file: path });
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
    async list(folder) {
      const entries = new Map();
      for (const path of held.keys()) {
        for (let at = path, kind = 'file'; folderOf(at) !== at; at = folderOf(at), kind = 'folder') {
          if (folderOf(at) === joinPath('.', folder)) entries.set(at, { name: at.split('/').at(-1), kind });
        }
      }
      return entries.size ? [...entries.values()] : undefined;
    },
  };
}
