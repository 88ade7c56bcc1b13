import type { ReactNode } from 'react';
import type { Board, DesignRules } from '../../board/board.ts';
import { isWarningOn, type Rule, warningLimit, WARNINGS } from '../../copper/rules/catalogue.ts';
import { lengthArgument } from '../../editor/recording.ts';
import { MIL, MM } from '../../geometry/length.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { useAnalysis } from '../app/live.ts';
import { Checkbox } from '../controls/choices.tsx';
import { LengthField, NumberField } from '../controls/fields.tsx';
import { Badge, Section } from '../controls/layout.tsx';
import { grouped } from '../panels/wording.ts';
import type { WindowProps } from '../windows/registry.ts';
import styles from './dialogs.module.css';
import { SettingsDialog } from './settings-dialog.tsx';

/** `checks` are the names of the violations that the rule gives. */
const LIMITS: readonly { rule: keyof DesignRules; label: string; hint: string; checks: readonly string[] }[] = [
  {
    rule: 'clearance',
    label: 'Clearance',
    hint: 'Between copper that is not joined.',
    checks: ['clearance', 'polygon-clearance'],
  },
  { rule: 'overlap', label: 'Overlap', hint: 'By which joined copper must overlap.', checks: ['overlap'] },
  { rule: 'width', label: 'Copper width', hint: 'Of tracks and pads.', checks: ['width'] },
  { rule: 'silkWidth', label: 'Silk width', hint: 'Of printed lines.', checks: ['silk-width'] },
  { rule: 'drill', label: 'Drill', hint: 'The diameter of any hole.', checks: ['drill'] },
  { rule: 'annularRing', label: 'Annular ring', hint: 'The copper around a plated hole.', checks: ['annular-ring'] },
];

interface SettingProps {
  readonly title: ReactNode;
  readonly hint: string;
  readonly checks?: readonly string[];
  readonly tone?: 'danger' | 'warning';
  readonly children?: ReactNode;
}

/** Shows beside a setting how often the board breaks it, so that the effect of a change is seen at once. */
function Setting({ title, hint, checks = [], tone = 'danger', children }: SettingProps): ReactNode {
  const violations = useAnalysis((state) => state.findings.violations);
  const count = violations.filter(({ rule }) => checks.includes(rule)).length;
  return (
    <div className={styles.setting}>
      <div>
        <div>
          {title}
          {count > 0 && <Badge tone={tone}>{grouped(count)} found</Badge>}
        </div>
        <p>{hint}</p>
      </div>
      {children}
    </div>
  );
}

function WarningSetting({ board, warning }: { board: Board; warning: Rule }): ReactNode {
  const run = useRun();
  const { name, title, description, limit } = warning;
  const on = isWarningOn(board, name);
  const toggle = (to: boolean): void => void run(callText('SetWarning', name, to ? 'On' : 'Off'));
  return (
    <Setting
      title={<Checkbox label={title} checked={on} onChange={toggle} />}
      hint={description}
      checks={[name]}
      tone="warning"
    >
      {limit && (
        <LengthField
          aria-label={`Least distance: ${title}`}
          value={warningLimit(board, name)}
          min={0}
          disabled={!on}
          onCommit={(least) => void run(callText('SetWarningLimit', name, lengthArgument(least)))}
        />
      )}
    </Setting>
  );
}

function PourSettings({ board }: { board: Board }): ReactNode {
  const run = useRun();
  const unit = useEditorState((state) => state.unit);
  return (
    <Section title="Pours">
      <Setting title="Thermal spokes" hint="Their width, as a share of the clearance.">
        <NumberField
          aria-label="Thermal spokes"
          value={board.thermalScale * 100}
          min={1}
          max={400}
          suffix="%"
          onCommit={(percent) => void run(callText('SetThermalScale', percent / 100))}
        />
      </Setting>
      <Setting title="Smallest island" hint="Smaller pieces of a pour are dropped.">
        <NumberField
          aria-label="Smallest island"
          value={board.minIslandArea / (unit === 'mm' ? MM : MIL) ** 2}
          min={0}
          suffix={`${unit}²`}
          onCommit={(area) => void run(callText('SetMinIslandArea', area, unit))}
        />
      </Setting>
    </Section>
  );
}

export default function RulesWindow({ close }: WindowProps<'rules'>): ReactNode {
  const run = useRun();
  const board = useEditorState((state) => state.board);
  return (
    <SettingsDialog
      title="Design rules"
      description="The least that your fab can make. They are saved with the board."
      size="large"
      flush
      onClose={close}
    >
      <div className={styles.columns}>
        <div>
          <Section title="Minimum sizes">
            {LIMITS.map(({ rule, label, hint, checks }) => (
              <Setting key={rule} title={label} hint={hint} checks={checks}>
                <LengthField
                  aria-label={label}
                  value={board.rules[rule]}
                  min={0}
                  onCommit={(least) => void run(callText('SetRule', rule, lengthArgument(least)))}
                />
              </Setting>
            ))}
          </Section>
          <PourSettings board={board} />
        </div>
        <Section title="Warnings">
          {WARNINGS.map((warning) => (
            <WarningSetting key={warning.name} board={board} warning={warning} />
          ))}
        </Section>
      </div>
    </SettingsDialog>
  );
}
