import type { ReactNode } from 'react';
import { DropZone } from '../files/drop-zone.tsx';
import { DockPanel } from './dock.tsx';
import styles from './frame.module.css';
import { OptionsBar } from './options-bar.tsx';
import { Stage } from './stage.tsx';
import { StatusLine } from './status-line.tsx';
import { ToolPalette } from './tool-palette.tsx';
import { TopBar } from './top-bar.tsx';

export function Frame(): ReactNode {
  return (
    <div className={styles.frame}>
      <TopBar />
      <DockPanel name="left" />
      <main className={styles.workbench}>
        <OptionsBar />
        <ToolPalette />
        <Stage />
        <DockPanel name="bottom" />
      </main>
      <DockPanel name="right" />
      <StatusLine />
      <DropZone />
    </div>
  );
}
