import AxeBuilder from '@axe-core/playwright';
import { mil, mm } from '../../src/geometry/length.ts';
import { at, expect, test } from './fixture.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

async function enter(input, text) {
  await input.fill(text);
  await input.press('Enter');
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include('[role=tabpanel]').analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

async function objects(app, kind) {
  await app.idle();
  return (await app.state((state) => state.board.pages.flat())).filter((object) => object?.kind === kind);
}

const part = async (app, name) => (await objects(app, 'element')).find((element) => element.name === name);

test('the layers panel chooses, hides, solos and colours layers', async ({ app, page }) => {
  await app.open();
  const panel = page.getByRole('tabpanel', { name: 'Layers' });
  const sight = () => app.state(({ layer, display }) => [layer, [...display.hiddenLayers].sort()]);

  await button(panel, 'bottom').click();
  await button(panel, 'Hide top').click();
  expect(await sight()).toEqual([1, [0]]);
  await button(panel, 'Show only outline').press('Enter');
  expect(await sight()).toEqual([2, [0, 1, 3, 4]]);
  await button(panel, 'Show all layers').click();
  expect(await sight()).toEqual([2, []]);

  await button(panel, 'Show solder mask').click();
  await button(panel, 'Show solder paste').click();
  await panel.getByRole('switch', { name: 'Dim other layers' }).click();
  await panel.getByRole('switch', { name: 'Pours as outlines' }).press('Space');
  expect(await app.state(({ display, options }) => ({ ...display, ...options }))).toMatchObject({
    mask: true,
    paste: true,
    dimOthers: true,
    outlinePours: true,
  });

  const colour = panel.getByLabel('Colour of top', { exact: true });
  const usual = await colour.inputValue();
  await colour.fill('#123456');
  expect(await app.state(({ board }) => board.layers[0].attributes[0].value)).toBe('#123456');
  await app.run('Undo()');
  await expect(colour).toHaveValue(usual);
  await expectAccessible(page);
});

test('the nets and problems panels follow the copper, and lead to what they list', async ({ app, page }) => {
  await app.open();
  await app.run('DoWindows(Nets) DoWindows(Problems)');
  const nets = page.getByRole('treegrid', { name: 'Nets' });
  const problems = page.getByRole('treegrid', { name: 'Problems' });
  const row = (list, name) => list.getByRole('row', { name });
  const expectNear = ({ x, y }) =>
    expect.poll(async () => {
      const { centre, scale } = await app.state(({ view }) => view);
      return Math.hypot(centre.x - x, centre.y - y) < mil(60) && scale < mil(1.5);
    });

  await test.step('a net is highlighted, and its rats hidden', async () => {
    await expect(page.getByText('7 of 13 routed')).toBeVisible();
    await row(nets, 'ANODE1').click();
    await expect(row(nets, 'ANODE1')).toHaveAttribute('aria-selected', 'true');
    expect(await app.state(({ found }) => found.size)).toBe(2);
    await expectNear(at(1850, 875)).toBe(true);
    await button(nets, 'Hide the rats of ANODE1').click();
    await expect(button(nets, 'Show the rats of ANODE1')).toBeVisible();
    expect(await app.state(({ display }) => [...display.hiddenRatNets])).toEqual(['ANODE1']);
  });

  await test.step('the keyboard alone reaches a pin', async () => {
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter']) await nets.press(key);
    await expectNear(at(2150, 1000)).toBe(true);
    await nets.press('ArrowLeft');
    await nets.press('ArrowLeft');
    await expect(row(nets, 'LED2-1')).toBeHidden();
  });

  await test.step('a search finds a net by its pin, and the filter leaves the unfinished', async () => {
    await page.getByRole('searchbox', { name: 'Find a net or pin' }).fill('q1-3');
    await expect(nets.getByRole('row')).toHaveText([/LAMP/, 'Q1-3']);
    await page.getByRole('searchbox', { name: 'Find a net or pin' }).clear();
    await button(page, 'Only unfinished nets').click();
    await expect(nets.getByRole('row')).toHaveCount(6);
  });

  await test.step('a short names its culprit and its path, and goes when that does', async () => {
    await app.run('Mode(Line) Crosshair(1850,450) Mode(Notify) Crosshair(1850,750) Mode(Notify) Mode(Arrow)');
    await expect(row(nets, 'VCC')).toContainText('Short');
    await row(problems, 'Likely by the track on top').click();
    await problems.press('ArrowRight');
    await expect(row(problems, 'Culprit')).toContainText('Track on top');
    await expectAccessible(page);
    await app.run('Delete(Selected)');
    await expect(row(problems, 'Shorts')).toBeHidden();
  });

  await test.step('a violation is zoomed to and selected, and a missing pin listed', async () => {
    await app.run('Crosshair(2100,1350) RouteStyle(15,40,8,12,0) CreateVia(2100,1350) Netlist(Add,GND,"<b>R1</b>-7")');
    await expect(row(problems, '<b>R1</b>-7')).toContainText('Net GND');
    await row(problems, '8 mil, needs 12 mil').click();
    await expectNear(at(2100, 1350)).toBe(true);
    const via = (await objects(app, 'via')).at(-1);
    expect(await app.state(({ selection }) => [...selection])).toEqual([via.id]);
  });
});

test('only the rows in sight of a long list are in the page', async ({ app, page }) => {
  const nets = Array.from({ length: 3000 }, (_, net) => `Net("N${net}" "") ( Connect("U${net}-1") )`);
  const board = `PCB["" 50mm 50mm] Groups("1,c:2,s") Layer(1 "top") ( )\nNetList() (\n${nets.join('\n')}\n)\n`;
  await app.open({ board: 'nets.pcb', files: { 'nets.pcb': board } });
  await app.run('DoWindows(Nets) DoWindows(Problems)');
  for (const [name, last] of [
    ['Nets', 'N2999'],
    ['Problems', 'U2999-1'],
  ]) {
    const list = page.getByRole('treegrid', { name });
    await list.press('End');
    await expect(list.getByRole('row', { name: last })).toBeInViewport();
    expect(await list.getByRole('row').count()).toBeLessThan(60);
  }
});

test('the inspector edits one object or many, each time as one undo step', async ({ app, page }) => {
  await app.open();
  await app.run('DoWindows(Inspector) Record(Start)');
  const panel = page.getByRole('tabpanel', { name: 'Inspector' });

  await test.step('with nothing selected, it sets the sizes of new objects', async () => {
    await enter(field(panel, 'Track width'), '0.5mm');
    expect(await app.state(({ pen }) => pen.thickness)).toBe(mm(0.5));
  });

  await test.step('a track shows its net, and takes a width in any unit', async () => {
    await app.click(at(1700, 450));
    await expect(button(panel, 'VCC')).toBeVisible();
    await enter(field(panel, 'Width'), '1.27mm');
    await expect(field(panel, 'Width')).toHaveValue('50');
    await app.run('SetUnits(mm)');
    await expect(field(panel, 'Width')).toHaveValue('1.27');
    await app.run('SetUnits(mil)');
    await enter(field(panel, 'Width'), 'wide');
    await expect(field(panel, 'Width')).toHaveAttribute('aria-invalid', 'true');
    await field(panel, 'Width').press('Escape');
  });

  await test.step('what was typed goes to the object that it was typed for, not to the next one clicked', async () => {
    await field(panel, 'Width').fill('44');
    await app.click(at(950, 750));
    await expect(field(panel, 'Width')).toHaveValue('15');
    const widened = (await objects(app, 'line')).filter((line) => line.thickness === mil(44));
    expect(widened.map((line) => line.a.y)).toEqual([mil(450)]);
  });

  await test.step('many parts show what they share, and change together', async () => {
    await app.run('Unselect(All) Select(ElementByName,"R[156]")');
    await expect(panel.getByRole('heading', { name: '3 parts' })).toBeVisible();
    await expect(field(panel, 'Value')).toHaveAttribute('placeholder', 'Mixed');
    await enter(field(panel, 'Value'), '<i>4k7</i>');
    await expect(field(panel, 'Value')).toHaveValue('<i>4k7</i>');
    expect((await part(app, 'R5')).value).toBe('<i>4k7</i>');
    await app.run('Undo()');
    await expect(field(panel, 'Value')).toHaveAttribute('placeholder', 'Mixed');

    await button(panel, '4 pads').click();
    await panel.getByRole('checkbox', { name: 'Solder paste' }).click();
    expect((await objects(app, 'pad')).filter((pad) => pad.flags.includes('nopaste'))).toHaveLength(4);
    await button(panel, 'Align centres in a row').click();
    expect((await part(app, 'R1')).at.y).toBe((await part(app, 'R5')).at.y);
    await expectAccessible(page);
  });

  await test.step('a lock holds every other property', async () => {
    await button(panel, '3 parts').click();
    await panel.getByRole('checkbox', { name: 'Locked' }).click();
    await expect(field(panel, 'Mark X')).toBeDisabled();
    await panel.getByRole('checkbox', { name: 'Locked' }).click();
    await expect(field(panel, 'Mark X')).toBeEnabled();
  });

  expect(await app.state(({ recording }) => recording.lines)).toEqual(
    expect.arrayContaining(['SetProperty(SelectedLines,width,1.27mm)', 'Align(CenterY)']),
  );
});
