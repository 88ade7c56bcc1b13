import { Search } from 'lucide-react';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { type DisplayUnit, formatNumber, type Length, MIL, MM, parseLength } from '../../geometry/length.ts';
import { useEditorState } from '../app/context.ts';
import { focusBoard } from '../frame/board-focus.ts';
import { classes } from './classes.ts';
import styles from './fields.module.css';

interface InputProps extends Omit<ComponentProps<'input'>, 'prefix'> {
  /** Shown inside the box, before and after the text. */
  readonly prefix?: ReactNode;
  readonly suffix?: ReactNode;
}

/** A bare text box. Give it an `aria-label`, or put it in a `Field`. */
export function Input({ prefix, suffix, className, ...rest }: InputProps): ReactNode {
  return (
    <span className={classes(styles.box, className)} aria-disabled={rest.disabled}>
      {prefix && <span aria-hidden>{prefix}</span>}
      <input spellCheck={false} autoComplete="off" {...rest} />
      {suffix && <span aria-hidden>{suffix}</span>}
    </span>
  );
}

interface SearchFieldProps extends Omit<InputProps, 'onChange'> {
  readonly label: string;
  readonly onChange: (text: string) => void;
}

export function SearchField({ label, onChange, ...rest }: SearchFieldProps): ReactNode {
  return (
    <Input
      type="search"
      aria-label={label}
      placeholder={label}
      prefix={<Search size={13} />}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

interface CommittingProps<Value> extends Omit<InputProps, 'value' | 'onChange'> {
  /** Undefined stands for several values that differ. */
  readonly value: Value | undefined;
  /** Called on Enter or on leaving the field, when the text has changed and is valid. */
  readonly onCommit: (value: Value) => void;
}

interface TextFieldProps extends CommittingProps<string> {
  readonly isValid?: (text: string) => boolean;
}

/**
 * Keeps what is typed to itself until it is committed. Escape, or leaving it invalid, brings the value back. Outside a
 * dialog, Enter and Escape also hand the keys back to the board.
 */
export function TextField({ value, onCommit, isValid, ...rest }: TextFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const invalid = draft !== undefined && isValid?.(draft) === false;

  function commit(): void {
    if (draft !== undefined && draft !== value && !invalid) onCommit(draft);
    setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const inDialog = event.currentTarget.closest('[role=dialog]') !== null;
    if ((event.key !== 'Enter' && event.key !== 'Escape') || (inDialog && draft === undefined)) return;
    // The key is spent on the field: the dialog around it neither submits nor closes.
    event.preventDefault();
    if (event.key === 'Enter' && invalid) return;
    // Leaving the field commits whatever draft it has by then.
    flushSync(event.key === 'Enter' ? commit : () => setDraft(undefined));
    if (!inDialog) focusBoard();
  }

  return (
    <Input
      value={draft ?? value ?? ''}
      placeholder={value === undefined ? 'Mixed' : undefined}
      aria-invalid={invalid}
      data-editing={draft !== undefined}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}

interface NumericProps extends Omit<CommittingProps<number>, 'min' | 'max'> {
  readonly min?: number;
  readonly max?: number;
}

interface ParsedFieldProps extends NumericProps {
  readonly format: (value: number) => string;
  readonly parse: (text: string) => number | undefined;
}

function ParsedField(props: ParsedFieldProps): ReactNode {
  const { value, onCommit, format, parse, min = -Infinity, max = Infinity, ...rest } = props;

  function read(text: string): number | undefined {
    const number = parse(text);
    return number !== undefined && number >= min && number <= max ? number : undefined;
  }

  return (
    <TextField
      value={value === undefined ? undefined : format(value)}
      isValid={(text) => read(text) !== undefined}
      onCommit={(text) => {
        const number = read(text);
        if (number !== undefined) onCommit(number);
      }}
      {...rest}
    />
  );
}

const parseNumber = (text: string): number | undefined =>
  text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;

export function NumberField(props: NumericProps): ReactNode {
  return <ParsedField format={(value) => String(Number(value.toFixed(4)))} parse={parseNumber} {...props} />;
}

/** Shows nanometres in the editor's unit, and takes any: `0.2`, `8mil`, `0.1 in`. */
export function LengthField({ unit, ...rest }: NumericProps & { readonly unit?: DisplayUnit }): ReactNode {
  const shown = useEditorState((state) => unit ?? state.unit);
  return (
    <ParsedField
      suffix={shown}
      format={(length: Length) => formatNumber(length, shown)}
      parse={(text) => parseLength(text, shown === 'mm' ? MM : MIL)}
      {...rest}
    />
  );
}

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly children: ReactNode;
}

/** A label on the left of one control. */
export function Field({ label, hint, children }: FieldProps): ReactNode {
  return (
    <div className={styles.field}>
      <label>
        <span className={styles.label}>{label}</span>
        {children}
      </label>
      {hint && <p className={styles.hint}>{hint}</p>}
    </div>
  );
}
