import type { ReactNode } from 'react';
import type { Resources } from '../../editor/resources/resources.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { ActionButton } from '../controls/button.tsx';
import { Segmented, Switch } from '../controls/choices.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { NumberField } from '../controls/fields.tsx';
import { Section } from '../controls/layout.tsx';
import type { WindowProps } from '../windows/registry.ts';
import { KeymapChoice } from './keymap-choice.tsx';
import styles from './keymap.module.css';
import { OwnFiles } from './own-files.tsx';

type NameOf<Value> = { [Name in keyof Resources]-?: Resources[Name] extends Value ? Name : never }[keyof Resources];

/** The choice that leaves a resource unset. */
const UNSET = 'unset';

function Setting({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.setting}>
      <span>{label}</span>
      {children}
    </div>
  );
}

function Choice(props: {
  name: 'theme' | 'units' | 'wheelDevice';
  label: string;
  choices: Record<string, string>;
}): ReactNode {
  const { name, label, choices } = props;
  const run = useRun();
  const value = useEditorState((state) => state.resources[name] ?? UNSET);
  const options = Object.entries(choices).map(([choice, words]) => ({ value: choice, label: words }));
  const choose = (choice: string): void =>
    void run(callText('SetResource', name, ...(choice === UNSET ? [] : [choice])));
  return (
    <Setting label={label}>
      <Segmented label={label} options={options} value={value} onChange={choose} />
    </Setting>
  );
}

function Toggle({ name, label }: { name: NameOf<boolean>; label: string }): ReactNode {
  const run = useRun();
  const checked = useEditorState((state) => state.resources[name]);
  return (
    <Switch label={label} checked={checked} onChange={(on) => void run(callText('SetResource', name, String(on)))} />
  );
}

function BackupInterval(): ReactNode {
  const run = useRun();
  const seconds = useEditorState((state) => state.resources.backupInterval);
  const label = 'Time between backups, or 0 for none';
  const commit = (value: number): void => void run(callText('SetResource', 'backupInterval', Math.round(value)));
  return (
    <Setting label={label}>
      <NumberField aria-label={label} suffix="s" className={styles.number} min={0} value={seconds} onCommit={commit} />
    </Setting>
  );
}

/** Each control sets a resource, which takes effect at once and is remembered. */
export default function Preferences({ close }: WindowProps<'preferences'>): ReactNode {
  const reset = <ActionButton action="ForgetResources() Keymap(default)">Restore the defaults</ActionButton>;
  return (
    <Dialog title="Preferences" flush onClose={close} footer={reset}>
      <div data-autofocus tabIndex={-1} className={styles.preferences}>
        <Section title="Appearance">
          <Choice name="theme" label="Theme" choices={{ system: 'System', dark: 'Dark', light: 'Light' }} />
          <Choice name="units" label="Units" choices={{ [UNSET]: 'By board', mm: 'mm', mil: 'mil' }} />
          <Toggle name="stipplePolygons" label="Stipple pours" />
        </Section>
        <Section title="Keys and mouse">
          <Choice
            name="wheelDevice"
            label="Scrolling comes from"
            choices={{ auto: 'Either', mouse: 'Mouse', touchpad: 'Touchpad' }}
          />
          <Setting label="Keymap">
            <KeymapChoice />
          </Setting>
          <OwnFiles />
        </Section>
        <Section title="Messages and backups">
          <Toggle name="saveLastCommand" label="Start the command line with the last command" />
          <Toggle name="raiseLogWindow" label="Bring up new messages" />
          <Toggle name="ringBellWhenFinished" label="Ring when long work is done" />
          <Toggle name="saveInTMP" label="Keep a copy of work that is discarded" />
          <BackupInterval />
        </Section>
      </div>
    </Dialog>
  );
}
