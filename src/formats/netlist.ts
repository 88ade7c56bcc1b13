import type { Net } from '../board/board.ts';
import { InputError } from '../language/input-error.ts';
import { decodeText } from './encoding.ts';
import { foreignFormat } from './foreign.ts';
import { MAX_OBJECTS, MAX_STRING } from './limits.ts';
import { placeAt } from './place.ts';

/** As gnetlist wraps: old versions of pcb read lines into a small buffer. */
const LINE_WIDTH = 200;

interface Word {
  readonly text: string;
  readonly offset: number;
}

/**
 * Reads a netlist as `gnetlist -g PCB` writes it: on each line a net, perhaps a route style, then pins such as
 * `U1-4`. A backslash continues a line. Lines that name the same net add up.
 */
export function readNetlist(input: Uint8Array | string, file: string): Net[] {
  const { text } = decodeText(input, file);
  const refuse = (reason: string, offset: number): never => {
    throw new InputError(reason, placeAt(file, text, offset));
  };
  const foreign = /^\s*(PCB|Element)\s*[[(]/m.test(text.slice(0, 1000)) ? 'a layout or footprint' : foreignFormat(text);
  if (foreign) refuse(`this is ${foreign}, not a netlist as \`gnetlist -g PCB\` writes it`, 0);

  const nets = new Map<string, { name: string; style: string; pins: string[] }>();
  for (const [name, ...words] of logicalLines(text, refuse)) {
    // A word with no dash straight after the name is the net's route style.
    const style = words[0]?.text.includes('-') ? undefined : words.shift();
    const net = nets.get(name.text) ?? { name: name.text, style: '', pins: [] };
    nets.set(net.name, net);
    if (style) net.style = style.text;
    for (const word of words) {
      if (!word.text.includes('-')) refuse(`expected a pin such as U1-4, not "${word.text.slice(0, 40)}"`, word.offset);
      net.pins.push(word.text);
    }
  }
  return [...nets.values()];
}

/** The words of each line that has any, with those of the lines that continue it. */
function* logicalLines(text: string, refuse: (reason: string, offset: number) => never): Generator<Word[]> {
  let words: Word[] = [];
  let count = 0;
  for (const { 0: line, index: start } of text.matchAll(/[^\n]+/g)) {
    const continued = line.trimEnd().endsWith('\\');
    const end = continued ? line.lastIndexOf('\\') : line.length;
    for (const { 0: word, index } of line.slice(0, end).matchAll(/\S+/g)) {
      if (++count > MAX_OBJECTS) refuse(`the netlist is over the limit of ${MAX_OBJECTS} pins`, start + index);
      if (word.length > MAX_STRING) refuse(`this name is over the limit of ${MAX_STRING} characters`, start + index);
      words.push({ text: word, offset: start + index });
    }
    const next = start + line.length + 1;
    if (continued && next >= text.length) refuse('the file is cut short: its last line is continued', start + end);
    if (continued && text[next] !== '\n') continue;
    if (words.length > 0) yield words;
    words = [];
  }
}

export function writeNetlist(nets: readonly Net[]): string {
  return nets.map(netLines).join('');
}

function netLines({ name, style, pins }: Net): string {
  const lines = [`${name}\t`];
  for (const word of style ? [style, ...pins] : pins) {
    const last = lines.length - 1;
    if (lines[last].length + word.length < LINE_WIDTH) lines[last] += `${word} `;
    else lines.push(` ${word} `);
  }
  return `${lines.join('\\\n').trimEnd()}\n`;
}
