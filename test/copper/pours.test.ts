import { describe, expect, it } from 'vitest';
import { editBoard, putObject, removeObject } from '../../src/board/edit.ts';
import { objectById } from '../../src/board/store.ts';
import { translation } from '../../src/board/transform.ts';
import { distanceToShape } from '../../src/geometry/distance.ts';
import { MIL } from '../../src/geometry/length.ts';
import { polygonArea } from '../../src/geometry/ring.ts';
import { label } from '../support/boards.ts';
import { box, examine, land, pad, part, plane, point, shape, track } from './support.ts';

const WHOLE = 1000 * 1000;
const cutOut = (contents) => WHOLE - examine(contents).area();

/** Cuts are never smaller than nominal, and at most a hundredth larger. */
function expectCut(contents, nominal) {
  expect(cutOut(contents)).toBeGreaterThanOrEqual(nominal);
  expect(cutOut(contents)).toBeLessThan(nominal * 1.015);
}

describe('clearances', () => {
  it('cuts a capsule around a track', () => {
    expectCut({ top: plane() + track(200, 200, 800, 700) }, Math.hypot(600, 500) * 30 + Math.PI * 15 ** 2);
  });

  it('cuts a band around an arc, and keeps the disc within a full circle as an island', () => {
    const arc = (sweep) => `Arc[500mil 500mil 200mil 200mil 10mil 20mil 10 ${sweep} "clearline"]`;
    expectCut({ top: plane() + arc(270) }, 1.5 * Math.PI * 200 * 30 + Math.PI * 15 ** 2);
    expect(examine({ top: plane('clearpoly,fullpoly') + arc(360) }).islands()).toHaveLength(2);
  });

  it('rounds the corners around a square, and keeps those of an octagon', () => {
    expectCut({ top: plane(), parts: land(500, 500, { flags: 'square' }) }, 40 * 40 + 4 * 400 + Math.PI * 100);
    expectCut({ top: plane(), parts: land(500, 500, { flags: 'octagon' }) }, 60 * 60 * 2 * (Math.SQRT2 - 1));
  });

  it('measures from the drill of an unplated hole', () => {
    expectCut({ top: plane(), parts: land(500, 500, { size: 80, drill: 40, flags: 'hole' }) }, Math.PI * 30 ** 2);
  });

  it('turns with a square pad at 45°', () => {
    const { poured } = examine({ top: plane(), parts: part('U1', pad(1, 499, 499, 501, 501, { width: 100 })) });
    expect([poured(575, 500), poured(548, 548)]).toEqual([false, true]);
  });

  it('clears the box around text, letters and all', () => {
    const { poured, islands } = examine({ top: plane('clearpoly,fullpoly') + label(400, 400, 'O O') });
    expect([poured(412, 430), poured(450, 430), poured(380, 430)]).toEqual([false, false, true]);
    expect(islands()).toHaveLength(1);
  });

  it('takes leading spaces into that box, as pcb does', () => {
    expect(examine({ top: plane() + label(400, 400, '    O') }).poured(430, 430)).toBe(false);
  });

  it.each([
    ['a track without clearline', { top: plane() + track(200, 200, 800, 800, { flags: '' }) }],
    ['a polygon without clearpoly', { top: plane('') + track(200, 200, 800, 800), parts: land(500, 300) }],
    ['a via with no clearance', { top: plane(), parts: land(500, 500, { gap: 0 }) }],
    ['a solid thermal', { top: plane(), parts: land(500, 500, { flags: 'thermal(0S)' }) }],
    ['a track on another sheet', { top: plane(), inner: track(200, 200, 800, 800) }],
    ['a pad on the far side', { bottom: plane(), parts: part('U1', pad(1, 500, 500)) }],
    ['a buried via that stops short', { top: plane(), parts: land(500, 500, { span: '1 2' }) }],
    ['a polygon on silk', { silk: plane() + track(200, 200, 800, 800), parts: land(500, 300) }],
  ])('leaves a polygon whole for %s', (_, contents) => {
    expect(cutOut(contents)).toBeCloseTo(0, 3);
  });

  it('clears tracks on the other layers of its group', () => {
    const grouped = (text) => text.replace('1,c:2:3,s', '1,2,c:3,s');
    expect(examine({ top: plane(), inner: track(200, 500, 800, 500) }, grouped).poured(500, 510)).toBe(false);
  });

  it('never comes nearer than the clearance, as drawn', () => {
    const { islands } = examine({ top: plane() + track(300, 300, 300, 400), parts: land(700, 700, { size: 300 }) });
    expect(distanceToShape(point(300, 400), islands()[0])).toBeGreaterThanOrEqual(15 * MIL);
    expect(distanceToShape(point(700, 700), islands()[0])).toBeGreaterThanOrEqual(160 * MIL);
  });

  it('leaves no sliver between clearances that just meet', () => {
    const top = plane('clearpoly,fullpoly') + track(-50, 500, 1050, 500) + track(-50, 530, 1050, 530);
    expect(examine({ top }).islands()).toHaveLength(2);
  });

  it('cuts twin tracks as one', () => {
    expect(cutOut({ top: plane() + track(200, 200, 800, 800).repeat(3) })).toBeCloseTo(
      cutOut({ top: plane() + track(200, 200, 800, 800) }),
      0,
    );
  });
});

describe('thermals', () => {
  const thermal = (style, options = {}) =>
    examine({
      top: plane(),
      parts: land(500, 500, { size: 60, ...options, flags: `${options.flags ?? ''}thermal(0${style})` }),
    });

  describe.each([
    ['round', '', 35 * Math.SQRT1_2],
    ['square', 'square,', 33],
    ['octagonal', 'octagon,', 35 * Math.SQRT1_2],
  ])('on a %s land', (_, flags, diagonal) => {
    it.each([
      ['', 'diagonal'],
      ['X', 'diagonal'],
      ['+', 'upright'],
      ['t', 'upright'],
    ])('style "%s" has %s spokes', (style, spokes) => {
      const { poured, islands } = thermal(style, { flags });
      expect(poured(535, 500) && poured(500, 465)).toBe(spokes === 'upright');
      expect(poured(500 + diagonal, 500 + diagonal) && poured(500 - diagonal, 500 + diagonal)).toBe(
        spokes === 'diagonal',
      );
      expect(islands()[0].holes).toHaveLength(4);
    });
  });

  it("takes the spokes' width from the board's scale", () => {
    const scaled = (scale) =>
      examine({ top: plane(), parts: land(500, 500, { flags: 'thermal(0+)' }) }, (text) =>
        text.replace('DRC[', `Thermal[${scale}]\nDRC[`),
      );
    expect([scaled(0.5).poured(525, 504), scaled(0.5).poured(525, 506), scaled(0.8).poured(525, 506)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it.each(['X', 't', '', '+'])('keeps four cut-outs apart on a small via with a large clearance: "%s"', (style) => {
    for (const flags of ['', 'square,', 'octagon,']) {
      const { islands, copper, all } = thermal(style, { size: 14, drill: 6, gap: 40, flags });
      expect(islands()[0].holes).toHaveLength(4);
      expect(copper.connectedTo(all('via'))).toContain(all('polygon')[0]);
    }
  });
});

describe('islands', () => {
  const split = track(300, -50, 300, 1050);

  it('keeps the largest, or all with fullpoly', () => {
    const { poured, copper, all } = examine({ top: plane() + split });
    expect([poured(100, 500), poured(600, 500)]).toEqual([false, true]);
    expect(
      copper.allIslands(all('polygon')[0]).map((island) => Math.round(polygonArea(island) / MIL ** 2 / 1000)),
    ).toEqual([685, 285]);
    expect(examine({ top: plane('clearpoly,fullpoly') + split }).poured(100, 500)).toBe(true);
  });

  it('measures an island by its outline, as pcb does, so a thin frame beats what it encloses', () => {
    const fence = box(50, 50, 950, 950).map((from, at, all) => track(...from, ...all[(at + 1) % 4]));
    const { poured } = examine({ top: plane() + fence.join('') });
    expect([poured(10, 500), poured(500, 500)]).toEqual([true, false]);
  });

  it('makes each island a conductor of its own', () => {
    const parts = land(100, 500, { flags: 'thermal(0)' }) + land(600, 500, { flags: 'thermal(0)' });
    expect(examine({ parts, top: plane('clearpoly,fullpoly') }).joined()).toBe(true);
    expect(examine({ parts, top: plane('clearpoly,fullpoly') + split }).joined()).toBe(false);
  });

  it('gives an untouched rectangle four corners, across all its tiles', () => {
    expect(examine({ top: plane() }).islands()[0].outline).toHaveLength(4);
  });

  it('survives being cleared away entirely', () => {
    const { copper, islands, all } = examine({ top: shape(box(490, 490, 510, 510)), parts: land(500, 500) });
    expect([islands(), copper.pourTiles(all('polygon')[0]), copper.connectedTo(all('polygon'))]).toEqual([[], [], []]);
    expect(copper.findings()).toEqual({ rats: [], shorts: [], missing: [], violations: [] });
  });
});

describe('odd outlines', () => {
  it('leaves out holes, also those that overlap or stick out', () => {
    const holes = [box(100, 100, 300, 300), box(200, 200, 400, 400), box(900, 400, 1100, 500)];
    expect(cutOut({ top: shape(box(0, 0, 1000, 1000), 'clearpoly', holes) })).toBeCloseTo(80_000, 0);
  });

  it('reads a keyhole as a hole', () => {
    const keyhole = [
      ...box(0, 0, 1000, 1000),
      [0, 500],
      [300, 500],
      [300, 700],
      [700, 700],
      [700, 300],
      [300, 300],
      [300, 500],
      [0, 500],
    ];
    expect(cutOut({ top: shape(keyhole) })).toBeCloseTo(160_000, 0);
  });

  it('has no copper for an outline of no area', () => {
    expect(
      examine({
        top: shape([
          [0, 0],
          [500, 500],
          [1000, 1000],
        ]),
      }).islands(),
    ).toEqual([]);
  });

  it('pours a polygon with a kink until a clearance meets the kink', () => {
    const top = shape([
      [0, 0],
      [1000, 0],
      [1000, 1100],
      [1100, 1000],
      [0, 1000],
    ]);
    expect([land(500, 500), land(1030, 1030)].map((parts) => examine({ top, parts }).poured(100, 100))).toEqual([
      true,
      false,
    ]);
  });

  it('drops a twisted polygon once a clearance meets it, as pcb does, and says so', () => {
    const top = shape([
      [0, 0],
      [1000, 1000],
      [1000, 0],
      [0, 600],
    ]);
    expect(examine({ top }).poured(800, 500)).toBe(true);
    const spoilt = examine({ top, parts: land(900, 500) });
    expect([spoilt.islands(), spoilt.warnings('crossed-outline')]).toEqual([[], ['crossed-outline']]);
  });
});

describe('while editing', () => {
  it('keeps the tiles that an edit does not touch', () => {
    const { board, copper, all } = examine({ top: plane(), parts: land(100, 100) });
    const before = copper.pourTiles(all('polygon')[0]);
    copper.update(
      editBoard(board, (draft) => putObject(draft, translation(point(10, 0))(objectById(board, all('via')[0])))),
    );
    const after = copper.pourTiles(all('polygon')[0]);
    expect(after.length).toBeGreaterThan(8);
    expect(after.filter((tile) => !before.includes(tile))).toHaveLength(1);
  });

  it('restores the clearance when a pour and a line across it are deleted, and both undone', () => {
    const { board, copper, all, area } = examine({ top: plane() + track(200, 500, 800, 500) });
    const before = area();
    const without = (from, id) => editBoard(from, (draft) => removeObject(draft, objectById(from, id)));
    const noPour = without(board, all('polygon')[0]);
    for (const state of [noPour, without(noPour, all('line')[0]), noPour, board]) {
      copper.update(state);
      copper.findings();
    }
    expect(area()).toBe(before);
    expect(before).toBeLessThan(WHOLE - 600 * 30);
  });
});
