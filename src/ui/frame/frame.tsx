import type { ReactNode } from 'react';
import { Group, type Layout, type LayoutChangedMeta, Panel, Separator } from 'react-resizable-panels';
import { useStore } from '../app/store.ts';
import { DropZone } from '../files/drop-zone.tsx';
import { DockPanel } from './dock.tsx';
import { changeDock, type DockName, docks } from './docks.ts';
import styles from './frame.module.css';
import { OptionsBar } from './options-bar.tsx';
import { Stage } from './stage.tsx';
import { StatusLine } from './status-line.tsx';
import { ToolPalette } from './tool-palette.tsx';
import { TopBar } from './top-bar.tsx';

const keepSizes =
  (names: readonly DockName[], measure: 'offsetWidth' | 'offsetHeight') =>
  (_: Layout, { isUserInteraction }: LayoutChangedMeta): void => {
    if (!isUserInteraction) return;
    requestAnimationFrame(() => {
      for (const name of names) {
        const size = document.getElementById(name)?.[measure];
        if (size) changeDock(name, { size });
      }
    });
  };

const WORKBENCH = (
  <main className={styles.workbench}>
    <OptionsBar />
    <ToolPalette />
    <Stage />
  </main>
);

function Panels(): ReactNode {
  const { left, right, bottom } = useStore(docks);
  return (
    <Group onLayoutChanged={keepSizes(['left', 'right'], 'offsetWidth')}>
      {left.open && <DockPanel name="left" />}
      {left.open && <Separator className={styles.divider} aria-label="Resize the left panels" />}
      <Panel id="middle" minSize={280}>
        <Group orientation="vertical" onLayoutChanged={keepSizes(['bottom'], 'offsetHeight')}>
          <Panel id="workbench" minSize={140}>
            {WORKBENCH}
          </Panel>
          {bottom.open && <Separator className={styles.divider} aria-label="Resize the log" />}
          {bottom.open && <DockPanel name="bottom" />}
        </Group>
      </Panel>
      {right.open && <Separator className={styles.divider} aria-label="Resize the right panels" />}
      {right.open && <DockPanel name="right" />}
    </Group>
  );
}

export function Frame(): ReactNode {
  return (
    <div className={styles.frame}>
      <TopBar />
      <Panels />
      <StatusLine />
      <DropZone />
    </div>
  );
}
