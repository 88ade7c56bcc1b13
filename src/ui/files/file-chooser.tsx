import { ArrowUp, File, Folder, FolderOpen, Laptop } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import type { FileRequest } from '../../editor/host.ts';
import type { Files, FolderEntry } from '../../formats/files.ts';
import { baseName, extensionOf, folderOf, joinPath } from '../../formats/paths.ts';
import { describeFailure } from '../app/reporting.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Checkbox } from '../controls/choices.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Input } from '../controls/fields.tsx';
import { EmptyState, Row } from '../controls/layout.tsx';
import { confirm } from '../host/questions.tsx';
import styles from './file-chooser.module.css';

interface FileChooserProps {
  /** The name and the path of the folder that can be browsed. */
  readonly title: string;
  readonly root: string;
  readonly files: Files;
  readonly request: FileRequest;
  readonly onChoose: (path: string) => void;
  readonly onElsewhere: () => void;
  readonly onClose: () => void;
}

interface Listing {
  readonly entries: readonly FolderEntry[];
  readonly failure?: string;
}

const foldersFirst = (one: FolderEntry, other: FolderEntry): number =>
  other.kind.localeCompare(one.kind) || one.name.localeCompare(other.name, undefined, { numeric: true });

function useListing(files: Files, folder: string): Listing | undefined {
  const [listed, setListed] = useState<{ folder: string; listing: Listing }>();
  useEffect(() => {
    let wanted = true;
    void files
      .list(folder)
      .then((entries = []) => ({ entries: entries.toSorted(foldersFirst) }))
      .catch((error: unknown) => ({ entries: [], failure: describeFailure(error) }))
      .then((listing) => wanted && setListed({ folder, listing }));
    return () => void (wanted = false);
  }, [files, folder]);
  return listed?.folder === folder ? listed.listing : undefined;
}

export default function FileChooser(props: FileChooserProps): ReactNode {
  const { title, root, files, request, onChoose, onElsewhere, onClose } = props;
  const { purpose, extensions, suggestion = '' } = request;
  const [folder, setFolder] = useState(/^(\/|\.\.)/.test(suggestion) ? '.' : folderOf(suggestion));
  const [name, setName] = useState(purpose === 'save' ? baseName(suggestion) : '');
  const [showsAll, setShowsAll] = useState(!extensions.length);
  const listing = useListing(files, joinPath(root, folder));

  const suits = (entry: FolderEntry): boolean =>
    !entry.name.startsWith('.') && (entry.kind === 'folder' || extensions.includes(extensionOf(entry.name)));
  const shown = listing?.entries.filter((entry) => showsAll || suits(entry)) ?? [];
  const at = shown.findIndex((entry) => entry.name === name);

  async function choose(chosen: string): Promise<void> {
    const entry = listing?.entries.find((each) => each.name === chosen);
    if (entry?.kind === 'folder') {
      setName(purpose === 'save' ? baseName(suggestion) : '');
      return setFolder(joinPath(folder, chosen));
    }
    const needsExtension = purpose === 'save' && !entry && !extensionOf(chosen) && extensions.length > 0;
    const path = joinPath(joinPath(root, folder), needsExtension ? `${chosen}.${extensions[0]}` : chosen);
    const replaces = purpose === 'save' && (await files.exists(path).catch(() => false));
    const detail = `There is already a file named ${baseName(path)}.`;
    if (!replaces || (await confirm({ title: 'Replace the file?', detail, accept: 'Replace' }))) onChoose(path);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const next = shown.at(event.key === 'ArrowDown' ? (at + 1) % shown.length : Math.max(at, 0) - 1);
    if (next) setName(next.name);
  }

  return (
    <Dialog
      title={request.title}
      onClose={onClose}
      submit={{
        label: purpose === 'save' ? 'Save' : 'Open',
        disabled: !name.trim(),
        onSubmit: () => void choose(name),
      }}
      footer={
        <Button variant="quiet" icon={Laptop} onClick={onElsewhere}>
          Elsewhere on this computer…
        </Button>
      }
    >
      <div className={styles.place}>
        <IconButton icon={ArrowUp} label="Up" disabled={folder === '.'} onClick={() => setFolder(folderOf(folder))} />
        <span title={title}>{joinPath(baseName(title), folder)}</span>
        {extensions.length > 0 && <Checkbox label="All files" checked={showsAll} onChange={setShowsAll} />}
      </div>
      <div
        className={styles.list}
        role={shown.length ? 'listbox' : 'note'}
        aria-label="Files"
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {shown.map((entry, index) => (
          <Row
            key={entry.name}
            ref={index === at ? (row) => row?.scrollIntoView({ block: 'nearest' }) : undefined}
            role="option"
            aria-selected={index === at}
            selected={index === at}
            onClick={() => setName(entry.name)}
            onDoubleClick={() => void choose(entry.name)}
          >
            {entry.kind === 'folder' ? <Folder size={14} /> : <File size={14} />}
            {entry.name}
          </Row>
        ))}
        {listing && !shown.length && <EmptyState icon={FolderOpen} title={listing.failure ?? 'No such files here'} />}
      </div>
      <Input
        aria-label="File name"
        placeholder="File name"
        value={name}
        onChange={(event) => setName(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </Dialog>
  );
}
