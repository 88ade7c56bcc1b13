import { UniformGroup, type WebGLRenderer } from 'pixi.js';
import { toBoard } from '../../editor/view.ts';
import { channelsOf } from '../colour.ts';
import { changeDetector } from '../remember.ts';
import { fromBottomLeft, type Screen } from './camera.ts';
import { Filler } from './filler.ts';
import { Offscreen } from './offscreen.ts';
import pictureFragment from './shaders/picture.frag?raw';

/** A GPU that takes more milliseconds than this over the board cannot follow a pan. */
const SLOW = 60;

/** How many milliseconds a view must rest before a slow GPU draws it. */
const REST = 150;

const FIXED_BY_A_PAN = ['width', 'height', 'flipX', 'flipY'] as const;

const differsByPan = (from: Screen, to: Screen): boolean =>
  from.density === to.density && FIXED_BY_A_PAN.every((field) => from.view[field] === to.view[field]);

/**
 * The board as it was last drawn, so that what moves over it costs no redrawing. Where drawing is slow, as it is
 * in software, a pan or zoom stretches this picture until the view comes to rest.
 */
export class KeptPicture {
  private readonly renderer: WebGLRenderer;
  private readonly requestFrame: () => void;
  private readonly offscreen: Offscreen;
  private readonly filler: Filler;
  private readonly settings = new UniformGroup({
    uStretch: { type: 'vec3<f32>', value: [1, 0, 0] },
    uSurround: { type: 'vec3<f32>', value: [0, 0, 0] },
  });
  private readonly contentChanged = changeDetector();
  private readonly viewChanged = changeDetector();
  private drawn: Screen | undefined;
  private slow = false;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(renderer: WebGLRenderer, requestFrame: () => void) {
    this.renderer = renderer;
    this.requestFrame = requestFrame;
    this.offscreen = new Offscreen(renderer, { antialias: false });
    const resources = { settings: this.settings, uPicture: this.offscreen.texture };
    this.filler = new Filler(renderer, pictureFragment, resources, { opaque: true });
  }

  /** Whether a stretched picture stands in for the real one. */
  get stretched(): boolean {
    return this.restTimer !== undefined;
  }

  /** Has the next `show` paint anew. */
  discard(): void {
    this.drawn = undefined;
  }

  /** Puts the picture on the canvas. It is painted anew if the screen or anything in `content` has changed. */
  show(screen: Screen, content: readonly unknown[], surround: string, paint: () => void): void {
    const moved = this.viewChanged([screen.view, screen.density]);
    let drawn = this.contentChanged(content) ? undefined : this.drawn;
    if (drawn && moved) {
      if (this.slow && differsByPan(drawn, screen)) this.awaitRest();
      else drawn = undefined;
    }
    drawn ??= this.repaint(screen, paint);

    const corner = fromBottomLeft(drawn, toBoard(screen.view, { x: 0, y: screen.view.height }));
    const { uniforms } = this.settings;
    uniforms.uStretch = this.stretched ? [screen.view.scale / drawn.view.scale, corner.x, corner.y] : [1, 0, 0];
    uniforms.uSurround = channelsOf(surround);
    this.filler.draw();
  }

  destroy(): void {
    clearTimeout(this.restTimer);
    this.filler.destroy();
    this.offscreen.destroy();
  }

  private awaitRest(): void {
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => {
      this.discard();
      this.requestFrame();
    }, REST);
  }

  private repaint(screen: Screen, paint: () => void): Screen {
    clearTimeout(this.restTimer);
    this.restTimer = undefined;
    this.offscreen.redraw(screen, paint);

    const gl = this.renderer.gl as WebGL2RenderingContext;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    setTimeout(() => {
      if (!fence || !gl.isSync(fence)) return;
      this.slow = gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED;
      gl.deleteSync(fence);
    }, SLOW);
    return (this.drawn = screen);
  }
}
