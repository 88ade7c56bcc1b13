// Spares Pixi the generated code that a content security policy forbids.
import 'pixi.js/unsafe-eval';
import { Application, extend, type PixiReactElementProps, useApplication } from '@pixi/react';
import { RenderContainer, Ticker } from 'pixi.js';
import { memo, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Editor } from '../editor/editor.ts';
import { resizeView } from '../editor/pointer.ts';
import type { Analysis } from './analysis.ts';
import styles from './board-canvas.module.css';
import { BoardRenderer } from './board-renderer.ts';
import type { Theme } from './palette.ts';

declare module '@pixi/react' {
  interface PixiElements {
    pixiRenderContainer: PixiReactElementProps<typeof RenderContainer> & { render: () => void };
  }
}

extend({ RenderContainer });

// Pixi's housekeeping would wake an idle page at every frame. Buffers are freed when their board is closed.
Ticker.system.autoStart = false;

const PIXI_OPTIONS = {
  preference: 'webgl',
  autoStart: false,
  gcActive: false,
  gcMaxUnusedTime: Infinity,
  clearBeforeRender: false,
  // Among the rest, these would take the pointer and the Tab key.
  skipExtensionImports: true,
} as const;

/** How many milliseconds the browser gets to restore a lost context, before another canvas is tried. */
const PATIENCE = 5000;

export interface BoardCanvasProps {
  readonly editor: Editor;
  readonly analysis: Analysis;
  readonly theme: Theme;
}

interface StageProps extends BoardCanvasProps {
  readonly captions: HTMLCanvasElement;
  readonly onLost: (lost: boolean) => void;
}

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** Calls back whenever the window goes to a screen of another density, or the page is zoomed. */
function watchDensity(changed: () => void, signal: AbortSignal): void {
  const again = (): void => {
    changed();
    watchDensity(changed, signal);
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', again, { once: true, signal });
}

function Layers({ editor, analysis, theme, captions, onLost }: StageProps): ReactNode {
  const { app, isInitialised } = useApplication();
  const [renderer, setRenderer] = useState<BoardRenderer>();

  // A plain effect is cleaned up some time after Pixi has destroyed the canvas, and a frame could fall in between.
  useLayoutEffect(() => {
    if (!isInitialised) return;
    const created = new BoardRenderer({ app, captions, editor, analysis });
    const mounted = new AbortController();
    const { signal } = mounted;
    app.canvas.addEventListener('webglcontextlost', () => onLost(true), { signal });
    app.canvas.addEventListener('webglcontextrestored', () => onLost(false), { signal });
    app.canvas.addEventListener('webglcontextrestored', created.refresh, { signal });
    document.fonts.addEventListener('loadingdone', created.refresh, { signal });
    watchDensity(created.refresh, signal);
    setRenderer(created);
    return () => {
      mounted.abort();
      created.destroy();
    };
  }, [app, isInitialised, captions, editor, analysis, onLost]);

  useEffect(() => renderer?.setTheme(theme), [renderer, theme]);

  if (!renderer) return null;
  return (
    <>
      <pixiRenderContainer label="board" render={renderer.drawBoard} />
      <pixiRenderContainer label="pointer" render={renderer.drawPointer} />
    </>
  );
}

function Notice({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.notice} role="alert">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

/** Draws the editor's board. It fills its parent, and leaves all input to it. */
export const BoardCanvas = memo(function BoardCanvas(props: BoardCanvasProps): ReactNode {
  const { editor } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [captions, setCaptions] = useState<HTMLCanvasElement | null>(null);
  const [drawable] = useState(hasWebGl);
  const [lost, setLost] = useState(false);
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!lost) return;
    const timer = setTimeout(() => {
      setAttempt((count) => count + 1);
      setLost(false);
    }, PATIENCE);
    return () => clearTimeout(timer);
  }, [lost]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width && contentRect.height) resizeView(editor, contentRect.width, contentRect.height);
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [editor]);

  return (
    <div ref={frame} className={styles.frame}>
      {drawable && captions && (
        <Application key={attempt} className={styles.surface} {...PIXI_OPTIONS}>
          <Layers {...props} captions={captions} onLost={setLost} />
        </Application>
      )}
      <canvas ref={setCaptions} className={styles.surface} aria-hidden />
      {!drawable && (
        <Notice title="The board cannot be drawn">
          Annular needs WebGL 2, which this browser lacks or has switched off. Turn on hardware acceleration in its
          settings, or use another browser. Commands, checks and exports still work.
        </Notice>
      )}
      {lost && (
        <Notice title="Waiting for the graphics card">
          The browser has taken the drawing surface away, and should give it back in a moment. Your work is safe.
        </Notice>
      )}
    </div>
  );
});
