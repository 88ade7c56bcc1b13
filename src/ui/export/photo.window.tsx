import { Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Side } from '../../board/objects.ts';
import { viewedSide } from '../../editor/view.ts';
import type { Exporter } from '../../fabrication/exporter.ts';
import { valuesOf } from '../../fabrication/options.ts';
import { FINISH_OPTIONS } from '../../fabrication/picture/photo.ts';
import { png, svg } from '../../fabrication/picture/pictures.ts';
import { useEditorState } from '../app/context.ts';
import { Button } from '../controls/button.tsx';
import { Segmented } from '../controls/choices.tsx';
import { Dialog } from '../controls/dialog.tsx';
import type { WindowProps } from '../windows/registry.ts';
import { ExportOutcome } from './export-outcome.tsx';
import styles from './export.module.css';
import { OptionFields } from './option-fields.tsx';
import { Preview } from './preview.tsx';
import { useRememberedSettings } from './remembered.ts';
import type { Scene } from './tasks.ts';
import { useExport } from './use-export.ts';
import { useWorkshop } from './workshop.ts';

const SIDES = [
  { value: 'top', label: 'Top' },
  { value: 'bottom', label: 'Bottom' },
] as const;

const PNG_SIZE = [
  ['dpi', '1200'],
  ['xy-max', '4000'],
] as const;

export default function PhotoWindow({ close }: WindowProps<'photo'>): ReactNode {
  const [side, setSide] = useState<Side>(useEditorState((state) => viewedSide(state.view)));
  const [finish, setFinish] = useRememberedSettings('photo', FINISH_OPTIONS);
  const scene = useMemo(
    (): Scene => ({ flip: side === 'bottom' ? 'x' : undefined, finish: valuesOf(FINISH_OPTIONS, finish) }),
    [side, finish],
  );
  const exporting = useExport();

  function download(exporter: Exporter, ...size: (readonly [string, string])[]): void {
    const settings = new Map([...finish, ...size]);
    settings.set('photo-mode', 'true').set('use-alpha', 'true');
    settings.set('photo-flip-x', String(side === 'bottom'));
    exporting.start({ exporter, settings, to: 'download' });
  }

  return (
    <Dialog title="Finished board" size="full" flush onClose={close}>
      <div className={styles.columns}>
        <Preview workshop={useWorkshop()} scene={scene} label={`Finished board, ${side}`} />
        <div className={styles.side}>
          <div className={styles.options}>
            <Segmented label="Side" value={side} options={SIDES} onChange={setSide} />
            <OptionFields options={FINISH_OPTIONS} settings={finish} onChange={setFinish} />
          </div>
          <div className={styles.finish}>
            <div role="status" className={styles.outcome}>
              <ExportOutcome exporting={exporting} closeDialog={close} />
            </div>
            <Button icon={Download} onClick={() => download(png, ...PNG_SIZE)}>
              Download PNG
            </Button>
            <Button icon={Download} onClick={() => download(svg)}>
              Download SVG
            </Button>
          </div>
        </div>
      </div>
    </Dialog>
  );
}
