import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { Button } from './button.tsx';
import { classes } from './classes.ts';
import styles from './dialog.module.css';

export interface DialogProps {
  readonly title: string;
  readonly description?: string;
  /** A picture beside the title. */
  readonly emblem?: ReactNode;
  /** 400, 560 or 860 pixels wide, or most of the window. */
  readonly size?: 'small' | 'medium' | 'large' | 'full';
  /** Leaves the body without padding, for content that runs to the edges. */
  readonly flush?: boolean;
  readonly onClose: () => void;
  /** Adds Cancel and a primary button, which Enter presses too. */
  readonly submit?: { readonly label: string; readonly disabled?: boolean; readonly onSubmit: () => void };
  /** Other buttons for the right of the footer. */
  readonly buttons?: ReactNode;
  /** More for the left of the footer. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

/** Focus starts on what is marked `data-autofocus`, or a search field, or the first field of a dialog that submits. */
function focusFirst(event: Event): void {
  const dialog = event.currentTarget as HTMLElement;
  const selectors = [
    '[data-autofocus]',
    '[type=search]',
    'form:has([type=submit]) input:enabled:not([type])',
    '[type=submit]:enabled',
  ];
  const first = selectors.map((selector) => dialog.querySelector<HTMLElement>(selector)).find(Boolean);
  event.preventDefault();
  (first ?? dialog).focus();
  if (first instanceof HTMLInputElement) first.select();
}

/** In a field that is being edited, Escape gives up the edit and not the dialog. */
function keepWhileEditing(event: KeyboardEvent): void {
  if (event.target instanceof HTMLElement && event.target.dataset.editing === 'true') event.preventDefault();
}

/** The control that gets the focus back: one in another dialog, or one that the keyboard went to. Else the board does. */
const openerNow = (): HTMLElement | null => document.querySelector('[role=dialog] :focus, button:focus-visible');

/** A modal dialog, open for as long as it is mounted. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, description, emblem, size = 'medium', flush, onClose, submit, buttons, footer, children } = props;
  const [opener] = useState(openerNow);

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    event.stopPropagation();
    submit?.onSubmit();
  }

  return (
    <Primitive.Root open onOpenChange={() => onClose()}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.scrim} />
        <Primitive.Content
          className={classes(styles.dialog, styles[size])}
          {...(description === undefined && { 'aria-describedby': undefined })}
          onOpenAutoFocus={focusFirst}
          onCloseAutoFocus={() => opener?.focus()}
          onEscapeKeyDown={keepWhileEditing}
          // A stray click must not throw away what was filled in.
          onInteractOutside={(event) => submit && event.preventDefault()}
        >
          <form onSubmit={onSubmit}>
            <div className={classes(styles.header, Boolean(emblem) && styles.withEmblem)}>
              {emblem}
              <Primitive.Title>{title}</Primitive.Title>
              {description !== undefined && <Primitive.Description>{description}</Primitive.Description>}
            </div>
            {children && <div className={classes(styles.body, flush && styles.flush)}>{children}</div>}
            {(submit || buttons || footer) && (
              <div className={styles.footer}>
                <div>{footer}</div>
                {buttons}
                {submit && <Button onClick={() => onClose()}>Cancel</Button>}
                {submit && (
                  <Button type="submit" variant="primary" disabled={submit.disabled}>
                    {submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
          <Primitive.Close className={styles.close} aria-label="Close">
            <X size={16} />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
