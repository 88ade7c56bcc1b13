import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog, type DialogProps } from '../controls/dialog.tsx';
import styles from './dialogs.module.css';

/** A dialog whose every change takes effect at once, as an undo step of its own, so that it has nothing to cancel. */
export function SettingsDialog({ footer, onClose, ...rest }: Omit<DialogProps, 'submit'>): ReactNode {
  const buttons = (
    <>
      {footer}
      <Button variant="primary" className={styles.done} onClick={() => onClose()}>
        Done
      </Button>
    </>
  );
  return <Dialog onClose={onClose} footer={buttons} {...rest} />;
}
