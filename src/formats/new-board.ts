import type { Board, DesignRules, Layer, RouteStyle } from '../board/board.ts';
import type { BoardSettings } from '../board/edit.ts';
import { paged } from '../board/store.ts';
import { MIL, mil } from '../geometry/length.ts';
import { ORIGIN } from '../geometry/point.ts';
import { defaultFont } from './font-file.ts';
import { groupedLayerCount, parseGroups } from './layer-groups.ts';
import { parseRouteStyles } from './route-styles.ts';

const LAYER_NAMES = ['top', 'ground', 'signal2', 'signal3', 'power', 'bottom', 'outline', 'spare'];
export const LAYER_TYPES = ['copper', 'silk', 'mask', 'paste', 'outline', 'route', 'keepout', 'fab', 'assy', 'notes'];

export const DEFAULT_GROUPS = parseGroups('1,c:2:3:4:5:6,s:7:8');

export const DEFAULT_RULES: DesignRules = {
  clearance: mil(10),
  overlap: mil(10),
  width: mil(10),
  silkWidth: mil(10),
  drill: mil(15),
  annularRing: mil(10),
};

export const DEFAULT_STYLES: readonly RouteStyle[] = parseRouteStyles(
  'Signal,10,36,20,10:Power,25,60,35,10:Fat,40,60,35,10:Skinny,6,24.02,11.81,6',
  MIL,
);

/** The type that pcb gives a layer whose file states none. */
export function guessLayerType(name: string): string {
  return LAYER_TYPES.find((type) => name.toLowerCase().includes(type)) ?? 'copper';
}

/** pcb's default layers, followed by the two silk layers. */
export function defaultLayers(count: number): Layer[] {
  const names = Array.from({ length: count }, (_, at) => LAYER_NAMES[at] ?? `layer${at + 1}`);
  return [...names, 'bottom silk', 'top silk'].map((name) => ({ name, type: guessLayerType(name), attributes: [] }));
}

/** An empty board with pcb 4's defaults. Given groups and no layers, it has as many layers as they name. */
export function newBoard(settings: Partial<BoardSettings> = {}): Board {
  const groups = settings.groups ?? DEFAULT_GROUPS;
  return {
    name: '',
    width: mil(6000),
    height: mil(5000),
    grid: { step: mil(10), offset: ORIGIN, visible: false },
    minIslandArea: 2e8,
    thermalScale: 0.5,
    rules: DEFAULT_RULES,
    flags: ['nameonpcb', 'uniquename', 'clearnew', 'snappin'],
    styles: DEFAULT_STYLES,
    attributes: [],
    font: settings.font ?? defaultFont(),
    layers: defaultLayers(groupedLayerCount(groups)),
    groups,
    netlist: [],
    ...settings,
    ...paged([]),
  };
}
