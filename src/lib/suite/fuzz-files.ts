// Which of the files in a target's `fuzz` folder are ours, and when they are out of date.
import { basename } from 'node:path';
import type { Target } from '../model/project.js';
import type { Callable } from '../model/unit.js';
import { allCasesOf } from './case-file.js';
import type { SuiteStore } from './store.js';

/** By path, the signature of the callable that each of our fuzz targets calls. */
function fuzzedSignatures(store: SuiteStore, { folder }: Target): Map<string, string> {
  return new Map(
    store.list(['*_fuzz.cpp'], `${folder}/fuzz`).flatMap((path) => {
      const [, signature] =
        /^\/\/ A libFuzzer target for (.+)\s+\/\/ askeleton regenerates/m.exec(String(store.read(path))) ??
        [];
      return signature ? [[path, signature] as const] : [];
    }),
  );
}

/** Such a target would no longer compile, so the folder is written again even without `--fuzz`. */
export function fuzzesWhatIsGone(store: SuiteStore, target: Target, owned: Callable[]): boolean {
  return [...fuzzedSignatures(store, target).values()].some(
    (fuzzed) => !owned.some(({ signature }) => signature === fuzzed),
  );
}

/** A seed is ours if it has the name of a case. Any other is a person's or libFuzzer's. */
export function generatedFuzzFiles(store: SuiteStore, target: Target): string[] {
  const folder = `${target.folder}/fuzz`;
  if (!store.has(`${folder}/targets.mk`)) return [];
  const caseFile = store.readCaseFile(target);
  const cases = new Set(
    'sections' in caseFile ? allCasesOf(caseFile).map(({ name }) => name.replace(/\W/g, '_')) : [],
  );
  const seeds = store.list(['seeds/*/*'], folder);
  const own = seeds.filter((path) => cases.has(basename(path)));
  const fixed = [
    'targets.mk',
    'targets_fixture.hpp',
    'targets_bridge.c',
    ...(own.length === seeds.length ? ['.gitattributes'] : []),
  ];
  return [
    ...fixed.map((name) => `${folder}/${name}`).filter((path) => store.has(path)),
    ...fuzzedSignatures(store, target).keys(),
    ...own,
  ];
}
