import type { Application, WebGLRenderer } from 'pixi.js';
import { sheetBox } from '../board/shapes.ts';
import type { Editor } from '../editor/editor.ts';
import type { Analysis } from './analysis.ts';
import { drawCaptions } from './captions.ts';
import { frameLoop, type Work } from './frame-loop.ts';
import { Backdrop } from './gpu/backdrop.ts';
import { deviceSize, type Screen } from './gpu/camera.ts';
import { KeptPicture } from './gpu/kept-picture.ts';
import { Painter } from './gpu/painter.ts';
import type { Painting } from './gpu/wash.ts';
import type { Theme } from './palette.ts';
import { changeDetector } from './remember.ts';
import { BoardScene } from './scene/board-scene.ts';
import { type Frame, frameSource } from './scene/frame.ts';
import { PointerScene } from './scene/pointer-scene.ts';

export interface RendererSetup {
  readonly app: Application;
  readonly captions: HTMLCanvasElement;
  readonly editor: Editor;
  readonly analysis: Analysis;
}

/** Follows an editor, and draws a frame whenever something has changed. */
export class BoardRenderer {
  private readonly setup: RendererSetup;
  private readonly gpu: WebGLRenderer;
  private readonly painter: Painter;
  private readonly backdrop: Backdrop;
  private readonly picture: KeptPicture;
  private readonly takeFrame: ReturnType<typeof frameSource>;
  private readonly loop = frameLoop(
    () => this.drawFrame(),
    (idle) => this.setup.app.canvas.toggleAttribute('data-drawn', idle && !this.picture.stretched),
  );
  private readonly unsubscribes: readonly (() => void)[];

  private readonly anotherBoard = changeDetector();
  private captionsOutdated = changeDetector();
  private scenes = { board: new BoardScene(), pointer: new PointerScene() };
  private theme: Theme = 'dark';
  private ready: { readonly frame: Frame; readonly board: Painting; readonly pointer: Painting } | undefined;

  constructor(setup: RendererSetup) {
    this.setup = setup;
    this.gpu = setup.app.renderer as WebGLRenderer;
    this.painter = new Painter(this.gpu);
    this.backdrop = new Backdrop(this.gpu);
    this.picture = new KeptPicture(this.gpu, this.loop.request);
    this.takeFrame = frameSource(setup.editor, setup.analysis);
    this.unsubscribes = [setup.editor.subscribe(this.loop.request), setup.analysis.subscribe(this.loop.request)];
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.loop.request();
  }

  /** Draws everything again, as after the context was lost or a font has loaded. */
  readonly refresh = (): void => {
    this.picture.discard();
    this.captionsOutdated = changeDetector();
    this.loop.request();
  };

  /** The stage's lower layer. */
  readonly drawBoard = (): void => {
    if (!this.ready) return;
    const { frame, board } = this.ready;
    const { state, look } = frame;
    const { palette } = look;
    this.picture.show(frame.screen, {
      painting: board,
      backdrop: [state.board.width, state.board.height, state.grid, palette.sheet, palette.offLimit, palette.grid],
      surround: palette.sheet,
      paint: (screen) => {
        this.backdrop.draw(screen, sheetBox(state.board), state.grid, palette);
        this.paint(screen, board);
      },
    });
  };

  /** The stage's upper layer. */
  readonly drawPointer = (): void => {
    if (this.ready) this.paint(this.ready.frame.screen, this.ready.pointer);
  };

  destroy(): void {
    this.loop.stop();
    for (const unsubscribe of this.unsubscribes) unsubscribe();
    for (const part of [this.painter, this.backdrop, this.picture]) part.destroy();
  }

  private paint(screen: Screen, { washes, lines }: Painting): void {
    this.painter.lay(screen, washes);
    this.painter.scribble(screen, lines);
  }

  private *drawFrame(): Work {
    const frame = this.takeFrame(this.theme, devicePixelRatio);
    const { state, screen, analysis, preview } = frame;
    if (this.anotherBoard([state.origin.serial])) {
      this.painter.forgetFigures();
      this.scenes = { board: new BoardScene(), pointer: new PointerScene() };
    }
    const board = yield* this.scenes.board.update(frame);
    const pointer = yield* this.scenes.pointer.update(frame);
    yield* this.painter.upload([...board.washes, ...board.lines, ...pointer.washes, ...pointer.lines]);
    if (this.gpu.context.isLost) return;

    this.ready = { frame, board, pointer };
    const { width, height } = deviceSize(screen);
    if (this.gpu.width !== width || this.gpu.height !== height) this.gpu.resize(width, height);
    this.setup.app.render();
    if (this.captionsOutdated([board, screen.view, screen.density, analysis.terminalNets, preview.ruler])) {
      drawCaptions(this.setup.captions, frame, this.scenes.board.board);
    }
    // Or else the first move of the pointer over a large board would have to index all of it.
    while (this.setup.editor.index().warm()) yield;
  }
}
