import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './layout.module.css';

interface SectionProps {
  readonly title?: string;
  /** Small controls at the end of the title's row. */
  readonly extra?: ReactNode;
  /** Lets rows run to the edges. */
  readonly flush?: boolean;
  readonly children: ReactNode;
}

/** A titled part of a panel, or of a `flush` dialog. */
export function Section({ title, extra, flush, children }: SectionProps): ReactNode {
  return (
    <section className={styles.section}>
      {title !== undefined && (
        <div className={styles.heading}>
          <h2>{title}</h2>
          {extra}
        </div>
      )}
      <div className={classes(styles.contents, flush && styles.flush)}>{children}</div>
    </section>
  );
}

/** One line of a list, `--row-height` tall. */
export function Row({ selected, className, ...rest }: ComponentProps<'div'> & { selected?: boolean }): ReactNode {
  return <div className={classes(styles.row, selected && styles.selected, className)} {...rest} />;
}

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** A sentence on what to do next. */
  readonly text?: ReactNode;
  /** The buttons that do it. */
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty}>
      <Icon size={24} strokeWidth={1.5} />
      <strong>{title}</strong>
      {text && <p>{text}</p>}
      {children && <div>{children}</div>}
    </div>
  );
}

export type Tone = 'neutral' | 'success' | 'warning' | 'danger';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={classes(styles.badge, styles[tone])}>{children}</span>;
}

/** A remark that stands out in a dialog or panel. */
export function Notice({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <div className={classes(styles.notice, styles[tone])}>{children}</div>;
}

export function Spinner({ label }: { label: string }): ReactNode {
  return <span role="progressbar" aria-label={label} className={styles.spinner} />;
}
