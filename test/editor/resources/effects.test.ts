import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { RESOURCE_TYPES } from '../../../src/editor/resources/resources.ts';
import { mil, mm } from '../../../src/geometry/length.ts';
import { paletteOf } from '../../../src/render/palette.ts';
import { fakeScreen, open } from '../../support/open.ts';

const part = (name, x) =>
  `Element["" "" "${name}" "" ${x}mil 100mil 0 0 0 100 ""](Pin[0 0 60mil 20mil 66mil 28mil "1" "1" ""])`;
const BOARD = `PCB["" 1in 1in] Grid[10mil 0 0 0] Flags("nameonpcb") Groups("1,c:2,s")
${part('R1', 100)} ${part('R2', 300)} ${part('R3', 500)}
Layer(1 "top")(Line[100mil 100mil 500mil 100mil 10mil 20mil ""])`;

async function loaded(resources, files = {}) {
  const screen = fakeScreen();
  const editor = open(BOARD, { screen, files: { Pcb: resources, ...files } });
  await editor.run('LoadResources(Pcb)');
  return Object.assign(editor, { screen });
}

describe('the editor', () => {
  it.each([
    ['allDirectionLines: on', { options: { allDirections: true } }],
    ['rubberBandMode: on', { options: { rubberBand: true } }],
    ['lineThickness: 7', { pen: { thickness: mil(7) } }],
    ['viaThickness: 70\nviaDrillingHole: 0.5mm', { pen: { viaDiameter: mil(70), viaDrill: mm(0.5) } }],
    ['textScale: 150', { pen: { textScale: 150 } }],
    ['units: mm', { unit: 'mm' }],
    ['zoom: 3', { view: { scale: mil(8) } }],
    ['bareUnit: cmil', { bareUnit: mil(0.01) }],
  ])('takes %j now and for the next board, and saves nothing of it', async (resources, state) => {
    const editor = await loaded(resources);
    expect(editor.state).toMatchObject(state);
    await editor.run('l board.pcb');
    expect(editor.state).toMatchObject(state);
    expect(editor.text()).toBe(BOARD);
  });

  it('keeps the pen when another resource changes', async () => {
    const editor = await loaded('lineThickness: 7');
    await editor.run('SetValue(LineSize,12) SetResource(theme,dark)');
    expect(editor.state.pen.thickness).toBe(mil(12));
  });

  it('moves a relative grid to the crosshair', async () => {
    const editor = await loaded('absoluteGrid: false');
    await editor.run('Crosshair(130,110) SetValue(Grid,100)');
    const { offset, step } = editor.state.grid;
    expect([offset.x % step, offset.y % step]).toEqual([mil(30), mil(10)]);
  });

  it('rings at the volume, and when long work is done', async () => {
    const editor = await loaded('volume: 30');
    const bell = vi.spyOn(editor.screen, 'bell').mockReturnValue(undefined);
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 60_000));
    onTestFinished(() => clock.mockRestore());
    await editor.run('Bell() DRC() SetResource(ringBellWhenFinished,no) DRC()');
    expect(bell.mock.calls).toEqual([[30], [30]]);
  });

  it('searches filePath and ratPath', async () => {
    const editor = await loaded('filePath: none:boards\nratPath: nets', {
      'boards/b.pcb': BOARD,
      'nets/n.net': 'GND R1-1 R2-1\n',
    });
    await editor.run('l b.pcb; rn n.net');
    expect(editor.state).toMatchObject({ origin: { file: 'boards/b.pcb' }, board: { netlist: [{ name: 'GND' }] } });
  });

  it('shapes the list of connections', async () => {
    const listWith = async (resources) => {
      const editor = await loaded(resources);
      await editor.run('SaveTo(AllConnections,list)');
      return editor.files.text('list');
    };
    const plain = await listWith('volume: 1');
    expect((await listWith('resetAfterElement: true')).length).toBeGreaterThan(plain.length);
    const widest = (text) => Math.max(...text.split('\n').map((line) => line.length));
    expect(widest(await listWith('charactersPerLine: 120')) - widest(plain)).toBe(40);
  });
});

it.each([
  ['background', 'sheet'],
  ['connectedColor', 'found'],
  ['crosshairColor', 'crosshair'],
  ['elementColor', 'silk'],
  ['elementSelectedColor', 'selectedSilk'],
  ['gridColor', 'grid'],
  ['invisibleObjectsColor', 'farSide'],
  ['layerColor2', 'layers.1'],
  ['layerSelectedColor1', 'selectedLayers.0'],
  ['offLimitColor', 'offLimit'],
  ['pinColor', 'pin'],
  ['pinSelectedColor', 'selectedPin'],
  ['ratColor', 'rat'],
  ['viaColor', 'via'],
  ['viaSelectedColor', 'selectedVia'],
  ['warnColor', 'warned'],
])('paints with %s', async (name, part) => {
  expect(paletteOf('dark', (await loaded(`${name}: navy`)).state)).toHaveProperty(part, '#000080');
});

describe('a printout', () => {
  async function printed(resources, options = '', file = 'board.ps') {
    const editor = await loaded(resources);
    await editor.run(`Export(ps${options})`);
    return editor.files.text(file);
  }

  it('takes its sheet and its name', async () => {
    expect(await printed('media: tabloit\nprintCommand: %f-proof.ps', '', 'board-proof.ps')).toMatch(/792 1224/);
  });

  it('takes the distance of its targets', async () => {
    const distant = await printed('alignmentDistance: 500');
    expect(distant).toBe(await printed('volume: 1', ',alignment-distance=500mil'));
    expect(distant).not.toBe(await printed('volume: 1'));
  });
});

describe('footprints', () => {
  const LIBRARIES = { 'libs/a/x.fp': part('A', 0), 'libs/b/x.fp': part('B', 0).replace('60mil', '80mil') };

  it.each([
    ['elementPath: libs/b', 80],
    ['libraryPath: libs', 60],
    ['libraryPath: libs\nlibraryFilename: b', 80],
  ])('come from %j', async (resources, diameter) => {
    const editor = await loaded(resources, LIBRARIES);
    await editor.run('LoadFootprint(x) PasteBuffer(ToLayout,500,500)');
    expect(editor.all('pin').at(-1).thickness).toBe(mil(diameter));
  });
});

describe('a new board', () => {
  const FONT = "Symbol['A' 1200](SymbolLine[0 0 0 4000 800])";
  const newWith = async (resources) => {
    const editor = await loaded(resources, { 'fonts/own': FONT });
    await editor.run('New(lamp)');
    return editor.state;
  };

  it('has the classic defaults', async () => {
    expect(await newWith('fontFile: default_font')).toMatchObject({
      board: { name: 'lamp', width: mil(7000), height: mil(5000) },
      grid: { step: mil(100) },
      options: { rubberBand: true, allDirections: false },
      pen: { thickness: mil(10), viaDrill: mil(20), textScale: 100 },
    });
  });

  it.each([
    ['size: 2000x1000', { width: mil(2000), height: mil(1000) }],
    ['grid: 25', { grid: { step: mil(25) } }],
    ['Bloat: 6\nShrink: 4', { rules: { clearance: mil(6), overlap: mil(4) } }],
    [
      'layerGroups: 1,2:3',
      {
        groups: [
          { layers: [0, 1], sides: ['top'] },
          { layers: [2], sides: ['bottom'] },
        ],
      },
    ],
    [
      'layerGroups: 1,s:2,c\nlayerName2: front\nlayerName3: no',
      { layers: [{}, { name: 'front' }, { name: 'bottom silk' }, {}] },
    ],
    [
      'routeStyle: "Fat,50,100,40:75Ohm,110,110,20"',
      { styles: [{ name: 'Fat', viaDrill: mil(40) }, { name: '75Ohm' }] },
    ],
    ['rubberBandMode: off\nallDirectionLines: on', { flags: expect.arrayContaining(['alldirection']) }],
  ])('takes %j', async (resources, board) => {
    expect((await newWith(resources)).board).toMatchObject(board);
  });

  it.each(['fontFile: own\nfontPath: none:fonts', 'fontFile: fonts/own'])(
    'takes its font from %j',
    async (resources) => {
      expect([...(await newWith(resources)).board.font.keys()]).toEqual([65]);
    },
  );

  it('says when the font is missing', async () => {
    await expect(newWith('fontFile: own')).rejects.toThrow('the resource fontFile names own, which is not in .');
  });
});

it('documents every resource', () => {
  const manual = readFileSync('docs/resources.md', 'utf8');
  const names = [...RESOURCE_TYPES.keys()].map((name) => name.replace(/\d+$/, '1'));
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
