import { Download, FolderDown } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { stemOf } from '../../fabrication/export-files.ts';
import { exporterNamed, EXPORTERS } from '../../fabrication/exporters.ts';
import { settingsAmong, valuesOf } from '../../fabrication/options.ts';
import { FINISH_OPTIONS } from '../../fabrication/picture/photo.ts';
import { presets } from '../../fabrication/presets.ts';
import { useEditorState } from '../app/context.ts';
import { useSession } from '../app/session.ts';
import { Button } from '../controls/button.tsx';
import { Select } from '../controls/choices.tsx';
import { Dialog } from '../controls/dialog.tsx';
import type { WindowProps } from '../windows/registry.ts';
import { ExportOutcome } from './export-outcome.tsx';
import styles from './export.module.css';
import { LayerList, PHOTOS, useLayers } from './layer-list.tsx';
import { OptionFields } from './option-fields.tsx';
import { Preview } from './preview.tsx';
import { useRememberedSettings } from './remembered.ts';
import type { Scene } from './tasks.ts';
import { useExport } from './use-export.ts';
import { useWorkshop } from './workshop.ts';

const FORMATS = EXPORTERS.map(({ name, title }) => ({ value: name, label: title }));

export default function ExportWindow({ close }: WindowProps<'export'>): ReactNode {
  const [exporter, setExporter] = useState(EXPORTERS[0]);
  const [own, setOption] = useRememberedSettings(exporter.name, exporter.options);
  const resources = useEditorState((state) => state.resources);
  const file = useEditorState((state) => state.origin.file);
  const settings = useMemo(
    () => new Map([...presets(exporter, resources, stemOf(file)), ...own]),
    [exporter, resources, file, own],
  );

  const workshop = useWorkshop();
  const layers = useLayers(workshop, settings);
  const [chosen, setChosen] = useState(PHOTOS[0].name);
  const layer = layers.find(({ name }) => name === chosen) ?? PHOTOS[0];
  const scene = useMemo((): Scene => {
    if (!PHOTOS.some(({ name }) => name === layer.name)) return { plot: layer.name, settings };
    const finish = valuesOf(FINISH_OPTIONS, settingsAmong(FINISH_OPTIONS, settings));
    return { flip: layer.name === PHOTOS[0].name ? undefined : 'x', finish };
  }, [layer.name, settings]);

  const hasFolder = useSession().workspace.isInFolder(file ?? '.');
  const exporting = useExport();
  const isWorking = exporting.status.kind === 'working';

  function chooseFormat(name: string): void {
    exporting.cancel();
    setExporter(exporterNamed(name));
  }

  function changeOption(name: string, text: string): void {
    exporting.cancel();
    setOption(name, text);
  }

  return (
    <Dialog title="Export" size="full" flush onClose={close}>
      <div className={styles.columns}>
        <LayerList layers={layers} chosen={layer.name} onChoose={setChosen} />
        <Preview workshop={workshop} scene={scene} label={layer.title} />
        <div className={styles.side}>
          <div className={styles.format}>
            <Select aria-label="Format" value={exporter.name} options={FORMATS} onChange={chooseFormat} />
            <p>{exporter.help}.</p>
          </div>
          <div className={styles.options}>
            <OptionFields key={exporter.name} options={exporter.options} settings={settings} onChange={changeOption} />
          </div>
          <div className={styles.finish}>
            <div role="status" className={styles.outcome}>
              <ExportOutcome exporting={exporting} closeDialog={close} />
            </div>
            <Button
              variant="primary"
              icon={Download}
              data-autofocus
              disabled={isWorking}
              onClick={() => exporting.start({ exporter, settings, to: 'download' })}
            >
              {exporter.faults ? 'Check and download zip' : 'Download'}
            </Button>
            {hasFolder && (
              <Button
                icon={FolderDown}
                disabled={isWorking}
                onClick={() => exporting.start({ exporter, settings, to: 'folder' })}
              >
                Save beside the board
              </Button>
            )}
          </div>
        </div>
      </div>
    </Dialog>
  );
}
