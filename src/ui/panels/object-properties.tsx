import { type ReactNode, useMemo } from 'react';
import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { LOCKED, type Property, type Value } from '../../editor/properties/property.ts';
import { type InspectedKind, KINDS } from '../../editor/properties/table.ts';
import { sharedValue, valueArgument } from '../../editor/properties/values.ts';
import { isLocked } from '../../editor/visibility.ts';
import { callText } from '../../language/actions.ts';
import { useRun } from '../app/context.ts';
import { Section } from '../controls/layout.tsx';
import { PropertyRows, type Reading } from './property-rows.tsx';

interface ObjectPropertiesProps {
  readonly board: Board;
  readonly kind: InspectedKind;
  /** All the selected objects of that kind. */
  readonly objects: readonly BoardObject[];
}

function readSections({ board, kind, objects }: ObjectPropertiesProps): { title: string; readings: Reading[] }[] {
  const locked = objects.every((object) => isLocked(board, object));
  const read = (property: Property): Reading[] => {
    const shared = sharedValue(board, objects, property);
    return shared ? [{ property, ...shared, disabled: !property.write || (locked && property !== LOCKED) }] : [];
  };
  return KINDS[kind]
    .sections(board)
    .map(({ title, properties }) => ({ title, readings: properties.flatMap(read) }))
    .filter(({ readings }) => readings.length);
}

export function ObjectProperties({ board, kind, objects }: ObjectPropertiesProps): ReactNode {
  const run = useRun();
  const sections = useMemo(() => readSections({ board, kind, objects }), [board, kind, objects]);

  function set(property: Property, value: Value): void {
    void run(callText('SetProperty', KINDS[kind].target, property.name, valueArgument(property, value)));
  }

  return sections.map(({ title, readings }) => (
    <Section key={`${kind} ${title}`} title={title}>
      <PropertyRows readings={readings} onSet={set} />
    </Section>
  ));
}
