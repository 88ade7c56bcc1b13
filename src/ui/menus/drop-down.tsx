import { DropdownMenu } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { Tooltip } from '../controls/tooltip.tsx';
import { returnFocusToBoard } from '../frame/board-focus.ts';
import { MenuItems } from './menu-items.tsx';
import styles from './menu.module.css';
import type { Menu } from './menu.ts';

/** A button that opens a menu, whose label is its tooltip. */
export function DropDown({ menu, ...button }: { readonly menu: Menu } & ComponentProps<'button'>): ReactNode {
  return (
    <DropdownMenu.Root>
      <Tooltip label={menu.label}>
        <DropdownMenu.Trigger {...button} />
      </Tooltip>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={returnFocusToBoard}
        >
          <MenuItems parts={DropdownMenu} groups={menu.groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
