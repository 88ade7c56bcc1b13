import { InputError } from '../language/input-error.ts';
import { Stopped } from './dispatch/execute.ts';
import { type Editor, say } from './editor.ts';
import type { FileRequest, Question, Screen, Windows } from './host.ts';
import { recordReply } from './recording.ts';
import { isUnsaved } from './state.ts';

const LENGTHY_MS = 2000;

/** Takes a reply that `Answer` has lined up, or else asks the user. If they decline, the running text stops. */
async function reply(
  editor: Editor,
  title: string,
  ask: (screen: Screen) => Promise<string | undefined>,
): Promise<string> {
  const { answers } = editor.state;
  if (answers.length) {
    editor.set({ answers: answers.slice(1) });
    return answers[0];
  }
  const { screen } = editor.host;
  if (!screen)
    throw new InputError(`nobody is there to answer "${title}": give it as an argument, or put Answer(text) first`);
  const answer = await ask(screen);
  if (answer === undefined) throw new Stopped();
  recordReply(editor, answer);
  return answer;
}

export const prompt = (editor: Editor, question: Question): Promise<string> =>
  reply(editor, question.title, (screen) => screen.prompt(question));

export const chooseFile = (editor: Editor, request: FileRequest): Promise<string> =>
  reply(editor, request.title, (screen) => screen.chooseFile(request));

/** Stops the running text unless the user gives up their unsaved work. A script means what it says. */
export async function confirmDiscard(editor: Editor): Promise<void> {
  const { screen } = editor.host;
  if (!screen || !isUnsaved(editor.state)) return;
  const detail = `${editor.state.origin.file ?? 'This board'} has changes that are not saved.`;
  if (!(await screen.confirm({ title: 'Discard your changes?', detail, accept: 'Discard' }))) throw new Stopped();
}

/** Brings up a dialog or panel without waiting for it. It only changes the view, so without a screen it does nothing. */
export function show<Name extends keyof Windows>(editor: Editor, name: Name, detail: Windows[Name]): void {
  void editor.host.screen?.show(name, detail);
}

/** Shows a page of text, or prints it when there is no screen. */
export function showReport(editor: Editor, title: string, text: string): void {
  if (editor.host.screen) show(editor, 'report', { title, text });
  else say(editor, text, 'result');
}

/** Tells a user who has looked away that a slow action is over. A quick one needs no telling. */
export async function ringingAfter<Result>(editor: Editor, work: Promise<Result>): Promise<Result> {
  const started = Date.now();
  const result = await work;
  const { ringBellWhenFinished, volume } = editor.state.resources;
  if (ringBellWhenFinished && Date.now() - started >= LENGTHY_MS) editor.host.screen?.bell(volume);
  return result;
}
