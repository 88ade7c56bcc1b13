import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../../actions/all.ts';
import { compileLine } from '../../../src/editor/dispatch/compile.ts';
import { MIL } from '../../../src/geometry/length.ts';
import { MENU_COMMANDS } from '../../../src/ui/menus/commands.ts';
import { contextGroups } from '../../../src/ui/menus/context-commands.ts';
import { open } from '../../support/open.ts';

const example = () => open(fs.readFileSync('examples/night-light/night-light.pcb', 'utf8'));
const commandsIn = (groups) => groups.flat().flatMap((item) => (item.groups ? commandsIn(item.groups) : item));

test('every menu command is sound action text', () => {
  for (const { action } of MENU_COMMANDS) expect(() => compileLine(action, ACTIONS, MIL), action).not.toThrow();
});

test('a command with a tick changes its tick', async () => {
  for (const { action, checked } of MENU_COMMANDS.filter(({ menu }) => !menu.endsWith('Panels'))) {
    const editor = checked && example();
    if (!editor || checked(editor.state)) continue;
    await editor.run(`Crosshair(10,10) ${action}`);
    expect(checked(editor.state), action).toBe(true);
  }
});

test.each([
  ['a pin', 'Crosshair(1850,750)', 'Pinout'],
  ['a part', 'Crosshair(2150,600)', 'Flip to the other side'],
  ['a track', 'Crosshair(2000,450)', 'Light what is connected'],
  ['a via', 'CreateVia(2100,1350) Crosshair(2100,1350)', 'Bare hole'],
  ['a locked part', 'Crosshair(2150,600) Mode(Lock) Mode(Notify)', 'Unlock'],
  ['the selection', 'Select(All) Crosshair(2150,600)', 'Align left edges'],
  ['a track being drawn', 'Mode(Line) Crosshair(1850,750) Mode(Notify)', 'End the track'],
  ['a polygon being drawn', 'Mode(Polygon) Crosshair(100,100) Mode(Notify)', 'Close the polygon'],
  ['nothing', 'Crosshair(0,0)', 'Measure from here'],
])('the context menu suits %s', async (_, setUp, label) => {
  const editor = example();
  await editor.run(setUp);
  const commands = commandsIn(contextGroups(editor));
  expect(commands.map((command) => command.label)).toContain(label);
  for (const { action } of commands) expect(() => compileLine(action, ACTIONS, MIL), action).not.toThrow();
});

test('Delete in the context menu takes what was clicked, and not a selection elsewhere', async () => {
  const editor = example();
  await editor.run('Select(ElementByName,U1) Crosshair(2150,600)');
  await editor.run(commandsIn(contextGroups(editor)).find(({ label }) => label === 'Delete').action);
  const names = editor.all('element').map(({ name }) => name);
  expect([names.includes('U1'), names.includes('R7')]).toEqual([true, false]);
});
