import { describe, expect, it } from 'vitest';
import { curveShapes, landShape } from '../../src/board/shapes.ts';
import { gapBetween } from '../../src/geometry/distance.ts';
import { mm } from '../../src/geometry/length.ts';
import { capsule } from '../../src/geometry/shape.ts';
import { FAMILIES, generateFootprint } from '../../src/library/generate.ts';
import { openLibrary } from '../../src/library/library.ts';
import { filesOf } from '../schematic/sketch.ts';

const landsOf = (footprint) => footprint.members.filter((member) => 'number' in member);

describe('generated footprints', () => {
  const names = FAMILIES.flatMap((family) => family.names);

  it('each have a name of their own, and pins that count from 1', () => {
    expect(new Set(names).size).toBe(names.length);
    for (const name of names) {
      const numbers = landsOf(generateFootprint(name)).map(({ number }) => Number(number));
      expect(numbers, name).toEqual(numbers.map((_, at) => at + 1));
    }
  });

  it('keep their lands apart, and their silk off their lands', () => {
    const faults = names.flatMap((name) => {
      const { members } = generateFootprint(name);
      const lands = landsOf({ members }).map((land) => landShape(land, land.thickness));
      const silk = members.flatMap((member) => {
        if (member.kind === 'element-line') return capsule(member.a, member.b, member.thickness / 2);
        return member.kind === 'element-arc' ? curveShapes(member, member.thickness) : [];
      });
      const neighbours = (at) =>
        [lands[at + 1], lands[at + 2], at && lands[0], at < lands.length - 1 && lands.at(-1)].filter(Boolean);
      const crowded = lands.some((land, at) => neighbours(at).some((other) => gapBetween(land, other) < mm(0.15)));
      const inked = lands.some((land) => silk.some((stroke) => gapBetween(land, stroke) < mm(0.06)));
      return [...(crowded ? [`${name} is crowded`] : []), ...(inked ? [`${name} has silk on a land`] : [])];
    });
    expect(faults).toEqual([]);
  });

  it.each([
    ['2512', 2],
    ['RESC2012N', 2],
    ['SOT23-5', 5],
    ['DIP8.fp', 8],
    ['QFN32_5_EP', 33],
    ['CONNECTOR 13 3', 39],
    ['CONNECTOR-8-2', 16],
    ['SMD_POLAR  120 60', 2],
    ['JUMPER40', 40],
  ])('include %s, with %i pins', (name, count) => {
    expect(landsOf(generateFootprint(name))).toHaveLength(count);
  });

  it.each([
    '',
    'SOT23-Q',
    '0805_ext',
    'DIP7',
    'TQFP64',
    'CONNECTOR 0 2',
    'CONNECTOR 9999 9999',
    'JUMPER0',
    'constructor',
  ])('make no guess at "%s"', (name) => expect(generateFootprint(name)).toBeUndefined());
});

describe('a library', () => {
  const marked = (number) =>
    `Element["lock" "x" "R9" "" 5mm 5mm 0 0 0 100 ""] (Pin[0 0 2mm 0 0 1mm "" "${number}" ""])`;
  const files = filesOf(
    {
      'mine/0805.fp': marked('mine'),
      'mine/deep/SOT23-5, wide.FP': marked('odd'),
      'mine/0.1_inch_2pin': marked('bare'),
      'mine/0603.png': '',
      'mine/broken.fp': 'Element[',
      '/pcb/geda/0805.fp': marked('installed'),
      '/pcb/geda/1206.fp': marked('installed'),
    },
    { footprints: ['/pcb'] },
  );
  const library = openLibrary(files, [{ path: 'mine', deep: true }], expect.unreachable);

  it.each([
    ['0805', 'mine'],
    ['0805.fp', 'mine'],
    ['1206', 'installed'],
    ['0603', '1'],
    ['SOT23-5, wide', 'odd'],
    ['0.1_inch_2pin', 'bare'],
    ['/pcb/geda/0805.fp', 'installed'],
  ])('finds %s', async (name, number) => {
    expect(landsOf(await library.find(name))[0].number).toBe(number);
  });

  it('hands out a footprint unnamed and unlocked, with its mark on the origin', async () => {
    const { element, members } = await library.find('0805');
    expect(element).toMatchObject({ at: { x: 0, y: 0 }, name: '', description: '0805', flags: [] });
    expect(members[0].at).toEqual({ x: 0, y: 0 });
  });

  it('names the file of a footprint that is damaged', async () => {
    await expect(library.find('broken')).rejects.toThrow('mine/broken.fp:1:');
  });

  it('lists each name once, from where it takes it', async () => {
    const entries = (await library.entries()).filter(({ name }) => ['0805', '1206', '0603'].includes(name));
    expect(entries.map(({ name, origin }) => `${name} ${origin}`)).toEqual([
      '0805 own',
      '1206 installed',
      '0603 generated',
    ]);
  });
});
