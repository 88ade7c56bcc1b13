import type { ReactNode } from 'react';
import type { Property, Value } from '../../editor/properties/property.ts';
import { Checkbox, Select } from '../controls/choices.tsx';
import { classes } from '../controls/classes.ts';
import { LengthField, NumberField, TextField } from '../controls/fields.tsx';
import styles from './inspector.module.css';

/** A property with the value that the objects share. It has none when they differ. */
export interface Reading {
  readonly property: Property;
  readonly value: Value | undefined;
  readonly disabled: boolean;
}

type OnSet = (property: Property, value: Value) => void;

function Control({ reading, onSet }: { reading: Reading; onSet: OnSet }): ReactNode {
  const { property, value, disabled } = reading;
  const { label, part, format } = property;
  const set = (next: Value): void => onSet(property, next);
  const common = { 'aria-label': part ? `${label} ${part}` : label, disabled };
  const numeric = { ...common, value: value as number | undefined, prefix: part, onCommit: set };

  switch (format.kind) {
    case 'length':
      return <LengthField {...numeric} min={format.least} max={format.most} />;
    case 'number':
      return <NumberField {...numeric} min={format.least} max={format.most} suffix={format.suffix} />;
    case 'text':
      return <TextField {...common} value={value as string | undefined} onCommit={set} />;
    case 'choice':
      return <Select {...common} value={value as string | undefined} options={format.choices} onChange={set} />;
    case 'switch':
      return <Checkbox label={label} checked={value as boolean | undefined} disabled={disabled} onChange={set} />;
  }
}

/** Neighbours that have a `part` and the same label share a row. */
function inRows(readings: readonly Reading[]): Reading[][] {
  const rows: Reading[][] = [];
  for (const reading of readings) {
    const last = rows.at(-1);
    if (reading.property.part && last?.[0].property.label === reading.property.label) last.push(reading);
    else rows.push([reading]);
  }
  return rows;
}

export function PropertyRows({ readings, onSet }: { readings: readonly Reading[]; onSet: OnSet }): ReactNode {
  return inRows(readings).map((row) => {
    const { name, label, format } = row[0].property;
    const controls = row.map((reading) => <Control key={reading.property.name} reading={reading} onSet={onSet} />);
    if (format.kind === 'switch') return controls;
    return (
      <div key={name} className={classes(styles.property, row.length > 1 && styles.pair)}>
        <span aria-hidden>{label}</span>
        <div>{controls}</div>
      </div>
    );
  });
}
