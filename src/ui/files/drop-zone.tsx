import { FileDown } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { say } from '../../editor/editor.ts';
import { decodeText } from '../../formats/encoding.ts';
import { joinPath } from '../../formats/paths.ts';
import { reportFailure, runReporting } from '../app/reporting.ts';
import { type Session, useSession } from '../app/session.ts';
import { EmptyState } from '../controls/layout.tsx';
import { dismissWindow } from '../windows/open-windows.ts';
import styles from './drop-zone.module.css';
import { takeDropped } from './dropped.ts';
import { actionsForFiles, type FileKind, kindOf } from './file-kinds.ts';
import { openProject } from './open-project.ts';
import { looseTree } from './trees.ts';

async function receive({ editor, workspace }: Session, transfer: DataTransfer): Promise<void> {
  const { folder, files } = await takeDropped(transfer);
  if (folder) return openProject(editor, workspace, folder);
  const root = workspace.mount('Files', looseTree(files.map(({ name, leaf }) => [name, leaf])));
  const known: { path: string; kind: FileKind | undefined }[] = [];
  for (const { name } of files) {
    const path = joinPath(root, name);
    const kind = kindOf(name, '') ?? kindOf(name, decodeText(await workspace.files.read(path), name).text);
    known.push({ path, kind });
  }
  const actions = actionsForFiles(known);
  if (!actions) {
    const names = files.map(({ name }) => name).join(', ');
    return say(editor, `${names}: this is no board, netlist, schematic, footprint, keymap or script`, 'error');
  }
  if (await runReporting(editor, actions)) dismissWindow('welcome');
}

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files and folders that are dropped anywhere on the window. */
export function DropZone(): ReactNode {
  const session = useSession();
  /** Entering a child comes before leaving its parent, so this is zero only when the drag is outside. */
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const mounted = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle: (event: DragEvent) => void): void =>
      addEventListener(type, (event) => holdsFiles(event) && handle(event), { signal: mounted.signal });
    on('dragenter', () => setDepth((count) => count + 1));
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('dragover', (event) => event.preventDefault());
    on('drop', (event) => {
      event.preventDefault();
      setDepth(0);
      if (event.dataTransfer)
        receive(session, event.dataTransfer).catch((error) => reportFailure(session.editor, error));
    });
    return () => mounted.abort();
  }, [session]);

  return (
    depth > 0 && (
      <div className={styles.zone}>
        <EmptyState
          icon={FileDown}
          title="Drop to open"
          text="A board, a project folder, a netlist, a schematic, a footprint, a keymap or a script."
        />
      </div>
    )
  );
}
