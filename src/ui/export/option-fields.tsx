import { type ReactNode, useId } from 'react';
import { stemOf } from '../../fabrication/export-files.ts';
import type { Option, Options, Settings } from '../../fabrication/options.ts';
import { MIL, parseLength } from '../../geometry/length.ts';
import { useEditorState } from '../app/context.ts';
import { Checkbox, Select } from '../controls/choices.tsx';
import { Field, LengthField, TextField } from '../controls/fields.tsx';

interface OptionFieldProps {
  readonly option: Option<unknown>;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

function OptionField({ option, text, onChange }: OptionFieldProps): ReactNode {
  const suggestions = useId();
  const file = useEditorState((state) => state.origin.file);
  if (option.form === 'flag') {
    return (
      <Checkbox label={option.help} checked={option.parse(text) === true} onChange={(on) => onChange(String(on))} />
    );
  }
  if (option.form === 'choice') {
    const choices = (option.choices ?? []).map((value) => ({ value, label: option.labels?.[value] ?? value }));
    return (
      <Field label={option.help}>
        <Select value={text} options={choices} onChange={onChange} />
      </Field>
    );
  }
  if (option.form === 'length') {
    return (
      <Field label={option.help}>
        <LengthField value={parseLength(text, MIL / 100)} onCommit={(length) => onChange(`${length}nm`)} />
      </Field>
    );
  }
  return (
    <Field label={option.help}>
      <TextField
        value={text}
        placeholder={option.ending === undefined ? undefined : stemOf(file) + option.ending}
        list={option.choices && suggestions}
        isValid={(typed) => option.parse(typed) !== undefined}
        onCommit={onChange}
      />
      {option.choices && (
        <datalist id={suggestions}>
          {option.choices.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </Field>
  );
}

interface OptionFieldsProps {
  readonly options: Options;
  readonly settings: Settings;
  readonly onChange: (name: string, text: string) => void;
}

/** A form made from the declaration of some options. */
export function OptionFields({ options, settings, onChange }: OptionFieldsProps): ReactNode {
  return Object.entries(options)
    .filter(([, option]) => !option.obscure)
    .map(([name, option]) => (
      <OptionField
        key={name}
        option={option}
        text={settings.get(name) ?? option.initial}
        onChange={(text) => onChange(name, text)}
      />
    ));
}
