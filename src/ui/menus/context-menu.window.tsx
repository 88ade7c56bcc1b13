import { DropdownMenu } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { toScreen } from '../../editor/view.ts';
import { useEditor } from '../app/context.ts';
import { returnFocusToBoard } from '../frame/board-focus.ts';
import type { WindowProps } from '../windows/registry.ts';
import { contextGroups } from './context-commands.ts';
import { MenuItems } from './menu-items.tsx';
import styles from './menu.module.css';

/** The page takes no pointer events while this is open, so the crosshair stays on what was clicked. */
export default function ContextMenu({ close }: WindowProps<'contextMenu'>): ReactNode {
  const editor = useEditor();
  const [{ at, groups }] = useState(() => ({
    at: toScreen(editor.state.view, editor.state.cursor.pointer),
    groups: contextGroups(editor),
  }));
  return (
    <DropdownMenu.Root open onOpenChange={() => close()}>
      <DropdownMenu.Trigger asChild>
        <span aria-label="Actions at the crosshair" style={{ position: 'absolute', left: at.x, top: at.y }} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          side="right"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={returnFocusToBoard}
          onContextMenu={(event) => event.preventDefault()}
        >
          <MenuItems parts={DropdownMenu} groups={groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
