import { type BLEND_MODES, type Shader, State, UniformGroup, type WebGLRenderer } from 'pixi.js';
import { type Box, boxesMeet } from '../../geometry/box.ts';
import { batchOf } from './batch.ts';
import { strokesWithin } from './batch-parts.ts';
import { boardCamera, type Camera, deviceSize, hairline, pinnedCamera, type Screen } from './camera.ts';
import { FigureBuffers, type Primitive, PRIMITIVES } from './figure-buffers.ts';
import { createShader } from './program.ts';
import arcFragment from './shaders/arc.frag?raw';
import arcVertex from './shaders/arc.vert?raw';
import cameraSource from './shaders/camera.glsl?raw';
import capsuleFragment from './shaders/capsule.frag?raw';
import capsuleVertex from './shaders/capsule.vert?raw';
import inkSource from './shaders/ink.glsl?raw';
import triangleFragment from './shaders/triangle.frag?raw';
import triangleVertex from './shaders/triangle.vert?raw';
import { shareWithin } from './scissor.ts';
import type { Figure, Nib, Stamp } from './wash.ts';

/** A pixel becomes `paper + colour × coverage`, and is then blended. */
export interface Ink {
  readonly colour: readonly number[];
  readonly paper: number;
  readonly blend: BLEND_MODES;
}

const QUAD_CORNERS = 4;

/** A figure with less than this share of its box in a patch has its strokes there picked out. */
const WORTH_AN_EXCERPT = 1 / 8;

/** Draws figures on whatever the renderer is drawing on. */
export class Brush {
  private readonly renderer: WebGLRenderer;
  private readonly buffers = new Map<Figure, FigureBuffers>();
  private readonly excerpt: Figure = { batch: batchOf([]) };
  private readonly state = State.for2d();
  private readonly settings = new UniformGroup({
    uAnchor: { type: 'vec2<i32>', value: [0, 0] },
    uZoom: { type: 'vec2<f32>', value: [0, 0] },
    uShift: { type: 'vec2<f32>', value: [0, 0] },
    uHalfSize: { type: 'vec2<f32>', value: [0, 0] },
    uNib: { type: 'vec2<f32>', value: [0, 0] },
    uPattern: { type: 'vec3<f32>', value: [0, 0, 0] },
    uPaper: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uInk: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
  });
  private readonly shaders: Readonly<Record<Primitive, Shader>> = {
    triangle: this.shader(triangleVertex, triangleFragment),
    capsule: this.shader(capsuleVertex, capsuleFragment),
    arc: this.shader(arcVertex, arcFragment),
  };

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
  }

  /** Sends a figure to the GPU, and tells whether it had to. */
  upload(figure: Figure): boolean {
    const buffers = this.buffers.get(figure) ?? new FigureBuffers();
    if (buffers.batch === figure.batch) return false;
    this.buffers.set(figure, buffers);
    buffers.fill(figure.batch);
    for (const [primitive, geometry] of buffers.parts) {
      this.renderer.encoder.setGeometry(geometry, this.shaders[primitive]);
    }
    return true;
  }

  /** Frees the buffers of every figure. */
  rinse(): void {
    for (const buffers of this.buffers.values()) buffers.destroy();
    this.buffers.clear();
    // Pixi keeps an empty slot for each buffer that it has freed, and sweeps them only here.
    this.renderer.gc.run();
  }

  /** The figures must have been uploaded. */
  draw(screen: Screen, stamp: Stamp, ink: Ink): void {
    const camera = stamp.pinnedAt ? pinnedCamera(screen, stamp.pinnedAt) : boardCamera(screen, stamp);
    this.aim(screen, camera);
    this.dip(ink, stamp.nib ?? {}, screen.density);

    const { sight } = camera;
    const figures = stamp.figures.filter((figure) => !sight || boxesMeet(figure.batch.box, sight));
    const strokes = screen.patch && sight ? this.strokesIn(figures, sight) : figures;
    for (const primitive of PRIMITIVES) {
      const shader = this.shaders[primitive];
      const size = primitive === 'triangle' ? undefined : QUAD_CORNERS;
      let skipSync = false;
      for (const figure of primitive === 'triangle' ? figures : strokes) {
        const geometry = this.buffers.get(figure)?.parts.get(primitive);
        if (!geometry) continue;
        this.renderer.encoder.draw({ geometry, shader, state: this.state, size, skipSync });
        skipSync = true;
      }
    }
  }

  destroy(): void {
    for (const buffers of this.buffers.values()) buffers.destroy();
    for (const primitive of PRIMITIVES) this.shaders[primitive].destroy();
  }

  /** Drawing in software pays for every stroke that it is sent, even one that the scissor then cuts away. */
  private strokesIn(figures: readonly Figure[], sight: Box): Figure[] {
    const isMostlyOut = ({ batch }: Figure): boolean => shareWithin(batch.box, sight) < WORTH_AN_EXCERPT;
    const batches = figures.filter(isMostlyOut).map(({ batch }) => batch);
    this.excerpt.batch = strokesWithin(batches, sight);
    this.upload(this.excerpt);
    return [this.excerpt, ...figures.filter((figure) => !isMostlyOut(figure))];
  }

  private shader(vertex: string, fragment: string): Shader {
    return createShader([cameraSource, vertex], [inkSource, fragment], { settings: this.settings });
  }

  private aim(screen: Screen, { anchor, zoom, shift }: Camera): void {
    const { uniforms } = this.settings;
    const { width, height } = deviceSize(screen);
    uniforms.uAnchor = [anchor.x, anchor.y];
    uniforms.uZoom = [zoom.x, zoom.y];
    uniforms.uShift = [shift.x, shift.y];
    uniforms.uHalfSize = [width / 2, height / 2];
  }

  private dip({ colour, paper, blend }: Ink, { width, dash = 0, rim = 0, diamond }: Nib, density: number): void {
    const { uniforms } = this.settings;
    uniforms.uNib = width === undefined ? [1, 0.5] : [0, (width * hairline(density)) / 2];
    uniforms.uPattern = [dash * hairline(density), rim * density, diamond ? 1 : 0];
    uniforms.uPaper = [paper, paper, paper, paper];
    uniforms.uInk = [...colour];
    this.state.blendMode = blend;
  }
}
