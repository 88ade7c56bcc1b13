import {
  ClipboardPaste,
  Eraser,
  Lock,
  type LucideIcon,
  MousePointer2,
  RotateCcw,
  Ruler,
  Square,
  Type,
} from 'lucide-react';
import type { ModeName } from '../../editor/gesture.ts';
import {
  ArcIcon,
  InsertPointIcon,
  PolygonHoleIcon,
  PolygonIcon,
  ThermalIcon,
  TrackIcon,
  ViaIcon,
} from './tool-icons.ts';

/** What people call each mode. */
export const TOOL_NAMES: Readonly<Record<ModeName, string>> = {
  None: 'No tool',
  Arrow: 'Select',
  Line: 'Track',
  Arc: 'Arc',
  Via: 'Via',
  Rectangle: 'Rectangle',
  Polygon: 'Polygon',
  PolygonHole: 'Polygon hole',
  Thermal: 'Thermal',
  Text: 'Text',
  PasteBuffer: 'Paste',
  InsertPoint: 'Insert a corner',
  Move: 'Move',
  RubberbandMove: 'Move with tracks',
  Copy: 'Copy',
  Rotate: 'Rotate',
  Remove: 'Erase',
  Lock: 'Lock',
  Measure: 'Measure',
};

export interface Tool {
  readonly mode: ModeName;
  readonly icon: LucideIcon;
}

export const TOOL_GROUPS: readonly (readonly Tool[])[] = [
  [{ mode: 'Arrow', icon: MousePointer2 }],
  [
    { mode: 'Line', icon: TrackIcon },
    { mode: 'Arc', icon: ArcIcon },
    { mode: 'Via', icon: ViaIcon },
    { mode: 'Text', icon: Type },
  ],
  [
    { mode: 'Rectangle', icon: Square },
    { mode: 'Polygon', icon: PolygonIcon },
    { mode: 'PolygonHole', icon: PolygonHoleIcon },
    { mode: 'Thermal', icon: ThermalIcon },
  ],
  [
    { mode: 'PasteBuffer', icon: ClipboardPaste },
    { mode: 'InsertPoint', icon: InsertPointIcon },
    { mode: 'Rotate', icon: RotateCcw },
    { mode: 'Remove', icon: Eraser },
    { mode: 'Lock', icon: Lock },
  ],
  [{ mode: 'Measure', icon: Ruler }],
];
