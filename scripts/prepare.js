// npm runs this before it packs Annular or installs it from a clone, and also after a developer's own `npm install`.
import fs from 'node:fs';
import paths from 'node:path';
import { build, installDependencies, ROOT } from './steps.js';

const { INIT_CWD = ROOT, npm_command: command, npm_config_global_prefix: prefix } = process.env;
const isGlobal = process.env.npm_config_global === 'true';
const root = fs.realpathSync(ROOT);
const installingHere = fs.realpathSync(INIT_CWD) === root && ['ci', 'install'].includes(command);
const inNpmsOwnClone = paths.basename(root).startsWith('git-clone');

/**
 * To install a git URL globally, npm runs `npm install` in a temporary clone, and lets `--global` reach that too.
 * It links the clone where the package is about to be unpacked, and the package would vanish with the clone.
 */
function undoLinkToClone() {
  const destination = paths.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'annular');
  if (!fs.existsSync(destination) || fs.realpathSync(destination) !== root) return;
  fs.unlinkSync(destination);
  fs.mkdirSync(destination);
}

// `npm install --global .` links the checkout, which must then be built. npm's own clone is built when it is packed.
if (!installingHere || (isGlobal && !inNpmsOwnClone)) {
  if (isGlobal && inNpmsOwnClone) undoLinkToClone();
  installDependencies();
  build();
}
