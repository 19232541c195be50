import type { Callable } from '../../lib/model/unit.js';
import type { TargetJob } from '../../lib/run/context.js';
import type { CaseFile } from '../../lib/suite/case-file.js';

/** Maps old ids to new ones for callables whose signature changed: as the change's analysis paired them, or else by a unique name. */
export function successorsOf(
  caseFile: CaseFile,
  owned: Callable[],
  { changes }: TargetJob,
): Map<string, string> {
  const successors = new Map([...(changes?.counterparts ?? [])].map(([now, then]) => [then, now]));
  const [ids, stored] = [
    new Set(owned.map(({ id }) => id)),
    new Set(caseFile.sections.map(({ callable }) => callable)),
  ];
  for (const id of [...stored].filter((each) => !ids.has(each) && !successors.has(each))) {
    const namesakes = owned.filter(
      (callable) =>
        !stored.has(callable.id) &&
        callable.access === 'public' &&
        id.startsWith(`${callable.qualifiedName}(`),
    );
    if (namesakes.length === 1 && namesakes[0]) successors.set(id, namesakes[0].id);
  }
  return successors;
}
