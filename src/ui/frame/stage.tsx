import { lazy, type ReactNode, useEffect, useRef } from 'react';
import type { EditorState } from '../../editor/state.ts';
import { useEditor, useEditorState } from '../app/context.ts';
import { Guarded } from '../app/guarded.tsx';
import { useAnalyst } from '../app/live.ts';
import { bindCanvas } from '../input/bind-canvas.ts';
import { LEAVE_CANVAS_KEY } from '../input/keyboard.ts';
import { BannerStack } from '../messages/banner-stack.tsx';
import { Toasts } from '../messages/toasts.tsx';
import { useTheme } from '../theme/theme.ts';
import { openWindows } from '../windows/open-windows.ts';
import { WindowStack } from '../windows/window-stack.tsx';
import { BOARD_ID, focusBoardIfFree } from './board-focus.ts';
import { Hint } from './hint.tsx';
import { HoverTip } from './hover-tip.tsx';
import { Progress } from './progress.tsx';
import styles from './stage.module.css';

const BoardCanvas = lazy(async () => ({ default: (await import('../../render/board-canvas.tsx')).BoardCanvas }));

function cursorOf({ panning, mode, gesture }: EditorState): string {
  if (panning || gesture?.kind === 'carry') return 'grabbing';
  return mode === 'Arrow' || mode === 'None' ? 'default' : 'crosshair';
}

function Board(): ReactNode {
  const editor = useEditor();
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const board = element.current;
    if (!board) return undefined;
    focusBoardIfFree();
    const unbind = bindCanvas(board, editor);
    // A window is still on the page when it is struck from the list.
    const unsubscribe = openWindows.subscribe(() => setTimeout(focusBoardIfFree));
    return () => {
      unbind();
      unsubscribe();
    };
  }, [editor]);

  return (
    <div
      ref={element}
      id={BOARD_ID}
      className={styles.board}
      style={{ cursor: useEditorState(cursorOf) }}
      role="application"
      aria-label="Board"
      aria-description={`Arrow keys move the crosshair. ${LEAVE_CANVAS_KEY} leaves the board.`}
      tabIndex={0}
    >
      <Guarded name="The drawing">
        <BoardCanvas editor={editor} analysis={useAnalyst()} theme={useTheme()} />
      </Guarded>
    </div>
  );
}

/** The board, and all that floats over it. */
export function Stage(): ReactNode {
  return (
    <div className={styles.stage}>
      <Board />
      <HoverTip />
      <div className={styles.foot}>
        <Progress />
        <Hint />
      </div>
      <div className={styles.head}>
        <BannerStack />
        <Toasts />
      </div>
      <WindowStack />
    </div>
  );
}
