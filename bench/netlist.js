// Times `annular netlist` beside lepton-netlist, and fails unless it is five times as fast.
// Usage, after `npm run build`: node bench/netlist.js SCHEMATIC [ROUNDS]
import { execFileSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const WANTED_RATIO = 5;
const ANNULAR = fileURLToPath(new URL('../dist/cli/annular.js', import.meta.url));

const [schematic, rounds = '3'] = process.argv.slice(2);
if (!schematic) {
  console.error('usage: node bench/netlist.js SCHEMATIC [ROUNDS]');
  process.exit(2);
}

/** The median time of the whole process, in seconds. */
function seconds(program, ...first) {
  const args = [...first, '-q', '-g', 'PCB', '-o', '-', basename(schematic)];
  const times = Array.from({ length: Number(rounds) }, () => {
    const start = performance.now();
    execFileSync(program, args, { cwd: dirname(schematic), stdio: 'pipe' });
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[times.length >> 1];
}

const ours = seconds(process.execPath, ANNULAR, 'netlist');
const theirs = seconds('lepton-netlist');
const ratio = theirs / ours;
console.log(`annular ${ours.toFixed(2)} s, lepton-netlist ${theirs.toFixed(2)} s: ${ratio.toFixed(1)} times as fast`);
process.exitCode = ratio >= WANTED_RATIO ? 0 : 1;
