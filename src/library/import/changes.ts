import { counted } from '../../language/counted.ts';

/** In the order in which they are shown: what needs a look comes first. */
export const CHANGE_KINDS = ['missing', 'added', 'gone', 'footprint', 'value', 'net', 'pin-name', 'attribute'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** One difference between a circuit and its board. */
export interface ImportChange {
  readonly kind: ChangeKind;
  /** A part, a pin, a net or a footprint. */
  readonly subject: string;
  readonly detail: string;
}

const NOUNS: Record<ChangeKind, readonly [one: string, many: string]> = {
  missing: ['missing footprint', 'missing footprints'],
  added: ['new part', 'new parts'],
  gone: ['part no longer in the design', 'parts no longer in the design'],
  footprint: ['changed footprint', 'changed footprints'],
  value: ['changed value', 'changed values'],
  net: ['changed net', 'changed nets'],
  'pin-name': ['changed pin name', 'changed pin names'],
  attribute: ['changed attribute', 'changed attributes'],
};

export interface ChangeGroup {
  readonly kind: ChangeKind;
  /** Such as `3 new parts`. */
  readonly title: string;
  readonly changes: readonly ImportChange[];
}

export function groupChanges(all: readonly ImportChange[]): ChangeGroup[] {
  return CHANGE_KINDS.flatMap((kind) => {
    const changes = all.filter((change) => change.kind === kind);
    const title = counted(changes.length, ...NOUNS[kind]);
    return changes.length ? [{ kind, title, changes }] : [];
  });
}

export const fromTo = (from: string | undefined, to: string): string => `${from || '(none)'} → ${to || '(none)'}`;

export function describeChanges(all: readonly ImportChange[]): string {
  const lines = groupChanges(all).flatMap(({ title, changes }) => [
    `${title}:`,
    ...changes.map(({ subject, detail }) => `  ${subject}: ${detail}`),
  ]);
  return lines.join('\n');
}
