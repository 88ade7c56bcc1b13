import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useEditor, useRun } from '../app/context.ts';
import type { WindowProps } from '../windows/registry.ts';
import { useAssistance } from './assistance.ts';
import styles from './command-line.module.css';
import { addToHistory, history } from './history.ts';
import { LIST_ID, optionId, SuggestionList } from './suggestion-list.tsx';
import type { Suggestion } from './suggestions.ts';
import { Syntax } from './syntax.tsx';
import { defaultChoice, type Fault, isPlainFault, judge } from './verdict.ts';

interface Draft {
  readonly line: string;
  readonly position: number;
  /** The suggestion that the arrow keys went to. */
  readonly chosen?: number;
  /** Set once Enter has failed, when even a line that is only unfinished shows its fault. */
  readonly refused?: boolean;
}

function Underline({ line, fault: { start, end } }: { line: string; fault: Fault }): ReactNode {
  return (
    <>
      {line.slice(0, start)}
      <mark>{line.slice(start, end) || ' '}</mark>
      {line.slice(end)}
    </>
  );
}

/** The `:` line, which is also the command palette. */
export default function CommandLine({ detail, close }: WindowProps<'command'>): ReactNode {
  const editor = useEditor();
  const run = useRun();
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const [recalled] = useState(() =>
    !detail.text && editor.state.resources.saveLastCommand ? history.get().at(0) : undefined,
  );
  const [draft, setDraft] = useState<Draft>({
    line: recalled ?? detail.text,
    position: (recalled ?? detail.text).length,
  });
  const { suggestions, action, signatures } = useAssistance(draft.line, draft.position);

  const verdict = judge(draft.line, editor.actions);
  const current = draft.chosen ?? defaultChoice(verdict, suggestions);
  const suggestion = current === undefined ? undefined : suggestions.at(current);
  const shown = suggestion?.kind === 'history' ? suggestion.line : draft.line;
  const { fault } = verdict;
  const showsFault =
    fault && shown === draft.line && (draft.refused || isPlainFault(fault, shown, draft.position, suggestions));

  useLayoutEffect(() => {
    input.current?.focus();
    if (recalled) input.current?.select();
  }, [recalled]);

  useLayoutEffect(followScroll);

  function followScroll(): void {
    mirror.current?.scrollTo({ left: input.current?.scrollLeft });
  }

  function submit(typed: string): void {
    const { line, fault: obstacle } = judge(typed, editor.actions);
    if (obstacle) return setDraft({ line: typed, position: draft.position, refused: true });
    close(true);
    if (!line) return;
    addToHistory(line);
    void run(line);
  }

  function complete({ line, position }: Suggestion): void {
    flushSync(() => setDraft({ line, position }));
    input.current?.setSelectionRange(position, position);
  }

  function choose(choice: Suggestion): void {
    if (choice.kind === 'word' && choice.line !== draft.line) complete(choice);
    else submit(choice.line);
  }

  function step(by: number): void {
    const next = Math.min((current ?? -1) + by, suggestions.length - 1);
    setDraft({ ...draft, chosen: next < 0 ? undefined : next });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && suggestion) choose(suggestion);
    else if (event.key === 'Enter') submit(draft.line);
    else if (event.key === 'Escape') close();
    else if (event.key === 'ArrowUp') step(1);
    else if (event.key === 'ArrowDown') step(-1);
    else if (event.key !== 'Tab') return;
    else if (suggestions.length) complete(suggestion ?? suggestions[0]);
    event.preventDefault();
  }

  function onCaretMove({ value, selectionEnd }: HTMLInputElement): void {
    const position = selectionEnd ?? value.length;
    if (value === draft.line && position !== draft.position) setDraft({ line: value, position });
  }

  return (
    // A click on the list must leave the focus in the line.
    <div className={styles.palette} onMouseDown={(event) => event.target !== input.current && event.preventDefault()}>
      <SuggestionList suggestions={suggestions} current={current} onChoose={choose} />
      {action && signatures.length > 0 && !showsFault && <Syntax action={action} signatures={signatures} />}
      {showsFault && (
        <p role="alert" className={styles.fault}>
          {fault.reason}
        </p>
      )}
      <div className={styles.line}>
        <span aria-hidden>:</span>
        <div>
          <div ref={mirror} aria-hidden className={styles.mirror}>
            {showsFault && <Underline line={draft.line} fault={fault} />}
          </div>
          <input
            ref={input}
            role="combobox"
            aria-label="Command"
            aria-autocomplete="list"
            aria-controls={LIST_ID}
            aria-expanded={suggestions.length > 0}
            aria-activedescendant={current === undefined ? undefined : optionId(current)}
            aria-invalid={Boolean(showsFault)}
            placeholder="Type an action, or search in plain words"
            spellCheck={false}
            autoComplete="off"
            autoCapitalize="off"
            value={shown}
            onChange={({ target }) => setDraft({ line: target.value, position: target.selectionEnd ?? 0 })}
            onSelect={({ currentTarget }) => onCaretMove(currentTarget)}
            onScroll={followScroll}
            onKeyDown={onKeyDown}
            onBlur={() => document.hasFocus() && close()}
          />
        </div>
        <span className={styles.keys} aria-hidden>
          ↑↓ choose · Tab complete · Enter run
        </span>
      </div>
    </div>
  );
}
