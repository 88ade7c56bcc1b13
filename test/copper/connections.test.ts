import { describe, expect, it } from 'vitest';
import { objectsOfKind } from '../../src/board/store.ts';
import { inMil, label } from '../support/boards.ts';
import { withObjects } from './arbitraries.ts';
import { box, examine, land, pad, part, pin, plane, point, shape, track } from './support.ts';

const ENDS = land(100, 500) + land(900, 500);

describe('what joins', () => {
  it.each([
    ['a track', { top: track(100, 500, 900, 500) }],
    ['tracks that cross', { top: track(100, 500, 600, 100) + track(400, 100, 900, 500) }],
    [
      'two sheets, through a via',
      {
        top: track(100, 500, 500, 500),
        bottom: track(500, 500, 900, 500),
        parts: land(100, 500) + land(500, 500) + land(900, 500),
      },
    ],
    ['an arc', { top: 'Arc[500mil 500mil 400mil 400mil 10mil 20mil 0 180 "clearline"]' }],
    ['a polygon that clears nothing', { inner: plane('') }],
    ['polygons that abut', { top: shape(box(0, 0, 500, 1000), '') + shape(box(500, 0, 1000, 1000), '') }],
    [
      'tracks without clearline in a pour',
      { top: plane() + track(100, 500, 200, 500, { flags: '' }) + track(800, 500, 900, 500, { flags: '' }) },
    ],
    ['square pads that abut', { parts: part('U1', pad(1, 100, 100), pad(2, 140, 100)) }],
  ])('joins by %s', (_, contents) => {
    expect(examine({ parts: ENDS, ...contents }).joined()).toBe(true);
  });

  it.each([
    ['tracks on two sheets', { top: track(100, 500, 500, 500), bottom: track(500, 500, 900, 500) }],
    ['a track that stops a hair short', { top: track(100, 500, 874.99, 500) }],
    ['round edges that just touch', { top: track(100, 500, 875, 500) }],
    ['the missing part of an arc', { top: 'Arc[500mil 500mil 400mil 400mil 10mil 20mil 0 170 "clearline"]' }],
    ['a pour that clears both', { top: plane() }],
    [
      'a thermal on another layer',
      { top: plane(), parts: land(100, 500, { flags: 'thermal(0)' }) + land(900, 500, { flags: 'thermal(1)' }) },
    ],
    ['silk', { silk: track(100, 500, 900, 500) }],
    ['text', { top: label(100, 470, '-'.repeat(40)) }],
    [
      'an unplated hole',
      {
        top: track(100, 500, 500, 500),
        bottom: track(500, 500, 900, 500),
        parts: land(100, 500) + land(500, 500, { flags: 'hole' }) + land(900, 500),
      },
    ],
    [
      'a pad on the far side',
      { bottom: track(100, 100, 500, 100), parts: part('U1', pin(1, 100, 100), pad(2, 500, 100)) },
    ],
  ])('does not join by %s', (_, contents) => {
    expect(examine({ parts: ENDS, ...contents }).joined()).toBe(false);
  });

  it('joins a buried via only within its span', () => {
    const parts = land(100, 500) + land(900, 500, { span: '0 1' });
    const route = track(100, 500, 900, 500);
    expect([examine({ parts, inner: route }).joined(), examine({ parts, bottom: route }).joined()]).toEqual([
      true,
      false,
    ]);
  });

  it('joins the layers of one group', () => {
    const contents = { parts: ENDS, top: track(100, 500, 500, 500), inner: track(500, 500, 900, 500) };
    expect(examine(contents, (text) => text.replace('1,c:2:3,s', '1,2,c:3,s')).joined()).toBe(true);
  });

  it('takes a square pad at 45° as it lies', () => {
    const reaching = (x, y) =>
      examine({
        parts: land(900, 900) + part('U1', pad(1, 499, 499, 501, 501, { width: 100 })),
        top: track(900, 900, x, y),
      }).joined();
    expect([reaching(565, 500), reaching(548, 548)]).toEqual([true, false]);
  });

  it('joins nothing on a skip-drc layer, even in a group with copper, and checks only widths there', () => {
    const { joined, errors } = examine(
      {
        parts: ENDS,
        top: track(100, 500, 500, 500),
        inner: `Attribute("PCB::skip-drc" "1")\n${track(500, 500, 900, 500, { width: 1 })}${plane('')}`,
      },
      (text) => text.replace('1,c:2:3,s', '1,2,c:3,s'),
    );
    expect([joined(), errors()]).toEqual([false, ['width 1']]);
  });
});

describe('queries', () => {
  it('picks the island of a polygon by a point', () => {
    const parts = land(100, 500, { flags: 'thermal(0)' }) + land(900, 500, { flags: 'thermal(0)' });
    const { copper, all } = examine({ parts, top: plane('clearpoly,fullpoly') + track(500, -50, 500, 1050) });
    const [[left, right], [pour]] = [all('via'), all('polygon')];
    expect(copper.connectedTo([pour], { at: point(50, 50) })).toEqual([left, pour]);
    expect(copper.connectedTo([pour])).toEqual([left, right, pour]);
  });

  it('goes through stored rats only when asked', () => {
    const { copper, all } = examine({ parts: `${ENDS}Rat[100mil 500mil 0 900mil 500mil 0 ""]` });
    expect(copper.connectedTo([all('via')[0]])).toHaveLength(1);
    expect(copper.connectedTo([all('via')[0]], { throughRats: true })).toEqual(all('via', 'rat'));
  });

  it('adds up the length of joined tracks', () => {
    const { copper, all } = examine({
      parts: ENDS,
      top: track(100, 500, 400, 900) + track(400, 900, 400, 950) + track(0, 0, 50, 0),
    });
    expect(inMil(copper.connectedLength(all('via')[0]))).toBe(550);
  });

  it('lists the lands of each conductor', () => {
    const { copper, all } = examine({ parts: ENDS + land(500, 100), top: track(100, 500, 900, 500) });
    expect(copper.joinedLands()).toEqual([all('via').slice(0, 2), all('via').slice(2)]);
  });
});

describe('connection lists', () => {
  const { copper, all } = examine({
    parts: land(300, 100) + part('R1', pin(1, 100, 100), pin(2, 100, 400)) + part('R2', pin(1, 500, 100)),
    top: track(100, 100, 500, 100),
  });
  const R1 = 'Element("" "R1" "")\n{\n\t"1"\n\t{\n\t\t"" (__VIA__)\n\t\t"1" ("" "R2" "")\n\t}\n\t"2"\n\t{\n\t}\n}\n\n';

  it('lists a net under the first part that it reaches', () => {
    expect(copper.connectionList('all', { charactersPerLine: 3 })).toBe(
      `${R1}#===\nElement("" "R2" "")\n{\n\t"1"\n\t{\n\t\t__CHECKED_BEFORE__\n\t}\n}\n\n#===\n`,
    );
    expect(copper.connectionList('all', { resetAfterElement: true })).not.toContain('CHECKED');
  });

  it('lists one part, or the unused pins', () => {
    expect(copper.connectionList({ element: all('element')[0] })).toBe(R1);
    expect(copper.connectionList('unused')).toBe('Element("" "R1" "")\n{\n\t"2"\n}\n\n#\n');
  });
});

it('refuses a heap of objects on one spot, and works again once it is gone', () => {
  const { board, copper } = examine({ parts: land(100, 100) });
  const before = copper.findings();
  const [via] = objectsOfKind(board, 'via');
  copper.update(withObjects(board, Array(1600).fill(via)));
  expect(() => copper.findings()).toThrow('too many objects lie on one another near (2.54, 2.54) mm');
  copper.update(board);
  expect(copper.findings()).toEqual(before);
});
