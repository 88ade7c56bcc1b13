import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RouteStyle } from '../../board/board.ts';
import { isInUse, isStyleName } from '../../editor/setup/route-styles.ts';
import { DEFAULT_STYLES } from '../../formats/new-board.ts';
import { formatRouteStyles } from '../../formats/route-styles.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { ActionButton, IconButton } from '../controls/button.tsx';
import { LengthField, TextField } from '../controls/fields.tsx';
import { Notice } from '../controls/layout.tsx';
import type { WindowProps } from '../windows/registry.ts';
import styles from './dialogs.module.css';
import { SettingsDialog } from './settings-dialog.tsx';

const SIZES = [
  { field: 'thickness', label: 'Track width', least: 1 },
  { field: 'viaDiameter', label: 'Via diameter', least: 1 },
  { field: 'viaDrill', label: 'Via drill', least: 1 },
  { field: 'keepaway', label: 'Pour gap', least: 0 },
  { field: 'viaMask', label: 'Via mask', least: 0 },
] as const;

function StyleRow({ style, at, removable }: { style: RouteStyle; at: number; removable: boolean }): ReactNode {
  const run = useRun();
  const inUse = useEditorState((state) => isInUse(style, state.pen));
  const use = callText('RouteStyle', at + 1);

  function change(changed: Partial<RouteStyle>): void {
    const setUp = callText('SetupRouteStyle', at, formatRouteStyles([{ ...style, ...changed }]));
    void run(inUse ? `${setUp} ${use}` : setUp);
  }

  return (
    <tr>
      <td>
        <input type="radio" aria-label={`Use ${style.name}`} checked={inUse} onChange={() => void run(use)} />
      </td>
      <td>
        <TextField
          aria-label={`Name of style ${at + 1}`}
          data-autofocus
          value={style.name}
          isValid={isStyleName}
          onCommit={(name) => change({ name })}
        />
      </td>
      {SIZES.map(({ field, label, least }) => (
        <td key={field}>
          <LengthField
            aria-label={`${label} of ${style.name}`}
            value={style[field]}
            min={least}
            onCommit={(size) => change({ [field]: size })}
          />
        </td>
      ))}
      {removable && (
        <td>
          <IconButton icon={Trash2} label={`Remove ${style.name}`} action={callText('RemoveRouteStyle', at)} />
        </td>
      )}
    </tr>
  );
}

export default function StylesWindow({ close }: WindowProps<'styles'>): ReactNode {
  const routeStyles = useEditorState((state) => state.board.styles);
  const hasExtra = routeStyles.length > DEFAULT_STYLES.length;
  const add = (
    <ActionButton icon={Plus} action="AddRouteStyle()">
      Add a style
    </ActionButton>
  );
  return (
    <SettingsDialog
      title="Route styles"
      description="The sizes of new tracks and vias. A via mask of 0 covers the via with solder mask."
      size="large"
      footer={add}
      onClose={close}
    >
      <table className={styles.table}>
        <thead>
          <tr>
            <th className={styles.narrow}>Use</th>
            <th className={styles.wide}>Name</th>
            {SIZES.map(({ label }) => (
              <th key={label}>{label}</th>
            ))}
            {hasExtra && <td className={styles.narrow} />}
          </tr>
        </thead>
        <tbody>
          {routeStyles.map((style, at) => (
            <StyleRow key={at} style={style} at={at} removable={hasExtra} />
          ))}
        </tbody>
      </table>
      {hasExtra && <Notice>pcb itself reads only the first four styles.</Notice>}
    </SettingsDialog>
  );
}
