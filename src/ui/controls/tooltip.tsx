import { Tooltip as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { KeyHint } from './key-cap.tsx';
import styles from './tooltip.module.css';

export interface TooltipProps {
  readonly label: ReactNode;
  /** Action text whose current key is shown beside the label. */
  readonly action?: string;
  readonly side?: 'top' | 'right' | 'bottom' | 'left';
  readonly children: ReactElement;
}

export function Tooltip({ label, action, side = 'bottom', children }: TooltipProps): ReactNode {
  return (
    <Primitive.Root disableHoverableContent>
      <Primitive.Trigger asChild>{children}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content className={styles.tooltip} side={side} sideOffset={6} collisionPadding={8}>
          {label}
          <KeyHint action={action} />
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
