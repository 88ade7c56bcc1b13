import { Check, ChevronDown, Minus } from 'lucide-react';
import { Checkbox as CheckboxPrimitive, Switch as SwitchPrimitive, ToggleGroup } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import styles from './choices.module.css';
import { classes } from './classes.ts';

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

interface ChoiceProps<Value extends string> {
  /** Undefined stands for several values that differ. */
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
}

type SelectProps<Value extends string> = ChoiceProps<Value> & Omit<ComponentProps<'select'>, 'value' | 'onChange'>;

/** Give it an `aria-label`, or put it in a `Field`. */
export function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { value, options, onChange, className, ...rest } = props;
  const mixed = 'annular:mixed';
  return (
    <span className={classes(styles.select, className)}>
      <select value={value ?? mixed} onChange={(event) => onChange(event.target.value as Value)} {...rest}>
        {value === undefined && (
          <option value={mixed} disabled>
            Mixed
          </option>
        )}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown size={13} />
    </span>
  );
}

/** Two to four choices, side by side. */
export function Segmented<Value extends string>(props: ChoiceProps<Value> & { readonly label: string }): ReactNode {
  const { label, value, options, onChange } = props;
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      className={styles.segmented}
      value={value ?? ''}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.value} value={option.value}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

interface ToggleProps<Checked> {
  readonly label: ReactNode;
  readonly checked: Checked;
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
}

/** Undefined stands for several values that differ. */
export function Checkbox({ label, checked, disabled, onChange }: ToggleProps<boolean | undefined>): ReactNode {
  const Mark = checked === undefined ? Minus : Check;
  return (
    <label className={styles.toggle}>
      <CheckboxPrimitive.Root
        className={styles.checkbox}
        checked={checked ?? 'indeterminate'}
        disabled={disabled}
        onCheckedChange={(now) => onChange(now === true)}
      >
        <CheckboxPrimitive.Indicator asChild>
          <Mark size={11} strokeWidth={3.5} />
        </CheckboxPrimitive.Indicator>
      </CheckboxPrimitive.Root>
      {label}
    </label>
  );
}

/** A setting that takes effect at once: the label on the left, the switch on the right. */
export function Switch({ label, checked, disabled, onChange }: ToggleProps<boolean>): ReactNode {
  return (
    <label className={styles.toggle}>
      {label}
      <SwitchPrimitive.Root className={styles.switch} checked={checked} disabled={disabled} onCheckedChange={onChange}>
        <SwitchPrimitive.Thumb />
      </SwitchPrimitive.Root>
    </label>
  );
}
