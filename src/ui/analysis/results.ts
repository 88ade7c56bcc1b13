import type { Id } from '../../board/objects.ts';
import type { AnalysisState, PourMesh, Pours } from '../../render/analysis.ts';
import { patchedList } from './list-patch.ts';
import type { Entries, Report } from './protocol.ts';

/** The page's copy of the lists that one worker has reported. */
export type Lists = { readonly [Name in keyof Entries]: readonly Entries[Name][] };

export type Results = Omit<AnalysisState, 'stage' | 'failure'>;

export const NO_LISTS: Lists = {
  meshes: [],
  rats: [],
  shorts: [],
  missing: [],
  nets: [],
  terminalNets: [],
  violations: [],
};

export const NO_RESULTS: Results = {
  pours: new Map(),
  findings: { rats: [], shorts: [], missing: [], violations: [] },
  nets: [],
  terminalNets: new Map(),
};

export function patchedLists(lists: Lists, report: Report): Lists {
  return {
    meshes: patchedList(lists.meshes, report.meshes),
    rats: patchedList(lists.rats, report.rats),
    shorts: patchedList(lists.shorts, report.shorts),
    missing: patchedList(lists.missing, report.missing),
    nets: patchedList(lists.nets, report.nets),
    terminalNets: patchedList(lists.terminalNets, report.terminalNets),
    violations: patchedList(lists.violations, report.violations),
  };
}

/** A pour whose meshes are all as they were stays the same list. */
function poursOf(meshes: readonly PourMesh[], before: Pours): Pours {
  const grouped = new Map<Id, PourMesh[]>();
  for (const mesh of meshes) if (!grouped.get(mesh.polygon)?.push(mesh)) grouped.set(mesh.polygon, [mesh]);
  const pours = new Map<Id, readonly PourMesh[]>(grouped);
  for (const [id, now] of grouped) {
    const old = before.get(id);
    if (old?.length === now.length && old.every((mesh, at) => mesh === now[at])) pours.set(id, old);
  }
  return pours;
}

/** Takes over the lists that a report has changed. */
export function resultsAfter(results: Results, report: Report, lists: Lists): Results {
  const findings = {
    rats: report.rats ? lists.rats : results.findings.rats,
    shorts: report.shorts ? lists.shorts : results.findings.shorts,
    missing: report.missing ? lists.missing : results.findings.missing,
    violations: report.violations ? lists.violations : results.findings.violations,
  };
  return {
    pours: report.meshes ? poursOf(lists.meshes, results.pours) : results.pours,
    findings: (report.rats ?? report.shorts ?? report.missing ?? report.violations) ? findings : results.findings,
    nets: report.nets ? lists.nets : results.nets,
    terminalNets: report.terminalNets ? new Map(lists.terminalNets) : results.terminalNets,
  };
}
