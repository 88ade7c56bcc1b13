import { InputError } from '../language/input-error.ts';

/** How a name inside a block takes on the names of the blocks around it. */
export interface Mangling {
  readonly on: boolean;
  readonly innermostFirst: boolean;
  readonly separator: string;
}

export interface Settings {
  readonly unnamedNet: string;
  /** Which attribute names a net that has both. */
  readonly priority: 'net' | 'netname';
  readonly traverse: boolean;
  readonly refdes: Mangling;
  readonly net: Mangling;
  readonly netname: Mangling;
}

/** `blocks` starts with the innermost. */
export function mangle(name: string, blocks: readonly string[], { on, innermostFirst, separator }: Mangling): string {
  if (!on) return name;
  const names = [name, ...blocks];
  return (innermostFirst ? names : names.reverse()).join(separator);
}

export interface SettingsFile {
  readonly file: string;
  readonly text: string;
}

interface Setting {
  readonly value: string;
  readonly file: string;
  readonly line: number;
}

/** By `group/key`. The groups were called `gnetlist` before Lepton 1.9.10. */
function readKeys({ file, text }: SettingsFile): [string, Setting][] {
  let group = '';
  return text.split('\n').flatMap((source, at): [string, Setting][] => {
    const line = source.trim();
    const sign = line.indexOf('=');
    if (!line || /^[#;]/.test(line)) return [];
    if (line.startsWith('[') && line.endsWith(']')) {
      group = line.slice(1, -1).replace(/^gnetlist/, 'netlist');
      return [];
    }
    if (sign < 1) throw new InputError('expected [group] or key=value', { file, line: at + 1, column: 1 });
    const value = line
      .slice(sign + 1)
      .trim()
      .replaceAll('\\s', ' ');
    return [[`${group}/${line.slice(0, sign).trim()}`, { value, file, line: at + 1 }]];
  });
}

/** Reads the netlister's part of `lepton.conf` files. A later file overrides an earlier one. */
export function readSettings(files: readonly SettingsFile[]): Settings {
  const keys = new Map(files.flatMap(readKeys));
  const text = (key: string, usual: string): string => keys.get(key)?.value ?? usual;

  function flag(key: string, usual: boolean): boolean {
    const setting = keys.get(`netlist.hierarchy/${key}`);
    if (!setting) return usual;
    const { value, file, line } = setting;
    if (!/^(true|false|1|0)$/.test(value)) throw new InputError(`${key} is true or false`, { file, line, column: 1 });
    return value === 'true' || value === '1';
  }

  const mangling = (name: string): Mangling => ({
    on: flag(`mangle-${name}-attribute`, true),
    innermostFirst: flag(`${name}-attribute-order`, false),
    separator: text(`netlist.hierarchy/${name}-attribute-separator`, '/'),
  });

  return {
    unnamedNet: text('netlist/default-net-name', 'unnamed_net'),
    priority: text('netlist/net-naming-priority', '') === 'netname-attribute' ? 'netname' : 'net',
    traverse: flag('traverse-hierarchy', true),
    refdes: mangling('refdes'),
    net: mangling('net'),
    netname: mangling('netname'),
  };
}
