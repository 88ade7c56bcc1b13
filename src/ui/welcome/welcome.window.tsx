import { CircuitBoard, File, FilePlus2, FolderOpen, type LucideIcon, Sparkles, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { callText } from '../../language/actions.ts';
import { useRun } from '../app/context.ts';
import { reportFailure } from '../app/reporting.ts';
import { useSession } from '../app/session.ts';
import { IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { KeyHint } from '../controls/key-cap.tsx';
import { OPEN_EXAMPLE } from '../files/example.ts';
import { Logo } from '../frame/logo.tsx';
import { ago } from '../keeping/ago.ts';
import { listAbandoned } from '../keeping/copies.ts';
import { CopyList } from '../keeping/copy-list.tsx';
import { forgetRecent, listRecents, type Recent } from '../keeping/recents.ts';
import { useStored } from '../keeping/use-stored.ts';
import { addressKey } from '../files/place.ts';
import type { WindowProps } from '../windows/registry.ts';
import styles from './welcome.module.css';

const STARTS: readonly { icon: LucideIcon; label: string; text: string; action: string }[] = [
  { icon: Sparkles, label: 'Try the example', text: 'Finish routing a night light', action: OPEN_EXAMPLE },
  { icon: File, label: 'Open a board', text: 'Any .pcb file from gEDA pcb', action: 'Load(Layout)' },
  { icon: FolderOpen, label: 'Open a folder', text: 'A whole gEDA project', action: 'OpenFolder()' },
  { icon: FilePlus2, label: 'New board', text: 'Start from an empty sheet', action: 'New()' },
];

function RecentCard({ recent, onForgotten }: { recent: Recent; onForgotten: () => void }): ReactNode {
  const { editor, workspace } = useSession();
  const run = useRun();
  const { title, address, picture, time } = recent;

  function open(): void {
    workspace.reach(address).then(
      (file) => run(callText('LoadFrom', 'Layout', file)),
      (error: unknown) => reportFailure(editor, error),
    );
  }

  return (
    <li>
      <button type="button" title={`${address.place}/${address.path}`} onClick={open}>
        {picture ? <img src={picture} alt="" /> : <CircuitBoard strokeWidth={1} />}
        <b>{title}</b>
        <span>{address.kind === 'copy' ? `A copy from ${ago(time)}` : ago(time)}</span>
      </button>
      <IconButton
        icon={X}
        label={`Forget ${title}`}
        size="small"
        onClick={() => void forgetRecent(recent).then(onForgotten)}
      />
    </li>
  );
}

function Recents(): ReactNode {
  const { workspace } = useSession();
  const [recents = [], reload] = useStored(listRecents);
  const shown = recents.filter(({ address }) => workspace.canReach(address)).slice(0, 8);
  return (
    shown.length > 0 && (
      <section>
        <h3>Recent boards</h3>
        <ul className={styles.recents}>
          {shown.map((recent) => (
            <RecentCard key={addressKey(recent.address)} recent={recent} onForgotten={reload} />
          ))}
        </ul>
      </section>
    )
  );
}

function UnsavedWork(): ReactNode {
  const [copies = [], reload] = useStored(listAbandoned);
  return (
    copies.length > 0 && (
      <section>
        <h3>Unsaved work</h3>
        <CopyList copies={copies} onDiscarded={reload} />
      </section>
    )
  );
}

export default function WelcomeWindow({ close }: WindowProps<'welcome'>): ReactNode {
  const run = useRun();
  return (
    <Dialog
      title="Annular"
      emblem={<Logo size={40} />}
      description="Lay out circuit boards in the browser, with gEDA pcb's files, actions and keys."
      size="large"
      onClose={close}
      footer={<span className={styles.note}>Or drop a file or a folder anywhere. Nothing leaves your computer.</span>}
    >
      <div className={styles.welcome}>
        <div className={styles.starts}>
          {STARTS.map(({ icon: Icon, label, text, action }) => (
            <button key={label} type="button" onClick={() => void run(action)}>
              <Icon size={20} strokeWidth={1.6} />
              <b>{label}</b>
              <span>{text}</span>
              <KeyHint action={action} />
            </button>
          ))}
        </div>
        <UnsavedWork />
        <Recents />
      </div>
    </Dialog>
  );
}
