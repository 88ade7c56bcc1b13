// `annular netlist`, with gnetlist's options.
import { Option } from 'commander';
import { decodeText } from '../formats/encoding.ts';
import { netlisterFormat } from '../formats/netlister/detect.ts';
import { InputError } from '../language/input-error.ts';
import { billOfMaterials, json, pcbNetlist, pcbPins, tedax } from '../schematic/back-ends.ts';
import type { Design } from '../schematic/design.ts';
import { readProjectFile } from '../schematic/project-file.ts';
import { readDesign } from '../schematic/read-design.ts';
import { command } from './command.ts';
import { diskFiles, kindAt, readFile, refuseToReplace, writeFile } from './disk.ts';
import { variablesOf } from './installed.ts';
import { EXIT, print, printMessage, remark } from './output.ts';

interface Options {
  readonly g?: string;
  readonly o: string;
  readonly O?: readonly string[];
  readonly q?: boolean;
  readonly verbose?: boolean;
  readonly symbols?: readonly string[];
  readonly listBackends?: boolean;
}

type BackEnd = (design: Design, options: Options) => string;

const USUAL_COLUMNS = ['device', 'value', 'footprint'];

/** These load or run Scheme. */
const SCHEME_OPTIONS = ['-c <expression>', '-l <file>', '-m <file>', '-f <file>', '-L <folder>', '-i'];

/** As in lepton-netlist: `-O attribs=a,b`, else the names in `-O attrib_file=FILE`, else those in `./attribs`. */
function bomColumns({ O: settings = [] }: Options): string[] {
  const setting = (name: string): string | undefined =>
    settings.findLast((text) => text.startsWith(`${name}=`))?.slice(name.length + 1);
  const listed = setting('attribs');
  if (listed !== undefined) return listed.split(',');
  const file = setting('attrib_file') ?? (kindAt('attribs') === 'file' ? 'attribs' : undefined);
  return file === undefined ? USUAL_COLUMNS : (decodeText(readFile(file), file).text.match(/\S+/g) ?? []);
}

const BACK_ENDS = new Map<string, BackEnd>([
  ['PCB', pcbNetlist],
  ['pcbpins', pcbPins],
  ['tEDAx', tedax],
  ['bom', (design, options) => billOfMaterials(design, bomColumns(options))],
  ['json', json],
]);

const NAMES = [...BACK_ENDS.keys()];

function parse(argv: readonly string[]): { options: Options; paths: string[] } {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const parser = command('annular netlist')
    .description('Netlists gEDA or Lepton schematics.')
    .argument('[schematic...]', 'the sheets of one design, or a gsch2pcb project file')
    .option('-g <backend>', `what to write: ${NAMES.join(', ')}`)
    .option('-o <file>', 'where to write it, with - for standard output', 'output.net')
    .option('-O <option>', "bom's columns: attribs=A,B or attrib_file=FILE", collect)
    .option('--symbols <folder>', 'search this folder for symbols too, and those under it', collect)
    .option('-b, --list-backends', 'list the back ends')
    .option('-q', 'print no warnings')
    .option('-v, --verbose', 'name each file that is read');
  for (const flags of SCHEME_OPTIONS) {
    const option = new Option(flags).hideHelp();
    parser.addOption(option).on(`option:${option.name()}`, () => {
      throw new InputError(`${option.short} needs Scheme, which Annular does not run: use lepton-netlist`);
    });
  }
  parser.parse(argv, { from: 'user' });
  return { options: parser.opts<Options>(), paths: parser.args };
}

function backEndFor({ g: name, O: settings = [] }: Options): BackEnd {
  if (name === undefined) throw new InputError(`name a back end with -g: ${NAMES.join(', ')}`);
  const backEnd = BACK_ENDS.get(name);
  if (!backEnd) {
    const others = 'lepton-netlist has the others, such as spice-sdb and drc2';
    throw new InputError(`there is no back end "${name}": Annular has ${NAMES.join(', ')}; ${others}`);
  }
  const unknown = settings.find((text) => name !== 'bom' || !/^(attribs|attrib_file)=/.test(text));
  if (unknown !== undefined) throw new InputError(`the ${name} back end has no option "${unknown}"`);
  return backEnd;
}

/** A project file stands for the schematics that it lists. */
function sheetsIn(path: string): readonly string[] {
  if (kindAt(path) !== 'file') return [path];
  const { text } = decodeText(readFile(path), path);
  return netlisterFormat(text) === 'project' ? readProjectFile(text, path).schematics : [path];
}

export async function runNetlist(argv: string[]): Promise<number> {
  const { options, paths } = parse(argv);
  if (options.listBackends || options.g === 'help') {
    print(NAMES.join('\n'));
    return EXIT.success;
  }
  const backEnd = backEndFor(options);
  if (!paths.length) throw new InputError('name at least one schematic');

  const { design, warnings, files } = await readDesign(diskFiles, paths.flatMap(sheetsIn), {
    symbolFolders: options.symbols,
    workingFolder: '.',
    fullPath: process.cwd(),
    variables: variablesOf(process.env),
  });
  if (options.verbose) for (const file of files) remark(`read ${file}`);
  if (!options.q) for (const text of warnings) printMessage({ level: 'warning', text });

  const output = backEnd(design, options);
  if (options.o !== '-') {
    refuseToReplace(options.o, [...paths, ...files]);
    writeFile(options.o, output);
  } else if (output) print(output);
  return EXIT.success;
}
