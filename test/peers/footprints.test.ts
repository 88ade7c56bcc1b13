import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { landShape } from '../../src/board/shapes.ts';
import { diskFiles, readFile } from '../../src/cli/disk.ts';
import { findInstalled } from '../../src/cli/installed.ts';
import { filesIn } from '../../src/formats/folder-walk.ts';
import { readFootprints } from '../../src/formats/footprint-file.ts';
import { baseName, extensionOf, withoutExtension } from '../../src/formats/paths.ts';
import { boxCentre } from '../../src/geometry/box.ts';
import { distanceToShape } from '../../src/geometry/distance.ts';
import { mm } from '../../src/geometry/length.ts';
import { add, distance, subtract } from '../../src/geometry/point.ts';
import { shapeBox } from '../../src/geometry/shape.ts';
import { generateFootprint } from '../../src/library/generate.ts';

const { footprints: folders } = await findInstalled({ PATH: process.env.PATH, HOME: '/nowhere' });
const shipped = (await Promise.all(folders.map((path) => filesIn(diskFiles, { path, deep: true })))).flat();

function landsOf({ members }) {
  return members
    .filter((member) => 'number' in member)
    .map((land) => {
      const shape = landShape(land, land.thickness);
      return { ...land, shape, centre: boxCentre(shapeBox(shape)) };
    });
}

/** What differs once the two are laid over each other, without turning either. */
function disagreements(ourFootprint, theirFootprint) {
  const [ours, theirs] = [landsOf(ourFootprint), landsOf(theirFootprint)];
  const numbers = (lands) => [...new Set(lands.map(({ number }) => number))].sort().join();
  if (numbers(ours) !== numbers(theirs)) return [`pins ${numbers(ours)}, not ${numbers(theirs)}`];
  const twin = ({ number }) => theirs.find((land) => land.number === number);
  const offsets = ours.map((land) => subtract(twin(land).centre, land.centre));
  const sum = offsets.reduce(add);
  const shift = { x: sum.x / ours.length, y: sum.y / ours.length };
  return ours.flatMap((land) => {
    const at = add(land.centre, shift);
    const nearest = theirs.toSorted((a, b) => distance(a.centre, at) - distance(b.centre, at))[0];
    if (nearest.number !== land.number) return [`pin ${land.number} lies where ${nearest.number} should`];
    if (nearest.kind !== land.kind) return [`pin ${land.number} is a ${land.kind}`];
    // A hole must be where pcb's is. A pad may be longer or shorter, but has its middle on pcb's pad.
    const astray =
      land.kind === 'pin'
        ? distance(nearest.centre, at) > Math.max(mm(0.2), land.drill / 10)
        : distanceToShape(at, nearest.shape) > 0;
    return astray ? [`pin ${land.number} is ${(distance(nearest.centre, at) / mm(1)).toFixed(2)} mm astray`] : [];
  });
}

describe("pcb's library", () => {
  const fpFiles = shipped.filter((path) => extensionOf(path) === 'fp');

  it('loads, every .fp file of it', () => {
    expect(fpFiles.length).toBeGreaterThan(1300);
    for (const path of fpFiles) expect(readFootprints(readFile(path), path), path).not.toHaveLength(0);
  });

  it('has each pin where the generated footprint of the same name has it', () => {
    const faults = [];
    let compared = 0;
    for (const path of fpFiles.filter((each) => each.includes('/geda/'))) {
      const name = withoutExtension(baseName(path));
      const ours = generateFootprint(name);
      if (!ours) continue;
      compared++;
      const [fault] = disagreements(ours, readFootprints(readFile(path), path)[0]);
      if (fault) faults.push(`${name}: ${fault}`);
    }
    expect(faults).toEqual([]);
    expect(compared).toBeGreaterThan(480);
  });

  it('would show a SOT23 with its pins swapped', () => {
    const path = fpFiles.find((each) => each.endsWith('/geda/SOT23D.fp'));
    expect(disagreements(generateFootprint('SOT23'), readFootprints(readFile(path), path)[0])).not.toEqual([]);
  });

  it.each([
    'CONNECTOR 8 2',
    'CONNECTOR 2 3',
    'CONNECTOR 1 1',
    'SMD_SIMPLE 80 50',
    'SMD_SIMPLE 120 60',
    'SMD_POLAR 80 50',
    'SMD_DIODE 80 50',
    'DIL 14 300',
    'SIL 5',
    'AXIAL_LAY 400',
    'DIODE_LAY 400',
    'RADIAL_CAN 300',
    'R025',
  ])('has a macro that agrees with %s', (name) => {
    const [macro, ...sizes] = name.split(' ');
    const input = `include(common.m4)\nPKG_${macro}(${['a', 'b', 'c', ...sizes].join()})\n`;
    const text = execFileSync('m4', { input, cwd: join(folders[0], '..', 'm4') });
    expect(disagreements(generateFootprint(name), readFootprints(text, name)[0])).toEqual([]);
  });
});
