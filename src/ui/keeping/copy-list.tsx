import { History, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../app/session.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { ago } from './ago.ts';
import type { Copy } from './copies.ts';
import styles from './copy-list.module.css';
import { discardCopy, recoverCopy } from './recovery.ts';

const REASONS = { unsaved: 'Unsaved work', backup: 'Backup', discarded: 'Discarded work' };

interface CopyListProps {
  readonly copies: readonly Copy[];
  readonly onDiscarded: () => void;
}

export function CopyList({ copies, onDiscarded }: CopyListProps): ReactNode {
  const session = useSession();
  return (
    <ul className={styles.list}>
      {copies.map((copy) => (
        <li key={copy.key}>
          <History size={16} />
          <div>
            <b>{copy.title}</b>
            <span>
              {REASONS[copy.reason]} from {ago(copy.time)}
              {copy.address && ` · ${copy.address.place}`}
            </span>
          </div>
          <Button onClick={() => void recoverCopy(session, copy)}>Recover</Button>
          <IconButton icon={Trash2} label="Discard" onClick={() => void discardCopy(session, copy).then(onDiscarded)} />
        </li>
      ))}
    </ul>
  );
}
