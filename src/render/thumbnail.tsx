import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Board } from '../board/board.ts';
import { addFootprint, editBoard } from '../board/edit.ts';
import { type Footprint, sideOf } from '../board/objects.ts';
import { sheetBox } from '../board/shapes.ts';
import { objectsOfKind } from '../board/store.ts';
import { boxOfObjects } from '../editor/extent.ts';
import { FIRST_VIEW, fittedTo } from '../editor/view.ts';
import { newBoard } from '../formats/new-board.ts';
import { isEmptyBox } from '../geometry/box.ts';
import { drawFlat, type FlatPicture } from './flat-picture.ts';
import type { Theme } from './palette.ts';

type Motif = Omit<FlatPicture, 'view'>;

export type ThumbnailProps = ({ readonly board: Board } | { readonly footprint: Footprint }) & {
  readonly theme: Theme;
  /** Whether pins and pads show their numbers. */
  readonly numbers?: boolean;
  /** What a screen reader says for the picture. */
  readonly label?: string;
};

function boardFor(footprint: Footprint): Board {
  const nameless = { ...footprint, element: { ...footprint.element, flags: [...footprint.element.flags, 'hidename'] } };
  return editBoard(newBoard(), (draft) => void addFootprint(draft, nameless));
}

/** The size is in CSS pixels. */
function paint(canvas: HTMLCanvasElement, motif: Motif, width: number, height: number): void {
  const { board } = motif;
  const drawn = objectsOfKind(board, 'line', 'arc', 'text', 'polygon', 'via', 'element');
  const box = boxOfObjects(board, drawn);
  const view = fittedTo({ ...FIRST_VIEW, width, height }, isEmptyBox(box) ? sheetBox(board) : box);
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext('2d');
  context?.scale(devicePixelRatio, devicePixelRatio);
  if (context) drawFlat(context, { ...motif, view: { ...view, scale: view.scale * 1.06 } });
}

/** A small picture of a board, as a data URL. */
export function thumbnailUrl(board: Board, theme: Theme, width: number, height: number): string {
  const canvas = document.createElement('canvas');
  paint(canvas, { board, theme, side: 'top' }, width, height);
  return canvas.toDataURL('image/webp', 0.9);
}

/** A still picture of a board or a footprint, which fills its parent. */
export function Thumbnail({ theme, numbers, label = 'Preview', ...shown }: ThumbnailProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const subject = 'board' in shown ? shown.board : shown.footprint;
  const motif = useMemo((): Motif => {
    if ('pages' in subject) return { board: subject, side: 'top', theme, numbers };
    return { board: boardFor(subject), side: sideOf(subject.element), theme, numbers };
  }, [subject, theme, numbers]);

  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width && contentRect.height) paint(element, motif, contentRect.width, contentRect.height);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [motif]);

  // Containment keeps the canvas's own size from pushing at a parent that has none.
  const style = { display: 'block', width: '100%', height: '100%', contain: 'size' };
  return <canvas ref={canvas} role="img" aria-label={label} style={style} />;
}
