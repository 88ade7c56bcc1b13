import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useRun } from '../app/context.ts';
import styles from './button.module.css';
import { classes } from './classes.ts';
import { Tooltip, type TooltipProps } from './tooltip.tsx';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'normal' | 'primary' | 'quiet' | 'danger';
  readonly icon?: LucideIcon;
}

export function Button({ variant = 'normal', icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes(styles.button, styles[variant], className)} {...rest}>
      {Icon && <Icon size={14} />}
      {children}
    </button>
  );
}

interface ActionButtonProps extends Omit<ButtonProps, 'onClick'> {
  readonly action: string;
  /** The tooltip. It is the action text unless given. */
  readonly hint?: string;
}

/** Runs action text, and shows its key in a tooltip. */
export function ActionButton({ action, hint, ...rest }: ActionButtonProps): ReactNode {
  const run = useRun();
  return (
    <Tooltip label={hint ?? <code>{action}</code>} action={action}>
      <Button onClick={() => void run(action)} {...rest} />
    </Tooltip>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  /** Its tooltip and its accessible name. */
  readonly label: string;
  /** Action text to run. Its key shows in the tooltip. */
  readonly action?: string;
  /** Makes it a toggle, tinted while it is on. */
  readonly pressed?: boolean;
  readonly size?: 'small' | 'normal' | 'large';
  readonly side?: TooltipProps['side'];
}

const ICON_SIZES = { small: 14, normal: 16, large: 18 };

export function IconButton(props: IconButtonProps): ReactNode {
  const { icon: Icon, label, action, pressed, size = 'normal', side, className, onClick, ...rest } = props;
  const run = useRun();
  return (
    <Tooltip label={label} action={action} side={side}>
      <button
        type="button"
        aria-label={label}
        aria-pressed={pressed}
        className={classes(styles.icon, styles[`${size}Icon`], className)}
        onClick={(event) => {
          onClick?.(event);
          if (action !== undefined) void run(action);
        }}
        {...rest}
      >
        <Icon size={ICON_SIZES[size]} strokeWidth={1.75} />
      </button>
    </Tooltip>
  );
}
