import classic from '../../../keymaps/classic.keymap?raw';
import browser from '../../../keymaps/default.keymap?raw';
import pcb4 from '../../../keymaps/pcb4.keymap?raw';
import type { ResourceFile } from '../resources/resource-file.ts';

export const KEYMAP_NAMES = ['default', 'classic', 'pcb4'] as const;
export type KeymapName = (typeof KEYMAP_NAMES)[number];

const CLASSIC: ResourceFile = { name: 'classic.keymap', text: classic };

/** The files that make up each keymap, in the order in which they apply. */
export const SHIPPED_KEYMAPS: Readonly<Record<KeymapName, readonly ResourceFile[]>> = {
  default: [CLASSIC, { name: 'default.keymap', text: browser }],
  classic: [CLASSIC],
  pcb4: [{ name: 'pcb4.keymap', text: pcb4 }],
};
