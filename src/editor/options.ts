import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import type { Options } from './state.ts';

/** Each option's flag in a layout, and the keyword of `Display` that toggles it. */
export const OPTIONS: Readonly<Record<keyof Options, { readonly flag: string; readonly toggle: string }>> = {
  allDirections: { flag: 'alldirection', toggle: 'Toggle45Degree' },
  swapStartDirection: { flag: 'swapstartdir', toggle: 'ToggleStartDirection' },
  rubberBand: { flag: 'rubberband', toggle: 'ToggleRubberBandMode' },
  snapToPins: { flag: 'snappin', toggle: 'ToggleSnapPin' },
  uniqueNames: { flag: 'uniquename', toggle: 'ToggleUniqueNames' },
  newLinesClear: { flag: 'clearnew', toggle: 'ToggleClearLine' },
  newPolygonsFull: { flag: 'newfullpoly', toggle: 'ToggleFullPoly' },
  showClearance: { flag: 'showdrc', toggle: 'ToggleShowDRC' },
  enforceClearance: { flag: 'autodrc', toggle: 'ToggleAutoDRC' },
  orthogonalMoves: { flag: 'orthomove', toggle: 'ToggleOrthoMove' },
  markOnMove: { flag: 'localref', toggle: 'ToggleLocalRef' },
  lockNames: { flag: 'locknames', toggle: 'ToggleLockNames' },
  onlyNames: { flag: 'onlynames', toggle: 'ToggleOnlyNames' },
  hideNames: { flag: 'hidenames', toggle: 'ToggleHideNames' },
  pinNumbers: { flag: 'shownumber', toggle: 'ToggleName' },
  thinDraw: { flag: 'thindraw', toggle: 'ToggleThindraw' },
  outlinePours: { flag: 'thindrawpoly', toggle: 'ToggleThindrawPoly' },
  poursOnly: { flag: 'checkplanes', toggle: 'ToggleCheckPlanes' },
  autoBuriedVias: { flag: 'autoburiedvias', toggle: 'ToggleAutoBuriedVias' },
};

export const OPTION_NAMES = Object.keys(OPTIONS) as (keyof Options)[];

export function optionsOf(board: Board): Options {
  return Object.fromEntries(OPTION_NAMES.map((name) => [name, hasFlag(board, OPTIONS[name].flag)])) as Record<
    keyof Options,
    boolean
  >;
}
