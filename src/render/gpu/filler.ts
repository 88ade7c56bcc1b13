import { Geometry, type Shader, State, type WebGLRenderer } from 'pixi.js';
import { createShader } from './program.ts';
import screenVertex from './shaders/screen.vert?raw';

/** Runs a fragment shader on every pixel of whatever the renderer is drawing on. */
export class Filler {
  private readonly renderer: WebGLRenderer;
  private readonly shader: Shader;
  private readonly state = State.for2d();
  private readonly geometry = new Geometry({ attributes: { aCorner: [-1, -1, 3, -1, -1, 3] } });

  constructor(
    renderer: WebGLRenderer,
    fragment: string,
    resources: Record<string, unknown>,
    { opaque }: { opaque: boolean },
  ) {
    this.renderer = renderer;
    this.shader = createShader([screenVertex], [fragment], resources);
    this.state.blend = !opaque;
  }

  draw(): void {
    this.renderer.encoder.draw({ geometry: this.geometry, shader: this.shader, state: this.state, size: 3 });
  }

  destroy(): void {
    this.geometry.destroy(true);
    this.shader.destroy();
  }
}
