import { Plus, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { layerTitle } from '../../board/layers.ts';
import type { Attributes } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import { elementNamed, objectById } from '../../board/store.ts';
import type { Windows } from '../../editor/host.ts';
import { objectKey } from '../../editor/object-key.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { IconButton } from '../controls/button.tsx';
import { Input, TextField } from '../controls/fields.tsx';
import { oneStep } from '../panels/commands.ts';
import type { WindowProps } from '../windows/registry.ts';
import styles from './dialogs.module.css';
import { SettingsDialog } from './settings-dialog.tsx';

interface Holder {
  readonly title: string;
  readonly attributes: Attributes;
  /** The first arguments of `Attributes`, which say whose they are. */
  readonly address: readonly (string | number)[];
}

function holderOf(board: Board, detail: Windows['attributes']): Holder | undefined {
  if (detail.of === 'layout') return { title: 'the layout', attributes: board.attributes, address: ['Layout'] };
  if (detail.of === 'layer') {
    const { layer } = detail;
    if (layer >= board.layers.length) return undefined;
    return {
      title: layerTitle(board, layer),
      attributes: board.layers[layer].attributes,
      address: ['Layer', layer + 1],
    };
  }
  const element = objectById(board, detail.element);
  if (element?.kind !== 'element') return undefined;
  const called = elementNamed(board, element.name) === element ? element.name : objectKey(board, element);
  return { title: element.name || 'the part', attributes: element.attributes, address: ['Element', called] };
}

/** Takes effect on Enter, on its button, or when the focus leaves it, so that Done loses nothing. */
function NewRow({ onAdd }: { onAdd: (name: string, value: string) => void }): ReactNode {
  const [name, setName] = useState('');
  const [value, setValue] = useState('');
  const first = useRef<HTMLInputElement>(null);

  function add(): void {
    if (!name.trim()) return;
    onAdd(name.trim(), value);
    setName('');
    setValue('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    add();
    first.current?.focus();
  }

  return (
    <tr onKeyDown={onKeyDown} onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || add()}>
      <td>
        <Input
          ref={first}
          data-autofocus
          aria-label="Name of a new attribute"
          placeholder="New name"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </td>
      <td>
        <Input
          aria-label="Value of a new attribute"
          placeholder="Value"
          value={value}
          onChange={(event) => setValue(event.target.value)}
        />
      </td>
      <td>
        <IconButton icon={Plus} label="Add the attribute" onClick={add} />
      </td>
    </tr>
  );
}

export default function AttributesWindow({ detail, close }: WindowProps<'attributes'>): ReactNode {
  const run = useRun();
  const board = useEditorState((state) => state.board);
  const holder = holderOf(board, detail);
  if (!holder) return undefined;

  const { title, attributes, address } = holder;
  const setting = (name: string, value: string): string => callText('Attributes', ...address, name, value);
  const removal = (name: string): string => callText('Attributes', ...address, name);
  const isFree = (name: string): boolean => name !== '' && !attributes.some((other) => other.name === name);

  return (
    <SettingsDialog title={`Attributes of ${title}`} onClose={close}>
      <div className={styles.attributes}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th>Name</th>
              <th>Value</th>
              <td className={styles.narrow} />
            </tr>
          </thead>
          <tbody>
            {attributes.map(({ name, value }, at) => (
              <tr key={`${at} ${name}`}>
                <td>
                  <TextField
                    aria-label={`Name of ${name}`}
                    value={name}
                    isValid={(to) => to === name || isFree(to)}
                    onCommit={(to) => void run(oneStep(removal(name), setting(to, value)))}
                  />
                </td>
                <td>
                  <TextField
                    aria-label={`Value of ${name}`}
                    value={value}
                    onCommit={(to) => void run(setting(name, to))}
                  />
                </td>
                <td>
                  <IconButton icon={Trash2} label={`Remove ${name}`} action={removal(name)} />
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <NewRow onAdd={(name, value) => void run(setting(name, value))} />
          </tfoot>
        </table>
      </div>
    </SettingsDialog>
  );
}
