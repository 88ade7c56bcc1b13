import {
  ChevronDown,
  FlipVertical2,
  Grid3x3,
  Magnet,
  Maximize,
  ShieldCheck,
  Waypoints,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { layerTitle } from '../../board/layers.ts';
import { lengthArgument } from '../../editor/recording.ts';
import { isInUse } from '../../editor/setup/route-styles.ts';
import { viewedSide } from '../../editor/view.ts';
import { formatLength, mil } from '../../geometry/length.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { IconButton } from '../controls/button.tsx';
import { LengthField } from '../controls/fields.tsx';
import { DropDown } from '../menus/drop-down.tsx';
import type { Menu } from '../menus/menu.ts';
import { usePalette } from '../panels/use-palette.ts';
import { GRID_MENU, layerMenu, styleMenu } from './option-menus.ts';
import styles from './options-bar.module.css';
import { AnyAngleIcon, DiagonalFirstIcon, OneSegmentIcon, StraightFirstIcon } from './tool-icons.ts';

const CLIPS = {
  single: { icon: OneSegmentIcon, label: 'Corners: one segment at a time' },
  'straight-first': { icon: StraightFirstIcon, label: 'Corners: straight, then diagonal' },
  'diagonal-first': { icon: DiagonalFirstIcon, label: 'Corners: diagonal, then straight' },
};

function Choice({ menu, value, children }: { menu: Menu; value: string; children?: ReactNode }): ReactNode {
  return (
    <DropDown menu={menu} className={styles.choice} aria-label={`${menu.label}: ${value}`}>
      {children}
      <span>{value}</span>
      <ChevronDown size={12} />
    </DropDown>
  );
}

function LayerChoice(): ReactNode {
  const board = useEditorState((state) => state.board);
  const layer = useEditorState((state) => state.layer);
  return (
    <Choice menu={layerMenu(board)} value={layerTitle(board, layer)}>
      <i className={styles.swatch} style={{ background: usePalette().layers[layer] }} />
    </Choice>
  );
}

function StyleChoice(): ReactNode {
  const run = useRun();
  const routeStyles = useEditorState((state) => state.board.styles);
  const pen = useEditorState((state) => state.pen);
  const unit = useEditorState((state) => state.unit);
  const name = routeStyles.find((style) => isInUse(style, pen))?.name ?? 'Custom';
  return (
    <>
      <Choice menu={styleMenu(routeStyles, unit)} value={name} />
      <LengthField
        aria-label="Track width"
        title="Track width"
        className={styles.width}
        value={pen.thickness}
        min={mil(0.01)}
        onCommit={(width) => void run(`SetValue(LineSize,${lengthArgument(width)})`)}
      />
    </>
  );
}

function GridChoice(): ReactNode {
  const step = useEditorState((state) => formatLength(state.grid.step, state.unit));
  return (
    <Choice menu={GRID_MENU} value={step}>
      <Grid3x3 size={14} strokeWidth={1.75} />
    </Choice>
  );
}

function RoutingSwitches(): ReactNode {
  const options = useEditorState((state) => state.options);
  const clip = useEditorState((state) => state.clip);
  return (
    <>
      <IconButton {...CLIPS[clip]} action="Display(CycleClip)" disabled={options.allDirections} />
      <IconButton
        icon={AnyAngleIcon}
        label="Tracks at any angle"
        action="Display(Toggle45Degree)"
        pressed={options.allDirections}
      />
      <IconButton
        icon={Magnet}
        label="Snap to pins and pads"
        action="Display(ToggleSnapPin)"
        pressed={options.snapToPins}
      />
      <IconButton
        icon={ShieldCheck}
        label="Stop tracks at the clearance"
        action="Display(ToggleAutoDRC)"
        pressed={options.enforceClearance}
      />
      <IconButton
        icon={Waypoints}
        label="Tracks follow what is moved"
        action="Display(ToggleRubberBandMode)"
        pressed={options.rubberBand}
      />
    </>
  );
}

function ViewButtons(): ReactNode {
  const fromBelow = useEditorState((state) => viewedSide(state.view) === 'bottom');
  return (
    <div className={styles.view}>
      <IconButton icon={ZoomOut} label="Zoom out" action="Zoom(+1.25)" className={styles.optional} />
      <IconButton icon={ZoomIn} label="Zoom in" action="Zoom(-1.25)" className={styles.optional} />
      <IconButton icon={Maximize} label="Fit the board" action="Zoom()" />
      <IconButton icon={FlipVertical2} label="View from below" action="SwapSides()" pressed={fromBelow} />
    </div>
  );
}

/** What the next object will be like, and how it will be placed. */
export function OptionsBar(): ReactNode {
  return (
    <div className={styles.bar} role="group" aria-label="Drawing options">
      <LayerChoice />
      <StyleChoice />
      <hr />
      <GridChoice />
      <hr />
      <RoutingSwitches />
      <ViewButtons />
    </div>
  );
}
