import type { Board, RouteStyle } from '../../board/board.ts';
import { drawingLayerCount, isSilkLayer, layerTitle } from '../../board/layers.ts';
import { lengthArgument } from '../../editor/recording.ts';
import { isInUse } from '../../editor/setup/route-styles.ts';
import { type DisplayUnit, formatLength, mil, mm } from '../../geometry/length.ts';
import { type Command, command, type Menu, menu, toggle } from '../menus/menu.ts';

const GRID_STEPS: Readonly<Record<DisplayUnit, readonly number[]>> = {
  mil: [1, 5, 10, 25, 50, 100].map(mil),
  mm: [0.01, 0.05, 0.1, 0.25, 0.5, 1].map(mm),
};

function gridSteps(unit: DisplayUnit): Command[] {
  return GRID_STEPS[unit].map((step) =>
    toggle(formatLength(step, unit), `SetValue(Grid,${lengthArgument(step)})`, (state) => state.grid.step === step),
  );
}

export const GRID_MENU: Menu = menu('Grid', gridSteps('mil'), gridSteps('mm'), [
  toggle('Show the grid', 'Display(Grid)', (state) => state.grid.visible),
  toggle('Start the grid at the crosshair', 'Display(ToggleGrid)', ({ grid }) =>
    Boolean(grid.offset.x || grid.offset.y),
  ),
]);

export function styleMenu(styles: readonly RouteStyle[], unit: DisplayUnit): Menu {
  const choices = styles.map((style, at) =>
    toggle(`${style.name}, ${formatLength(style.thickness, unit)}`, `RouteStyle(${at + 1})`, ({ pen }) =>
      isInUse(style, pen),
    ),
  );
  return menu('Route style', choices, [command('Edit route styles…', 'AdjustStyle()')]);
}

/** The silk that can be drawn on is that of the side in view. */
export function layerMenu(board: Board): Menu {
  const choices = Array.from({ length: drawingLayerCount(board) }, (_, at) =>
    toggle(layerTitle(board, at), `SwitchDrawingLayer(${at + 1})`, ({ layer }) => layer === at),
  );
  const silk = toggle('silk', 'SelectLayer(Silk)', ({ layer }) => isSilkLayer(board, layer));
  return menu('Layer to draw on', choices, [silk]);
}
