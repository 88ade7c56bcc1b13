import { Circle, CircleAlert, CircleCheck, ScrollText, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { type EditorState, isUnsaved } from '../../editor/state.ts';
import { type DisplayUnit, formatNumber, type Length, MIL, MM } from '../../geometry/length.ts';
import { distance } from '../../geometry/point.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { useAnalysis } from '../app/live.ts';
import { Tooltip } from '../controls/tooltip.tsx';
import { DropDown } from '../menus/drop-down.tsx';
import { BUFFER_MENU } from '../menus/edit-menus.ts';
import { useLongWork } from './long-work.ts';
import { isRouted, useProblems } from './problem-count.ts';
import styles from './status-line.module.css';
import { TOOL_NAMES } from './tools.ts';

/** With a fixed count of decimals, so that the figures stand still as they change. */
const steady = (length: Length, unit: DisplayUnit): string =>
  unit === 'mm' ? (length / MM).toFixed(3) : (length / MIL).toFixed(1);

function StatusButton({ action, hint, children }: { action: string; hint: string; children: ReactNode }): ReactNode {
  const run = useRun();
  return (
    <Tooltip label={hint} action={action} side="top">
      <button type="button" className={styles.item} onClick={() => void run(action)}>
        {children}
      </button>
    </Tooltip>
  );
}

function Reading({ name, of }: { name: string; of: (state: EditorState) => string | undefined }): ReactNode {
  const value = useEditorState(of);
  return (
    value !== undefined && (
      <span className={styles.item}>
        {name} <b>{value}</b>
      </span>
    )
  );
}

function fromMark({ mark, cursor: { crosshair }, unit }: EditorState): string | undefined {
  if (!mark) return undefined;
  const [x, y, length] = [crosshair.x - mark.x, crosshair.y - mark.y, distance(mark, crosshair)];
  return `${steady(x, unit)}, ${steady(y, unit)} (${steady(length, unit)})`;
}

const gridOf = ({ grid, unit }: EditorState): string =>
  `${formatNumber(grid.step, unit)} ${grid.offset.x || grid.offset.y ? 'rel' : 'abs'}`;

const viaOf = ({ pen, unit }: EditorState): string =>
  `${formatNumber(pen.viaDiameter, unit)}/${formatNumber(pen.viaDrill, unit)}`;

function Position(): ReactNode {
  const unit = useEditorState((state) => state.unit);
  const other = unit === 'mm' ? 'mil' : 'mm';
  return (
    <>
      <div className={styles.position}>
        <Reading name="X" of={({ cursor }) => steady(cursor.crosshair.x, unit)} />
        <Reading name="Y" of={({ cursor }) => steady(cursor.crosshair.y, unit)} />
      </div>
      <StatusButton action={`SetUnits(${other})`} hint={`Show lengths in ${other}`}>
        <b>{unit}</b>
      </StatusButton>
      <Reading name="From mark" of={fromMark} />
    </>
  );
}

function Settings(): ReactNode {
  const buffer = useEditorState((state) => state.buffer + 1);
  return (
    <div className={styles.settings}>
      <Reading name="Tool" of={({ mode }) => TOOL_NAMES[mode]} />
      <Reading name="Grid" of={gridOf} />
      <Reading name="Track" of={({ pen, unit }) => formatNumber(pen.thickness, unit)} />
      <Reading name="Via" of={viaOf} />
      <DropDown menu={BUFFER_MENU} className={styles.item}>
        Buffer <b>{buffer}</b>
      </DropDown>
      <Reading name="Pour gap" of={({ pen, unit }) => formatNumber(pen.keepaway, unit)} />
      <Reading name="Text" of={({ pen }) => `${pen.textScale}%`} />
    </div>
  );
}

function Rats(): ReactNode {
  const hasNetlist = useEditorState((state) => state.board.netlist.length > 0);
  const rats = useAnalysis((analysis) => analysis.findings.rats.length);
  const routed = useAnalysis(isRouted);
  const known = useAnalysis(({ nets, stage }) => nets.length > 0 && stage !== 'stopped');
  if (!hasNetlist) {
    return (
      <StatusButton action="Load(Netlist)" hint="Load a netlist">
        No netlist
      </StatusButton>
    );
  }
  return (
    <StatusButton action="DoWindows(Nets)" hint="Connections that are still to be routed">
      {routed && <CircleCheck size={13} className={styles.good} />}
      <b>{known ? rats : '?'}</b> {rats === 1 ? 'rat' : 'rats'} left
    </StatusButton>
  );
}

function ProblemCount(): ReactNode {
  const { errors, warnings } = useProblems();
  const count = errors + warnings;
  const noun = warnings && !errors ? 'warning' : 'problem';
  return (
    <>
      {errors > 0 && <CircleAlert size={13} className={styles.bad} />}
      {noun === 'warning' && <TriangleAlert size={13} className={styles.doubtful} />}
      {count === 0 && <CircleCheck size={13} className={styles.good} />}
      <b>{count}</b> {count === 1 ? noun : `${noun}s`}
    </>
  );
}

/** A count that is not known must not pass for a clean board. */
function Problems(): ReactNode {
  const slow = useLongWork() !== undefined;
  const doubt = useAnalysis(({ stage }) => {
    if (stage === 'stopped') return 'Not checked';
    return slow && stage !== 'done' ? 'Checking…' : undefined;
  });
  return (
    <StatusButton action="DoWindows(Problems)" hint="Violations, shorts and missing pins">
      {doubt ?? <ProblemCount />}
    </StatusButton>
  );
}

function Saving(): ReactNode {
  const unsaved = useEditorState(isUnsaved);
  const hasFile = useEditorState((state) => state.origin.file !== undefined);
  const recording = useEditorState((state) => state.recording !== undefined);
  return (
    <>
      {recording && (
        <StatusButton action="Record(Stop)" hint="Stop recording">
          <Circle size={8} fill="currentColor" className={styles.bad} /> Recording
        </StatusButton>
      )}
      <StatusButton action="Save(Layout)" hint="Save">
        {unsaved && <Circle size={8} fill="currentColor" className={styles.unsaved} />}
        {unsaved ? 'Unsaved' : hasFile ? 'Saved' : 'No file'}
      </StatusButton>
    </>
  );
}

export function StatusLine(): ReactNode {
  return (
    <footer className={styles.line} aria-label="Status">
      <Position />
      <Settings />
      <Rats />
      <Problems />
      <Saving />
      <StatusButton action="TogglePanels(Bottom)" hint="Show or hide the log">
        <ScrollText size={13} /> Log
      </StatusButton>
    </footer>
  );
}
