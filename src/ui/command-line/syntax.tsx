import { Fragment, type ReactNode } from 'react';
import type { Action } from '../../editor/dispatch/declaration.ts';
import styles from './command-line.module.css';
import type { Signature } from './signature.ts';

const MOST_FORMS = 4;

/** The forms of an action that still fit, with the parameter at the caret marked. */
export function Syntax({ action, signatures }: { action: Action; signatures: readonly Signature[] }): ReactNode {
  return (
    <div className={styles.syntax} role="note" aria-label="Syntax">
      {signatures.slice(0, MOST_FORMS).map(({ form, current }, index) => (
        <code key={index}>
          {action.name}(
          {form.parameters.map((parameter, at) => (
            <Fragment key={at}>
              {at > 0 && ', '}
              {parameter === current ? <b>{parameter.syntax}</b> : parameter.syntax}
            </Fragment>
          ))}
          )
        </code>
      ))}
      <p>{action.help}</p>
    </div>
  );
}
