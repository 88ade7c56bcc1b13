export const BOARD_ID = 'board';

export const focusBoard = (): void => document.getElementById(BOARD_ID)?.focus({ preventScroll: true });

/** Gives the keyboard back to the board, unless something else has taken it. */
export function focusBoardIfFree(): void {
  if (document.activeElement === document.body) focusBoard();
}

/** For a menu that closes, whose button would otherwise get the focus and swallow the next Tab or Space. */
export function returnFocusToBoard(event: Event): void {
  event.preventDefault();
  focusBoardIfFree();
}
