// The package's API, for Node and for browsers. docs/api.md describes it.

export type { Board, Layer, Net } from '../board/board.ts';
export type { BoardObject, Footprint, Kind, OfKind } from '../board/objects.ts';
export type { Findings, MissingLink, MissingPin, Short, Violation } from '../copper/findings.ts';
export type { Message } from '../editor/host.ts';
export type { Files, FolderEntry } from '../formats/files.ts';
export { readFootprints, writeFootprint } from '../formats/footprint-file.ts';
export { readNetlist, writeNetlist } from '../formats/netlist.ts';
export { InputError } from '../language/input-error.ts';
export type { Design, DesignNet, DesignPart } from '../schematic/design.ts';
export { type DesignOptions, type LoadedDesign, readDesign } from '../schematic/read-design.ts';
export { type Exported, type Layout, type LayoutOptions, newLayout, openLayout } from './layout.ts';
export { memoryFiles } from './memory-files.ts';
