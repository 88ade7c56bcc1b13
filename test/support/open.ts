import { ACTIONS } from '../../actions/all.ts';
import { objectsOfKind } from '../../src/board/store.ts';
import { createEditor } from '../../src/editor/create-editor.ts';
import { currentBytes } from '../../src/editor/documents.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { InputError } from '../../src/language/input-error.ts';

/** Files in memory. `texts` maps each path to its text or bytes. */
export function memoryFiles(texts = {}) {
  const stored = new Map(Object.entries(texts));
  const bytes = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return {
    text: (path) => (stored.has(path) ? new TextDecoder().decode(bytes(stored.get(path))) : undefined),
    async read(path) {
      if (!stored.has(path)) throw new InputError('there is no such file', { file: path });
      return bytes(stored.get(path));
    },
    async write(path, content) {
      stored.set(path, content);
    },
    async list(folder) {
      const prefix = folder === '.' ? '' : `${folder}/`;
      const inside = [...stored.keys()]
        .filter((path) => path.startsWith(prefix))
        .map((path) => path.slice(prefix.length).split('/'));
      const entries = new Map(
        inside.map((parts) => [parts[0], { name: parts[0], kind: parts.length > 1 ? 'folder' : 'file' }]),
      );
      return entries.size ? [...entries.values()] : undefined;
    },
    exists: async (path) => stored.has(path),
  };
}

/** A screen that notes what it is shown, and gives the replies that are in `replies`. */
export function fakeScreen(...replies) {
  const shown = [];
  const reply = async (question) => (shown.push(question), replies.shift());
  return {
    shown,
    prompt: reply,
    confirm: reply,
    chooseFile: reply,
    show: async (name, detail) => (shown.push({ name, ...detail }), true),
    bell: (volume) => shown.push({ bell: volume }),
  };
}

/** A headless editor on a layout, which is also the file `board.pcb`. */
export function open(text, { files: others = {}, screen = undefined, actions = ACTIONS } = {}) {
  const files = memoryFiles({ 'board.pcb': text, ...others });
  const messages = [];
  const host = { files, screen, say: (message) => messages.push(message.text), quit: () => messages.push('quit') };
  const editor = createEditor({ layout: { ...readLayout(text, 'board.pcb'), file: 'board.pcb' }, host, actions });
  return Object.assign(editor, {
    files,
    messages,
    all: (...kinds) => objectsOfKind(editor.state.board, ...kinds),
    text: () => new TextDecoder().decode(currentBytes(editor)),
    rats: () => editor.ask('rats'),
    /** Clicks at each position, in mil. */
    click: (...positions) =>
      editor.run(positions.map(([x, y]) => `Crosshair(${x},${y}) Mode(Notify) Mode(Release)`).join('\n')),
  });
}
