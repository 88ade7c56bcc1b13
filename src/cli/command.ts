import { Command } from 'commander';

export const EXIT = { success: 0, findings: 1, badInput: 2 } as const;

/** A parser for one command's arguments. It throws where it would end the process, and `main.ts` picks the status. */
export function command(name: string): Command {
  return new Command(name)
    .exitOverride()
    .showHelpAfterError(`Try \`${name} --help\`.`)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'annular:')) });
}
