import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog } from '../controls/dialog.tsx';
import { EmptyState } from '../controls/layout.tsx';
import type { WindowProps } from '../windows/registry.ts';
import { type Copy, listAbandoned, listBackups } from './copies.ts';
import { CopyList } from './copy-list.tsx';
import { useStored } from './use-stored.ts';

const listAll = async (): Promise<Copy[]> => [...(await listAbandoned()), ...(await listBackups())];

export default function RecoveryWindow({ close }: WindowProps<'recovery'>): ReactNode {
  const [copies, reload] = useStored(listAll);
  return (
    <Dialog
      title="Recover work"
      description="This browser keeps unsaved work, regular backups and changes that were discarded. Recovering writes to no file until you save."
      onClose={close}
    >
      {copies?.length === 0 && <EmptyState icon={History} title="There is nothing to recover" />}
      {copies && <CopyList copies={copies} onDiscarded={reload} />}
    </Dialog>
  );
}
