import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './tabs.module.css';

export interface Tab<Name extends string> {
  readonly name: Name;
  readonly label: ReactNode;
  readonly content: ReactNode;
}

interface TabsProps<Name extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Name>[];
  /** Without it, the tabs keep track themselves and start at the first. */
  readonly current?: Name;
  readonly onChange?: (name: Name) => void;
  /** Controls at the end of the row of tabs. */
  readonly extra?: ReactNode;
}

/** Fills its parent. Only the current tab's content is mounted. */
export function Tabs<Name extends string>({ label, tabs, current, onChange, extra }: TabsProps<Name>): ReactNode {
  return (
    <Primitive.Root
      className={styles.tabs}
      value={current}
      defaultValue={tabs[0].name}
      onValueChange={(name) => onChange?.(name as Name)}
    >
      <div className={styles.bar}>
        <Primitive.List className={styles.list} aria-label={label}>
          {tabs.map((tab) => (
            <Primitive.Trigger key={tab.name} value={tab.name} className={styles.tab}>
              {tab.label}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {extra}
      </div>
      {tabs.map((tab) => (
        <Primitive.Content key={tab.name} value={tab.name} className={styles.content}>
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
