import { expect, test } from 'vitest';
import { ACTIONS } from '../../actions/all.ts';
import { manual } from '../../actions/manual.ts';
import { UNSUPPORTED_NAMES } from '../../actions/unsupported.ts';

test('docs/actions.md is up to date: `npm run docs` writes it', async () => {
  await expect(manual(ACTIONS)).toMatchFileSnapshot('../../docs/actions.md');
});

test('no action is both declared and refused', () => {
  expect(UNSUPPORTED_NAMES.filter((name) => ACTIONS.byName.has(name.toLowerCase()))).toEqual([]);
});
