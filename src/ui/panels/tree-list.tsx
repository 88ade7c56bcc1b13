import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback, useId, useRef, useState } from 'react';
import { classes } from '../controls/classes.ts';
import styles from './tree-list.module.css';

export interface TreeRow {
  /** Stays the same while the rows around it come and go. */
  readonly key: string;
  /** From 1. */
  readonly level: number;
  /** Absent for a row that has nothing under it. */
  readonly expanded?: boolean;
  /** Has room for two lines of text. */
  readonly tall?: boolean;
}

interface TreeListProps<Row extends TreeRow> {
  readonly label: string;
  /** Only those that are not folded away. */
  readonly rows: readonly Row[];
  /** The key of the row that is marked. */
  readonly selected: string | undefined;
  /** `active` is the row that the keyboard is on: only its buttons may be tab stops. */
  readonly renderRow: (row: Row, active: boolean) => ReactNode;
  readonly onActivate: (row: Row) => void;
  readonly onToggle: (row: Row) => void;
}

const ROW_HEIGHT = 26;
const TALL_ROW_HEIGHT = 42;
const PAGE = 10;

/** The row that a key moves to, if it is a key that moves. */
function destination(rows: readonly TreeRow[], from: number, key: string): number | undefined {
  const steps = new Map([
    ['ArrowDown', from + 1],
    ['ArrowRight', from + 1],
    ['ArrowUp', from - 1],
    ['PageDown', from + PAGE],
    ['PageUp', from - PAGE],
    ['Home', 0],
    ['End', rows.length - 1],
  ]);
  if (key !== 'ArrowLeft') return steps.get(key);
  const parent = rows.findLastIndex((row, at) => at < from && row.level < rows[from].level);
  return parent < 0 ? from : parent;
}

/** A long list with folding rows, of which only those in sight are in the page. It is one tab stop. */
export function TreeList<Row extends TreeRow>(props: TreeListProps<Row>): ReactNode {
  const { label, rows, selected, renderRow, onActivate, onToggle } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState({ key: '', index: 0 });
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    // A new function makes the virtualizer measure again, as it must when the rows change.
    getItemKey: useCallback((index: number) => rows[index].key, [rows]),
    estimateSize: (index) => (rows[index].tall ? TALL_ROW_HEIGHT : ROW_HEIGHT),
    overscan: 8,
  });

  // When a problem is mended and its row goes, the keyboard stays where it was, on the next.
  const found = rows.findIndex((row) => row.key === cursor.key);
  const active = found < 0 ? Math.min(cursor.index, rows.length - 1) : found;
  const items = virtualizer.getVirtualItems();

  function goTo(index: number): void {
    setCursor({ key: rows[index].key, index });
    virtualizer.scrollToIndex(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[active];
    if (!row || event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const to = destination(rows, active, event.key);
    if (row.expanded !== undefined && event.key === (row.expanded ? 'ArrowLeft' : 'ArrowRight')) onToggle(row);
    else if (event.key === 'Enter' || event.key === ' ') onActivate(row);
    else if (to !== undefined) goTo(Math.max(0, Math.min(rows.length - 1, to)));
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      role="treegrid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={rows.length}
      aria-activedescendant={items.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      className={styles.list}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start, size }) => {
          const row = rows[index];
          const Chevron = row.expanded ? ChevronDown : ChevronRight;
          return (
            <div
              key={row.key}
              id={`${id}-${index}`}
              role="row"
              aria-rowindex={index + 1}
              aria-level={row.level}
              aria-expanded={row.expanded}
              aria-selected={row.key === selected}
              className={classes(styles.row, index === active && styles.active)}
              style={{ top: start, height: size, paddingLeft: 12 * (row.level - 1) }}
              onClick={(event) => {
                setCursor({ key: row.key, index });
                const control = (event.target as Element).closest('button, [data-fold]');
                if (!control) onActivate(row);
                else if (control.hasAttribute('data-fold')) onToggle(row);
              }}
            >
              <div role="gridcell">
                {row.expanded !== undefined && (
                  <span data-fold className={styles.fold}>
                    <Chevron size={13} />
                  </span>
                )}
                {renderRow(row, index === active)}
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}
