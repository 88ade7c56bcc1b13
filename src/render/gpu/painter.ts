import { UniformGroup, type WebGLRenderer } from 'pixi.js';
import { type Box, boxesMeet, EMPTY_BOX, growBox, uniteBoxes } from '../../geometry/box.ts';
import { channelsOf } from '../colour.ts';
import type { Work } from '../frame-loop.ts';
import { Brush, type Ink } from './brush.ts';
import { hairline, pixelsOf, type Screen } from './camera.ts';
import { Filler } from './filler.ts';
import { Offscreen } from './offscreen.ts';
import { confineTo } from './scissor.ts';
import tintFragment from './shaders/tint.frag?raw';
import type { Stamp, Wash } from './wash.ts';

const CHANNELS = [0, 1, 2, 3];

/** CSS pixels around a wash's shapes, for strokes that were widened and for finding its edge. */
const MARGIN = 4;

/** The device pixels that a wash may touch. */
function footprintOf(screen: Screen, { stamps }: Wash): Box {
  const boxes = stamps.map(({ figures, offset }) => {
    const box = figures.reduce((all, figure) => uniteBoxes(all, figure.batch.box), EMPTY_BOX);
    return pixelsOf(screen, box, offset);
  });
  return growBox(boxes.reduce(uniteBoxes, EMPTY_BOX), MARGIN * screen.density);
}

function coverageInk(channel: number, { strength = 1, erases }: Stamp): Ink {
  const only = (value: number): number[] => CHANNELS.map((other) => (other === channel ? value : 0));
  return erases ? { colour: only(-1), paper: 1, blend: 'min' } : { colour: only(strength), paper: 0, blend: 'max' };
}

/** Puts washes on whatever the renderer is drawing on. */
export class Painter {
  private readonly renderer: WebGLRenderer;
  private readonly brush: Brush;
  private readonly coverage: Offscreen;
  private readonly tint: Filler;
  private readonly tints = new UniformGroup({
    uColours: { type: 'mat4x4<f32>', value: new Float32Array(16) },
    uFills: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uEdges: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uEdgeWidth: { type: 'i32', value: 1 },
  });

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    this.brush = new Brush(renderer);
    this.coverage = new Offscreen(renderer, { antialias: true });
    const resources = { tints: this.tints, uCoverage: this.coverage.texture };
    this.tint = new Filler(renderer, tintFragment, resources, { opaque: false });
  }

  /** Sends changed figures to the GPU, in sight or not, so that no upload waits for a pan. */
  *upload(washes: readonly Wash[]): Work {
    for (const { figures } of washes.flatMap(({ stamps }) => stamps)) {
      for (const figure of figures) if (!this.renderer.context.isLost && this.brush.upload(figure)) yield;
    }
  }

  forgetFigures(): void {
    this.brush.rinse();
  }

  /**
   * Four washes at a time first gather in the channels of a texture, where overlaps keep the greater coverage
   * and do not add up. One pass then colours all four.
   */
  lay(screen: Screen, washes: readonly Wash[]): void {
    const { gl } = this.renderer;
    const { patch, density } = screen;
    for (let first = 0; first < washes.length; first += CHANNELS.length) {
      const four = washes.slice(first, first + CHANNELS.length);
      const footprint = four.map((wash) => footprintOf(screen, wash)).reduce(uniteBoxes);
      if (patch && !boxesMeet(patch, footprint)) continue;
      // An edge on the patch's border is found from the coverage just outside it.
      confineTo(gl, screen, footprint, patch && growBox(patch, hairline(density)));
      this.coverage.redraw(screen, () => {
        four.forEach(({ stamps }, channel) => {
          for (const stamp of stamps) this.brush.draw(screen, stamp, coverageInk(channel, stamp));
        });
      });
      confineTo(gl, screen, footprint, patch);
      this.colour(screen, four);
    }
    confineTo(gl, screen, patch);
  }

  /** Cheaper than `lay`, for thin lines: overlaps add up, and there is no edge. */
  scribble(screen: Screen, washes: readonly Wash[]): void {
    for (const { colour, fill, stamps } of washes) {
      for (const stamp of stamps) {
        const opacity = fill * (stamp.strength ?? 1);
        const premultiplied = [...channelsOf(colour), 1].map((channel) => channel * opacity);
        this.brush.draw(screen, stamp, { colour: premultiplied, paper: 0, blend: 'normal' });
      }
    }
  }

  destroy(): void {
    for (const part of [this.brush, this.tint, this.coverage]) part.destroy();
  }

  private colour(screen: Screen, four: readonly Wash[]): void {
    const { uniforms } = this.tints;
    four.forEach(({ colour }, channel) => uniforms.uColours.set([...channelsOf(colour), 1], channel * 4));
    uniforms.uFills = CHANNELS.map((channel) => four.at(channel)?.fill ?? 0);
    uniforms.uEdges = CHANNELS.map((channel) => four.at(channel)?.edge ?? 0);
    uniforms.uEdgeWidth = hairline(screen.density);
    this.tint.draw();
  }
}
