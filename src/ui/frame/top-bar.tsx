import { Factory, PanelLeft, PanelRight, Redo2, Save, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { isUnsaved } from '../../editor/state.ts';
import { useEditorState } from '../app/context.ts';
import { ActionButton, IconButton } from '../controls/button.tsx';
import { KeyHint } from '../controls/key-cap.tsx';
import { boardTitle } from '../keeping/board-title.ts';
import { canRedo, canUndo } from '../menus/conditions.ts';
import { MenuBar } from '../menus/menu-bar.tsx';
import styles from './frame.module.css';
import { Logo } from './logo.tsx';

function Title(): ReactNode {
  const title = useEditorState(boardTitle);
  const unsaved = useEditorState(isUnsaved);
  return (
    <div className={styles.title}>
      <title>{`${unsaved ? '• ' : ''}${title} – Annular`}</title>
      <h1>{title}</h1>
      {unsaved && <span>Edited</span>}
    </div>
  );
}

function HistoryButtons(): ReactNode {
  return (
    <>
      <IconButton icon={Undo2} label="Undo" action="Undo()" disabled={!useEditorState(canUndo)} />
      <IconButton icon={Redo2} label="Redo" action="Redo()" disabled={!useEditorState(canRedo)} />
    </>
  );
}

export function TopBar(): ReactNode {
  return (
    <header className={styles.top}>
      <div>
        <Logo size={18} />
        <MenuBar />
      </div>
      <Title />
      <div>
        <HistoryButtons />
        <IconButton icon={Save} label="Save" action="Save(Layout)" />
        <ActionButton
          action="Command()"
          hint="Find a command, or type an action"
          variant="quiet"
          icon={Search}
          className={styles.search}
        >
          Commands
          <KeyHint action="Command()" />
        </ActionButton>
        <IconButton icon={PanelLeft} label="Show or hide the left panels" action="TogglePanels(Left)" />
        <IconButton icon={PanelRight} label="Show or hide the right panels" action="TogglePanels(Right)" />
        <ActionButton
          action="Print()"
          hint="Gerbers, drill files, PDF and more"
          variant="primary"
          icon={Factory}
          className={styles.export}
        >
          Export
        </ActionButton>
      </div>
    </header>
  );
}
