import { FileDown } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { reportFailure } from '../app/reporting.ts';
import { type Session, useSession } from '../app/session.ts';
import { EmptyState } from '../controls/layout.tsx';
import styles from './drop-zone.module.css';
import { takeDropped } from './dropped.ts';

async function receive(session: Session, transfer: DataTransfer): Promise<void> {
  const [dropped, receiver] = await Promise.all([takeDropped(transfer), import('./receive.ts')]);
  await receiver.receive(session, dropped);
}

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files and folders that are dropped anywhere on the window. */
export function DropZone(): ReactNode {
  const session = useSession();
  /** Entering a child comes before leaving its parent, so this is zero only when the drag is outside. */
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const mounted = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle: (event: DragEvent) => void): void =>
      addEventListener(type, (event) => holdsFiles(event) && handle(event), { signal: mounted.signal });
    on('dragenter', () => setDepth((count) => count + 1));
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('dragover', (event) => event.preventDefault());
    on('drop', (event) => {
      event.preventDefault();
      setDepth(0);
      if (event.dataTransfer)
        receive(session, event.dataTransfer).catch((error) => reportFailure(session.editor, error));
    });
    return () => mounted.abort();
  }, [session]);

  return (
    depth > 0 && (
      <div className={styles.zone}>
        <EmptyState
          icon={FileDown}
          title="Drop to open"
          text="A board, a project folder, a netlist, a schematic, a footprint, a keymap or a script."
        />
      </div>
    )
  );
}
