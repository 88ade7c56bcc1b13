import type { Net } from '../../board/board.ts';
import { defaultFont, storedGlyphs } from '../font-file.ts';
import {
  boardAttributes,
  connectLine,
  netHead,
  netLines,
  netlistLines,
  settingLines,
  symbolLines,
} from './format-settings.ts';
import { patchAttributes, patchList, placeFor, sameLines, type Saving } from './saving.ts';

/** Writes the changes to all that comes before the objects. */
export function patchHeader(saving: Saving): void {
  const { before, after, map, patch, spell } = saving;
  const old = settingLines(before, spell);
  for (const [keyword, line] of settingLines(after, spell)) {
    if (line === old.get(keyword)) continue;
    const span = map.settings.get(keyword);
    if (span) patch.replace(span, [line]);
    else patch.insertAfter(placeFor(keyword, map.contents), [line]);
  }
  patchFont(saving);
  patchAttributes(patch, { before: before.attributes, after: boardAttributes(after) }, map.contents, 0);
}

function patchFont({ before, after, map, patch, spell }: Saving): void {
  if (before.font === after.font || (map.symbols.size === 0 && after.font === defaultFont())) return;
  for (const [character, span] of map.symbols) if (!after.font.has(character)) patch.remove(span);
  for (const [character, glyph] of storedGlyphs(after.font)) {
    const lines = symbolLines([character, glyph], spell);
    const span = map.symbols.get(character);
    const old = before.font.get(character);
    if (!span || !old) patch.insertAfter(placeFor('Symbol', map.contents), lines);
    else if (!sameLines(lines, symbolLines([character, old], spell))) patch.replace(span, lines);
  }
}

export function patchNetlist({ before, after, map, patch }: Saving): void {
  if (before.netlist === after.netlist) return;
  if (after.netlist.length === 0) {
    if (before.netlist.length > 0) for (const block of map.netlists) patch.remove(block);
    return;
  }
  if (map.netlists.length === 0)
    return patch.insertAfter(placeFor('NetList', map.contents), netlistLines(after.netlist));

  const kept = patchList<Net>(patch, {
    before: before.netlist,
    spans: map.nets,
    after: after.netlist,
    key: (net) => net.name,
    lines: netLines,
    start: map.netlists[0].contents.start,
    depth: 1,
  });
  for (const [index, net] of kept) {
    const old = before.netlist[index];
    const block = map.nets[index];
    if (old.style !== net.style) patch.replace(block.head, [netHead(net)]);
    patchList<string>(patch, {
      before: old.pins,
      spans: block.pins,
      after: net.pins,
      key: (pin) => pin,
      lines: (pin) => [connectLine(pin)],
      start: block.contents.start,
      depth: 2,
    });
  }
}
