import { Fragment, type ReactNode } from 'react';
import type { Action } from '../../editor/dispatch/declaration.ts';
import type { Parameter } from '../../editor/dispatch/parameters.ts';
import styles from './command-line.module.css';
import type { Signature } from './signature.ts';

const MOST_FORMS = 4;

/** The suggestions list every keyword, so a few will do here and leave room for the next parameter. */
const brief = ({ syntax }: Parameter<unknown>): string => syntax.replace(/^(\[?(?:\w+\|){3})\w+\|[\w|]+/, '$1…');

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
              {parameter === current ? <b>{brief(parameter)}</b> : brief(parameter)}
            </Fragment>
          ))}
          )
        </code>
      ))}
      <p>{action.help}</p>
    </div>
  );
}
