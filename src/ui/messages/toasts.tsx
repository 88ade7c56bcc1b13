import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from '../app/store.ts';
import { LevelIcon } from './level-icon.tsx';
import { dismissToast, toasts } from './log.ts';
import styles from './messages.module.css';

export function Toasts(): ReactNode {
  return (
    <div className={styles.toasts} role="status" aria-label="Messages" aria-live="polite" aria-atomic={false}>
      {useStore(toasts).map((toast) => (
        <div key={toast.id} className={styles.toast}>
          <LevelIcon level={toast.level} />
          <p>{toast.text}</p>
          <button type="button" aria-label="Dismiss" onClick={() => dismissToast(toast)}>
            <X size={13} />
          </button>
        </div>
      ))}
    </div>
  );
}
