import { attribute } from '../board/attributes.ts';
import { describeAt } from '../language/input-error.ts';
import { groupedBy } from './groups.ts';
import { instancesOf, type Level } from './hierarchy.ts';
import { type Instance, type InstancePin, refdesOf, type Warn } from './instance.ts';
import { byCodePoints } from './order.ts';

/** A block's pin, and the symbol in the sheet under it whose refdes is that pin's label. */
export interface Port {
  readonly outer: InstancePin;
  readonly inner: InstancePin;
  readonly symbol: Instance;
}

function portsOfBlock(block: Instance, level: Level, warn: Warn): Port[] {
  const complain = (text: string): [] => {
    warn(describeAt(block.place, `${refdesOf(block) ?? block.component.symbol}: ${text}`));
    return [];
  };
  const candidates = groupedBy(instancesOf(level), refdesOf);
  const labelled = groupedBy(block.pins, (pin) => attribute(pin.attributes, 'pinlabel') ?? '');
  // Unnamed nets are numbered in this order.
  const labels = [...labelled].sort(([a], [b]) => byCodePoints(b, a));

  return labels.flatMap(([label, [outer, ...twins]]) => {
    if (!label) return complain('a pin without a pinlabel leads nowhere');
    const [symbol, ...others] = candidates.get(label) ?? [];
    if (!symbol?.pins.length) return complain(`the sheet under it has no port with refdes=${label}`);
    if (twins.length) complain(`several pins are labelled ${label}, and only the first is joined`);
    if (others.length) complain(`several ports have refdes=${label}, and only the first is joined`);
    return [{ outer, inner: symbol.pins[0], symbol }];
  });
}

export function portsOf(levels: readonly Level[], warn: Warn): Port[] {
  return levels.flatMap((level) => [...level.below].flatMap(([block, below]) => portsOfBlock(block, below, warn)));
}
