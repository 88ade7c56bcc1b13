import { TextureSource, UniformGroup, type WebGLRenderer } from 'pixi.js';
import { channelsOf } from '../colour.ts';
import { Brush, type Ink } from './brush.ts';
import { deviceSize, hairline, type Screen } from './camera.ts';
import { Filler } from './filler.ts';
import copyFragment from './shaders/copy.frag?raw';
import tintFragment from './shaders/tint.frag?raw';
import type { Stamp, Wash } from './wash.ts';

const CHANNELS = [0, 1, 2, 3];

const isBlank = (wash: Wash): boolean => wash.stamps.every(({ figures }) => figures.every(({ parts }) => !parts.size));

function coverageInk(channel: number, { strength = 1, erases }: Stamp): Ink {
  const only = (value: number): number[] => CHANNELS.map((other) => (other === channel ? value : 0));
  return erases ? { colour: only(-1), paper: 1, blend: 'min' } : { colour: only(strength), paper: 0, blend: 'max' };
}

/** Lays washes on the canvas, and keeps a picture of the board so that what moves over it costs no redrawing. */
export class Painter {
  private readonly renderer: WebGLRenderer;
  private readonly brush: Brush;
  private readonly coverage = new TextureSource({ width: 1, height: 1, antialias: true, scaleMode: 'nearest' });
  private readonly picture = new TextureSource({ width: 1, height: 1, scaleMode: 'nearest' });
  private readonly tints = new UniformGroup({
    uColours: { type: 'mat4x4<f32>', value: new Float32Array(16) },
    uFills: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uEdges: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uEdgeWidth: { type: 'i32', value: 1 },
  });
  private readonly tint: Filler;
  private readonly copy: Filler;

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    this.brush = new Brush(renderer);
    this.tint = new Filler(renderer, tintFragment, { tints: this.tints, uCoverage: this.coverage }, false);
    this.copy = new Filler(renderer, copyFragment, { uPicture: this.picture }, true);
  }

  resize(screen: Screen): void {
    const { width, height } = deviceSize(screen);
    if (this.picture.width === width && this.picture.height === height) return;
    this.renderer.resize(width, height);
    this.coverage.resize(width, height);
    this.picture.resize(width, height);
  }

  /**
   * Four washes at a time first gather in the channels of a texture, where overlaps keep the greater coverage
   * and do not add up. One pass then colours all four.
   */
  lay(screen: Screen, washes: readonly Wash[]): void {
    const shown = washes.filter((wash) => !isBlank(wash));
    for (let first = 0; first < shown.length; first += CHANNELS.length) {
      const four = shown.slice(first, first + CHANNELS.length);
      this.onto(this.coverage, () => {
        four.forEach(({ stamps }, channel) => {
          for (const stamp of stamps) this.brush.draw(screen, stamp, coverageInk(channel, stamp));
        });
      });
      const { uniforms } = this.tints;
      four.forEach(({ colour }, channel) => uniforms.uColours.set([...channelsOf(colour), 1], channel * 4));
      uniforms.uFills = CHANNELS.map((channel) => four.at(channel)?.fill ?? 0);
      uniforms.uEdges = CHANNELS.map((channel) => four.at(channel)?.edge ?? 0);
      uniforms.uEdgeWidth = hairline(screen.density);
      this.tint.draw();
    }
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

  keepPicture(paint: () => void): void {
    this.onto(this.picture, paint);
  }

  showPicture(): void {
    this.copy.draw();
  }

  destroy(): void {
    for (const part of [this.brush, this.tint, this.copy, this.coverage, this.picture]) part.destroy();
  }

  private onto(target: TextureSource, paint: () => void): void {
    const { renderTarget } = this.renderer;
    renderTarget.push({ target, clear: true, clearColor: [0, 0, 0, 0] });
    paint();
    renderTarget.finishRenderPass();
    renderTarget.pop();
  }
}
