import { type Action, type Catalogue, syntaxOf } from '../src/editor/dispatch/declaration.ts';
import { UNSUPPORTED_NAMES } from './unsupported.ts';

const OPENING = `# Actions

<!-- \`npm run docs\` writes this page from the declarations in actions/. -->

Keys, menus, the \`:\` line and scripts all run these actions. \`Help(name)\` shows an entry in the editor.

    Select(ElementByName, "R[0-9]+") ChangeSize(SelectedPads, +0.1mm)   # several on a line
    ChangeSize Object +5 mil; w                                         # without brackets

- Names and keywords may be in any letter case.
- Quote an argument that holds a comma, a lone bracket, or spaces at its ends. A backslash takes the next character as it is, except between single quotes.
- A length takes a unit, as \`0.1mm\` or as a further argument: \`nm\`, \`um\`, \`mm\`, \`cm\`, \`m\`, \`cmil\`, \`dmil\`, \`mil\` or \`in\`. A bare number is mil. pcb 4 reads it as 1/100 mil: \`--bare-unit cmil\` or the resource \`bareUnit\` serves scripts written for that.
- Where \`[+|-]\` is shown, a sign means "change by", and no sign means "set to".
- \`Object\` is what is under the cursor: the smallest type, then the newest. In a script, \`Crosshair(x, y)\` puts the cursor there. \`Selected…\` means those that are selected and visible. \`ToggleObject\` and \`SelectedObjects\` are other spellings.
- A line with a mistyped name or argument does not run at all. A script stops at its first error.
- Each action that changes the board or the selection is one undo step.`;

function entry(action: Action): string {
  const syntax = syntaxOf(action).map((line) => `    ${line}`);
  const aliases = action.aliases && `Also called ${action.aliases.map((alias) => `\`${alias}\``).join(', ')}.`;
  return [
    `### ${action.name}`,
    syntax.join('\n'),
    [action.help, action.details, aliases].filter(Boolean).join(' '),
  ].join('\n\n');
}

/** The text of docs/actions.md. */
export function manual({ families }: Catalogue): string {
  const contents = families.map(({ title, actions }) => {
    const anchor = title
      .toLowerCase()
      .replace(/[^\w ]/g, '')
      .replaceAll(' ', '-');
    return `| [${title}](#${anchor}) | ${actions.map((action) => action.name).join(', ')} |`;
  });
  const sections = [
    OPENING,
    ['| Family | Actions |', '|---|---|', ...contents].join('\n'),
    ...families.flatMap(({ title, actions }) => [`## ${title}`, ...actions.map(entry)]),
    '## Not supported',
    `These actions of pcb's fail with a message that says so: ${UNSUPPORTED_NAMES.toSorted().join(', ')}.`,
  ];
  return `${sections.join('\n\n')}\n`;
}
