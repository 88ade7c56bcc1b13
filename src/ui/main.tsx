import './theme/base.css';
import { createRoot } from 'react-dom/client';
import { ACTIONS } from '../../actions/all.ts';
import { createEditor } from '../editor/create-editor.ts';
import type { Editor } from '../editor/editor.ts';
import { newBoard } from '../formats/new-board.ts';
import { callText } from '../language/actions.ts';
import { createLiveAnalysis, type LiveAnalysis } from './analysis/live-analysis.ts';
import { App, Closed } from './app/app.tsx';
import { describeFailure, reportFailure, runReporting } from './app/reporting.ts';
import type { Session } from './app/session.ts';
import { keepForOffline } from './files/offline.ts';
import { loadResourcesIn, offerFirstImport } from './files/open-project.ts';
import { connectServer, type Server } from './files/server.ts';
import { createWorkspace } from './files/workspace.ts';
import { rememberDocks } from './frame/docks.ts';
import { createBrowserHost } from './host/browser-host.tsx';
import { confirmOverwrite } from './host/questions.tsx';
import { offerImports } from './import/offer.ts';
import { rememberProfile } from './keymap/remember.ts';
import { followFile } from './keeping/follow-file.ts';
import { startKeeper } from './keeping/keeper.ts';
import { offerRecovery } from './keeping/recovery.ts';

declare global {
  interface Window {
    /** For tests, benchmarks and the browser's console. It appears once the first board has opened. */
    annular?: { readonly editor: Editor; readonly analysis: LiveAnalysis };
  }
}

const root = createRoot(document.getElementById('root') as HTMLElement);

function createSession(server: Server | undefined, analysis: LiveAnalysis): Session {
  const workspace = createWorkspace(server, confirmOverwrite);
  const host = createBrowserHost({ workspace, editor: () => editor, quit: () => void quit() });
  const editor = createEditor({ layout: { board: newBoard() }, host, actions: ACTIONS, analyst: analysis });

  async function quit(): Promise<void> {
    await keeper.giveUp();
    analysis.stop();
    root.render(<Closed title="Annular has quit" text="You can close this tab." />);
  }

  const keeper = startKeeper(editor, workspace);
  return { editor, workspace, keeper };
}

/** Resolves to whether the command that serves the page gave the user something to work on. */
async function openServed(editor: Editor, { board, resources }: Server): Promise<boolean> {
  await loadResourcesIn(editor, '.', resources);
  return board === undefined
    ? offerFirstImport(editor, '.')
    : runReporting(editor, callText('LoadFrom', 'Layout', board));
}

async function start(): Promise<void> {
  const [server] = await Promise.all([connectServer({ confirmOverwrite }), rememberDocks()]);
  if (!server) keepForOffline();
  const analysis = createLiveAnalysis();
  const session = createSession(server, analysis);
  const { editor } = session;
  followFile(session);
  offerImports(session);
  await rememberProfile(editor);
  root.render(<App session={session} analysis={analysis} />);
  const opened = server && (await openServed(editor, server).catch((error: unknown) => reportFailure(editor, error)));
  if (!opened) await runReporting(editor, 'DoWindows(Welcome)');
  else if (editor.state.origin.file === undefined) void offerRecovery(session, { justLoaded: true });
  analysis.follow(editor);
  window.annular = { editor, analysis };
}

start().catch((error: unknown) =>
  root.render(<Closed title="Annular could not start" text={describeFailure(error)} />),
);
