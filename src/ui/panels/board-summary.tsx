import { Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Board, Page } from '../../board/board.ts';
import type { Kind } from '../../board/objects.ts';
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
  { label: 'Track width', field: 'thickness', word: 'LineSize' },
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

/** An edit replaces only the pages that it touches, so the others need not be counted again. */
const pageCounts = new WeakMap<Page, ReadonlyMap<Kind, number>>();

function countsOn(page: Page): ReadonlyMap<Kind, number> {
  const known = pageCounts.get(page);
  if (known) return known;
  const counts = new Map<Kind, number>();
  for (const object of page) if (object) counts.set(object.kind, (counts.get(object.kind) ?? 0) + 1);
  pageCounts.set(page, counts);
  return counts;
}

function census(board: Board): Record<string, string> {
  const count = (kind: Kind): number => board.pages.reduce((sum, page) => sum + (countsOn(page).get(kind) ?? 0), 0);
  return {
    Parts: grouped(count('element')),
    Pins: grouped(count('pin') + count('pad')),
    Vias: grouped(count('via')),
    Nets: grouped(board.netlist.length),
  };
}

/** What the inspector shows while nothing is selected. */
export function BoardSummary(): ReactNode {
  const run = useRun();
  const board = useEditorState((state) => state.board);
  const unit = useEditorState((state) => state.unit);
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
          facts={{ Size: `${formatNumber(board.width, unit)} × ${formatLength(board.height, unit)}`, ...census(board) }}
        />
      </Section>
      <Section title="Design rules" extra={setUpRules}>
        <Facts
          facts={{
            Clearance: formatLength(clearance, unit),
            'Track width': formatLength(width, unit),
            Drill: formatLength(drill, unit),
          }}
        />
      </Section>
      <p className={styles.tip}>Select an object to edit it here.</p>
    </>
  );
}
