import { describe, expect, it } from 'vitest';
import { objectById } from '../../src/board/store.ts';
import { terminalFinder } from '../../src/copper/nets/netlist.ts';
import { inMil, net, xy } from '../support/boards.ts';
import { boardOf, examine, land, pad, part, pin, plane, track } from './support.ts';

const spans = (rats) => rats.map(({ from, to }) => `${[xy(from), xy(to)].sort().join(' ')}`).sort();

describe('netlist pins', () => {
  const finds = (name, ...parts) =>
    terminalFinder(boardOf({ parts: parts.join('') }))(name).map((terminal) => xy(terminal.at ?? terminal.a)[0]);

  it('tries the exact name of a part before it drops a slot suffix', () => {
    expect(finds('U1a-1', part('U1', pin(1, 100, 0)), part('U1a', pin(1, 200, 0)))).toEqual([200]);
    expect(finds('U1a-1', part('U1', pin(1, 100, 0)))).toEqual([100]);
    expect(finds('Rsense-1', part('Rsense', pin(1, 100, 0)))).toEqual([100]);
  });

  it('allows a hyphen in either half', () => {
    expect(finds('LED-1-2', part('LED-1', pin(2, 100, 0)))).toEqual([100]);
    expect(finds('U1-V-', part('U1', pin('V-', 100, 0)))).toEqual([100]);
  });

  it('gives all pins and pads of one number, but no hole', () => {
    expect(finds('U1-1', part('U1', pin(1, 100, 0), pad(1, 200, 0), pin(1, 300, 0, 'hole')))).toEqual([100, 200]);
  });

  it('takes the first of two parts with one name', () => {
    expect(finds('U1-1', part('U1', pin(1, 100, 0)), part('U1', pin(1, 200, 0)))).toEqual([100]);
  });

  it('gives a pin of two nets to the last by name, as pcb does, and reports it for the other', () => {
    const { copper, all } = examine({
      parts: part('U1', pin(1, 100, 100)),
      nets: net('B', 'U1-1', 'U1-1') + net('Z', 'U1-1') + net('A', 'U1-1'),
    });
    expect(copper.netOf(all('pin')[0])).toBe('Z');
    expect(copper.missingPins().at(-1)).toEqual({ net: 'A', pin: 'U1-1', takenBy: 'Z' });
  });

  it('reports those that are not on the board', () => {
    const { copper } = examine({ parts: part('U1', pin(1, 100, 100)), nets: net('A', 'U1-1', 'U1-2', 'U9-1', 'junk') });
    expect(copper.missingPins().map(({ pin }) => pin)).toEqual(['U1-2', 'U9-1', 'junk']);
  });
});

describe('rats', () => {
  const row = {
    parts: part('U1', pin(1, 100, 100), pin(2, 900, 100), pin(3, 300, 100)),
    nets: net('A', 'U1-1', 'U1-2', 'U1-3'),
  };

  it('make the shortest tree', () => {
    expect(spans(examine(row).copper.rats())).toEqual(['100,100 300,100', '300,100 900,100']);
  });

  it('give only what is missing', () => {
    const top = track(100, 100, 500, 400) + track(500, 400, 900, 100);
    expect(spans(examine({ ...row, top }).copper.rats())).toEqual(['100,100 300,100']);
  });

  it('keep to the chosen terminals', () => {
    const { copper, all } = examine(row);
    expect(spans(copper.rats({ among: all('pin').slice(0, 2) }))).toEqual(['100,100 900,100']);
  });

  it('count stored rats only when asked', () => {
    const { copper } = examine({ ...row, parts: `${row.parts}Rat[100mil 100mil 2 900mil 100mil 2 ""]` });
    expect([copper.rats().length, spans(copper.rats({ countStoredRats: true }))]).toEqual([2, ['100,100 300,100']]);
  });

  it('reach a pad on the far side, and join pads of one number', () => {
    const parts = part('U1', pad(1, 100, 100), pad(1, 100, 100, 100, 100, { flags: 'onsolder' }));
    expect(examine({ parts, nets: net('A', 'U1-1') }).copper.rats()).toMatchObject([{ net: 'A', groups: [0, 2] }]);
  });

  it('are summed up by net', () => {
    const { copper, all } = examine({ ...row, top: track(100, 100, 300, 100) });
    expect(copper.nets().map(({ length, ...rest }) => ({ ...rest, length: inMil(length) }))).toEqual([
      { name: 'A', pins: ['U1-1', 'U1-2', 'U1-3'], ratsLeft: 1, shorted: false, length: 200 },
    ]);
    expect([copper.netOf(all('line')[0]), copper.netObjects('A')]).toEqual(['A', all('pin', 'line')]);
  });
});

describe('shorts', () => {
  const routed = {
    parts: part(
      'U1',
      pin(1, 100, 100),
      pin(2, 900, 100),
      pin(3, 100, 400),
      pin(4, 900, 400),
      pin(5, 100, 800),
      pin(6, 900, 800),
    ),
    nets: net('A', 'U1-1', 'U1-2') + net('B', 'U1-3', 'U1-4'),
  };
  const [A, B] = [track(100, 100, 900, 100), track(100, 400, 900, 400)];

  it('blames the track that neither net needs, wherever it stands in the file', () => {
    const { copper, all } = examine({ ...routed, top: track(500, 100, 500, 400) + A + B });
    const [stray, a, b] = all('line');
    expect(copper.shorts()).toMatchObject([{ nets: ['A', 'B'], culprit: stray }]);
    expect(copper.shorts()[0].path.slice(1, -1)).toEqual([a, stray, b]);
  });

  it('points at a crossing', () => {
    const detour = track(100, 100, 300, 200) + track(300, 200, 300, 500) + track(300, 500, 400, 500);
    expect(xy(examine({ ...routed, top: detour + B }).copper.shorts()[0].at)).toEqual([300, 400]);
  });

  it('blames a via that a stray thermal joins to a plane', () => {
    const parts = land(500, 400, { flags: 'thermal(1)' }) + routed.parts.replace('"1" "1" ""', '"1" "1" "thermal(1)"');
    const { copper, board } = examine({ ...routed, parts, top: A + B, inner: plane() });
    expect(objectById(board, copper.shorts()[0].culprit).kind).toBe('via');
  });

  it('counts a pin in no net that touches one, but not two such pins', () => {
    expect(examine({ ...routed, top: track(100, 400, 100, 800) }).copper.shorts()).toMatchObject([
      { nets: ['B', 'U1-5'] },
    ]);
    expect(examine({ ...routed, top: track(100, 800, 900, 800) }).copper.shorts()).toEqual([]);
  });

  it('names a net first, also where one stray pin lies behind another', () => {
    const { copper } = examine({ ...routed, top: track(100, 400, 100, 800) + track(100, 800, 900, 800) });
    expect(copper.shorts().map(({ nets }) => nets)).toEqual([
      ['B', 'U1-5'],
      ['B', 'U1-6'],
    ]);
  });
});
