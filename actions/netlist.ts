import type { Net } from '../src/board/board.ts';
import { putSettings } from '../src/board/edit.ts';
import type { Id } from '../src/board/objects.ts';
import { objectsByIds } from '../src/board/store.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { edit, type Editor, say } from '../src/editor/editor.ts';
import { namesMeantBy } from '../src/editor/patterns.ts';
import { isSelectable, select, withIds } from '../src/editor/selection.ts';
import { InputError } from '../src/language/input-error.ts';

const netPattern = optional(text('net', 'net'));
const pinPattern = optional(text('pin'));

const sameNet = (p: Net, q: Net): boolean =>
  p === q ||
  (p.name === q.name &&
    p.style === q.style &&
    p.pins.length === q.pins.length &&
    p.pins.every((pin, at) => pin === q.pins[at]));

const sameNetlist = (p: readonly Net[], q: readonly Net[]): boolean =>
  p.length === q.length && p.every((net, at) => sameNet(net, q[at]));

function setNetlist(editor: Editor, netlist: readonly Net[]): void {
  if (!sameNetlist(editor.state.board.netlist, netlist)) edit(editor, (draft) => putSettings(draft, { netlist }));
}

/** Takes a netlist that was read, sorted as pcb does. The nets that the board has already, in any order, are no edit. */
export function replaceNetlist(editor: Editor, nets: readonly Net[]): void {
  const sorted = sortedNets(nets);
  if (!sameNetlist(sortedNets(editor.state.board.netlist), sorted)) setNetlist(editor, sorted);
}

async function netsMeant(editor: Editor, pattern?: string, pin?: string): Promise<Net[]> {
  const { netlist } = editor.state.board;
  const names =
    pattern === undefined
      ? undefined
      : new Set(
          await namesMeantBy(
            pattern,
            netlist.map((net) => net.name),
          ),
        );
  const pins =
    pin === undefined
      ? undefined
      : new Set(
          await namesMeantBy(
            pin,
            netlist.flatMap((net) => net.pins),
          ),
        );
  return netlist.filter((net) => (!names || names.has(net.name)) && (!pins || net.pins.some((each) => pins.has(each))));
}

/** The pins of some nets, and all the copper that is joined to them. */
export async function copperOfNets(editor: Editor, pattern?: string, pin?: string): Promise<Id[]> {
  const nets = await netsMeant(editor, pattern, pin);
  return (await Promise.all(nets.map((net) => editor.ask('netObjects', net.name)))).flat();
}

async function mark(editor: Editor, how: 'Find' | 'Select', pattern?: string, pin?: string): Promise<void> {
  const ids = await copperOfNets(editor, pattern, pin);
  const { state } = editor;
  if (!ids.length) say(editor, 'No such net is on the board.');
  if (how === 'Find') editor.set({ found: withIds(state.found, ids, true) });
  else
    select(
      editor,
      objectsByIds(state.board, ids).filter((object) => isSelectable(state, object)),
    );
}

async function showRats(editor: Editor, how: 'Rats' | 'NoRats', pattern?: string, pin?: string): Promise<void> {
  const names = (await netsMeant(editor, pattern, pin)).map((net) => net.name);
  const { display } = editor.state;
  editor.set({ display: { ...display, hiddenRatNets: withIds(display.hiddenRatNets, names, how === 'NoRats') } });
}

async function clear(editor: Editor, pattern?: string, pin?: string): Promise<void> {
  const meant = new Set(await netsMeant(editor, pattern, pin));
  const { netlist } = editor.state.board;
  if (pin === undefined)
    return setNetlist(
      editor,
      netlist.filter((net) => !meant.has(net)),
    );
  const pins = new Set(
    await namesMeantBy(
      pin,
      netlist.flatMap((net) => net.pins),
    ),
  );
  setNetlist(
    editor,
    netlist.map((net) => (meant.has(net) ? { ...net, pins: net.pins.filter((each) => !pins.has(each)) } : net)),
  );
}

function addPin(editor: Editor, name: string, pin: string): void {
  const { netlist } = editor.state.board;
  const at = netlist.findIndex((net) => net.name === name);
  if (at < 0) setNetlist(editor, [...netlist, { name, style: '', pins: [pin] }]);
  else if (!netlist[at].pins.includes(pin))
    setNetlist(editor, netlist.with(at, { ...netlist[at], pins: [...netlist[at].pins, pin] }));
}

function setStyle(editor: Editor, name: string, style = ''): void {
  const { netlist } = editor.state.board;
  if (!netlist.some((net) => net.name === name)) throw new InputError(`there is no net named ${name}`);
  setNetlist(
    editor,
    netlist.map((net) => (net.name === name ? { ...net, style } : net)),
  );
}

/** Letter by letter, except that runs of digits compare as numbers: U2 comes before U10. */
function naturally(p: string, q: string): number {
  const [ours, theirs] = [p, q].map((name) => name.match(/\d+|\D/g) ?? []);
  for (let at = 0; at < Math.min(ours.length, theirs.length); at++) {
    const apart = Number(ours[at]) - Number(theirs[at]);
    if (/\d/.test(ours[at]) && /\d/.test(theirs[at])) {
      if (apart) return apart;
    } else if (ours[at] !== theirs[at]) return ours[at] < theirs[at] ? -1 : 1;
  }
  return ours.length - theirs.length;
}

function sortedNets(netlist: readonly Net[]): Net[] {
  return netlist
    .map((net) => ({ ...net, pins: net.pins.toSorted(naturally) }))
    .sort((p, q) => naturally(p.name, q.name));
}

export const NETLIST: Family = {
  title: 'The netlist',
  actions: [
    {
      name: 'Netlist',
      aliases: ['Net'],
      help: 'Finds, selects or edits nets, or hides their rats.',
      details:
        'A net or pin is an exact name, or else a regular expression. With no net, all are meant. `Freeze` and `Thaw` are for scripts written for pcb: the panels here keep up by themselves.',
      forms: [
        form([keyword(['Find', 'Select']), netPattern, pinPattern], mark),
        form([keyword(['Rats', 'NoRats']), netPattern, pinPattern], showRats),
        form([keyword(['Clear']), netPattern, pinPattern], (editor, _, net, pin) => clear(editor, net, pin)),
        form([keyword(['Add']), text('net', 'net'), text('pin')], (editor, _, net, pin) => addPin(editor, net, pin)),
        form([keyword(['Style']), text('net', 'net'), optional(text('style'))], (editor, _, net, style) =>
          setStyle(editor, net, style),
        ),
        form([keyword(['Sort'])], (editor) => setNetlist(editor, sortedNets(editor.state.board.netlist))),
        form([keyword(['Freeze', 'Thaw', 'ForceThaw'])], () => undefined),
      ],
    },
  ],
};
