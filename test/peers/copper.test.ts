import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Copper } from '../../src/copper/copper.ts';
import { layout, net } from '../support/boards.ts';
import { runs } from '../copper/arbitraries.ts';
import { boardOf, land, pad, part, pin, plane, track } from '../copper/support.ts';

/** pcb's count of rats, which for one net is its count of conductors less one. */
function ratsInPcb(contents) {
  const folder = fs.mkdtempSync(paths.join(os.tmpdir(), 'annular-copper-'));
  try {
    fs.writeFileSync(paths.join(folder, 'in.pcb'), layout(contents));
    const actions = 'AddRats(AllRats) SaveTo(LayoutAs,out.pcb) Quit(force)';
    execFileSync('pcb', ['-x', 'bom', '--action-string', actions, 'in.pcb'], { cwd: folder, stdio: 'pipe' });
    return fs.readFileSync(paths.join(folder, 'out.pcb'), 'utf8').match(/^Rat\[/gm)?.length ?? 0;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

// Places are off any grid, since what just touches is a matter of convention.
const place = fc.tuple(fc.nat(), fc.nat()).map(([x, y]) => [60 + (x % 88_001) / 100, 60 + (y % 88_001) / 100]);
const several = (arbitrary, count) => fc.array(fc.noBias(arbitrary), { minLength: count, maxLength: count });
const thermal = fc.constantFrom('', 'thermal(0)', 'thermal(0+)', 'thermal(0S)', 'thermal(0X)', 'thermal(0t)');
const clearing = fc.tuple(place, fc.integer({ min: -150, max: 150 }), fc.integer({ min: -150, max: 150 }));
const trackFrom = ([[x, y], dx, dy]) => track(x, y, (x + dx).toFixed(2), (y + dy).toFixed(2));

it('leaves as many rats as pcb on random boards of pins, pads, tracks and a pour', () => {
  const property = fc.property(
    several(fc.tuple(place, thermal), 12),
    several(place, 8),
    several(fc.tuple(place, thermal), 6),
    several(clearing, 14),
    several(clearing, 25),
    (pins, pads, vias, top, bottom) => {
      const terminals = [
        ...pins.map(([[x, y], flags], at) => pin(at, x, y, flags)),
        ...pads.map(([x, y], at) =>
          pad(pins.length + at, x, y, (x + 30).toFixed(2), y, { flags: at % 2 ? 'square' : '' }),
        ),
      ];
      const contents = {
        parts: vias.map(([[x, y], flags]) => land(x, y, { flags })).join('') + part('U1', ...terminals),
        top: plane() + top.map(trackFrom).join(''),
        bottom: bottom.map(trackFrom).join(''),
        nets: net('A', ...terminals.map((_, at) => `U1-${at}`)),
      };
      expect(new Copper(boardOf(contents)).rats().length).toBe(ratsInPcb(contents));
    },
  );
  fc.assert(property, { ...runs(30), endOnFailure: true });
});
