import { TextureSource, type WebGLRenderer } from 'pixi.js';
import { deviceSize, type Screen } from './camera.ts';

/** A texture as large as the canvas, to draw on. */
export class Offscreen {
  readonly texture: TextureSource;
  private readonly renderer: WebGLRenderer;

  constructor(renderer: WebGLRenderer, { antialias }: { antialias: boolean }) {
    this.renderer = renderer;
    this.texture = new TextureSource({ width: 1, height: 1, antialias, scaleMode: 'nearest' });
  }

  /** Clears the texture, and sends what `paint` draws there. */
  redraw(screen: Screen, paint: () => void): void {
    const { renderTarget } = this.renderer;
    const { width, height } = deviceSize(screen);
    this.texture.resize(width, height);
    renderTarget.push({ target: this.texture, clear: true, clearColor: [0, 0, 0, 0] });
    paint();
    renderTarget.finishRenderPass();
    renderTarget.pop();
  }

  destroy(): void {
    this.texture.destroy();
  }
}
