import { UniformGroup, type WebGLRenderer } from 'pixi.js';
import { toBoard } from '../../editor/view.ts';
import { channelsOf } from '../colour.ts';
import { changeDetector } from '../remember.ts';
import { deviceSize, fromBottomLeft, type Screen } from './camera.ts';
import { damageBetween, type Impression, impressionsOf } from './damage.ts';
import { Filler } from './filler.ts';
import { Offscreen } from './offscreen.ts';
import { confineTo, shareWithin } from './scissor.ts';
import pictureFragment from './shaders/picture.frag?raw';
import type { Painting } from './wash.ts';

/** A GPU that takes more milliseconds than this over the board cannot follow a pan. */
const SLOW = 60;

/** How many milliseconds a view must rest before a slow GPU draws it. */
const REST = 150;

/** Damage to a greater share of the picture than this is drawn as a whole, which also tells how slow the GPU is. */
const LARGEST_PATCH = 1 / 2;

/** What a picture shows. */
export interface Motif {
  readonly painting: Painting;
  /** All that decides how the area behind the painting looks. */
  readonly backdrop: readonly unknown[];
  /** The colour around a stretched picture. */
  readonly surround: string;
  paint(screen: Screen): void;
}

const FIXED_BY_A_PAN = ['width', 'height', 'flipX', 'flipY'] as const;

const differsByPan = (from: Screen, to: Screen): boolean =>
  from.density === to.density && FIXED_BY_A_PAN.every((field) => from.view[field] === to.view[field]);

/**
 * The board as it was last drawn, so that what moves over it costs no redrawing, and an edit redraws only the
 * pixels that it changes. Where drawing is slow, as it is in software, a pan or zoom stretches this picture until
 * the view comes to rest.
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
  private readonly backdropChanged = changeDetector();
  private readonly paintingChanged = changeDetector();
  private readonly viewChanged = changeDetector();
  private drawn: Screen | undefined;
  private impressions: readonly Impression[] = [];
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

  /** Brings the picture up to date, and puts it on the canvas. */
  show(screen: Screen, motif: Motif): void {
    const moved = this.viewChanged([screen.view, screen.density]);
    let drawn = this.backdropChanged(motif.backdrop) ? undefined : this.drawn;
    if (this.paintingChanged([motif.painting])) {
      const before = this.impressions;
      this.impressions = impressionsOf(motif.painting);
      if (!drawn || moved || this.stretched || !this.mend(screen, motif, before)) drawn = undefined;
    }
    if (drawn && moved) {
      if (this.slow && differsByPan(drawn, screen)) this.awaitRest();
      else drawn = undefined;
    }
    drawn ??= this.repaint(screen, motif);

    const corner = fromBottomLeft(drawn, toBoard(screen.view, { x: 0, y: screen.view.height }));
    const { uniforms } = this.settings;
    uniforms.uStretch = this.stretched ? [screen.view.scale / drawn.view.scale, corner.x, corner.y] : [1, 0, 0];
    uniforms.uSurround = channelsOf(motif.surround);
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

  /** Redraws what has changed, unless that is most of the picture. Tells whether it did. */
  private mend(screen: Screen, motif: Motif, before: readonly Impression[]): boolean {
    const patch = damageBetween(screen, before, this.impressions);
    const { width, height } = deviceSize(screen);
    const share = shareWithin({ minX: 0, minY: 0, maxX: width, maxY: height }, patch);
    if (share > LARGEST_PATCH) return false;
    if (share > 0) {
      confineTo(this.renderer.gl, screen, patch);
      this.offscreen.redraw(screen, () => motif.paint({ ...screen, patch }));
      confineTo(this.renderer.gl, screen);
    }
    return true;
  }

  private repaint(screen: Screen, motif: Motif): Screen {
    clearTimeout(this.restTimer);
    this.restTimer = undefined;
    this.offscreen.redraw(screen, () => motif.paint(screen));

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
