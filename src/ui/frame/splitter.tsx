import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { changeDock, type DockName } from './docks.ts';
import styles from './frame.module.css';

/** Which way each dock grows, and how small it may get, in pixels. */
const EDGES = {
  left: { axis: 'clientX', sign: 1, least: 210, grow: 'ArrowRight', shrink: 'ArrowLeft' },
  right: { axis: 'clientX', sign: -1, least: 210, grow: 'ArrowLeft', shrink: 'ArrowRight' },
  bottom: { axis: 'clientY', sign: -1, least: 90, grow: 'ArrowUp', shrink: 'ArrowDown' },
} as const;

const LARGEST = 560;
const KEY_STEP = 16;

/** The edge of a dock, which the mouse drags and the arrow keys move. */
export function Splitter({ dock, size }: { readonly dock: DockName; readonly size: number }): ReactNode {
  const { axis, sign, least, grow, shrink } = EDGES[dock];
  const resize = (wanted: number): void =>
    changeDock(dock, { size: Math.round(Math.max(least, Math.min(LARGEST, wanted))) });

  function onPointerDown(press: PointerEvent<HTMLElement>): void {
    const handle: HTMLElement = press.currentTarget;
    const dragging = new AbortController();
    const { signal } = dragging;
    press.preventDefault();
    handle.setPointerCapture(press.pointerId);
    handle.addEventListener('pointermove', (move) => resize(size + sign * (move[axis] - press[axis])), { signal });
    handle.addEventListener('lostpointercapture', () => dragging.abort(), { signal });
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === grow || key === shrink) resize(size + (key === grow ? KEY_STEP : -KEY_STEP));
  }

  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label={`Resize the ${dock} panels`}
      aria-orientation={dock === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuemin={least}
      aria-valuemax={LARGEST}
      aria-valuenow={size}
      className={styles.splitter}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    />
  );
}
