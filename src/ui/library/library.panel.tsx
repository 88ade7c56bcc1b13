import { SearchX } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useCallback, useMemo, useState } from 'react';
import { libraryOf } from '../../../actions/library.ts';
import { withIds } from '../../editor/selection.ts';
import { callText } from '../../language/actions.ts';
import type { Library, LibraryEntry } from '../../library/library.ts';
import { useEditor, useEditorState, useRun } from '../app/context.ts';
import { Button } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { Input, SearchField } from '../controls/fields.tsx';
import { EmptyState, Notice, Spinner } from '../controls/layout.tsx';
import lists from '../panels/lists.module.css';
import { TreeList } from '../panels/tree-list.tsx';
import { FootprintPreview } from './footprint-preview.tsx';
import { browsingRows, groupTitle, type LibraryRow, matchingRows, sortedEntries } from './library-rows.ts';
import styles from './library.module.css';
import { useLoaded } from './use-loaded.ts';

interface Catalogue {
  readonly library: Library;
  readonly entries: readonly LibraryEntry[];
}

function Cells({ row }: { row: LibraryRow }): ReactNode {
  const title = row.entry ? row.entry.name : row.title;
  return (
    <>
      <span className={lists.text} title={row.entry ? `${title}: ${groupTitle(row.entry)}` : title}>
        {title}
      </span>
      {!row.entry && <small>{row.count}</small>}
      {row.entry && row.level === 1 && <small className={styles.group}>{groupTitle(row.entry)}</small>}
    </>
  );
}

function Browser({ library, entries }: Catalogue): ReactNode {
  const run = useRun();
  const [search, setSearch] = useState('');
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const [picked, setPicked] = useState<LibraryRow>();
  const [refdes, setRefdes] = useState('');
  const searching = search.trim() !== '';
  const rows = useMemo(
    () => (searching ? matchingRows(entries, search) : browsingRows(entries, open)),
    [entries, open, search, searching],
  );
  const chosen = picked ?? (searching ? rows[0] : undefined);

  function find(text: string): void {
    setSearch(text);
    setPicked(undefined);
  }

  function place(event?: SyntheticEvent): void {
    event?.preventDefault();
    if (!chosen?.entry) return;
    // The keys that turn and drop the part are the canvas's, and a field would keep them.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    void run(`${callText('LoadFootprint', chosen.entry.name, refdes.trim())} Mode(PasteBuffer)`);
  }

  const toggle = ({ key, expanded }: LibraryRow): void => setOpen(withIds(open, [key], !expanded));

  function activate(row: LibraryRow): void {
    if (!row.entry) toggle(row);
    else if (row.key === picked?.key) place();
    else setPicked(row);
  }

  return (
    <>
      <form className={lists.head} onSubmit={place}>
        <SearchField label="Find a footprint" value={search} onChange={find} />
      </form>
      {rows.length > 0 ? (
        <TreeList
          key={search}
          label="Footprints"
          rows={rows}
          selected={chosen?.key}
          renderRow={(row) => <Cells row={row} />}
          onActivate={activate}
          onToggle={toggle}
        />
      ) : (
        <EmptyState
          icon={SearchX}
          title="No footprint matches"
          text="Your own .fp files go in a folder called footprints, beside the board."
        />
      )}
      {chosen?.entry && (
        <form className={styles.preview} onSubmit={place}>
          <FootprintPreview library={library} entry={chosen.entry} />
          <div className={lists.line}>
            <Input
              aria-label="Name of the new part"
              placeholder="Name, such as R1"
              className={lists.text}
              value={refdes}
              onChange={(event) => setRefdes(event.target.value)}
            />
            <Button type="submit" variant="primary">
              Place
            </Button>
          </div>
        </form>
      )}
    </>
  );
}

function Shelves(): ReactNode {
  const editor = useEditor();
  const { value, failure } = useLoaded(
    useCallback(async (): Promise<Catalogue> => {
      const library = await libraryOf(editor);
      return { library, entries: sortedEntries(await library.entries()) };
    }, [editor]),
  );
  if (value) return <Browser {...value} />;
  return (
    <div className={classes(lists.head, lists.muted)}>
      {failure === undefined ? (
        <div className={lists.line}>
          <Spinner label="Reading the library" /> Reading the library…
        </div>
      ) : (
        <Notice tone="danger">{failure}</Notice>
      )}
    </div>
  );
}

export default function LibraryPanel(): ReactNode {
  // Another board, or another folder, brings other footprints.
  const searched = useEditorState(({ origin, board, resources }) => {
    const added = board.attributes.filter(({ name }) => name.startsWith('import::footprints'));
    return [
      origin.serial,
      ...added.map(({ value }) => value),
      ...resources.elementPath,
      ...resources.libraryPath,
    ].join();
  });
  return <Shelves key={searched} />;
}
