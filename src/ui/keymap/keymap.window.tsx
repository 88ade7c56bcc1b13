import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { keymapOf } from '../../editor/resources/profile.ts';
import { useEditor, useEditorState } from '../app/context.ts';
import { Dialog } from '../controls/dialog.tsx';
import { SearchField } from '../controls/fields.tsx';
import { KeyCap } from '../controls/key-cap.tsx';
import { EmptyState } from '../controls/layout.tsx';
import { LEAVE_CANVAS_KEY } from '../input/keyboard.ts';
import { IS_MAC } from '../input/modifiers.ts';
import type { WindowProps } from '../windows/registry.ts';
import { KeymapChoice } from './keymap-choice.tsx';
import styles from './keymap.module.css';
import { keymapSheet, searchSheet, type SheetSection } from './sheet.ts';

function Bindings({ title, rows }: SheetSection): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {rows.map(({ label, actions, keys }) => (
          <div key={label ?? actions} title={actions}>
            <dt>{label ?? <code>{actions}</code>}</dt>
            <dd>
              {keys.map((key, at) => (
                <KeyCap key={at}>{key}</KeyCap>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** The keymap in force, with the user's own files. */
export default function KeymapSheet({ close }: WindowProps<'keymap'>): ReactNode {
  const { actions } = useEditor();
  const profile = useEditorState((state) => state.profile);
  const [search, setSearch] = useState('');
  const sheet = useMemo(() => keymapSheet(keymapOf(profile), actions, IS_MAC), [profile, actions]);
  const sections = searchSheet(sheet, search);
  const footer = (
    <span className={styles.note}>
      <KeyCap>{LEAVE_CANVAS_KEY}</KeyCap> moves the focus between the board and the controls.
    </span>
  );

  return (
    <Dialog title="Keys and mouse" size="large" onClose={close} footer={footer}>
      <div className={styles.bar}>
        <SearchField label="Search keys and actions" value={search} onChange={setSearch} />
        <KeymapChoice />
      </div>
      <div className={styles.sheet} role="region" aria-label="Bindings" tabIndex={0}>
        {sections.length ? (
          <div className={styles.columns}>
            {sections.map((section) => (
              <Bindings key={section.title} {...section} />
            ))}
          </div>
        ) : (
          <EmptyState icon={SearchX} title="No key does that" text="The command line has every action." />
        )}
      </div>
    </Dialog>
  );
}
