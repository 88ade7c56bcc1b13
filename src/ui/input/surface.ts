import type { Editor } from '../../editor/editor.ts';
import type { InputEvent, Match } from '../../editor/input/matcher.ts';
import type { Point } from '../../geometry/point.ts';

/** What the keyboard, the pointer and the wheel of one canvas share. */
export interface Surface {
  readonly element: HTMLElement;
  readonly editor: Editor;
  /** Removes the listeners. */
  readonly signal: AbortSignal;
  match(event: InputEvent): Match;
  run(actions: string): void;
  /** Matches an event and runs its actions. Returns whether the keymap has a use for it. */
  send(event: InputEvent): boolean;
}

/** False over a control that floats above the board. */
export const isOnBoard = ({ element }: Surface, { target }: Event): boolean =>
  target === element || target instanceof HTMLCanvasElement;

export function pixelOf({ element }: Surface, event: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}
