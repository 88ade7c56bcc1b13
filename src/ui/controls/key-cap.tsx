import type { ReactNode } from 'react';
import { useKeyFor } from '../keymap/key-for.ts';
import styles from './tooltip.module.css';

export function KeyCap({ children }: { readonly children: ReactNode }): ReactNode {
  return <kbd className={styles.key}>{children}</kbd>;
}

/** The key that runs some action text under the current keymap, if any does. */
export function KeyHint({ action }: { readonly action: string | undefined }): ReactNode {
  const key = useKeyFor(action);
  return key && <KeyCap>{key}</KeyCap>;
}
