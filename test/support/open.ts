import { ACTIONS } from '../../actions/all.ts';
import { memoryFiles } from '../../src/api/memory-files.ts';
import { objectsOfKind } from '../../src/board/store.ts';
import { createEditor } from '../../src/editor/create-editor.ts';
import { currentBytes } from '../../src/editor/documents.ts';
import { readLayout } from '../../src/formats/layout/read.ts';

/** Files in memory, whose text a test can read without waiting. */
export function readableFiles(texts = {}) {
  const files = memoryFiles(texts);
  const written = new Map(Object.entries(texts));
  return {
    ...files,
    text: (path) => written.get(path),
    write(path, content) {
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      written.set(path, new TextDecoder().decode(bytes));
      return files.write(path, bytes);
    },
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
export function open(text, { files: others = {}, screen = undefined, actions = ACTIONS, analyst = undefined } = {}) {
  const files = readableFiles({ 'board.pcb': text, ...others });
  const messages = [];
  const host = { files, screen, say: (message) => messages.push(message.text), quit: () => messages.push('quit') };
  const editor = createEditor({
    layout: { ...readLayout(text, 'board.pcb'), file: 'board.pcb' },
    host,
    actions,
    analyst,
  });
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
