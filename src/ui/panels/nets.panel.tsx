import { Check, Eye, EyeOff, ListFilter, SearchX, Waypoints } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { NetSummary } from '../../copper/findings.ts';
import { terminalFinder } from '../../copper/nets/netlist.ts';
import { say } from '../../editor/editor.ts';
import { boxOfObjects } from '../../editor/extent.ts';
import { withIds } from '../../editor/selection.ts';
import { MIL, MM } from '../../geometry/length.ts';
import { callText } from '../../language/actions.ts';
import { useEditor, useEditorState, useRun } from '../app/context.ts';
import { useAnalysis } from '../app/live.ts';
import { ActionButton, IconButton } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { SearchField } from '../controls/fields.tsx';
import { Badge, EmptyState, Spinner } from '../controls/layout.tsx';
import { highlightNet, pointOut } from './commands.ts';
import styles from './lists.module.css';
import { isFinished, type NetRow, netRows, sortedNets } from './net-rows.ts';
import { TreeList } from './tree-list.tsx';
import { grouped } from './wording.ts';

function NetStatus({ net, lacksPin }: { net: NetSummary; lacksPin: boolean }): ReactNode {
  if (net.shorted) return <Badge tone="danger">Short</Badge>;
  if (net.ratsLeft) return <Badge tone="warning">{grouped(net.ratsLeft)} left</Badge>;
  if (lacksPin) return <Badge tone="danger">Lacks pin</Badge>;
  return <Check size={14} className={styles.success} role="img" aria-label="Routed" aria-hidden={false} />;
}

function NetCells({ net, lacksPin, active }: { net: NetSummary; lacksPin: boolean; active: boolean }): ReactNode {
  const unit = useEditorState((state) => state.unit);
  const hidden = useEditorState((state) => state.display.hiddenRatNets.has(net.name));
  const length = unit === 'mm' ? (net.length / MM).toFixed(1) : grouped(Math.round(net.length / MIL));
  return (
    <>
      <span className={styles.text} title={net.name}>
        {net.name}
      </span>
      {(net.ratsLeft > 0 || hidden) && (
        <IconButton
          icon={hidden ? EyeOff : Eye}
          size="small"
          className={classes(!hidden && styles.onHover)}
          tabIndex={active ? 0 : -1}
          label={`${hidden ? 'Show' : 'Hide'} the rats of ${net.name}`}
          action={callText('Netlist', hidden ? 'rats' : 'norats', net.name)}
        />
      )}
      {net.length > 0 && <small>{`${length} ${unit}`}</small>}
      <span className={styles.status}>
        <NetStatus net={net} lacksPin={lacksPin} />
      </span>
    </>
  );
}

function NetList({ nets }: { nets: readonly NetSummary[] }): ReactNode {
  const editor = useEditor();
  const run = useRun();
  const missing = useAnalysis((state) => state.findings.missing);
  const found = useEditorState((state) => state.found);
  const [search, setSearch] = useState('');
  const [onlyUnfinished, setOnlyUnfinished] = useState(false);
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const [highlight, setHighlight] = useState<{ key: string; found: typeof found }>();

  // A net stays marked in the list for as long as it is what is highlighted on the board.
  const chosen = highlight?.found === found ? highlight.key : undefined;
  const sorted = useMemo(() => sortedNets(nets), [nets]);
  const lacking = useMemo(() => new Set(missing.map(({ net }) => net)), [missing]);
  const missingPins = useMemo(
    () => new Set(missing.filter(({ takenBy }) => takenBy === undefined).map(({ pin }) => pin)),
    [missing],
  );
  const rows = useMemo(
    () => netRows(sorted, lacking, { search, onlyUnfinished, open }),
    [sorted, lacking, search, onlyUnfinished, open],
  );
  const done = nets.filter((net) => isFinished(net, lacking)).length;

  function showPin(pin: string): void {
    const { board } = editor.state;
    const terminals = terminalFinder(board)(pin);
    if (terminals.length) void run(pointOut(board, terminals, boxOfObjects(board, terminals)));
    else say(editor, `${pin} is not on the board.`, 'warning');
  }

  async function activate({ key, net, pin }: NetRow): Promise<void> {
    if (pin !== undefined) showPin(pin);
    else if (key === chosen) await run('Connection(Reset)');
    else if (await run(`${highlightNet(net.name)} Zoom(Found)`)) setHighlight({ key, found: editor.state.found });
  }

  function renderRow({ net, pin }: NetRow, active: boolean): ReactNode {
    if (pin === undefined) return <NetCells net={net} lacksPin={lacking.has(net.name)} active={active} />;
    return (
      <>
        <span className={classes(styles.text, styles.muted)}>{pin}</span>
        {missingPins.has(pin) && <Badge tone="danger">Missing</Badge>}
      </>
    );
  }

  return (
    <>
      <div className={styles.head}>
        <div className={styles.line}>
          <SearchField label="Find a net or pin" className={styles.text} value={search} onChange={setSearch} />
          <IconButton
            icon={ListFilter}
            label="Only unfinished nets"
            pressed={onlyUnfinished}
            onClick={() => setOnlyUnfinished(!onlyUnfinished)}
          />
        </div>
        <label className={classes(styles.line, styles.muted)}>
          {grouped(done)} of {grouped(nets.length)} routed
          <progress value={done} max={nets.length} />
        </label>
      </div>
      {rows.length > 0 ? (
        <TreeList
          label="Nets"
          rows={rows}
          selected={chosen}
          renderRow={renderRow}
          onActivate={(row) => void activate(row)}
          onToggle={({ net, expanded }) => setOpen(withIds(open, [net.name], !expanded))}
        />
      ) : (
        <EmptyState icon={search ? SearchX : Check} title={search ? 'No net or pin matches' : 'Every net is routed'} />
      )}
    </>
  );
}

export default function NetsPanel(): ReactNode {
  const hasNetlist = useEditorState((state) => state.board.netlist.length > 0);
  const serial = useEditorState((state) => state.origin.serial);
  const nets = useAnalysis((state) => state.nets);
  const stopped = useAnalysis((state) => state.stage === 'stopped');

  if (!hasNetlist) {
    return (
      <EmptyState icon={Waypoints} title="No netlist" text="With one, rats show what is left to connect.">
        <ActionButton action="Import()">Import schematics</ActionButton>
        <ActionButton action="Load(Netlist)">Load a netlist</ActionButton>
      </EmptyState>
    );
  }
  if (nets.length) return <NetList key={serial} nets={nets} />;
  return (
    <div className={classes(styles.head, styles.muted)}>
      <div className={styles.line}>
        {!stopped && <Spinner label="Tracing nets" />}
        {stopped ? 'Tracing was stopped.' : 'Tracing nets…'}
      </div>
    </div>
  );
}
