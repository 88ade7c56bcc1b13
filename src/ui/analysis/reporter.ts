import type { Board } from '../../board/board.ts';
import type { Polygon } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import type { Copper } from '../../copper/copper.ts';
import type { PourTile } from '../../copper/pours/pour.ts';
import type { PourMesh } from '../../render/analysis.ts';
import { triangulate } from '../../render/gpu/batch.ts';
import { byContent, listPatcher, type ListPatch } from './list-patch.ts';
import type { Entries, Report, Topic } from './protocol.ts';

interface PlacedTile {
  readonly polygon: Polygon;
  readonly tile: PourTile;
}

function tilesOf(board: Board, copper: Copper): PlacedTile[] {
  return objectsOfKind(board, 'polygon').flatMap((polygon) =>
    copper.pourTiles(polygon.id).map((tile) => ({ polygon, tile })),
  );
}

function meshOf({ polygon, tile }: PlacedTile): PourMesh {
  return { kind: 'mesh', polygon: polygon.id, layer: polygon.layer, ...triangulate(tile.shapes) };
}

const contentPatcher = <Entry extends object>(): ((list: readonly Entry[]) => ListPatch<Entry> | undefined) =>
  listPatcher<Entry, Entry>(byContent, (entry) => entry);

/** Returns a function that reports on a topic, and leaves out all that it has reported before. */
export function createReporter(): (board: Board, copper: Copper, topic: Topic) => Report {
  const meshes = listPatcher(({ tile }: PlacedTile) => tile, meshOf);
  const rats = contentPatcher<Entries['rats']>();
  const shorts = contentPatcher<Entries['shorts']>();
  const missing = contentPatcher<Entries['missing']>();
  const nets = contentPatcher<Entries['nets']>();
  const terminalNets = contentPatcher<Entries['terminalNets']>();
  const violations = contentPatcher<Entries['violations']>();

  return (board, copper, topic) => {
    if (topic === 'pours') return { meshes: meshes(tilesOf(board, copper)) };
    if (topic === 'rules') return { violations: violations(copper.violations()) };
    return {
      rats: rats(copper.rats()),
      shorts: shorts(copper.shorts()),
      missing: missing(copper.missingPins()),
      nets: nets(copper.nets()),
      terminalNets: terminalNets(copper.terminalNets()),
    };
  };
}
