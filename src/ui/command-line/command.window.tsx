import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Editor } from '../../editor/editor.ts';
import type { InputError } from '../../language/input-error.ts';
import { useEditor, useRun } from '../app/context.ts';
import type { WindowProps } from '../windows/registry.ts';
import { faultIn, useAssistance } from './assistance.ts';
import styles from './command-line.module.css';
import { addToHistory, history } from './history.ts';
import { LIST_ID, optionId, SuggestionList } from './suggestion-list.tsx';
import type { Suggestion } from './suggestions.ts';
import { Syntax } from './syntax.tsx';

interface Draft {
  readonly line: string;
  readonly position: number;
  /** The suggestion that the arrow keys went to. */
  readonly chosen?: number;
  /** Set once Enter has failed, when even a line that is only unfinished shows its fault. */
  readonly refused?: boolean;
}

/** The line as it would run, with a last bracket supplied. Undefined when it has a fault. */
function runnable(editor: Editor, line: string): string | undefined {
  return [line, line.replace(/,?\s*$/, ')')].find((candidate) => !faultIn(editor, candidate));
}

/** A fault at the caret may be no more than a call that is not finished. */
function isBehindCaret({ place }: InputError, { line, position }: Draft): boolean {
  const end = (place.column ?? 1) - 1 + (place.length ?? 1);
  return end < position || position < line.length || line.endsWith(')');
}

function Underline({ line, fault }: { line: string; fault: InputError }): ReactNode {
  const start = (fault.place.column ?? 1) - 1;
  const end = start + (fault.place.length ?? 1);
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

  // Enter runs a line that can run, so that `:w` is never taken for the start of something else.
  const canRun = runnable(editor, draft.line) !== undefined;
  const current = draft.chosen ?? (canRun || !suggestions.length ? undefined : 0);
  const suggestion = current === undefined ? undefined : suggestions.at(current);
  const shown = draft.chosen !== undefined && suggestion?.kind === 'history' ? suggestion.line : draft.line;
  const fault = canRun || suggestions.length ? undefined : faultIn(editor, draft.line);
  const shownFault = fault && (draft.refused || isBehindCaret(fault, draft)) ? fault : undefined;

  useLayoutEffect(() => {
    input.current?.focus();
    if (recalled) input.current?.select();
  }, [recalled]);

  useLayoutEffect(followScroll);

  function followScroll(): void {
    mirror.current?.scrollTo({ left: input.current?.scrollLeft });
  }

  function submit(line: string): void {
    const sound = runnable(editor, line.trim());
    if (sound === undefined) return setDraft({ ...draft, refused: true });
    close(true);
    if (!sound) return;
    addToHistory(sound);
    void run(sound);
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
      {action && signatures.length > 0 && !shownFault && <Syntax action={action} signatures={signatures} />}
      {shownFault && (
        <p role="alert" className={styles.fault}>
          {shownFault.reason}
        </p>
      )}
      <div className={styles.line}>
        <span aria-hidden>:</span>
        <div>
          <div ref={mirror} aria-hidden className={styles.mirror}>
            {shownFault && <Underline line={draft.line} fault={shownFault} />}
          </div>
          <input
            ref={input}
            role="combobox"
            aria-label="Command"
            aria-autocomplete="list"
            aria-controls={LIST_ID}
            aria-expanded={suggestions.length > 0}
            aria-activedescendant={current === undefined ? undefined : optionId(current)}
            aria-invalid={shownFault !== undefined}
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
