import { Check, ChevronRight } from 'lucide-react';
import type { DropdownMenu, Menubar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { useEditorState, useRun } from '../app/context.ts';
import { useKeyFor } from '../keymap/key-for.ts';
import styles from './menu.module.css';
import type { Command, Group } from './menu.ts';

/** The menu bar and the pop-up menus are made of different parts that work alike. */
type Parts = typeof DropdownMenu | typeof Menubar;

function CommandItem({ parts, command }: { readonly parts: Parts; readonly command: Command }): ReactNode {
  const run = useRun();
  const key = useKeyFor(command.action);
  const enabled = useEditorState((state) => command.enabled?.(state) ?? true);
  const checked = useEditorState((state) => command.checked?.(state));
  const shared = { className: styles.item, disabled: !enabled, onSelect: () => void run(command.action) };
  const contents = (
    <>
      {checked && <Check size={13} className={styles.tick} />}
      <span>{command.label}</span>
      {key && <kbd>{key}</kbd>}
    </>
  );
  if (checked === undefined) return <parts.Item {...shared}>{contents}</parts.Item>;
  return (
    <parts.CheckboxItem checked={checked} {...shared}>
      {contents}
    </parts.CheckboxItem>
  );
}

export function MenuItems({ parts, groups }: { readonly parts: Parts; readonly groups: readonly Group[] }): ReactNode {
  return groups
    .filter((group) => group.length)
    .map((group, at) => (
      <Fragment key={at}>
        {at > 0 && <parts.Separator className={styles.separator} />}
        {group.map((item) =>
          'action' in item ? (
            <CommandItem key={item.action} parts={parts} command={item} />
          ) : (
            <parts.Sub key={item.label}>
              <parts.SubTrigger className={styles.item}>
                <span>{item.label}</span>
                <ChevronRight size={13} />
              </parts.SubTrigger>
              <parts.Portal>
                <parts.SubContent className={styles.menu} sideOffset={4} alignOffset={-4} collisionPadding={8}>
                  <MenuItems parts={parts} groups={item.groups} />
                </parts.SubContent>
              </parts.Portal>
            </parts.Sub>
          ),
        )}
      </Fragment>
    ));
}
