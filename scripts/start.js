// `npm start`: builds Annular and opens a copy of the example, which git ignores. Options go on to `annular`.
import fs from 'node:fs';
import paths from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, installDependencies, ROOT } from './steps.js';

const copy = paths.join(ROOT, '.scratch', 'night-light');

installDependencies();
build();
if (!fs.existsSync(copy)) fs.cpSync(paths.join(ROOT, 'examples', 'night-light'), copy, { recursive: true });

// In this process, so that stopping it stops the server.
process.argv.splice(2, 0, paths.join(copy, 'night-light.pcb'));
await import(pathToFileURL(paths.join(ROOT, 'dist', 'cli', 'annular.js')));
