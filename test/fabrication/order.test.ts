import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { letteringShapes } from '../../src/board/lettering.ts';
import { order } from '../../src/fabrication/order/order.ts';
import { layerFaults } from '../../src/fabrication/order/layer-faults.ts';
import { outlineFaults } from '../../src/fabrication/order/outline-faults.ts';
import { boardBody } from '../../src/fabrication/plots/edge.ts';
import { fabDrawing } from '../../src/fabrication/plots/fab-drawing.ts';
import { shapesIn } from '../../src/fabrication/plots/marks.ts';
import { copperStack } from '../../src/fabrication/plots/stack.ts';
import { defaultFont } from '../../src/formats/font-file.ts';
import { mil } from '../../src/geometry/length.ts';
import { polygonHolds } from '../../src/geometry/ring.ts';
import { exported, jobFor, SAMPLER, small } from './sampler.ts';

// Bare numbers in round brackets are mil.
const line = (...ends) => `Line(${ends.join(' ')} 10 20 "")`;
const path = (...points) => points.slice(1).map((point, at) => line(...points[at], ...point));
const layer = (number, head, ...objects) => `Layer(${number} ${head}) (${objects.flat().join(' ')})`;
const via = (x, y, span = '') => `Via[${x}mil ${y}mil 60mil 20mil 0 30mil ${span} "" ""]`;
const board = (groups, ...parts) => `PCB("" 1000 1000) Groups("${groups}") ${parts.join(' ')}`;

const VIAS = `${via(300, 500)} ${via(700, 500)}`;
const BETWEEN = line(300, 500, 700, 500);
const ASIDE = line(300, 200, 700, 200);
const SKIPPED = 'Attribute("PCB::skip-drc" "1")';

describe('layers', () => {
  function faults(layout, withEmpty = false) {
    const job = jobFor(layout);
    return layerFaults(job, copperStack(job.board, withEmpty));
  }

  it.each(['"ideas" "notes"', '"fabric"', '"outline"', '"route" "copper"'])('a track on %s is not made', (head) => {
    expect(faults(small(VIAS + layer(3, head, BETWEEN)))).toEqual([
      `1 connection runs on the layer ${head.split(' ')[0]}, which is not made as copper`,
    ]);
    expect(faults(small(VIAS + layer(1, '"top"', BETWEEN) + layer(3, head, BETWEEN)))).toEqual([]);
    expect(faults(small(VIAS + layer(3, head, ASIDE)))).toEqual([]);
  });

  it('a track that the check skips is made, if its group is copper', () => {
    const tie = (groups, track) => faults(board(groups, VIAS, layer(3, '"tie"', SKIPPED, track)));
    expect(tie('1,3,c:2,s', BETWEEN)).toEqual(['1 connection is made on the layer "tie", which the check skips']);
    expect(tie('1,3,c:2,s', ASIDE)).toEqual([]);
    expect(tie('1,c:2,s:3', BETWEEN)).toEqual([]);
  });

  it('paste that is drawn by hand is not sent', () => {
    expect(faults(small(layer(3, '"toppaste"', ASIDE)))).toEqual([expect.stringContaining('is not in the zip')]);
  });

  it('a drawing is taken for a third layer of copper', () => {
    expect(faults(small(layer(3, '"sizes"', ASIDE)))).toEqual([expect.stringMatching(/odd number.*"sizes"/)]);
  });

  it("a via's span must be whole in the stack", () => {
    const drawn = [1, 2, 3, 4].map((number) => layer(number, `"l${number}"`, ASIDE));
    expect(faults(board('1,c:2:3:4,s', via(300, 500, '0 2'), ...drawn))).toEqual([]);
    expect(faults(board('1,c:2,s:3:4', via(300, 500, '2 3'), ...drawn))).toEqual([]);
    expect(faults(board('1,c:2,s:3:4', via(300, 500, '0 2'), ...drawn))).toEqual([
      expect.stringContaining('1 blind or buried via passes through'),
    ]);
  });

  it('a via must end on a layer that is made', () => {
    const layout = board('1,c:2:3:4,s', via(300, 500, '0 1'));
    expect(faults(layout)).toEqual([expect.stringContaining('1 blind or buried via ends on')]);
    expect(faults(layout, true)).toEqual([]);
  });
});

describe('the outline', () => {
  const CORNERS = [[100, 100], [900, 100], [900, 900], [100, 900]]; // prettier-ignore
  const CLOSED = path(...CORNERS, CORNERS[0]);
  const outlined = (strokes, lands = VIAS, head = '"outline"') => jobFor(small(lands + layer(3, head, strokes)));
  const isLaminate = (job, x, y) => boardBody(job).some((piece) => polygonHolds(piece, { x: mil(x), y: mil(y) }));

  it('may be closed, or absent', () => {
    expect([outlined(CLOSED), outlined([])].flatMap(outlineFaults)).toEqual([]);
  });

  it('must close, whatever it holds', () => {
    const cutOut = 'Arc(500 300 50 50 10 20 0 360 "")';
    for (const strokes of [path(...CORNERS), [...path(...CORNERS), cutOut]])
      expect(outlineFaults(outlined(strokes))).toEqual([expect.stringContaining('does not close')]);
  });

  it('may be drawn in strokes that overlap and cross', () => {
    const notched = path([900, 50], [900, 900], [400, 900], [400, 700], [100, 700], [100, 100], [600, 100]);
    const job = outlined([...notched, line(500, 100, 950, 100), line(500, 100, 950, 100)]);
    expect(outlineFaults(job)).toEqual([]);
    expect([isLaminate(job, 500, 800), isLaminate(job, 200, 800)]).toEqual([true, false]);
  });

  it('may have a stray stroke beside it', () => {
    const square = path([250, 400], [750, 400], [750, 600], [250, 600], [250, 400]);
    const job = outlined([...square, line(0, 990, 990, 990)]);
    expect([isLaminate(job, 500, 500), isLaminate(job, 500, 800)]).toEqual([true, false]);
  });

  it('must hold each land, or at least cross it', () => {
    expect(outlineFaults(outlined(CLOSED, VIAS + via(90, 500)))).toEqual([]);
    expect(outlineFaults(outlined(CLOSED, VIAS + via(40, 500)))).toEqual([
      '1 pin, pad or via lies outside the outline',
    ]);
  });

  it.each(['"Outline"', '"edge" "outline"'])('is not known by the name %s', (head) => {
    expect(outlineFaults(outlined(CLOSED, VIAS, head))).toEqual([expect.stringContaining('not taken as the outline')]);
  });
});

it('holds an order for its layers and its outline too', () => {
  const job = jobFor(small(VIAS + layer(3, '"outline"', BETWEEN)));
  expect(order.faults(job, new Map())).toEqual([
    expect.stringContaining('not made as copper'),
    expect.stringContaining('does not close'),
  ]);
});

it('warns of a pad under the mask, but not of a covered part of a bare one', async () => {
  const pad = (x, mask, number) => `Pad[${x}mil 0 ${x}mil 0 30mil 20mil ${mask}mil "" "${number}" ""]`;
  const job = jobFor(
    small(`Element["" "" "U" "" 9mil 9mil 0 0 0 100 ""] (${pad(0, 40, 1)} ${pad(9, 0, 1)} ${pad(99, 0, 2)})`),
  );
  await exported(job, 'zip');
  expect(job.warnings).toContainEqual(expect.stringMatching(/mask covers.*: 1\.$/));
});

describe('the files of a zip', () => {
  const entry = async (job, name, ...args) =>
    strFromU8(unzipSync((await exported(job, 'zip', ...args))['b.zip'])[name]);

  it('agree on the number of layers, with the empty ones too', async () => {
    const pad = 'Element["" "" "R" "" 9mil 9mil 0 0 0 100 ""] (Pad[0 0 0 0 9mil 0 9mil "" "1" "onsolder"])';
    const job = jobFor(board('1,c:2:3:4,s', pad));
    expect(await entry(job, 'b.bottom.gbr', 'all-layers')).toContain('Copper,L4,Bot');
    expect(await entry(job, 'b.ipc', 'all-layers')).toContain('A04X');
    expect(await entry(job, 'b.ipc')).toContain('A02X');
  });

  it('list the attributes that are asked for', async () => {
    expect(await entry(jobFor(SAMPLER, { wanted: 'vendor' }), 'assembly/b.bom.csv', 'attrs=wanted')).toContain('Acme');
  });
});

it("letters the fabrication drawing in Annular's font, and gives spans by their layers' numbers", () => {
  const job = jobFor(SAMPLER);
  const steps = (shapes) => shapes.map(({ a, b }) => a && [b.x - a.x, b.y - a.y].map(Math.round)).join(' ');
  const lettering = { at: { x: 0, y: 0 }, direction: 0, scale: 100, flags: [] };
  const drawing = steps(shapesIn(fabDrawing(job, copperStack(job.board, false), '')));
  const shows = (words) => drawing.includes(steps(letteringShapes(defaultFont(), words, lettering, 0)));
  expect(['L2-L3', 'L2: ground, plotted as group1', 'L3-L4'].map(shows)).toEqual([true, true, false]);
});
