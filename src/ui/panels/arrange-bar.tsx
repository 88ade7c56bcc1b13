import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditorState } from '../app/context.ts';
import { IconButton } from '../controls/button.tsx';
import styles from './inspector.module.css';

/** `count` is how many of the selected objects move by themselves. */
export function ArrangeBar({ count }: { count: number }): ReactNode {
  // The buttons mean left and top as they are on the screen, where the board may be turned over.
  const [left, right] = useEditorState((state) => state.view.flipX) ? ['Right', 'Left'] : ['Left', 'Right'];
  const [top, bottom] = useEditorState((state) => state.view.flipY) ? ['Bottom', 'Top'] : ['Top', 'Bottom'];
  const buttons = [
    { icon: AlignStartVertical, label: 'Align left', action: `Align(${left})` },
    { icon: AlignCenterVertical, label: 'Align centres in a column', action: 'Align(CenterX)' },
    { icon: AlignEndVertical, label: 'Align right', action: `Align(${right})` },
    { icon: AlignStartHorizontal, label: 'Align top', action: `Align(${top})` },
    { icon: AlignCenterHorizontal, label: 'Align centres in a row', action: 'Align(CenterY)' },
    { icon: AlignEndHorizontal, label: 'Align bottom', action: `Align(${bottom})` },
    { icon: AlignHorizontalSpaceBetween, label: 'Distribute across', action: 'Distribute(X)', disabled: count < 3 },
    { icon: AlignVerticalSpaceBetween, label: 'Distribute down', action: 'Distribute(Y)', disabled: count < 3 },
  ];
  return (
    <div role="group" aria-label="Align and distribute" className={styles.arrange}>
      {buttons.map((button) => (
        <IconButton key={button.label} {...button} />
      ))}
    </div>
  );
}
