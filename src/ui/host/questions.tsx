import { type ReactNode, useState } from 'react';
import type { Confirmation, Question } from '../../editor/host.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Input } from '../controls/fields.tsx';
import { present } from '../windows/open-windows.ts';

interface PromptProps extends Question {
  readonly close: (answer?: string) => void;
}

function Prompt({ title, initial = '', close }: PromptProps): ReactNode {
  const [text, setText] = useState(initial);
  return (
    <Dialog title={title} size="small" onClose={close} submit={{ label: 'OK', onSubmit: () => close(text) }}>
      <Input aria-label={title} value={text} onChange={(event) => setText(event.target.value)} />
    </Dialog>
  );
}

export function prompt(question: Question): Promise<string | undefined> {
  return present<string>('prompt', (close) => <Prompt {...question} close={close} />);
}

export async function confirm({ title, detail, accept }: Confirmation): Promise<boolean> {
  const accepted = await present<boolean>('confirm', (close) => (
    <Dialog
      title={title}
      description={detail}
      size="small"
      onClose={close}
      // What is asked about cannot be undone, so Enter takes the safe way.
      buttons={
        <>
          <Button data-autofocus onClick={() => close()}>
            Cancel
          </Button>
          <Button variant="danger" onClick={() => close(true)}>
            {accept}
          </Button>
        </>
      }
    />
  ));
  return accepted === true;
}

export function alert(title: string, text: string): void {
  void present('alert', (close) => (
    <Dialog
      title={title}
      description={text}
      size="small"
      onClose={close}
      buttons={
        <Button data-autofocus variant="primary" onClick={() => close()}>
          OK
        </Button>
      }
    />
  ));
}

export function confirmOverwrite(path: string): Promise<boolean> {
  return confirm({
    title: 'The file has changed on disk',
    detail: `Something else wrote to ${path} after it was opened here. Saving would replace those changes.`,
    accept: 'Overwrite',
  });
}
