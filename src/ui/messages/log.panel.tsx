import { ScrollText } from 'lucide-react';
import { memo, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useStore } from '../app/store.ts';
import { EmptyState } from '../controls/layout.tsx';
import { LevelIcon } from './level-icon.tsx';
import { log, type LogEntry } from './log.ts';
import styles from './messages.module.css';

const Entry = memo(function Entry({ entry }: { readonly entry: LogEntry }): ReactNode {
  return (
    <div className={styles.entry}>
      <time>{entry.time.toTimeString().slice(0, 8)}</time>
      <LevelIcon level={entry.level} />
      <pre>{entry.text}</pre>
    </div>
  );
});

export default function LogPanel(): ReactNode {
  const entries = useStore(log);
  const list = useRef<HTMLDivElement>(null);

  // The newest entry is shown from its start, however long it is.
  useLayoutEffect(() => {
    const newest = list.current?.lastElementChild;
    if (newest instanceof HTMLElement) list.current?.scrollTo({ top: newest.offsetTop });
  }, [entries]);

  if (!entries.length) return <EmptyState icon={ScrollText} title="No messages yet" />;
  return (
    <div ref={list} className={styles.log} role="log" aria-label="Log" aria-live="off" tabIndex={0}>
      {entries.map((entry) => (
        <Entry key={entry.id} entry={entry} />
      ))}
    </div>
  );
}
