import { currentBytes } from '../../editor/documents.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Host, Message, Screen, Windows } from '../../editor/host.ts';
import type { Files } from '../../formats/files.ts';
import { baseName, extensionOf } from '../../formats/paths.ts';
import { reportFailure } from '../app/reporting.ts';
import { chooseFile } from '../files/choose-file.tsx';
import { download } from '../files/download.ts';
import { openProject } from '../files/open-project.ts';
import { pickFolder } from '../files/pickers.ts';
import type { Workspace } from '../files/workspace.ts';
import { changeDock, dockOf, docks, toggleDocks } from '../frame/docks.ts';
import { boardTitle } from '../keeping/board-title.ts';
import { removeBanner, showBanner } from '../messages/banners.ts';
import { addToLog, showToast } from '../messages/log.ts';
import { present } from '../windows/open-windows.ts';
import { type WindowName, WINDOWS } from '../windows/registry.ts';
import { ringBell } from './bell.ts';
import { alert, confirm, prompt } from './questions.tsx';
import { awaitUser } from './waiting.ts';

interface HostSetup {
  readonly workspace: Workspace;
  /** The editor needs its host before it exists. */
  readonly editor: () => Editor;
  readonly quit: () => void;
}

/** A longer message opens the log. */
const MOST_TOAST_LINES = 5;

function tell({ state }: Editor, message: Message): void {
  const { useLogWindow, raiseLogWindow } = state.resources;
  const entry = addToLog(message);
  const isError = message.level === 'error';
  if (isError && !useLogWindow) return alert('Error', message.text);
  if (raiseLogWindow && message.text.split('\n').length > MOST_TOAST_LINES) changeDock('bottom', { open: true });
  if (isError || (raiseLogWindow && !docks.get().bottom.open)) showToast(entry);
}

/** Whatever cannot be written is offered as a download, so that it need not be lost. */
function withWayOut(files: Files): Files {
  return {
    ...files,
    async write(path, bytes) {
      const name = baseName(path);
      removeBanner('failed-write');
      await files.write(path, bytes).catch((error: unknown) => {
        const choices = [{ label: 'Download it instead', action: () => download(name, bytes) }];
        showBanner({ topic: 'failed-write', level: 'error', text: `${name} was not saved.`, choices });
        throw error;
      });
    },
  };
}

function downloadBoard(editor: Editor): void {
  const title = boardTitle(editor.state);
  download(extensionOf(title) ? title : `${title}.pcb`, currentBytes(editor));
}

function createScreen({ workspace, editor }: HostSetup): Screen {
  /** The entries of `Windows` that are something to do, and nothing to look at. */
  const errands: { [Name in WindowName]?: (detail: Windows[Name]) => void } = {
    togglePanels: ({ which }) => toggleDocks(which),
    download: () => downloadBoard(editor()),
    openFolder: () =>
      void pickFolder()
        .then((picked) => picked && openProject(editor(), workspace, picked))
        .catch((error: unknown) => reportFailure(editor(), error)),
  };

  async function show<Name extends WindowName>(name: Name, detail: Windows[Name]): Promise<boolean> {
    const Window = WINDOWS.get(name);
    if (Window) return (await awaitUser(present(name, (close) => <Window detail={detail} close={close} />))) === true;
    const dock = dockOf(name);
    if (dock) changeDock(dock, { open: true, panel: name });
    else errands[name]?.(detail);
    return true;
  }

  return {
    show,
    prompt: (question) => awaitUser(prompt(question)),
    confirm: (confirmation) => awaitUser(confirm(confirmation)),
    chooseFile: (request) => awaitUser(chooseFile(workspace, request)),
    bell: ringBell,
  };
}

export function createBrowserHost(setup: HostSetup): Host {
  return {
    files: withWayOut(setup.workspace.files),
    screen: createScreen(setup),
    exportFiles: async (...args) => (await import('../export/export-in-worker.ts')).exportInWorker(...args),
    say: (message) => tell(setup.editor(), message),
    quit: setup.quit,
  };
}
