import { lazy } from 'react';
import type { FileRequest } from '../../editor/host.ts';
import { baseName, joinPath } from '../../formats/paths.ts';
import { prompt } from '../host/questions.tsx';
import { present } from '../windows/open-windows.ts';
import { canPickToSave, pickToOpen, pickToSave } from './pickers.ts';
import { looseTree } from './trees.ts';
import type { Workspace } from './workspace.ts';

const FileChooser = lazy(() => import('./file-chooser.tsx'));

async function chooseWithBrowser(workspace: Workspace, request: FileRequest): Promise<string | undefined> {
  const suggestion = baseName(request.suggestion ?? '');
  if (request.purpose === 'save' && !canPickToSave()) {
    const name = await prompt({ title: request.title, initial: suggestion });
    return name ? joinPath(workspace.mount('Downloads', looseTree([])), baseName(name)) : undefined;
  }
  const picked = await (request.purpose === 'save' ? pickToSave(request, suggestion) : pickToOpen(request));
  return picked && joinPath(workspace.mount('Files', looseTree([[picked.name, picked.leaf]])), picked.name);
}

/** Shows the project's folder where there is one, and otherwise the browser's own picker. */
export async function chooseFile(workspace: Workspace, request: FileRequest): Promise<string | undefined> {
  const folder = workspace.browsable();
  if (!folder) return chooseWithBrowser(workspace, request);
  const choice = await present<{ path?: string }>('chooseFile', (close) => (
    <FileChooser
      {...folder}
      files={workspace.files}
      request={request}
      onChoose={(path) => close({ path })}
      onElsewhere={() => close({})}
      onClose={close}
    />
  ));
  return choice && (choice.path ?? chooseWithBrowser(workspace, request));
}
