// `annular/node`: the part of the package's API that needs Node.

export { diskFiles } from './disk.ts';
