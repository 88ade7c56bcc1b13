import { FileText, FileUp, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { diagnose } from '../../editor/input/diagnose.ts';
import type { ResourceFile } from '../../editor/resources/resource-file.ts';
import { callText } from '../../language/actions.ts';
import { useEditor, useEditorState } from '../app/context.ts';
import { ActionButton, IconButton } from '../controls/button.tsx';
import styles from './keymap.module.css';

function OwnFile({ file }: { readonly file: ResourceFile }): ReactNode {
  const { actions } = useEditor();
  const profile = useEditorState((state) => state.profile);
  const problems = useMemo(() => diagnose(file, profile, actions), [file, profile, actions]);
  return (
    <div className={styles.file}>
      <div>
        <FileText size={14} />
        <span>{file.name}</span>
        <IconButton
          icon={X}
          size="small"
          label={`Remove ${file.name}`}
          action={callText('ForgetResources', file.name)}
        />
      </div>
      {problems.length > 0 && (
        <ul aria-label={`Problems in ${file.name}`} tabIndex={0}>
          {problems.map(({ level, text, place }, at) => (
            <li key={at}>
              <span className={styles[level]}>Line {place.line}</span> {text}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** The keymaps and resource files that the user has loaded, with what is wrong in each. */
export function OwnFiles(): ReactNode {
  const files = useEditorState((state) => state.profile.files);
  return (
    <>
      {files.map((file) => (
        <OwnFile key={file.name} file={file} />
      ))}
      <div>
        <ActionButton icon={FileUp} action="LoadResources()">
          Load a keymap or resource file…
        </ActionButton>
      </div>
    </>
  );
}
