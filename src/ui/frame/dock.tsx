import { Eraser, PanelBottomClose } from 'lucide-react';
import type { ReactNode } from 'react';
import { callText } from '../../language/actions.ts';
import { capitalised } from '../../language/capitalised.ts';
import { useRun } from '../app/context.ts';
import { Guarded } from '../app/guarded.tsx';
import { useStore } from '../app/store.ts';
import { IconButton } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { Badge } from '../controls/layout.tsx';
import { type Tab, Tabs } from '../controls/tabs.tsx';
import { log } from '../messages/log.ts';
import { PANELS, type WindowName } from '../windows/registry.ts';
import { DOCK_PANELS, type DockName, docks } from './docks.ts';
import styles from './frame.module.css';
import { useProblems } from './problem-count.ts';
import { Splitter } from './splitter.tsx';

const LABELS = { left: 'Left panels', right: 'Right panels', bottom: 'Bottom panel' };

function ProblemBadge(): ReactNode {
  const { errors, warnings } = useProblems();
  return errors + warnings > 0 && <Badge tone={errors ? 'danger' : 'warning'}>{errors + warnings}</Badge>;
}

function tabFor(name: WindowName): Tab<WindowName> {
  const Contents = PANELS.get(name);
  return {
    name,
    label: (
      <>
        {capitalised(name)}
        {name === 'problems' && <ProblemBadge />}
      </>
    ),
    content: <Guarded name="This panel">{Contents && <Contents />}</Guarded>,
  };
}

/** Made once, so that resizing a dock does not render its panel again. */
const TABS = {
  left: DOCK_PANELS.left.map(tabFor),
  right: DOCK_PANELS.right.map(tabFor),
  bottom: DOCK_PANELS.bottom.map(tabFor),
};

function LogButtons(): ReactNode {
  return (
    <>
      <IconButton icon={Eraser} label="Clear the log" size="small" onClick={() => log.set([])} />
      <IconButton icon={PanelBottomClose} label="Hide the log" size="small" action="TogglePanels(Bottom)" />
    </>
  );
}

export function DockPanel({ name }: { readonly name: DockName }): ReactNode {
  const { open, panel, size } = useStore(docks)[name];
  const run = useRun();
  if (!open) return undefined;
  return (
    <section
      className={classes(styles.dock, styles[`${name}Dock`])}
      style={name === 'bottom' ? { height: size } : { width: size }}
      aria-label={LABELS[name]}
    >
      <Tabs
        label={LABELS[name]}
        tabs={TABS[name]}
        current={panel}
        onChange={(chosen) => void run(callText('DoWindows', capitalised(chosen)))}
        extra={name === 'bottom' && <LogButtons />}
      />
      <Splitter dock={name} size={size} />
    </section>
  );
}
