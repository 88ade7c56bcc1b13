import { Eye, EyeOff, Focus, Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Board } from '../../board/board.ts';
import { drawingLayerCount, groupOfLayer, layerTitle, silkLayer } from '../../board/layers.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { IconButton } from '../controls/button.tsx';
import { Switch } from '../controls/choices.tsx';
import { classes } from '../controls/classes.ts';
import { Row, Section } from '../controls/layout.tsx';
import { Tooltip } from '../controls/tooltip.tsx';
import { LayerSwatch } from './layer-swatch.tsx';
import styles from './layers.module.css';
import { usePalette } from './use-palette.ts';

/** What is shown or hidden apart from the layers: its field of `Display`, its word for `ToggleView`, its colour. */
const VIEWS = [
  { label: 'Pins and pads', field: 'pins', word: 'Pins', colour: 'pin' },
  { label: 'Vias', field: 'vias', word: 'Vias', colour: 'via' },
  { label: 'Rats', field: 'rats', word: 'Rats', colour: 'rat' },
  { label: 'Far side', field: 'farSide', word: 'BackSide', colour: 'farSide' },
  { label: 'Solder mask', field: 'mask', word: 'Mask', colour: 'mask' },
  { label: 'Solder paste', field: 'paste', word: 'Paste', colour: 'paste' },
  { label: 'Problem markers', field: 'markers', word: 'Markers', colour: 'error' },
] as const;

function EyeButton({ name, shown, action }: { name: string; shown: boolean; action: string }): ReactNode {
  return (
    <IconButton icon={shown ? Eye : EyeOff} size="small" label={`${shown ? 'Hide' : 'Show'} ${name}`} action={action} />
  );
}

/** The side that a layer lies on, unless its name says so already. */
function sideNote(board: Board, layer: number): string | undefined {
  const side = board.groups[groupOfLayer(board, layer)]?.sides.at(0);
  return side && !board.layers[layer].name.toLowerCase().includes(side) ? side : undefined;
}

function LayerRow({ board, layer, colour }: { board: Board; layer: number; colour: string }): ReactNode {
  const run = useRun();
  const current = useEditorState((state) => state.layer === layer);
  const shown = useEditorState((state) => !state.display.hiddenLayers.has(layer));
  const title = layerTitle(board, layer);
  const choose = callText('SelectLayer', layer + 1);
  return (
    <Row selected={current} className={classes(styles.row, !shown && styles.hidden)}>
      <LayerSwatch layer={layer} title={title} colour={colour} />
      <Tooltip label={`Draw on ${title}`} action={choose} side="right">
        <button type="button" className={styles.name} aria-pressed={current} onClick={() => void run(choose)}>
          <span>{title}</span> <small>{sideNote(board, layer)}</small>
        </button>
      </Tooltip>
      <IconButton
        icon={Focus}
        size="small"
        className={styles.solo}
        label={`Show only ${title}`}
        action={callText('ToggleView', 'Solo', layer + 1)}
      />
      <EyeButton name={title} shown={shown} action={callText('ToggleView', layer + 1)} />
    </Row>
  );
}

function ViewRow({ view, colour }: { view: (typeof VIEWS)[number]; colour: string }): ReactNode {
  const shown = useEditorState((state) => state.display[view.field]);
  return (
    <Row className={classes(styles.row, !shown && styles.hidden)}>
      <span className={styles.swatch} style={{ background: colour }} />
      <span className={styles.name}>{view.label}</span>
      <EyeButton name={view.label.toLowerCase()} shown={shown} action={callText('ToggleView', view.word)} />
    </Row>
  );
}

function ViewSwitch({ label, checked, action }: { label: string; checked: boolean; action: string }): ReactNode {
  const run = useRun();
  return (
    <Tooltip label={label} action={action} side="right">
      <div>
        <Switch label={label} checked={checked} onChange={() => void run(action)} />
      </div>
    </Tooltip>
  );
}

export default function LayersPanel(): ReactNode {
  const board = useEditorState((state) => state.board);
  const anyHidden = useEditorState((state) => state.display.hiddenLayers.size > 0);
  const dimmed = useEditorState((state) => state.display.dimOthers);
  const outlined = useEditorState((state) => state.options.outlinePours);
  const palette = usePalette();
  const copper = Array.from({ length: drawingLayerCount(board) }, (_, layer) => layer);

  const tools = (
    <>
      {anyHidden && <IconButton icon={Eye} size="small" label="Show all layers" action="ToggleView(All)" />}
      <IconButton icon={Settings2} size="small" label="Set up layers" action="EditLayerGroups()" />
    </>
  );
  return (
    <>
      <Section title="Draw on" extra={tools} flush>
        {[...copper, silkLayer(board, 'top'), silkLayer(board, 'bottom')].map((layer) => (
          <LayerRow key={layer} board={board} layer={layer} colour={palette.layers[layer]} />
        ))}
      </Section>
      <Section>
        <ViewSwitch label="Dim other layers" checked={dimmed} action="ToggleView(Dim)" />
        <ViewSwitch label="Pours as outlines" checked={outlined} action="Display(ToggleThindrawPoly)" />
      </Section>
      <Section title="Show" flush>
        {VIEWS.map((view) => (
          <ViewRow key={view.word} view={view} colour={palette[view.colour]} />
        ))}
      </Section>
    </>
  );
}
