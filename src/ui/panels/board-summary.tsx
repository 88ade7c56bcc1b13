import { Settings2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Board } from '../../board/board.ts';
import { objectsOfKind } from '../../board/store.ts';
import { lengthArgument } from '../../editor/recording.ts';
import { isInUse } from '../../editor/setup/route-styles.ts';
import { formatLength, formatNumber } from '../../geometry/length.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { IconButton } from '../controls/button.tsx';
import { Segmented, Select } from '../controls/choices.tsx';
import { Field, LengthField, NumberField } from '../controls/fields.tsx';
import { Section } from '../controls/layout.tsx';
import styles from './inspector.module.css';
import { grouped } from './wording.ts';

const UNITS = [
  { value: 'mm', label: 'mm' },
  { value: 'mil', label: 'mil' },
];

const PEN_SIZES = [
  { label: 'Line width', field: 'thickness', word: 'LineSize' },
  { label: 'Via diameter', field: 'viaDiameter', word: 'ViaSize' },
  { label: 'Via drill', field: 'viaDrill', word: 'ViaDrillingHole' },
  { label: 'Pour gap', field: 'keepaway', word: 'Keepaway' },
] as const;

function Facts({ facts }: { facts: Readonly<Record<string, string>> }): ReactNode {
  return (
    <dl className={styles.facts}>
      {Object.entries(facts).map(([term, fact]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{fact}</dd>
        </div>
      ))}
    </dl>
  );
}

function NewObjects(): ReactNode {
  const run = useRun();
  const pen = useEditorState((state) => state.pen);
  const routeStyles = useEditorState((state) => state.board.styles);
  const current = routeStyles.findIndex((style) => isInUse(style, pen));
  const options = routeStyles.map(({ name }, at) => ({ value: String(at + 1), label: name }));

  const setUp = <IconButton icon={Settings2} size="small" label="Set up route styles" action="AdjustStyle()" />;
  return (
    <Section title="New objects" extra={setUp}>
      <Field label="Route style">
        <Select
          value={String(current + 1)}
          options={current < 0 ? [{ value: '0', label: 'Custom' }, ...options] : options}
          onChange={(number) => void run(callText('RouteStyle', number))}
        />
      </Field>
      {PEN_SIZES.map(({ label, field, word }) => (
        <Field key={word} label={label}>
          <LengthField
            value={pen[field]}
            min={0}
            onCommit={(size) => void run(callText('SetValue', word, lengthArgument(size)))}
          />
        </Field>
      ))}
      <Field label="Text size">
        <NumberField
          value={pen.textScale}
          min={1}
          suffix="%"
          onCommit={(scale) => void run(callText('SetValue', 'TextScale', Math.round(scale)))}
        />
      </Field>
    </Section>
  );
}

function census(board: Board): Record<string, string> {
  return {
    Parts: grouped(objectsOfKind(board, 'element').length),
    'Pins and pads': grouped(objectsOfKind(board, 'pin', 'pad').length),
    Vias: grouped(objectsOfKind(board, 'via').length),
    Nets: grouped(board.netlist.length),
  };
}

/** What the inspector shows while nothing is selected. */
export function BoardSummary(): ReactNode {
  const run = useRun();
  const board = useEditorState((state) => state.board);
  const unit = useEditorState((state) => state.unit);
  const counts = useMemo(() => census(board), [board]);
  const { clearance, width, drill } = board.rules;

  const setUpBoard = (
    <IconButton icon={Settings2} size="small" label="Set up the board" action="DoWindows(BoardSize)" />
  );
  const setUpRules = <IconButton icon={Settings2} size="small" label="Set up design rules" action="DoWindows(Rules)" />;
  return (
    <>
      <NewObjects />
      <Section title="Board" extra={setUpBoard}>
        <div className={styles.property}>
          <span aria-hidden>Units</span>
          <div>
            <Segmented
              label="Units"
              value={unit}
              options={UNITS}
              onChange={(to) => void run(callText('SetUnits', to))}
            />
          </div>
        </div>
        <Facts
          facts={{ Size: `${formatNumber(board.width, unit)} × ${formatLength(board.height, unit)}`, ...counts }}
        />
      </Section>
      <Section title="Design rules" extra={setUpRules}>
        <Facts
          facts={{
            Clearance: formatLength(clearance, unit),
            'Line width': formatLength(width, unit),
            Drill: formatLength(drill, unit),
          }}
        />
      </Section>
      <p className={styles.tip}>Select something on the board to edit it here.</p>
    </>
  );
}
