import { type ReactNode, useEffect, useState } from 'react';
import type { Board } from '../../board/board.ts';
import type { BoardObject, Id } from '../../board/objects.ts';
import { useAnalyst } from '../app/live.ts';
import { ActionButton } from '../controls/button.tsx';
import { highlightNet } from './commands.ts';
import styles from './inspector.module.css';

/** Names the net that an object's copper is on, once the analysis has said. */
export function NetLine({ board, object }: { board: Board; object: BoardObject }): ReactNode {
  const analyst = useAnalyst();
  const [answer, setAnswer] = useState<{ id: Id; net: string | undefined }>();
  const isCopper = !['element', 'label', 'text'].includes(object.kind) && board.netlist.length > 0;

  useEffect(() => {
    let wanted = isCopper;
    const show = (net?: string): void => void (wanted && setAnswer({ id: object.id, net }));
    // A question is dropped when the analysis is stopped, and the Problems panel says so.
    if (wanted) analyst.ask(board, 'netOf', object.id).then(show, () => undefined);
    return () => void (wanted = false);
  }, [analyst, board, object.id, isCopper]);

  if (!isCopper) return undefined;
  const known = answer?.id === object.id;
  return (
    <div className={styles.property}>
      <span>Net</span>
      <div>
        {known && answer.net !== undefined ? (
          <ActionButton className={styles.net} action={highlightNet(answer.net)} hint="Highlight this net">
            <span>{answer.net}</span>
          </ActionButton>
        ) : (
          <span className={styles.muted}>{known ? 'None' : '…'}</span>
        )}
      </div>
    </div>
  );
}
