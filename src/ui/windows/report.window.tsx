import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import type { WindowProps } from './registry.ts';
import styles from './report.module.css';

/** How many characters fit across a dialog of medium size. */
const MEDIUM_COLUMNS = 68;

export default function ReportWindow({ detail: { title, text }, close }: WindowProps<'report'>): ReactNode {
  const [copied, setCopied] = useState(false);
  const wide = text.split('\n').some((line) => line.length > MEDIUM_COLUMNS);
  return (
    <Dialog
      title={title}
      size={wide ? 'large' : 'medium'}
      flush
      onClose={close}
      footer={
        navigator.clipboard && (
          <Button
            icon={copied ? Check : Copy}
            onClick={() => void navigator.clipboard.writeText(text).then(() => setCopied(true))}
          >
            {copied ? 'Copied' : 'Copy'}
          </Button>
        )
      }
      buttons={
        <Button data-autofocus variant="primary" onClick={() => close()}>
          Done
        </Button>
      }
    >
      <pre className={styles.report} tabIndex={0}>
        {text}
      </pre>
    </Dialog>
  );
}
