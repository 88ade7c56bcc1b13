// npm runs this before it packs Annular or installs it from a clone, and also after a developer's own `npm install`.
import fs from 'node:fs';
import { build, installDependencies, ROOT } from './steps.js';

const { INIT_CWD = ROOT, npm_command: command, npm_config_global: isGlobal } = process.env;
const inCheckout = fs.realpathSync(INIT_CWD) === fs.realpathSync(ROOT);
const onlyDependencies = inCheckout && isGlobal !== 'true' && ['ci', 'install'].includes(command);

if (!onlyDependencies) {
  installDependencies();
  build();
}
