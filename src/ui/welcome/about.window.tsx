import type { ReactNode } from 'react';
import { description, version } from '../../../package.json';
import { Dialog } from '../controls/dialog.tsx';
import { Logo } from '../frame/logo.tsx';
import type { WindowProps } from '../windows/registry.ts';

export default function AboutWindow({ close }: WindowProps<'about'>): ReactNode {
  return (
    <Dialog
      title={`Annular ${version}`}
      emblem={<Logo size={40} />}
      description={`${description}. It is free software, under the MIT licence.`}
      size="small"
      onClose={close}
    />
  );
}
