import { Toolbar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { useEditorState } from '../app/context.ts';
import { IconButton } from '../controls/button.tsx';
import styles from './frame.module.css';
import { TOOL_GROUPS, TOOL_NAMES } from './tools.ts';

export function ToolPalette(): ReactNode {
  const current = useEditorState((state) => state.mode);
  return (
    <Toolbar.Root className={styles.palette} orientation="vertical" aria-label="Tools">
      {TOOL_GROUPS.map((tools, at) => (
        <Fragment key={at}>
          {at > 0 && <Toolbar.Separator />}
          {tools.map(({ mode, icon }) => (
            <Toolbar.Button key={mode} asChild>
              <IconButton
                icon={icon}
                label={TOOL_NAMES[mode]}
                action={`Mode(${mode})`}
                pressed={mode === current}
                size="large"
                side="right"
              />
            </Toolbar.Button>
          ))}
        </Fragment>
      ))}
    </Toolbar.Root>
  );
}
