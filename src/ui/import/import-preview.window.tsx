import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { type ChangeGroup, type ChangeKind, groupChanges } from '../../library/import/changes.ts';
import { Dialog } from '../controls/dialog.tsx';
import { Notice } from '../controls/layout.tsx';
import { removeBanner } from '../messages/banners.ts';
import { grouped } from '../panels/wording.ts';
import type { WindowProps } from '../windows/registry.ts';
import styles from './import-preview.module.css';
import { OFFER_TOPIC } from './offer.ts';

/** A longer list starts folded, so that the other kinds of change stay in sight. */
const MOST_UNFOLDED = 12;
const MOST_LISTED = 1000;
const MOST_WARNINGS = 20;

const NOTES: Partial<Record<ChangeKind, string>> = {
  missing: 'New parts that need these are left out. Put the files in a folder called footprints, and import again.',
  added: 'They are laid out beside the board.',
  footprint: 'Each keeps its place, side and rotation.',
};

function Group({ kind, title, changes }: ChangeGroup): ReactNode {
  return (
    <details className={styles.group} data-kind={kind} open={kind === 'missing' || changes.length <= MOST_UNFOLDED}>
      <summary>
        <ChevronRight size={13} />
        {title}
      </summary>
      {NOTES[kind] && <p>{NOTES[kind]}</p>}
      <dl>
        {changes.slice(0, MOST_LISTED).map(({ subject, detail }, at) => (
          <div key={at}>
            <dt>{subject}</dt>
            <dd>{detail}</dd>
          </div>
        ))}
      </dl>
      {changes.length > MOST_LISTED && (
        <p>and {grouped(changes.length - MOST_LISTED)} more, which Import(Preview) lists</p>
      )}
    </details>
  );
}

export default function ImportPreviewWindow({ detail, close }: WindowProps<'importPreview'>): ReactNode {
  const { sources, changes, warnings } = detail;

  function accept(): void {
    removeBanner(OFFER_TOPIC);
    close(true);
  }

  return (
    <Dialog
      title="Update the board"
      description={`From ${sources.join(', ')}`}
      onClose={close}
      submit={{ label: 'Import', onSubmit: accept }}
      footer={<span className={styles.aside}>Tracks stay as they are. One undo takes it back.</span>}
    >
      {warnings.length > 0 && (
        <Notice tone="warning">
          {warnings.slice(0, MOST_WARNINGS).map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
          {warnings.length > MOST_WARNINGS && (
            <p>and {grouped(warnings.length - MOST_WARNINGS)} more, which Import(Preview) lists</p>
          )}
        </Notice>
      )}
      {groupChanges(changes).map((group) => (
        <Group key={group.kind} {...group} />
      ))}
    </Dialog>
  );
}
