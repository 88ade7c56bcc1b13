import { FlipHorizontal2, RotateCcw, RotateCw, ScanSearch, Tags, Trash2 } from 'lucide-react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import type { BoardObject } from '../../board/objects.ts';
import { describeObject } from '../../copper/describe.ts';
import { type InspectedKind, KINDS } from '../../editor/properties/table.ts';
import { capitalised } from '../../language/capitalised.ts';
import { counted } from '../../language/counted.ts';
import { IconButton } from '../controls/button.tsx';
import { Section } from '../controls/layout.tsx';
import { ArrangeBar } from './arrange-bar.tsx';
import { BoardSummary } from './board-summary.tsx';
import styles from './inspector.module.css';
import { NetLine } from './net-line.tsx';
import { ObjectProperties } from './object-properties.tsx';
import { type Selection, useSelection } from './use-selection.ts';

function titleOf({ board, wholes }: Selection): string {
  if (wholes.length === 1) return capitalised(describeObject(board, wholes[0]));
  const { kind } = wholes[0];
  const alike = wholes.every((object) => object.kind === kind);
  return counted(wholes.length, alike ? KINDS[kind as InspectedKind].noun : 'object');
}

function Tools({ wholes }: { wholes: readonly BoardObject[] }): ReactNode {
  const parts = wholes.filter((object) => object.kind === 'element').length;
  const removable = wholes.some((object) => !('element' in object));
  return (
    <div role="group" aria-label="Selection" className={styles.tools}>
      <IconButton icon={RotateCcw} label="Rotate left" action="Rotate(Auto,90)" />
      <IconButton icon={RotateCw} label="Rotate right" action="Rotate(Auto,-90)" />
      {parts > 0 && <IconButton icon={FlipHorizontal2} label="Put on the other side" action="Flip(Auto)" />}
      {parts === 1 && <IconButton icon={Tags} label="Attributes" action="Attributes(Element)" />}
      <IconButton icon={Trash2} label="Delete" action="Delete(Auto)" disabled={!removable} className={styles.last} />
    </div>
  );
}

function SelectionInspector({ selection }: { selection: Selection }): ReactNode {
  const { board, byKind, wholes } = selection;
  const kinds = [...byKind.keys()];
  // A choice of kind holds only while the same kinds are on offer: a part that is clicked opens on the part.
  const offer = kinds.join();
  const [choice, setChoice] = useState<{ offer: string; kind: InspectedKind }>();
  const kind = choice?.offer === offer ? choice.kind : kinds[0];

  const zoom = <IconButton icon={ScanSearch} size="small" label="Zoom to the selection" action="Zoom(Selected)" />;
  return (
    <>
      <Section title={titleOf(selection)} extra={zoom}>
        {wholes.length === 1 && <NetLine board={board} object={wholes[0]} />}
        <Tools wholes={wholes} />
        {wholes.length > 1 && <ArrangeBar count={wholes.length} />}
        {kinds.length > 1 && (
          <div role="group" aria-label="Which objects to edit" className={styles.kinds}>
            {[...byKind].map(([each, objects]) => (
              <button
                key={each}
                type="button"
                aria-pressed={each === kind}
                onClick={() => setChoice({ offer, kind: each })}
              >
                {counted(objects.length, KINDS[each].noun)}
              </button>
            ))}
          </div>
        )}
      </Section>
      <ObjectProperties board={board} kind={kind} objects={byKind.get(kind) ?? []} />
    </>
  );
}

export default function InspectorPanel(): ReactNode {
  // Reading tens of thousands of objects can wait until the canvas has shown them selected.
  const selection = useDeferredValue(useSelection());
  return (
    <div className={styles.inspector}>
      {selection.wholes.length ? <SelectionInspector selection={selection} /> : <BoardSummary />}
    </div>
  );
}
