import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import { type Element, type Id, isTerminal, type Terminal, type Via } from '../board/objects.ts';
import { elementOf, membersOf, objectById, objectsOfKind } from '../board/store.ts';

export type ConnectionListKind = 'all' | 'unused' | { readonly element: Id };

export interface ConnectionListOptions {
  /** Lists a net again under each part that it reaches, and not only under the first. */
  readonly resetAfterElement?: boolean;
  /** The width of the line between two parts. */
  readonly charactersPerLine?: number;
}

/** The pins, pads and vias that are joined to a terminal, itself among them. */
type Joined = (terminal: Terminal) => readonly (Terminal | Via)[];

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
const namesOf = ({ description, name, value }: Element): string =>
  `(${[description, name, value].map(quoted).join(' ')})`;

/** Pins before pads, as pcb lists them. */
function terminalsOf(board: Board, element: Element): Terminal[] {
  const terminals = membersOf(board, element).filter(isTerminal);
  return [...terminals.filter(({ kind }) => kind === 'pin'), ...terminals.filter(({ kind }) => kind === 'pad')];
}

function connectionsOf(board: Board, element: Element, joined: Joined, listed: Set<Id>): string {
  const blocks = terminalsOf(board, element).map((terminal) => {
    const others = listed.has(terminal.id) ? undefined : joined(terminal).filter((land) => land !== terminal);
    const lines = others?.map((land) => {
      listed.add(land.id);
      return `${quoted(land.name)} ${land.kind === 'via' ? '(__VIA__)' : namesOf(elementOf(board, land))}`;
    }) ?? ['__CHECKED_BEFORE__'];
    return `\t${quoted(terminal.name)}\n\t{\n${lines.map((line) => `\t\t${line}\n`).join('')}\t}\n`;
  });
  return `Element${namesOf(element)}\n{\n${blocks.join('')}}\n\n`;
}

/** The pins and pads that reach no other. */
export function unusedTerminals(board: Board, element: Element, joined: Joined): Terminal[] {
  return terminalsOf(board, element).filter(
    (terminal) =>
      !hasFlag(terminal, 'hole') && joined(terminal).every((land) => land === terminal || land.kind === 'via'),
  );
}

/** In pcb's format. */
export function connectionList(
  board: Board,
  joined: Joined,
  kind: ConnectionListKind,
  options: ConnectionListOptions,
): string {
  if (typeof kind === 'object') {
    const element = objectById(board, kind.element);
    return element?.kind === 'element' ? connectionsOf(board, element, joined, new Set()) : '';
  }
  const separator = `#${'='.repeat(Math.max(0, options.charactersPerLine ?? 0))}\n`;
  const listed = new Set<Id>();
  const sections = objectsOfKind(board, 'element').map((element) => {
    if (options.resetAfterElement) listed.clear();
    if (kind === 'all') return connectionsOf(board, element, joined, listed) + separator;
    const unused = unusedTerminals(board, element, joined).map(({ name }) => `\t${quoted(name)}\n`);
    return unused.length ? `Element${namesOf(element)}\n{\n${unused.join('')}}\n\n${separator}` : '';
  });
  return sections.join('');
}
