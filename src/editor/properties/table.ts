import type { Board } from '../../board/board.ts';
import { arcSections, lineSections, polygonSections, textSections } from './drawn.ts';
import { padSections, pinSections, viaSections } from './lands.ts';
import { elementSections, labelSections } from './parts.ts';
import type { Property, PropertySection } from './property.ts';

interface KindEntry {
  /** What one of them is called, for people. */
  readonly noun: string;
  /** The first argument of `SetProperty` that picks the selected ones. */
  readonly target: string;
  readonly sections: (board: Board) => PropertySection[];
}

/** The kinds of object that have properties, with the most telling first. */
export const KINDS = {
  element: { noun: 'part', target: 'SelectedElements', sections: elementSections },
  line: { noun: 'line', target: 'SelectedLines', sections: lineSections },
  arc: { noun: 'arc', target: 'SelectedArcs', sections: arcSections },
  via: { noun: 'via', target: 'SelectedVias', sections: viaSections },
  pin: { noun: 'pin', target: 'SelectedPins', sections: pinSections },
  pad: { noun: 'pad', target: 'SelectedPads', sections: padSections },
  polygon: { noun: 'polygon', target: 'SelectedPolygons', sections: polygonSections },
  text: { noun: 'text', target: 'SelectedTexts', sections: textSections },
  label: { noun: 'label', target: 'SelectedNames', sections: labelSections },
} as const satisfies Record<string, KindEntry>;

export type InspectedKind = keyof typeof KINDS;

export const INSPECTED_KINDS = Object.keys(KINDS) as InspectedKind[];

export function propertiesOf(board: Board, kind: InspectedKind): Property[] {
  return KINDS[kind].sections(board).flatMap((section) => section.properties);
}
