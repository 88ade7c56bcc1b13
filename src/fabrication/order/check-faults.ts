import type { Copper } from '../../copper/copper.ts';
import { isSerious, WARNINGS } from '../../copper/rules/catalogue.ts';
import { faultCount } from '../figures.ts';

/** What the check of the board finds that should stop an order, a line for each kind. */
export function checkFaults(copper: Copper): string[] {
  const { rats, shorts, missing, violations } = copper.findings();
  const serious = violations.filter(isSerious);
  const doubled = missing.filter(({ takenBy }) => takenBy !== undefined).length;
  const errors = violations.filter(({ severity }) => severity === 'error');
  return [
    ...faultCount(shorts.length, 'short between nets', 'shorts between nets'),
    ...faultCount(rats.length, 'rat is not routed', 'rats are not routed'),
    ...faultCount(doubled, 'pin is in two nets', 'pins are in two nets'),
    ...faultCount(
      missing.length - doubled,
      'pin of the netlist is not on the board',
      'pins of the netlist are not on the board',
    ),
    ...faultCount(errors.length, 'design rule violation', 'design rule violations'),
    ...WARNINGS.flatMap(({ name, title }) =>
      faultCount(serious.filter(({ rule }) => rule === name).length, `warning: ${title}`, `warnings: ${title}`),
    ),
  ];
}
