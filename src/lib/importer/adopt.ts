import { caseOf, disableCase, pinnedCase, renameCase, type CfgCase } from '../cfg/document.js';
import { isResult } from '../explore/cases/data.js';
import type { SuiteFiles } from '../model/build.js';
import { at, sortedBy, unique } from '../model/lists.js';
import { simpleName } from '../model/names.js';
import type { Entry } from '../model/shape.js';
import type { Callable } from '../model/unit.js';
import { parseLegacyCfg, type LegacyCase } from '../suite/legacy.js';
import { replaceCase, scenarioIn } from '../suite/merge.js';
import { allCasesOf, scenarioNameFor } from '../suite/case-file.js';
import { cfgPathOf } from '../suite/store.js';
import type { Work } from '../run/target.js';
import { asText, fitCase, type Fit } from './fit.js';
import { hostsFor } from './scenarios.js';

/** Where the old files go when our folder has the name of theirs. */
const KEPT_FOLDER = 'askeleton-1.1';

export interface Adoption {
  /** Old files that ours would replace, at their new place. */
  kept: SuiteFiles;
  /** The cases whose failure would not be a person's verdict on the code: they expect nothing, or hold a value of ours. */
  tentative: Set<string>;
}

/** Makes pinned cases of those that ASkeleTon 1.1 wrote for the target's functions and classes. Its folders stay. */
export function adoptLegacyCases(work: Work): Adoption {
  const { run, job, draft, result } = work;
  const adoption: Adoption = { kept: filesInOurWay(work), tentative: new Set() };
  const folderOf = ({ owner }: Callable): string => (owner ? simpleName(owner) : job.target.stem);
  for (const folder of unique([job.target.stem, ...draft.owned.map(folderOf)])) {
    const place = { folder, stem: folder };
    const path = cfgPathOf(place);
    const mark = `adopted ${path}`;
    const isDone = draft.caseFile.head.some((block) => block.kind === 'banner' && block.text.trim() === mark);
    const bytes = !isDone && run.store.holdsLegacy(place) && run.store.read(path);
    if (!bytes) continue;

    const declared = work.plan.unit.callables.filter((callable) => folderOf(callable) === folder);
    const { cases, notes } = parseLegacyCfg(bytes);
    const claims = cases.map((old) => {
      const name = scenarioNameFor(
        old.name,
        declared.map((callable) => callable.name),
      );
      return {
        old,
        name,
        callables: draft.owned.filter((each) => each.name === name && folderOf(each) === folder),
      };
    });
    // Sources in different folders may share a stem, and namespaces a class's name.
    const isOurFolder = folder === job.target.folder;
    if (!isOurFolder && claims.every(({ callables }) => callables.length === 0)) continue;

    draft.caseFile.head.push({ kind: 'banner', text: mark });
    // One that is only declared here goes to the target that defines it.
    const own = claims.filter(({ name, callables }) => isOurFolder || !name || callables.length > 0);
    const fitting = own.filter(({ old, callables }) => adoptCase(old, callables, folder, work, adoption));
    if (notes.length > 0) draft.caseFile.head.push({ kind: 'comment', text: `${notes.join('\n')}\n` });
    const left = `${run.store.shownAs}/${isOurFolder ? `${folder}/${KEPT_FOLDER}` : folder}`;
    const misfits = own.length - fitting.length;
    result.warnings.push(
      `Adopted ${own.length} of ASkeleTon 1.1's cases into ${run.store.shownAs}/${cfgPathOf(job.target)}` +
        `${misfits > 0 ? `; ${misfits} did not fit and ${misfits === 1 ? 'is' : 'are'} switched off` : ''}. The old files are in ${left}.`,
    );
  }
  return adoption;
}

/** Returns whether there was any, so that the target has to be verified again. */
export function switchOffFailing({ tentative }: Adoption, { draft, result }: Work): boolean {
  const failing = draft.cases().flatMap((each) => {
    const failure = result.failing_tests.find((one) => one.case === each.cfg.name);
    return failure && tentative.has(failure.case) ? [{ each, message: failure.message }] : [];
  });
  for (const { each, message } of failing) {
    const cause = at(message.trim().split('\n'), 0).replace(/^.*\.cfg:\d+: /, '');
    draft.disable(each, `it failed when it was adopted: ${cause}`);
    result.warnings.push(`The adopted case ${each.cfg.name} fails, and is switched off: ${cause}`);
  }
  if (failing.length > 0) result.failing_tests = [];
  return failing.length > 0;
}

function filesInOurWay({ run: { store }, job: { target } }: Work): SuiteFiles {
  const { folder, stem } = target;
  const names = store.holdsLegacy(target)
    ? [`${stem}.cfg`, `${stem}_test.cpp`, `${stem}_fixture.hpp`, 'Makefile', 'main.cpp']
    : [];
  return new Map(
    names.flatMap((name) => {
      const [content, path] = [store.read(`${folder}/${name}`), `${folder}/${KEPT_FOLDER}/${name}`];
      // After a run that was cut short, the copy is the original.
      return content && !store.has(path) ? [[path, content] as const] : [];
    }),
  );
}

/** Returns whether it fits a scenario. */
function adoptCase(
  old: LegacyCase,
  callables: Callable[],
  folder: string,
  work: Work,
  adoption: Adoption,
): boolean {
  const { draft } = work;
  const tries = callables.flatMap((callable) =>
    hostsFor(callable, work).map((host) => ({ callable, fit: fitCase(old, host) })),
  );
  const [best] = sortedBy(
    tries.flatMap(({ callable, fit }) => (typeof fit === 'string' ? [] : [{ callable, fit }])),
    ({ fit }) => fit.otherTypes * 1000 + fit.supplied.length,
  );
  if (!best) {
    const absence =
      callables.length > 0 ? 'no test can call its function' : `${work.job.target.file} has no such function`;
    const entries = old.entries
      .filter(({ key }) => !key.startsWith('case.'))
      .map((entry) => ({ ...entry, text: asText(entry.text) }));
    const kept = caseWithNotes(freeName(`adopted_${folder}_${old.name}`, work), entries, old.notes);
    draft.caseFile.head.push(
      disableCase(kept, `Switched off by askeleton: ${String(tries[0]?.fit ?? absence)}.`),
    );
    return false;
  }

  const { callable, fit } = best;
  const isNewSection = !draft.sectionOf(callable.id);
  const section = draft.section(callable);
  // An empty fingerprint would have a change run take it for code that lost its tests.
  if (isNewSection) section.fingerprint = 'adopted';
  const name = claimName(`${fit.scenario.name}_${/_(\d+)$/.exec(old.name)?.[1] ?? 1}`, work);
  scenarioIn(section, fit.scenario).blocks.push(caseWithNotes(name, fit.entries, notesOn(old, name, fit)));
  draft.resolve(work.plan);
  if (fit.supplied.length > 0 || !fit.entries.some(isResult)) adoption.tentative.add(name);
  return true;
}

function notesOn(old: LegacyCase, name: string, { supplied, unused }: Fit): string[] {
  return [
    ...old.notes,
    ...(name === old.name ? [] : [`# Was ${old.name}.`]),
    ...(supplied.length > 0 ? [`# askeleton chose ${supplied.join(', ')}.`] : []),
    ...unused.map(({ key, text }) => `# Not used: ${key}=${text};`),
  ];
}

function caseWithNotes(name: string, entries: Entry[], notes: string[]): CfgCase {
  return caseOf([...notes, pinnedCase(name, entries).text].join('\n'), 0);
}

/** An old case keeps its number, unless a case that people already know has it. */
function claimName(wanted: string, work: Work): string {
  const { draft, result } = work;
  const name = freeName(wanted, work);
  const rival = draft.cases().find(({ cfg }) => cfg.name === wanted && draft.added.has(wanted));
  if (!rival) return name;
  replaceCase(rival.holder, rival.cfg, renameCase(rival.cfg, name));
  draft.added.delete(wanted);
  draft.added.add(name);
  for (const change of result.behavior_changes) if (change.case === wanted) change.case = name;
  return wanted;
}

function freeName(wanted: string, { draft }: Work): string {
  const taken = new Set(allCasesOf(draft.caseFile).map(({ name }) => name));
  let name = wanted;
  for (let number = 1; taken.has(name); number++) name = `${wanted.replace(/_\d+$/, '')}_${number}`;
  return name;
}
