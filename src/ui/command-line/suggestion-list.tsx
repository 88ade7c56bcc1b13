import { ChevronRight, Code, History } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useEditor } from '../app/context.ts';
import { KeyCap } from '../controls/key-cap.tsx';
import { keyFor } from '../keymap/key-for.ts';
import styles from './command-line.module.css';
import type { Suggestion } from './suggestions.ts';

const ICONS = { word: Code, command: ChevronRight, history: History };

export const LIST_ID = 'command-suggestions';
export const optionId = (index: number): string => `${LIST_ID}-${index}`;

interface SuggestionListProps {
  readonly suggestions: readonly Suggestion[];
  readonly current: number | undefined;
  readonly onChoose: (suggestion: Suggestion) => void;
}

/** Grows upwards from the line, with the best nearest to it. */
export function SuggestionList({ suggestions, current, onChoose }: SuggestionListProps): ReactNode {
  const editor = useEditor();
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    list.current?.children.item(current ?? 0)?.scrollIntoView({ block: 'nearest' });
  }, [current, suggestions.length]);

  return (
    <div
      ref={list}
      id={LIST_ID}
      role="listbox"
      aria-label="Suggestions"
      className={styles.list}
      hidden={!suggestions.length}
    >
      {suggestions.map((suggestion, index) => {
        const { kind, label, detail, line } = suggestion;
        const Icon = ICONS[kind];
        const key = kind === 'word' ? undefined : keyFor(editor, line);
        return (
          <div
            key={index}
            id={optionId(index)}
            role="option"
            aria-selected={index === current}
            className={styles.option}
            onClick={() => onChoose(suggestion)}
          >
            <Icon size={13} />
            {kind === 'command' ? <span>{label}</span> : <code>{label}</code>}
            <span className={styles.detail}>{detail}</span>
            {kind === 'command' && <code className={styles.action}>{line}</code>}
            {key && <KeyCap>{key}</KeyCap>}
          </div>
        );
      })}
    </div>
  );
}
