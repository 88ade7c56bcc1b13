import type { ReactNode } from 'react';
import styles from './tooltip.module.css';

export function KeyCap({ children }: { readonly children: ReactNode }): ReactNode {
  return <kbd className={styles.key}>{children}</kbd>;
}
