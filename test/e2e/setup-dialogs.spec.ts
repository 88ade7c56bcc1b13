import AxeBuilder from '@axe-core/playwright';
import { formatGroups } from '../../src/formats/layer-groups.ts';
import { mil, mm } from '../../src/geometry/length.ts';
import { expect, test } from './fixture.ts';

/** Works the controls of a dialog by their labels. */
async function opened(app, action, title) {
  await app.run(action);
  const dialog = app.page.getByRole('dialog', { name: title });
  const control = (role, name) => dialog.getByRole(role, { name, exact: true });
  return {
    dialog,
    control,
    press: (name) => control('button', name).click(),
    choose: (name, label) => control('combobox', name).selectOption({ label }),
    async enter(name, text) {
      await control('textbox', name).fill(text);
      await control('textbox', name).press('Enter');
    },
    async finish() {
      const { violations } = await new AxeBuilder({ page: app.page }).include('[role=dialog]').analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      await control('button', 'Done').click();
      await expect(dialog).toBeHidden();
    },
  };
}

test('the setup dialogs change the board as they are filled in', async ({ app }) => {
  await app.open();
  const board = () => app.state(({ board: { pages: _pages, font: _font, ...settings } }) => settings);
  const stack = async () => {
    const { layers, groups } = await board();
    return [...layers.slice(0, -2).map(({ name }) => name), formatGroups(groups)].join(' ');
  };

  await test.step('layers and groups', async () => {
    const { control, press, choose, enter, finish } = await opened(app, 'EditLayerGroups()', 'Layers and groups');
    await press('Add a layer');
    await enter('Name of layer 2', 'power');
    expect(await stack()).toBe('top power bottom outline 1,c:2:3,s:4');
    await choose('Group of power', 'Group 1, top side');
    await control('button', 'Move power down').press('Enter');
    expect(await stack()).toBe('top bottom power outline 1,3,c:2,s:4');
    await expect(control('button', 'Move power down')).toBeFocused();
    await choose('Top side', 'Group 2: bottom');
    expect(await stack()).toBe('top bottom power outline 1,3,s:2,c:4');
    await press('Delete power');
    await press('Attributes of outline');
    await expect(app.page.getByRole('textbox', { name: 'Name of a new attribute' })).toBeFocused();
    await app.page.keyboard.press('Escape');
    await expect(control('button', 'Attributes of outline')).toBeFocused();
    await expect(control('button', /^Delete top with its \d+ objects$/)).toBeDisabled();
    await finish();
    await app.run('Undo() '.repeat(6));
    expect(await stack()).toBe('top bottom outline 1,c:2,s:3');
  });

  await test.step('board size', async () => {
    const { dialog, press, enter, finish } = await opened(app, 'DoWindows(BoardSize)', 'Board size');
    await enter('Width', '50mm');
    expect((await board()).width).toBe(mm(50));
    await expect(dialog).toContainText('lies outside');
    await press('Fit to what is drawn');
    await expect(dialog).not.toContainText('lies outside');
    expect((await board()).width).toBe(mil(2800));
    await finish();
  });

  await test.step('design rules', async () => {
    const { dialog, control, enter, finish } = await opened(app, 'DoWindows(Rules)', 'Design rules');
    await enter('Drill', '25');
    await expect(dialog).toContainText('5 found');
    await enter('Thermal spokes', '60');
    await enter('Least distance: Copper near the edge', '5mm');
    const edgeWarnings = () =>
      app.analysis(({ findings }) => findings.violations.some(({ rule }) => rule === 'edge-clearance'));
    await expect.poll(edgeWarnings).toBe(true);
    await control('checkbox', 'Copper near the edge').click();
    await expect.poll(edgeWarnings).toBe(false);
    expect(await board()).toMatchObject({ rules: { drill: mil(25) }, thermalScale: 0.6 });
    await finish();
  });

  await test.step('route styles', async () => {
    const { control, press, enter, finish } = await opened(app, 'AdjustStyle()', 'Route styles');
    await enter('Track width of Signal', '18');
    expect(await app.state(({ pen }) => pen.thickness)).toBe(mil(18));
    await control('radio', 'Use Power').click();
    await press('Add a style');
    await enter('Name of style 5', 'RF');
    await press('Remove Fat');
    expect((await board()).styles.map(({ name, thickness }) => `${name} ${thickness / mil(1)}`)).toEqual([
      'Signal 18',
      'Power 30',
      'Fine 10',
      'RF 30',
    ]);
    await finish();
  });

  await test.step('attributes', async () => {
    const action = 'Select(ElementByName,U1) Attributes(Element)';
    const { control, press, enter, finish } = await opened(app, action, 'Attributes of U1');
    await control('textbox', 'Name of a new attribute').fill('vendor');
    await enter('Value of a new attribute', 'Acme, "Inc."');
    await enter('Name of vendor', 'maker');
    await enter('Name of a new attribute', 'spare');
    await press('Remove spare');
    await control('textbox', 'Name of a new attribute').fill('unfinished');
    await finish();
    await app.run('Save(Layout)');
    const saved = app.readFile('night-light.pcb');
    expect(saved).toContain('Attribute("maker" "Acme, \\"Inc.\\"")');
    expect(saved.match(/"(vendor|spare|unfinished)"/g)).toEqual(['"unfinished"']);
  });
});
