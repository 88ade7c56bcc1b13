import { Menubar } from 'radix-ui';
import type { ReactNode } from 'react';
import { returnFocusToBoard } from '../frame/board-focus.ts';
import { MENUS } from './commands.ts';
import { MenuItems } from './menu-items.tsx';
import styles from './menu.module.css';

export function MenuBar(): ReactNode {
  return (
    <Menubar.Root className={styles.bar} aria-label="Menus">
      {MENUS.map(({ label, groups }) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger className={styles.trigger}>{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content
              className={styles.menu}
              sideOffset={4}
              collisionPadding={8}
              onCloseAutoFocus={returnFocusToBoard}
            >
              <MenuItems parts={Menubar} groups={groups} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
