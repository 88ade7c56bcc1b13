import { expect, test } from 'vitest';
import { readFootprints, writeFootprint } from '../../src/formats/footprint-file.ts';
import { VARIANTS } from './variants.ts';

const TEXT = `Element["" "0805" "" "1µ" 1.0000mm 0.0000 0.0000 0.0000 0 100 ""]
(
	Attribute("author" "Zoë")
	Pad[-1.0000mm 0.0000 -1.0000mm 0.2000mm 1.0000mm 20.00mil 1.2000mm "a" "1" "square"]
)
`;

test("a footprint keeps its file's coordinates", () => {
  expect(readFootprints(TEXT, 'a.fp')[0].members[0].a).toEqual({ x: 0, y: 0 });
});

test.each(Object.entries(VARIANTS))('with %s', (_, vary) => {
  expect(readFootprints(vary(TEXT), 'a.fp').map(writeFootprint)).toEqual([TEXT]);
});

test.each([
  ['# nothing\n', '1:1: the file holds no Element'],
  ['PCB("")', '1:1: "PCB" does not belong in a footprint file'],
  ['(footprint "R_0805")', '1:1: this is a KiCad footprint'],
])('%j is refused', (text, message) => expect(() => readFootprints(text, 'a.fp')).toThrow(`a.fp:${message}`));
