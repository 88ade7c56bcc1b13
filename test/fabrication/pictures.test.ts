import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../src/fabrication/options.ts';
import { FINISH_OPTIONS, photo } from '../../src/fabrication/picture/photo.ts';
import { bloated } from '../../src/fabrication/picture/picture.ts';
import { rasterise } from '../../src/fabrication/picture/raster.ts';
import { boardBody } from '../../src/fabrication/plots/edge.ts';
import { groundPlane } from '../../src/fabrication/plots/ground-plane.ts';
import { maskMarks, shapesIn } from '../../src/fabrication/plots/marks.ts';
import { parseMedia } from '../../src/fabrication/print/media.ts';
import { pagesOf } from '../../src/fabrication/print/pages.ts';
import { PRINT_OPTIONS } from '../../src/fabrication/print/print-options.ts';
import { distanceToShape } from '../../src/geometry/distance.ts';
import { MIL, mil, mm } from '../../src/geometry/length.ts';
import { polygonArea } from '../../src/geometry/ring.ts';
import { shapeBox } from '../../src/geometry/shape.ts';
import { exported, jobFor, SAMPLER, small } from './sampler.ts';

const job = jobFor(SAMPLER);
const at = (x, y) => ({ x: mil(x), y: mil(y) });

describe('photo', () => {
  /** The colour at a place in mil, of a photo that starts at the outline's corner. */
  function lookAt(flip) {
    const { width, pixels } = rasterise(photo(job, flip, valuesOf(FINISH_OPTIONS, new Map())), 5 * MIL);
    return (x, y) => {
      const start = (((y - 100) / 5) * width + (x - 100) / 5) * 4;
      return Buffer.from(pixels.slice(start, start + 4)).toString('hex');
    };
  }
  const [MASK, TRACK, TIN, SILK, NOTHING] = ['0f4a26ff', '1d7a3cff', 'c2c6caff', 'f4f4efff', '00000000'];

  it('shows mask, tracks under it, bare lands and silk', () => {
    const colour = lookAt(undefined);
    expect([colour(700, 500), colour(700, 300), colour(1000, 300), colour(250, 820)]).toEqual([MASK, TRACK, TIN, SILK]);
  });

  it('shows nothing in holes, in cut-outs and beyond the outline', () => {
    const colour = lookAt(undefined);
    expect([colour(300, 300), colour(1550, 1100), colour(1890, 110)]).toEqual([NOTHING, NOTHING, NOTHING]);
  });

  it('turns the board over', () => {
    const colour = lookAt('x');
    expect([colour(1000, 665), colour(1000, 300), colour(110, 110)]).toEqual([TIN, MASK, NOTHING]);
  });
});

describe('the body of a board', () => {
  const areaOf = (...lines) => {
    const drawn = lines.map((line) => `Line[${line.map((value) => `${value}mil`).join(' ')} 10mil 0 ""]`);
    return boardBody(jobFor(small(`Layer(3 "outline") (${drawn.join(' ')})`))).map((piece) =>
      Math.round(polygonArea(piece) / MIL ** 2),
    );
  };

  it('is the whole layout without an outline', () => expect(areaOf()).toEqual([1_000_000]));
  it('closes small gaps', () => expect(areaOf([0, 0, 200, 0], [0, 200, 200, 0], [0, 195, 0, 0])).toEqual([20_000]));
  it('is the box of an open outline', () => expect(areaOf([0, 0, 200, 0], [200, 0, 200, 100])).toEqual([20_000]));
});

describe('PNG, SVG and DXF', () => {
  const sizeOf = async (...args) => {
    const header = Buffer.from((await exported(job, 'png', ...args))['b.png']);
    return [header.readUInt32BE(16), header.readUInt32BE(20)];
  };

  it('sizes a PNG as pcb does', async () => {
    expect(await sizeOf()).toEqual([200, 150]);
    expect(await sizeOf('dpi=1000', 'y-max=60')).toEqual([80, 60]);
    expect(await sizeOf('dpi=0', 'xy-max=400')).toEqual([400, 300]);
    await expect(sizeOf('dpi=10000')).rejects.toThrow('too large');
  });

  it('draws the layers of --layer-stack, the first uppermost', async () => {
    const svg = (await exported(job, 'svg', '--layer-stack', 'bottom,0,silk'))['b.svg'];
    expect(svg).toContain('width="50.8mm" height="38.1mm" viewBox="0 0 50.8 38.1"');
    expect(svg.match(/(?<=data-layer=")\w+/g)).toEqual(['top', 'bottom', 'silk']);
    await expect(exported(job, 'svg', 'layer-stack=tpo')).rejects.toThrow('"tpo"');
  });

  it('bloats an opening from its own size', () => {
    const square = [...maskMarks(job.board, 'top')].find(({ object }) => object.kind === 'pin');
    const box = shapeBox(bloated([square], mil(5))[0]);
    expect(box.maxX - box.minX).toBe(mil(90));
  });

  it('gives the outline to CAD as lines and arcs', async () => {
    const dxf = (await exported(job, 'dxf', 'layers=mechanical'))['b.dxf'].replaceAll('\n', ' ');
    expect(dxf).toContain('0 ARC 8 outline 10 43.18 20 30.48 40 5.08 50 0 51 90 ');
    expect(dxf).toContain('0 CIRCLE 8 unplated-drill 10 44.45 20 6.35 40 1.5875 ');
    expect(dxf.match(/ LINE /g)).toHaveLength(4);
  });
});

describe('prints', () => {
  const pages = (settings = {}, source = job) =>
    pagesOf(source, valuesOf(PRINT_OPTIONS, new Map(Object.entries(settings))));
  const page = (name, settings) => pages(settings).find((one) => one.name === name);
  const coat = (name, settings) => page('top', settings).coats.find((one) => one.name === name);

  it('mirrors the bottom side, and --mirror turns that round', () => {
    const across = (settings) => ['top', 'bottom'].map((name) => page(name, settings).matrix[0]);
    expect([across(), across({ mirror: 'true' }), across({ 'auto-mirror': 'false' })]).toEqual([
      [1, -1],
      [-1, 1],
      [1, 1],
    ]);
  });

  it('sets the alignment marks off from the outline', () => {
    const rings = coat('guides', { 'alignment-distance': '300mil', outline: 'false' }).shapes.filter(
      ({ kind }) => kind === 'arc',
    );
    expect(rings.at(0).centre).toEqual(at(-200, -200));
  });

  it('shrinks the holes to drill helpers', () => {
    expect(new Set(coat('holes', { 'drill-helper': 'true' }).shapes.map(({ radius }) => radius))).toEqual(
      new Set([mil(4)]),
    );
  });

  it('turns a wide board, and never shrinks one that is too large', () => {
    expect(pages({}, jobFor('PCB["" 230mm 100mm]'))[0].matrix.slice(0, 4)).toEqual([0, 1, 1, 0]);
    const large = jobFor('PCB["" 400mm 400mm] Via[9mm 9mm 1mm 0 0 0.5mm "" ""]');
    expect(pages({}, large)[0].matrix[0]).toBe(1);
    expect(large.warnings).toEqual([expect.stringContaining('larger than the paper')]);
  });

  it('reads paper by name and by size', () => {
    expect(parseMedia('a5')).toMatchObject({ width: mm(148), height: mm(210) });
    expect(parseMedia('8000x9000+500+250')).toEqual({
      width: mil(8000),
      height: mil(9000),
      marginX: mil(500),
      marginY: mil(250),
    });
    expect(parseMedia('800x900+500+250')).toBeUndefined();
  });
});

it('joins only the ground net to the ground plane', () => {
  const plane = shapesIn(groundPlane(job).filter(({ object }) => !object));
  const gapFrom = (point) => Math.round(Math.min(...plane.map((shape) => distanceToShape(point, shape))) / MIL);
  expect([gapFrom(at(400, 1100)), gapFrom(at(300, 1100))]).toEqual([0, 30]);
});
