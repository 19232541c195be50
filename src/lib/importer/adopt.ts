// Imports the cases that ASkeleTon 1.1 wrote, as pinned cases of ours.
import { caseOf, disableCase, pinnedCase, renameCase, type CfgCase } from '../cfg/document.js';
import { isResult } from '../explore/cases/data.js';
import type { SuiteFiles } from '../model/build.js';
import { at, sortedBy, unique } from '../model/lists.js';
import { simpleName } from '../model/names.js';
import type { CaseFailure } from '../model/report.js';
import type { Entry } from '../model/shape.js';
import type { Callable } from '../model/unit.js';
import { allCasesOf, scenarioNameFor } from '../suite/case-file.js';
import type { Draft } from '../suite/draft.js';
import { replaceCase, scenarioIn } from '../suite/merge.js';
import { cfgPathOf } from '../suite/store.js';
import { asText, fitCase, type Fit } from './fit.js';
import { parseLegacyCfg, type LegacyCase } from './parse.js';
import type { ImportRequest } from './request.js';
import { hostsFor } from './scenarios.js';

/** Where the old files go when our folder has the name of theirs. */
const KEPT_FOLDER = 'askeleton-1.1';

export interface Adoption {
  /** Old files that ours would replace, at their new place. */
  kept: SuiteFiles;
  /** The cases that expect nothing, or hold a value of ours. If one fails, that is no sign of a fault in the code. */
  tentative: Set<string>;
  /** The new cases that gave their name to an old one. */
  renamed: { from: string; to: string }[];
  warnings: string[];
}

/** Makes pinned cases of those that ASkeleTon 1.1 wrote for the target's functions and classes. Its folders stay. */
export function adoptLegacyCases(request: ImportRequest): Adoption {
  const { target, plan, store, draft } = request;
  const adoption: Adoption = {
    kept: filesInOurWay(request),
    tentative: new Set(),
    renamed: [],
    warnings: [],
  };
  const folderOf = ({ owner }: Callable): string => (owner ? simpleName(owner) : target.stem);
  for (const folder of unique([target.stem, ...draft.owned.map(folderOf)])) {
    const place = { folder, stem: folder };
    const path = cfgPathOf(place);
    const mark = `adopted ${path}`;
    const isDone = draft.caseFile.head.some((block) => block.kind === 'banner' && block.text.trim() === mark);
    const bytes = !isDone && store.holdsLegacy(place) && store.read(path);
    if (!bytes) continue;

    const declared = plan.unit.callables.filter((callable) => folderOf(callable) === folder);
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
    const isOurFolder = folder === target.folder;
    if (!isOurFolder && claims.every(({ callables }) => callables.length === 0)) continue;

    draft.caseFile.head.push({ kind: 'banner', text: mark });
    // One that is only declared here goes to the target that defines it.
    const own = claims.filter(({ name, callables }) => isOurFolder || !name || callables.length > 0);
    const fitting = own.filter(({ old, callables }) => adoptCase(old, callables, folder, request, adoption));
    if (notes.length > 0) draft.caseFile.head.push({ kind: 'comment', text: `${notes.join('\n')}\n` });
    const left = `${store.shownAs}/${isOurFolder ? `${folder}/${KEPT_FOLDER}` : folder}`;
    const switchedOff = own.length - fitting.length;
    adoption.warnings.push(
      `Adopted ${own.length} of ASkeleTon 1.1's cases into ${store.shownAs}/${cfgPathOf(target)}` +
        `${switchedOff > 0 ? `; ${switchedOff} did not fit and ${switchedOff === 1 ? 'is' : 'are'} switched off` : ''}. The old files are in ${left}.`,
    );
  }
  return adoption;
}

/** Switches off the tentative cases that failed. Returns a warning for each. */
export function switchOffFailing({ tentative }: Adoption, failures: CaseFailure[], draft: Draft): string[] {
  return draft.cases().flatMap((each) => {
    const failure = failures.find((one) => one.case === each.cfg.name);
    if (!failure || !tentative.has(failure.case)) return [];
    const cause = at(failure.message.trim().split('\n'), 0).replace(/^.*\.cfg:\d+: /, '');
    draft.disable(each, `it failed when it was adopted: ${cause}`);
    return `The adopted case ${each.cfg.name} fails, and is switched off: ${cause}`;
  });
}

function filesInOurWay({ store, target }: ImportRequest): SuiteFiles {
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
  request: ImportRequest,
  adoption: Adoption,
): boolean {
  const { draft } = request;
  const tries = callables.flatMap((callable) =>
    hostsFor(callable, request).map((host) => ({ callable, fit: fitCase(old, host) })),
  );
  const [best] = sortedBy(
    tries.flatMap(({ callable, fit }) => (typeof fit === 'string' ? [] : [{ callable, fit }])),
    ({ fit }) => fit.otherTypes * 1000 + fit.supplied.length,
  );
  if (!best) {
    const absence =
      callables.length > 0 ? 'no test can call its function' : `${request.target.file} has no such function`;
    const entries = old.entries
      .filter(({ key }) => !key.startsWith('case.'))
      .map((entry) => ({ ...entry, text: asText(entry.text) }));
    const kept = caseWithNotes(freeName(`adopted_${folder}_${old.name}`, request), entries, old.notes);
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
  const name = claimName(`${fit.scenario.name}_${/_(\d+)$/.exec(old.name)?.[1] ?? 1}`, request, adoption);
  scenarioIn(section, fit.scenario).blocks.push(caseWithNotes(name, fit.entries, notesOn(old, name, fit)));
  draft.resolve(request.plan);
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

/** An old case keeps its name unless a committed case has it. A case that this run added is renamed to free it. */
function claimName(wanted: string, request: ImportRequest, adoption: Adoption): string {
  const { draft } = request;
  const name = freeName(wanted, request);
  const rival = draft.cases().find(({ cfg }) => cfg.name === wanted && draft.added.has(wanted));
  if (!rival) return name;
  replaceCase(rival.storedScenario, rival.cfg, renameCase(rival.cfg, name));
  draft.added.delete(wanted);
  draft.added.add(name);
  adoption.renamed.push({ from: wanted, to: name });
  return wanted;
}

function freeName(wanted: string, { draft }: ImportRequest): string {
  const taken = new Set(allCasesOf(draft.caseFile).map(({ name }) => name));
  let name = wanted;
  for (let number = 1; taken.has(name); number++) name = `${wanted.replace(/_\d+$/, '')}_${number}`;
  return name;
}
