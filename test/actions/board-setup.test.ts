import { describe, expect, test } from 'vitest';
import { isWarningOn, warningLimit } from '../../src/copper/rules/catalogue.ts';
import { isUnsaved } from '../../src/editor/state.ts';
import { mil, mm } from '../../src/geometry/length.ts';
import { fakeScreen, open } from '../support/open.ts';

const BOARD = `PCB["" 1000mil 1000mil]
Groups("1,c:2,s")
Element["" "R" "R1" "1k" 100mil 100mil 0 0 0 100 ""] ( Pin[0 0 60mil 20mil 66mil 28mil "1" "1" ""] )
Layer(1 "top") ( )
Layer(2 "bottom") ( )
`;

/** The board as it reads back from its file. */
async function saved(actions) {
  const editor = open(BOARD);
  await editor.run(actions);
  return open(editor.text()).state.board;
}

test.each([
  ['SetBoardSize(50,40,mm)', { width: mm(50), height: mm(40) }],
  ['SetRule(Clearance,0.2mm) SetRule(annular-ring,5)', { rules: { clearance: mm(0.2), annularRing: mil(5) } }],
  ['SetThermalScale(0.75)', { thermalScale: 0.75 }],
])('%s', async (actions, settings) => {
  expect(await saved(actions)).toMatchObject(settings);
});

test('SetMinIslandArea takes square units', async () => {
  expect((await saved('SetMinIslandArea(2,mm)')).minIslandArea / 1e12).toBeCloseTo(2);
});

test('warnings are switched and limited for the board', async () => {
  const board = await saved('SetWarning(all,Off) SetWarning(twin-holes,On) SetWarningLimit(edge-clearance,0.5mm)');
  expect([isWarningOn(board, 'twin-holes'), isWarningOn(board, 'dangling-track')]).toEqual([true, false]);
  expect(warningLimit(board, 'edge-clearance')).toBe(mm(0.5));
});

test('a setting that is so already is no edit', async () => {
  const editor = open(BOARD);
  await editor.run(`SetBoardSize(1000,1000) SetRule(width,10) SetWarning(twin-holes,On) SetLayerName(1,top)
    SetupRouteStyle(0,Signal,10,36,20,10,0) EditLayerGroups("1,c:2,s") SetLayerColor(1) Attributes(Element,R1,none)`);
  expect(isUnsaved(editor.state)).toBe(false);
});

test.each([
  ['SetBoardSize(0,100)', 'at least 1mm'],
  ['SetRule(width,-1)', 'below 0'],
  ['SetThermalScale(0)', 'from 0.01 to 4'],
  ['SetMinIslandArea(-1,mm)', 'from 0 to 1000'],
  ['SetWarning(twin-hole,Off)', 'did you mean twin-holes?'],
  ['SetupRouteStyle(4,"Bar,11,40,21")', 'past the last, 3'],
  ['SetupRouteStyle(0,"Bar,11,20,21")', 'smaller than its diameter'],
  ['SetupRouteStyle(0,"a,b",11,40,21,10,0)', 'no comma'],
  ['RemoveRouteStyle(0)', 'always has 4'],
  ['Attributes(Element,R2,a,b)', 'did you mean R1?'],
  ['Attributes(Layout,"",b)', 'needs a name'],
])('%s fails', async (action, reason) => {
  await expect(saved(action)).rejects.toThrow(reason);
});

describe('route styles', () => {
  const FINE = { name: 'Fine', thickness: mm(0.15), viaDiameter: mm(0.6), viaDrill: mm(0.3), keepaway: mm(0.2) };

  test.each(['SetupRouteStyle(1,Fine,0.15,0.6,0.3,0.2,0,mm)', 'SetupRouteStyle(1,"Fine,.15mm,.6mm,.3mm,.2mm")'])(
    '%s',
    async (action) => expect((await saved(action)).styles[1]).toEqual({ ...FINE, viaMask: 0 }),
  );

  test('a new one takes the sizes in use, and makes room to remove another', async () => {
    const { styles } = await saved('SetValue(LineSize,33) AddRouteStyle(Mine) RemoveRouteStyle(1)');
    expect(styles.map(({ name }) => name)).toEqual(['Signal', 'Fat', 'Skinny', 'Mine']);
    expect(styles[3].thickness).toBe(mil(33));
  });
});

describe('Attributes', () => {
  test('sets and removes those of the layout, a layer and an element', async () => {
    const editor = open(BOARD);
    const all = ({ state, all }) => [state.board, state.board.layers[1], all('element')[0]].map((of) => of.attributes);
    await editor.run('Attributes(Layout,a,"1, 2") Attributes(Layer,bottom,b,"") Attributes(Element,R1,c,3)');
    expect(all(open(editor.text()))).toEqual([
      [{ name: 'a', value: '1, 2' }],
      [{ name: 'b', value: '' }],
      [{ name: 'c', value: '3' }],
    ]);
    await editor.run('Attributes(Layout,a) Attributes(Layer,2,b) Attributes(Element,R1,c)');
    expect(all(editor)).toEqual([[], [], []]);
  });

  test('opens its dialog for the layout, a layer, or the element under the cursor', async () => {
    const screen = fakeScreen();
    const editor = open(BOARD, { screen });
    await editor.run('Attributes(Layout) Attributes(Layer,bottom) Crosshair(100,100) Attributes(Element)');
    expect(screen.shown).toEqual([
      { name: 'attributes', of: 'layout' },
      { name: 'attributes', of: 'layer', layer: 1 },
      { name: 'attributes', of: 'element', element: editor.all('element')[0].id },
    ]);
  });
});
