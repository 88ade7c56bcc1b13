import { ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Bitmap } from '../../fabrication/picture/raster.ts';
import { describeFailure } from '../app/reporting.ts';
import { IconButton } from '../controls/button.tsx';
import { Notice, Spinner } from '../controls/layout.tsx';
import styles from './preview.module.css';
import type { Room, Scene } from './tasks.ts';
import type { Workshop } from './workshop.ts';

const LARGEST_ZOOM = 4;
const MARGIN = 32;

/** Keeps a zoomed picture within what any browser's canvas can hold. */
const MOST_PIXELS = 16e6;

interface Drawn {
  readonly scene: Scene;
  readonly zoom: number;
  readonly bitmap?: Bitmap;
  /** Pixels of the bitmap in one of the page. */
  readonly density: number;
  readonly failure?: string;
}

function useRoom(element: RefObject<HTMLElement | null>): Room | undefined {
  const [room, setRoom] = useState<Room>();
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      setRoom({ width: Math.max(1, contentRect.width - MARGIN), height: Math.max(1, contentRect.height - MARGIN) });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return room;
}

/** The last picture stays until the next is ready. */
function useDrawing(workshop: Workshop, scene: Scene, room: Room | undefined, zoom: number): Drawn | undefined {
  const [drawn, setDrawn] = useState<Drawn>();
  useEffect(() => {
    if (!room) return;
    const wanted = new AbortController();
    const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (room.width * room.height)) / zoom);
    const size = { width: room.width * zoom * density, height: room.height * zoom * density };
    workshop.ask('draw', [scene, size], { signal: wanted.signal, finishes: true }).then(
      (bitmap) => wanted.signal.aborted || setDrawn({ scene, zoom, density, bitmap }),
      (error: unknown) => wanted.signal.aborted || setDrawn({ scene, zoom, density, failure: describeFailure(error) }),
    );
    return () => wanted.abort();
  }, [workshop, scene, room, zoom]);
  return drawn;
}

interface PreviewProps {
  readonly workshop: Workshop;
  /** The same object for as long as the picture is the same. */
  readonly scene: Scene;
  readonly label: string;
}

export function Preview({ workshop, scene, label }: PreviewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [zoom, setZoom] = useState(1);
  const drawn = useDrawing(workshop, scene, useRoom(frame), zoom);
  const isBusy = drawn?.scene !== scene || drawn.zoom !== zoom;

  useLayoutEffect(() => {
    const [element, view] = [canvas.current, scroller.current];
    if (!drawn?.bitmap || !element || !view) return;
    const { width, height, pixels } = drawn.bitmap;
    // What was in the middle of the view stays there.
    const across = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    const down = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
    Object.assign(element, { width, height });
    element.style.width = `${width / drawn.density}px`;
    element.getContext('2d')?.putImageData(new ImageData(pixels, width, height), 0, 0);
    view.scrollTo(across * view.scrollWidth - view.clientWidth / 2, down * view.scrollHeight - view.clientHeight / 2);
  }, [drawn]);

  return (
    <div ref={frame} className={styles.frame}>
      <div ref={scroller} className={styles.scroller} tabIndex={0} role="group" aria-label="Preview">
        <canvas ref={canvas} role="img" aria-label={label} aria-busy={isBusy} hidden={!drawn?.bitmap} />
        {!drawn && (
          <p className={styles.waiting}>
            <Spinner label="Drawing" /> Drawing the board…
          </p>
        )}
        {drawn?.failure && <Notice tone="danger">{drawn.failure}</Notice>}
      </div>
      <div className={styles.tools}>
        {drawn && isBusy && <Spinner label="Drawing" />}
        <IconButton icon={ZoomOut} label="Zoom out" disabled={zoom === 1} onClick={() => setZoom(zoom / 2)} />
        <IconButton icon={ZoomIn} label="Zoom in" disabled={zoom === LARGEST_ZOOM} onClick={() => setZoom(zoom * 2)} />
      </div>
    </div>
  );
}
