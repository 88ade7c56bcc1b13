import { Command } from 'commander';

/** A parser for one command's arguments. It throws where it would end the process, and `main.ts` picks the status. */
export function command(name: string): Command {
  return new Command(name)
    .exitOverride()
    .showHelpAfterError(`Try \`${name} --help\`.`)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'annular:')) });
}
