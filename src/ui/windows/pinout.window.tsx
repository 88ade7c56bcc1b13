import { type ReactNode, useMemo } from 'react';
import { isTerminal } from '../../board/objects.ts';
import { footprintOf, membersOf, objectById } from '../../board/store.ts';
import { paletteOf } from '../../render/palette.ts';
import { useEditorState } from '../app/context.ts';
import { useAnalysis } from '../app/live.ts';
import { Dialog } from '../controls/dialog.tsx';
import { useTheme } from '../theme/theme.ts';
import { paintPinout } from './pinout-picture.ts';
import styles from './pinout.module.css';
import type { WindowProps } from './registry.ts';

export default function PinoutWindow({ detail, close }: WindowProps<'pinout'>): ReactNode {
  const board = useEditorState((state) => state.board);
  const resources = useEditorState((state) => state.resources);
  const nets = useAnalysis((analysis) => analysis.terminalNets);
  const theme = useTheme();
  const element = objectById(board, detail.element);
  const footprint = useMemo(() => element?.kind === 'element' && footprintOf(board, element), [board, element]);
  if (element?.kind !== 'element' || !footprint) return undefined;

  const terminals = membersOf(board, element)
    .filter(isTerminal)
    .sort((one, other) => one.number.localeCompare(other.number, undefined, { numeric: true }));
  return (
    <Dialog
      title={`Pinout of ${element.name || 'an unnamed part'}`}
      description={[element.value, element.description].filter(Boolean).join(' · ')}
      size="large"
      flush
      onClose={close}
    >
      <div className={styles.pinout}>
        <div className={styles.picture} style={{ background: paletteOf(theme, { board }).sheet }} tabIndex={0}>
          <canvas
            ref={(canvas) => void (canvas && paintPinout(canvas, footprint, theme, resources))}
            role="img"
            aria-label="The footprint"
          />
        </div>
        <div className={styles.pins} tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th>Pin</th>
                <th>Name</th>
                <th>Net</th>
              </tr>
            </thead>
            <tbody>
              {terminals.map(({ id, number, name }) => (
                <tr key={id}>
                  <td>{number}</td>
                  <td>{name}</td>
                  <td>{nets.get(id)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </Dialog>
  );
}
