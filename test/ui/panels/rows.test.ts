import { describe, expect, test } from 'vitest';
import { netRows, sortedNets } from '../../../src/ui/panels/net-rows.ts';
import { problemGroups, problemRows } from '../../../src/ui/panels/problem-rows.ts';

const allDiffer = (rows) => new Set(rows.map(({ key }) => key)).size === rows.length;

describe('net rows', () => {
  const net = (name, pins, state) => ({ name, pins, ratsLeft: 0, shorted: false, length: 0, ...state });
  const NETS = sortedNets([
    net('D10', ['U1-10', 'U1-2'], { ratsLeft: 1 }),
    net('D2', ['U2-1']),
    net('GND', ['U1-4'], { shorted: true }),
    net('VCC', ['U9-1']),
  ]);
  const ALL = { search: '', onlyUnfinished: false, open: new Set() };

  test.each([
    [{}, 'D2 D10 GND VCC'],
    [{ open: new Set(['D10']) }, 'D2 D10 U1-2 U1-10 GND VCC'],
    [{ search: ' d1' }, 'D10'],
    [{ search: 'u1-' }, 'D10 U1-2 U1-10 GND U1-4'],
    [{ onlyUnfinished: true }, 'D10 GND VCC'],
  ])('%o lists %s', (view, listed) => {
    const rows = netRows(NETS, new Set(['VCC']), { ...ALL, ...view });
    expect(rows.map((row) => row.pin ?? row.net.name).join(' ')).toBe(listed);
  });

  test('nets of one name are told apart', () => {
    expect(allDiffer(netRows([NETS[0], NETS[0]], new Set(), { ...ALL, open: new Set(['D2']) }))).toBe(true);
  });
});

describe('problem rows', () => {
  const at = { x: 0, y: 0 };
  const violations = (count, rule) => Array.from({ length: count }, () => ({ rule, at, objects: [1] }));
  const groups = problemGroups({
    violations: [...violations(2, 'twin-holes'), ...violations(20, 'drill')],
    rats: [{ net: 'A', objects: [1, 2] }],
    missing: [],
    shorts: [{ nets: ['A', 'B'], at, path: [4, 5, 6], culprit: 5 }],
  });
  const outline = (rows) => rows.map((row) => row.name ?? (row.isCulprit ? 'culprit' : row.kind)).join(' ');

  test('the gravest come first, and a long group starts folded', () => {
    const rows = problemRows(groups, new Map());
    expect(outline(rows)).toBe('shorts short drill rats rat twin-holes violation violation');
    expect(allDiffer(rows)).toBe(true);
  });

  test('a short unfolds to its path', () => {
    const short = problemRows(groups, new Map())[1];
    const rows = problemRows(groups.slice(0, 1), new Map([[short.key, true]]));
    expect(outline(rows)).toBe('shorts short step culprit step');
  });
});
