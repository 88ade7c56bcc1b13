import { OPTIONS } from '../../editor/options.ts';
import type { EditorState, Options } from '../../editor/state.ts';

export type Condition = (state: EditorState) => boolean;

export interface Command {
  readonly label: string;
  readonly action: string;
  readonly enabled?: Condition;
  /** Gives the command a tick. */
  readonly checked?: Condition;
}

/** Lines are drawn between the groups. */
export interface Menu {
  readonly label: string;
  readonly groups: readonly Group[];
}

export type Group = readonly (Command | Menu)[];

export const menu = (label: string, ...groups: Group[]): Menu => ({ label, groups });

export const command = (label: string, action: string, enabled?: Condition): Command => ({ label, action, enabled });

export const toggle = (label: string, action: string, checked: Condition): Command => ({ label, action, checked });

/** One of the switches that a layout stores. */
export const option = (label: string, name: keyof Options): Command =>
  toggle(label, `Display(${OPTIONS[name].toggle})`, ({ options }) => options[name]);
