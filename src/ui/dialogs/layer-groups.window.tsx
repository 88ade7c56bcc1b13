import { ArrowDown, ArrowUp, Plus, Tags, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Board, LayerGroup } from '../../board/board.ts';
import { drawingLayerCount, groupOfLayer, groupOfSide, layerTitle } from '../../board/layers.ts';
import type { Side } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { withLayerInGroup, withSideInGroup } from '../../editor/setup/groups.ts';
import { chosenColour } from '../../editor/setup/layer-colour.ts';
import { MOST_LAYERS } from '../../editor/setup/restack.ts';
import { formatGroups } from '../../formats/layer-groups.ts';
import { LAYER_TYPES } from '../../formats/new-board.ts';
import { callText } from '../../language/actions.ts';
import { capitalised } from '../../language/capitalised.ts';
import { counted } from '../../language/counted.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { ActionButton, IconButton } from '../controls/button.tsx';
import { type Option, Select } from '../controls/choices.tsx';
import { Field, TextField } from '../controls/fields.tsx';
import { oneStep } from '../panels/commands.ts';
import { LayerSwatch } from '../panels/layer-swatch.tsx';
import { usePalette } from '../panels/use-palette.ts';
import { grouped } from '../panels/wording.ts';
import type { WindowProps } from '../windows/registry.ts';
import styles from './dialogs.module.css';
import { SettingsDialog } from './settings-dialog.tsx';

const grouping = (groups: readonly LayerGroup[]): string => callText('EditLayerGroups', formatGroups(groups));

function groupOptions({ groups }: Board): Option<string>[] {
  return groups.map(({ sides }, at) => ({
    value: String(at),
    label: `Group ${at + 1}${sides.map((side) => `, ${side} side`).join('')}`,
  }));
}

function objectCounts(board: Board): number[] {
  const counts = board.layers.map(() => 0);
  for (const { layer } of objectsOfKind(board, 'line', 'arc', 'text', 'polygon')) counts[layer]++;
  return counts;
}

/** The rows stay and the layers change places, so the focus goes after its layer: to the same button, or else to its name. */
function followMove(button: HTMLButtonElement, to: number): void {
  const row = button.closest('tbody')?.rows[to];
  const column = [...(button.parentElement?.children ?? [])].indexOf(button);
  const twin = row?.querySelectorAll('button')[column];
  (twin?.disabled ? row?.querySelector<HTMLElement>('[data-autofocus]') : twin)?.focus();
}

interface LayerRowProps {
  readonly board: Board;
  readonly layer: number;
  readonly colour: string;
  readonly objects: number;
}

function LayerRow({ board, layer, colour, objects }: LayerRowProps): ReactNode {
  const run = useRun();
  const { name, type } = board.layers[layer];
  const title = layerTitle(board, layer);
  const group = groupOfLayer(board, layer);
  const isAlone = board.groups[group]?.layers.length === 1;
  const holdsSide = isAlone && board.groups[group].sides.length > 0;
  const ownGroup = isAlone ? [] : [{ value: String(board.groups.length), label: 'A group of its own' }];
  const types = [...new Set([...LAYER_TYPES, type])].map((value) => ({ value, label: capitalised(value) }));

  return (
    <tr>
      <td>
        <LayerSwatch layer={layer} title={title} colour={colour} />
      </td>
      <td>
        <TextField
          aria-label={`Name of layer ${layer + 1}`}
          data-autofocus
          value={name}
          onCommit={(to) => void run(callText('SetLayerName', layer + 1, to))}
        />
      </td>
      <td>
        <Select
          aria-label={`Type of ${title}`}
          value={type}
          options={types}
          onChange={(to) => void run(callText('SetLayertype', layer + 1, to))}
        />
      </td>
      <td>
        <Select
          aria-label={`Group of ${title}`}
          value={String(group)}
          options={[...groupOptions(board), ...ownGroup]}
          disabled={holdsSide}
          onChange={(to) => void run(grouping(withLayerInGroup(board.groups, layer, Number(to))))}
        />
      </td>
      <td className={styles.figure}>{grouped(objects)}</td>
      <td className={styles.buttons}>
        <IconButton
          icon={ArrowUp}
          label={`Move ${title} up`}
          action={callText('MoveLayer', layer, 'up')}
          disabled={layer === 0}
          onClick={(event) => followMove(event.currentTarget, layer - 1)}
        />
        <IconButton
          icon={ArrowDown}
          label={`Move ${title} down`}
          action={callText('MoveLayer', layer, 'down')}
          disabled={layer === drawingLayerCount(board) - 1}
          onClick={(event) => followMove(event.currentTarget, layer + 1)}
        />
        <IconButton icon={Tags} label={`Attributes of ${title}`} action={callText('Attributes', 'Layer', layer + 1)} />
        <IconButton
          icon={Trash2}
          label={objects ? `Delete ${title} with its ${counted(objects, 'object')}` : `Delete ${title}`}
          action={callText('MoveLayer', layer, -1)}
          disabled={holdsSide}
        />
      </td>
    </tr>
  );
}

function SideField({ board, side }: { board: Board; side: Side }): ReactNode {
  const run = useRun();
  const options = board.groups.map(({ layers }, at) => ({
    value: String(at),
    label: `Group ${at + 1}: ${layers.map((layer) => layerTitle(board, layer)).join(', ')}`,
  }));
  return (
    <Field label={`${capitalised(side)} side`}>
      <Select
        value={String(groupOfSide(board, side))}
        options={options}
        onChange={(to) => void run(grouping(withSideInGroup(board.groups, side, Number(to))))}
      />
    </Field>
  );
}

export default function LayerGroupsWindow({ close }: WindowProps<'layerGroups'>): ReactNode {
  const board = useEditorState((state) => state.board);
  const palette = usePalette();
  const counts = useMemo(() => objectCounts(board), [board]);
  const layers = board.layers.slice(0, drawingLayerCount(board));
  const uncolour = board.layers.flatMap((layer, at) => (chosenColour(layer) ? callText('SetLayerColor', at + 1) : []));

  const footer = (
    <>
      <ActionButton icon={Plus} action="AddLayer()" disabled={layers.length >= MOST_LAYERS}>
        Add a layer
      </ActionButton>
      {uncolour.length > 0 && (
        <ActionButton variant="quiet" action={oneStep(...uncolour)} hint="Gives every layer its usual colour">
          Reset colours
        </ActionButton>
      )}
    </>
  );
  return (
    <SettingsDialog
      title="Layers and groups"
      description="The layers of a group are one sheet of copper: they connect wherever they touch."
      size="large"
      footer={footer}
      onClose={close}
    >
      <table className={styles.table}>
        <thead>
          <tr>
            <td className={styles.narrow} />
            <th>Name</th>
            <th>Type</th>
            <th>Group</th>
            <th className={styles.figure}>Objects</th>
            <td className={styles.buttons} />
          </tr>
        </thead>
        <tbody>
          {layers.map((_, layer) => (
            <LayerRow key={layer} board={board} layer={layer} colour={palette.layers[layer]} objects={counts[layer]} />
          ))}
        </tbody>
      </table>
      <div className={styles.sides}>
        <SideField board={board} side="top" />
        <SideField board={board} side="bottom" />
      </div>
      <p className={styles.note}>
        As in pcb, the board's edge is the layer named outline, whatever its type, and a layer is left out of
        connections and design rules only by the attribute PCB::skip-drc.
      </p>
    </SettingsDialog>
  );
}
