import { analyzeUnit } from '../analyze/analyze.js';
import type { TargetChanges } from '../changes/compare.js';
import { parseOperationId } from '../model/operation.js';
import type { Options } from '../model/options.js';
import type { Project, Target } from '../model/project.js';
import type { Change } from '../model/report.js';
import { operationIdsOf } from '../suite/marks.js';
import { scenariosOf } from '../suite/sheet.js';
import { cfgPathOf, type SuiteStore } from '../suite/store.js';
import { ownedBy } from './subjects.js';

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
      const sheet = foreign.size > 0 && store.has(cfgPathOf(target)) ? store.readSheet(target) : undefined;
      const used =
        sheet && 'sections' in sheet
          ? scenariosOf(sheet)
              .flatMap(operationIdsOf)
              .map((id) => parseOperationId(id).callableId)
          : [];
      const tested = new Set(
        sheet && 'sections' in sheet ? sheet.sections.map(({ callable }) => callable) : [],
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
