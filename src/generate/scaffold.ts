import { basename, join } from 'node:path';
import { analyzeUnit } from '../analyze/analyze.js';
import { scaffoldCases } from '../explore/cases/scaffold.js';
import { Composer } from '../explore/search/composer.js';
import { operationsOf } from '../explore/session.js';
import type { SuiteFiles } from '../model/build.js';
import { groupedBy } from '../model/lists.js';
import type { LinkPlan, Project } from '../model/project.js';
import type { Scenario } from '../model/scenario.js';
import { DefinerSearch } from '../project/definers.js';
import { memoised } from '../project/memo.js';
import { nearest, relativeTo, withoutExtension } from '../project/paths.js';
import { removeRecordedCases } from '../suite/merge.js';
import { renderTestFiles } from '../suite/test-files.js';
import type { Work } from './work.js';
import { buildOf, filesOf } from './verification.js';

const searches = new Map<Project, DefinerSearch>();

/** With `--no-run`: cases for the callables that have none, from the plan alone. */
export function scaffold({ draft, subjects, plan, fixture, run }: Work): void {
  const { options, strategies } = fixture.types;
  const composer = new Composer(plan, () => true, strategies.defaults);
  if (run.options.force)
    for (const callable of subjects.renewed) removeRecordedCases(draft.section(callable));
  const names = draft.scenarioNames();
  const bare = subjects.renewed.filter(({ id }) => !draft.sectionOf(id)?.scenarios.length);
  const cases = bare.flatMap((callable) => {
    draft.section(callable).fingerprint = '';
    return operationsOf(plan, callable)
      .slice(0, 1)
      .flatMap((operation) => scaffoldCases(operation, composer, options, strategies.defaults, names));
  });
  draft.add(cases, options.oracleMode, false);
}

/** The target's files when nothing is compiled. */
export async function scaffoldFiles(work: Work): Promise<SuiteFiles | undefined> {
  const scenarios = work.draft.allScenarios();
  if (scenarios.length === 0) return undefined;
  const test = renderTestFiles(scenarios, work.fixture, work.run.framework);
  return filesOf(work, test, buildOf(work, test, await guessLink(work, scenarios)));
}

/** With no objects to read, takes the sources that appear to define what is called, and those named like an included header. */
async function guessLink({ run: { project, options }, job }: Work, scenarios: Scenario[]): Promise<LinkPlan> {
  const search = memoised(searches, project, () => new DefinerSearch(project));
  const byStem = groupedBy(project.sources, (file) => withoutExtension(basename(file)));
  const inTests = scenarios.flatMap(({ steps }) => steps.map(({ operation }) => operation.callable?.id));
  const files = new Set([job.target.file]);
  const sources: string[] = [];
  for (const file of files) {
    const unit = await analyzeUnit(project, file, options.casesFor(file));
    if (!('callables' in unit) || (unit.definesMain && file !== job.target.file)) continue;
    if (file !== job.target.file) sources.push(file);
    const called = new Set([
      ...inTests,
      ...unit.callables.flatMap(({ definition }) => definition?.facts.calls ?? []),
    ]);
    const elsewhere = unit.callables.filter(({ id, definition }) => !definition && called.has(id));
    const definers = elsewhere.flatMap(({ qualifiedName }) =>
      search.likely(qualifiedName, join(project.root, file)).slice(0, 1),
    );
    const partners = unit.files.flatMap(
      (header) => nearest(header, byStem.get(withoutExtension(basename(header))) ?? []) ?? [],
    );
    for (const other of [...definers.map((path) => relativeTo(project.root, path)), ...partners]) {
      if (!unit.files.includes(other)) files.add(other);
    }
  }
  return {
    sources: sources.sort().map((file) => project.commandFor(file)),
    libraries: [...new Set([...project.libraries, '-lm'])],
    missing: [],
  };
}
