import { analyzeUnit } from '../../lib/analyze/analyze.js';
import type { TargetChanges } from '../../lib/changes/compare.js';
import { parseOperationId } from '../../lib/model/operation.js';
import type { Options } from '../../lib/model/options.js';
import type { Project, Target } from '../../lib/model/project.js';
import type { Change } from '../../lib/model/report.js';
import { operationIdsOf } from '../../lib/suite/marks.js';
import { scenariosOf } from '../../lib/suite/case-file.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';
import { ownedBy } from '../../lib/run/callables.js';

/**
 * A test may prepare or check its object with a callable of another target, which its own code never calls.
 * Gives each target the changes to those callables too, and adds the targets that only their tests connect.
 */
export async function withDependents(
  compared: TargetChanges[],
  targets: Target[],
  project: Project,
  store: SuiteStore,
  options: Options,
): Promise<TargetChanges[]> {
  const foreign = new Map<string, Change>(
    compared.flatMap(({ changes, counterparts, removed }): [string, Change][] => [
      ...[...changes]
        .filter(([, change]) => change !== 'unchanged')
        .flatMap(([id, change]): [string, Change][] => [
          [id, change],
          [counterparts.get(id) ?? id, change],
        ]),
      ...removed.map(({ id }): [string, Change] => [id, 'changed']),
    ]),
  );
  const counterparts = compared.flatMap((each) => [...each.counterparts]);
  const all = await Promise.all(
    targets.map(async (target): Promise<TargetChanges[]> => {
      const own = compared.find((each) => each.target.file === target.file);
      const caseFile =
        foreign.size > 0 && store.has(cfgPathOf(target)) ? store.readCaseFile(target) : undefined;
      const used =
        caseFile && 'sections' in caseFile
          ? scenariosOf(caseFile)
              .flatMap(operationIdsOf)
              .map((id) => parseOperationId(id).callableId)
          : [];
      const tested = new Set(
        caseFile && 'sections' in caseFile ? caseFile.sections.map(({ callable }) => callable) : [],
      );
      if (!used.some((id) => foreign.has(id) && !tested.has(id))) return own ? [own] : [];

      const unit = own?.unit ?? (await analyzeUnit(project, target.file, options.casesFor(target.file)));
      const owned =
        'callables' in unit ? ownedBy(target, unit).map(({ id }): [string, Change] => [id, 'unchanged']) : [];
      const borrowed = [...foreign].filter(
        ([id]) => used.includes(id) || counterparts.some(([now, then]) => now === id && used.includes(then)),
      );
      return [
        {
          ...(own ?? { target, unit, removed: [], movedIn: [] }),
          changes: new Map([...borrowed, ...owned, ...(own?.changes ?? [])]),
          counterparts: new Map([...counterparts, ...(own?.counterparts ?? [])]),
        },
      ];
    }),
  );
  return all.flat();
}
