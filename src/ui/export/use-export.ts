import { useEffect, useRef, useState } from 'react';
import { writeOutputs } from '../../fabrication/export-files.ts';
import type { Exporter } from '../../fabrication/exporter.ts';
import type { Settings } from '../../fabrication/options.ts';
import { useEditor, useEditorState } from '../app/context.ts';
import { describeFailure } from '../app/reporting.ts';
import { download } from '../files/download.ts';
import { useWorkshop, type Watcher } from './workshop.ts';

export interface ExportRequest {
  readonly exporter: Exporter;
  readonly settings: Settings;
  /** Whether the files go to the browser's downloads, or beside the board. */
  readonly to: 'download' | 'folder';
  /** Set once the user has seen what is wrong with the board. */
  readonly despiteFaults?: boolean;
}

export type ExportStatus =
  | { readonly kind: 'idle' }
  | { readonly kind: 'working'; readonly step: string; readonly share?: number }
  | { readonly kind: 'held'; readonly faults: readonly string[]; readonly request: ExportRequest }
  | { readonly kind: 'done'; readonly summary: string; readonly warnings: readonly string[] }
  | { readonly kind: 'failed'; readonly message: string };

export interface Exporting {
  readonly status: ExportStatus;
  readonly start: (request: ExportRequest) => void;
  /** Stops the work, if there is any, and forgets the last outcome. */
  readonly cancel: () => void;
}

export function useExport(): Exporting {
  const { files } = useEditor().host;
  const file = useEditorState((state) => state.origin.file);
  // Not the preview's workshop, so that neither waits for the other.
  const workshop = useWorkshop();
  const [status, setStatus] = useState<ExportStatus>({ kind: 'idle' });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function deliver({ exporter, settings, to }: ExportRequest, watcher: Watcher): Promise<string> {
    if (to === 'download') {
      const { name, bytes } = await workshop.ask('makeDownload', [exporter.name, settings], watcher);
      download(name, bytes);
      return `Downloaded ${name}.`;
    }
    const made = await workshop.ask('make', [exporter.name, settings], watcher);
    return `Wrote ${(await writeOutputs(made, { file, files })).join(', ')}.`;
  }

  async function perform(request: ExportRequest, signal: AbortSignal): Promise<ExportStatus> {
    const { exporter, settings } = request;
    const isChecked = exporter.faults && !request.despiteFaults;
    setStatus({ kind: 'working', step: isChecked ? 'Checking the board' : 'Starting' });
    const faults = isChecked ? await workshop.ask('check', [exporter.name, settings], { signal }) : [];
    if (faults.length) return { kind: 'held', faults, request };

    const warnings: string[] = [];
    const summary = await deliver(request, {
      signal,
      onProgress: (step, share) => setStatus({ kind: 'working', step, share }),
      onWarning: (text) => warnings.push(text),
    });
    return { kind: 'done', summary: isChecked ? `The board passed its check. ${summary}` : summary, warnings };
  }

  function cancel(): void {
    running.current?.abort();
    setStatus({ kind: 'idle' });
  }

  function start(request: ExportRequest): void {
    cancel();
    const { signal } = (running.current = new AbortController());
    void perform(request, signal)
      .catch((error: unknown): ExportStatus => ({ kind: 'failed', message: describeFailure(error) }))
      .then((outcome) => signal.aborted || setStatus(outcome));
  }

  return { status, start, cancel };
}
