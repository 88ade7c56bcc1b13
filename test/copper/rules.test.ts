import { describe, expect, it } from 'vitest';
import { Copper } from '../../src/copper/copper.ts';
import { checkReport, drcReport, hasFaults } from '../../src/copper/report.ts';
import {
  isSerious,
  isWarningOn,
  warningLimit,
  withWarning,
  withWarningLimit,
} from '../../src/copper/rules/catalogue.ts';
import { label, net, xy } from '../support/boards.ts';
import { box, examine, land, pad, part, pin, plane, shape, track } from './support.ts';

const errors = (contents, edit?) => examine(contents, edit).errors();
const JOINS = { flags: '' };

describe('clearance', () => {
  const apart = (gap) => ({ parts: land(500, 500), top: track(525 + gap, 100, 525 + gap, 900) });

  it('passes a gap that equals the rule, and measures one below it', () => {
    expect([errors(apart(8)), errors(apart(7.99)), errors(apart(0))]).toEqual([
      [],
      ['clearance 7.99'],
      ['clearance 0'],
    ]);
  });

  it('gives the middle of the gap and both objects', () => {
    const { copper, all } = examine(apart(4));
    const [found] = copper.violations();
    expect([xy(found.at), found.objects, found.message]).toEqual([
      [522, 500],
      all('via', 'line'),
      'Via is too close to track on top',
    ]);
  });

  it('finds every place between two conductors, and each once', () => {
    const zigzag = track(200, 116, 400, 300) + track(400, 300, 600, 115) + track(600, 115, 800, 300);
    expect(errors({ parts: land(100, 100), top: track(100, 100, 900, 100) + zigzag })).toEqual([
      'clearance 6',
      'clearance 5',
    ]);
  });

  it('leaves alone a gap within one conductor, and only warns of copper that reaches no land', () => {
    const hairpin = track(100, 100, 500, 100) + track(500, 100, 500, 112) + track(500, 112, 200, 112);
    expect(errors({ parts: land(100, 100), top: hairpin })).toEqual([]);
    expect(errors({ top: track(100, 100, 500, 100) + track(100, 112, 500, 112) })).toEqual([]);
  });

  it("reports a joining line that its neighbours' clearances hold 4 mil off a pour, under a 6 mil rule", () => {
    const parts = land(500, 500) + land(560, 500);
    const top = plane() + track(500, 500, 560, 500, JOINS) + track(500, 500, 560, 500, { width: 8, gap: 5 });
    expect(errors({ parts, top }, (text) => text.replace('DRC[8mil', 'DRC[6mil'))).toContain('clearance 4');
  });

  it('reports that line also when it reaches no pin, pad or via', () => {
    const top = plane() + track(300, 500, 700, 500, JOINS) + track(250, 480, 750, 480, { gap: 24 });
    expect(errors({ top }, (text) => text.replace('DRC[8mil', 'DRC[6mil'))).toEqual(['clearance 4']);
  });

  it('measures between two pours', () => {
    const top = shape(box(0, 0, 500, 1000)) + shape(box(505, 0, 1000, 1000));
    expect(errors({ parts: land(100, 100, { flags: 'thermal(0)' }), top })).toEqual(['clearance 5']);
  });

  it('measures from the corner of a square pad at 45°', () => {
    const parts = part('U1', pad(1, 499.99, 499.99, 500.01, 500.01, { width: 100 }));
    expect(errors({ parts, top: track(580, 400, 580, 600) })).toEqual(['clearance 4.28']);
  });
});

describe('overlap', () => {
  const reaching = (depth) => track(525 - depth, 500, 900, 500);

  it('reports a connection that shrinking by the rule would part', () => {
    const parts = land(500, 500);
    expect([3, 4, 4.01].map((depth) => errors({ parts, top: reaching(depth) }))).toEqual([
      ['overlap 3'],
      ['overlap 4'],
      [],
    ]);
  });

  it('passes a shallow touch that has a firm way around it', () => {
    const around = track(500, 500, 700, 700) + track(700, 700, 900, 500);
    expect(errors({ parts: land(500, 500), top: reaching(1) + around })).toEqual([]);
  });

  it('passes tracks that are thinner than the rule and meet end to end', () => {
    const top = track(500, 500, 700, 500) + track(700, 500, 700, 700);
    expect(errors({ parts: land(500, 500), top }, (text) => text.replace('DRC[8mil 4mil', 'DRC[8mil 20mil'))).toEqual(
      [],
    );
  });

  it('tells square pads that share a side from those that share a corner', () => {
    expect(errors({ parts: part('U1', pad(1, 100, 100), pad(2, 139, 100)) })).toEqual([]);
    expect(errors({ parts: part('U1', pad(1, 100, 100), pad(2, 139, 139)) })).toEqual(['overlap 1']);
  });

  it('measures a track that grazes a pour', () => {
    expect(errors({ parts: land(1200, 500), top: plane() + track(1004, 500, 1200, 500, JOINS) })).toEqual([
      'overlap 2',
    ]);
  });
});

describe('polygon-clearance', () => {
  it("holds an object's own clearance against the rule", () => {
    const cleared = (gap) =>
      errors({ top: plane() + track(200, 200, 800, 200, { gap }), parts: land(500, 500, { gap }) });
    expect([cleared(8), cleared(7.99)]).toEqual([[], ['polygon-clearance 7.99', 'polygon-clearance 7.99']]);
  });

  it('passes when a wider clearance keeps the pour away', () => {
    expect(errors({ top: plane() + track(500, 500, 500, 501, { gap: 1 }), parts: land(500, 500) })).toEqual([]);
  });

  it('lets a via join with no clearance, but not a pad, as pcb does', () => {
    expect(errors({ top: plane(), parts: land(500, 500, { gap: 0 }) })).toEqual([]);
    expect(errors({ top: plane(), parts: part('U1', pad(1, 500, 500, 500, 500, { gap: 0 })) })).toEqual([
      'polygon-clearance 0',
    ]);
  });
});

describe('sizes', () => {
  it.each([
    ['width', 8, (width) => ({ top: track(100, 100, 200, 100, { width }) })],
    ['width', 8, (width) => ({ parts: part('U1', pad(1, 100, 100, 200, 100, { width })) })],
    ['silk-width', 6, (width) => ({ silk: track(100, 100, 200, 100, { width }) })],
    ['silk-width', 6, (width) => ({ parts: part('U1', `ElementLine[0 0 0 9mil ${width}mil]`.repeat(2)) })],
    ['drill', 12, (drill) => ({ parts: land(100, 100, { drill }) })],
    ['annular-ring', 5, (ring) => ({ parts: land(100, 100, { size: 20 + 2 * ring }) })],
  ])('%s passes at %d mil and fails below', (rule, least, contents) => {
    expect([errors(contents(least)), errors(contents(least - 0.5))]).toEqual([[], [`${rule} ${least - 0.5}`]]);
  });
});

describe('warnings', () => {
  const outlined = (text) => text.replace('"inner"', '"outline"');

  it.each([
    ['edge-clearance 5', { parts: land(25, 500) }, { parts: land(28, 500) }],
    ['edge-clearance 2', { top: shape(box(2, 100, 900, 900)) }, { top: shape(box(8, 100, 900, 900)) }],
    ['hole-spacing 5', { parts: land(100, 100) + land(125, 100) }, { parts: land(100, 100) + land(128, 100) }],
    ['twin-holes', { parts: land(100, 100).repeat(2) }, { parts: land(100, 100) + land(100, 101) }],
    [
      'hole-clearance 5',
      { parts: land(100, 100, { flags: 'hole' }), top: track(120, 50, 120, 150) },
      { parts: land(100, 100, { flags: 'hole' }), top: track(123, 50, 123, 150) },
    ],
    [
      'text-clearance 0',
      { top: label(100, 100, 'HHH') + track(50, 130, 300, 130) },
      { top: label(100, 100, 'HHH') + track(50, 200, 300, 200) },
    ],
    [
      'silk-over-pad',
      { parts: part('U1', pad(1, 100, 100)), silk: track(50, 100, 150, 100) },
      { parts: part('U1', pad(1, 100, 100, 100, 100, { flags: 'onsolder' })), silk: track(50, 100, 150, 100) },
    ],
    [
      'floating-clearance 4',
      { top: track(100, 100, 500, 100) + track(100, 114, 500, 114) },
      { top: track(100, 100, 500, 100) + track(100, 118, 500, 118) },
    ],
    [
      'hole-cuts-copper',
      { parts: land(100, 100, { flags: 'hole' }), top: track(100, 50, 100, 150) },
      { parts: land(100, 100, { flags: 'hole' }), top: track(120, 50, 120, 150) },
    ],
    [
      'text-short',
      { top: label(100, 100, 'H') + track(50, 108, 300, 108) + track(50, 142, 300, 142) },
      { top: label(100, 100, 'H  H') + track(100, 50, 100, 200) + track(190, 130, 300, 130) },
    ],
    ['off-board', { parts: land(2100, 500, { flags: 'hole' }) }, { parts: land(2000, 500) }],
    [
      'duplicate-name',
      { parts: part('U1', pin(1, 100, 100)) + part('U1', pin(1, 300, 100)) },
      { parts: part('', pin(1, 100, 100)) + part('', pin(1, 300, 100)) },
    ],
    [
      'silk-arc-width 2',
      { silk: 'Arc[500mil 500mil 50mil 50mil 2mil 0 0 90 ""]' },
      { silk: 'Arc[500mil 500mil 50mil 50mil 6mil 0 0 90 ""]' },
    ],
    ['dangling-track', { parts: land(100, 100), top: track(100, 100, 300, 100) }, { top: track(100, 100, 300, 100) }],
    [
      'unused-thermal',
      { parts: land(100, 100, { flags: 'thermal(0)' }), inner: plane() },
      { parts: land(100, 100, { flags: 'thermal(1)' }), inner: plane() },
    ],
  ])('%s', (expected, faulty, sound) => {
    const [rule] = expected.split(' ');
    expect([examine(faulty).warnings(rule), examine(sound).warnings(rule)]).toEqual([[expected], []]);
    expect(hasFaults(examine(faulty).copper.findings())).toBe(false);
  });

  it('say what spoils a board, and count as serious', () => {
    const top = label(100, 100, 'H') + track(50, 108, 300, 108) + track(50, 142, 300, 142);
    const { copper } = examine({ top, parts: land(250, 100, { flags: 'hole' }) + land(15, 900) });
    expect(
      copper
        .violations()
        .filter(isSerious)
        .map(({ message }) => message),
    ).toEqual(['Hole cuts track on top', 'Text "H" on top shorts track on top to track on top']);
  });

  it('takes the edge from the middle of the outline, if there is one', () => {
    const contents = { inner: track(500, 0, 500, 1000), top: track(509, 300, 600, 300) + track(2, 300, 100, 300) };
    expect(examine(contents, outlined).warnings('edge-clearance')).toEqual(['edge-clearance 4']);
  });

  it('are switched off by the board or by the caller, and errors are not', () => {
    const { board } = examine({ parts: land(100, 100, { drill: 5 }).repeat(2) + land(5, 500) });
    const rules = (attributes, ignore?) => [
      ...new Set(new Copper({ ...board, attributes }, { ignore }).violations().map(({ rule }) => rule)),
    ];
    expect(rules([])).toEqual(['drill', 'edge-clearance', 'twin-holes']);
    expect(rules(withWarning([], 'twin-holes', false))).toEqual(['drill', 'edge-clearance']);
    expect(rules([], ['all', 'drill'])).toEqual(['drill']);
  });

  it('switch one back on after all were switched off', () => {
    const attributes = withWarning(withWarning([], 'all', false), 'twin-holes', true);
    expect([isWarningOn({ attributes }, 'twin-holes'), isWarningOn({ attributes }, 'hole-spacing')]).toEqual([
      true,
      false,
    ]);
  });

  it('follow the clearance rule until they are given a limit', () => {
    const { board } = examine({});
    const attributes = withWarningLimit([], 'edge-clearance', 500_000);
    expect([warningLimit(board, 'edge-clearance'), warningLimit({ ...board, attributes }, 'edge-clearance')]).toEqual([
      203_200, 500_000,
    ]);
  });
});

describe('reports', () => {
  const { board, copper } = examine({
    parts: part('U3', pad(4, 100, 100), pin(5, 500, 500), pin(6, 900, 500)),
    top: track(130, 50, 130, 150) + track(500, 500, 900, 500),
    nets: net('A', 'U3-4', 'U3-5', 'U3-7') + net('B', 'U3-6'),
  });

  it("lists violations in users' words", () => {
    expect(drcReport(copper.violations(), 'mm')).toBe(
      'Copper too close [clearance]: 1 error\n' +
        '  Pad U3-4 is too close to track on top at (3.1115, 2.032) mm: 0.127 mm, needs 0.2032 mm\n\n' +
        '1 design rule error, 0 warnings\n',
    );
  });

  it('starts a check with shorts, missing pins and rats', () => {
    expect(checkReport(board, copper.findings(), 'mil').split('\n').slice(0, 9)).toEqual([
      'Shorts: 1',
      '  A is shorted to B, likely by the track on top at (900, 500) mil',
      '    along pin U3-5, track on top, pin U3-6',
      '',
      'Missing pins: 1',
      '  U3-7 of net A is not on the board',
      '',
      'Rats: 1',
      '  A: pad U3-4 at (100, 100) mil to pin U3-5 at (500, 500) mil',
    ]);
  });
});
