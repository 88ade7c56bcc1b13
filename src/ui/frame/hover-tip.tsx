import { type ReactNode, useEffect, useState } from 'react';
import { type BoardObject, isTerminal } from '../../board/objects.ts';
import { elementOf } from '../../board/store.ts';
import { describeObject } from '../../copper/describe.ts';
import type { Editor } from '../../editor/editor.ts';
import { COPPER, pick } from '../../editor/picking.ts';
import type { EditorState } from '../../editor/state.ts';
import { formatLength } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { capitalised } from '../../language/capitalised.ts';
import type { LiveAnalysis } from '../analysis/live-analysis.ts';
import { useEditor } from '../app/context.ts';
import { useAnalyst } from '../app/live.ts';
import styles from './stage.module.css';

interface Tip {
  readonly lines: readonly string[];
  readonly at: Point;
  /** Which way it hangs from the mouse, so as to stay on the canvas. */
  readonly leftwards: boolean;
  readonly upwards: boolean;
}

/** How long the mouse rests before the tip shows, in milliseconds. A pour is everywhere, so it waits longer. */
const REST = 250;
const REST_ON_POUR = 650;

function detailsOf({ board, unit }: EditorState, object: BoardObject): string[] {
  if (isTerminal(object)) {
    const { value, description } = elementOf(board, object);
    return [object.name === object.number ? '' : object.name, value, description];
  }
  if (object.kind === 'via')
    return [`${formatLength(object.thickness, unit)}, drill ${formatLength(object.drill, unit)}`];
  return 'thickness' in object ? [`${formatLength(object.thickness, unit)} wide`] : [];
}

async function tipAt(editor: Editor, analysis: LiveAnalysis, object: BoardObject, at: Point): Promise<Tip> {
  const { state } = editor;
  const net = analysis.state.terminalNets.get(object.id) ?? (await analysis.ask(state.board, 'netOf', object.id));
  const name = describeObject(state.board, object);
  const lines = [net, capitalised(name), detailsOf(state, object).filter(Boolean).join(' · ')];
  return {
    lines: lines.filter((line): line is string => Boolean(line)),
    at,
    leftwards: at.x > state.view.width - 240,
    upwards: at.y > state.view.height - 120,
  };
}

/** Calls back with a tip when the mouse has come to rest on copper, and with nothing when anything moves. */
function watchHover(editor: Editor, analysis: LiveAnalysis, onChange: (tip: Tip | undefined) => void): () => void {
  let last = editor.state;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shown: Tip | undefined;

  // React holds on to every update that changes nothing until the next render, which may never come.
  function show(tip: Tip | undefined): void {
    if (tip !== shown) onChange((shown = tip));
  }

  function look(rested: number): void {
    const { mouse, gesture, panning } = last;
    const busy = panning || (gesture && gesture.kind !== 'track') || analysis.state.stage === 'stopped';
    const object = mouse && !busy ? pick(editor, COPPER, { locked: true }) : undefined;
    if (!mouse || !object) return;
    if (object.kind === 'polygon' && rested < REST_ON_POUR) {
      if (last.mode === 'Arrow') timer = setTimeout(look, REST_ON_POUR - rested, REST_ON_POUR);
      return;
    }
    const asked = last;
    // A check that is cancelled takes its answers with it, and then there is no tip.
    tipAt(editor, analysis, object, mouse).then(
      (tip) => asked === last && show(tip),
      () => undefined,
    );
  }

  const unsubscribe = editor.subscribe(() => {
    const { state } = editor;
    if ((['mouse', 'board', 'view', 'gesture'] as const).every((part) => state[part] === last[part])) return;
    last = state;
    show(undefined);
    clearTimeout(timer);
    timer = setTimeout(look, REST, REST);
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

/** Names the net and the pin under the mouse. */
export function HoverTip(): ReactNode {
  const editor = useEditor();
  const analysis = useAnalyst();
  const [tip, setTip] = useState<Tip>();
  useEffect(() => watchHover(editor, analysis, setTip), [editor, analysis]);
  if (!tip) return undefined;

  const beside = (pixels: number, backwards: boolean): string =>
    backwards ? `calc(${pixels - 12}px - 100%)` : `${pixels + 16}px`;
  const translate = `${beside(Math.round(tip.at.x), tip.leftwards)} ${beside(Math.round(tip.at.y), tip.upwards)}`;
  return (
    <div className={styles.tip} style={{ translate }} role="tooltip">
      {tip.lines.map((line, at) => (
        <p key={at}>{line}</p>
      ))}
    </div>
  );
}
