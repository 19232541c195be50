import { sharedFiles } from '../../lib/build/build-files.js';
import { RUNTIME_FOLDER } from '../../lib/build/context.js';
import type { SuiteFiles } from '../../lib/model/build.js';
import type { Target } from '../../lib/model/project.js';
import { editsLeftBy, testPathOf } from '../../lib/plain/stored.js';
import type { RunContext } from '../../lib/run/context.js';
import { generatedFuzzFiles } from '../../lib/suite/fuzz-files.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';
import { exclusively } from '../../lib/system/lock.js';
import { refuseTwoFrameworks } from './framework-switch.js';

export interface Delivery {
  target: Target;
  files: SuiteFiles;
  /** For a renamed source: the target that has its cases now. The old files stay unless that one is written too. */
  renamedTo?: Target;
}

/** Writes what was verified into the suite. Returns a warning for each target that had to be left as it was. */
export async function writeSuite(given: Delivery[], run: RunContext): Promise<string[]> {
  const { store } = run;
  const isPlain = store.style === 'plain';
  const deliveries = isPlain ? given.map((each) => withEditsLeft(each, run)) : given;
  const editedPathOf = (target: Target): string => (isPlain ? testPathOf(target, run) : cfgPathOf(target));
  const shared = deliveries.some(hasTests) ? sharedFiles({ ...run, style: store.style }) : new Map();
  return exclusively(store.folder, () => {
    const edited = deliveries
      .filter(({ target, files }) => store.wasEdited(editedPathOf(target), files.get(editedPathOf(target))))
      .map(({ target }) => target);
    const safe = deliveries.filter(
      ({ target, renamedTo }) => !edited.some((each) => each === target || each === renamedTo),
    );
    if (safe.some(hasTests)) refuseTwoFrameworks(safe, run);
    const files: SuiteFiles = new Map([
      ...(safe.some(hasTests) ? shared : []),
      ...safe.flatMap((each) => [...each.files]),
    ]);
    // A run without --fuzz leaves the fuzz targets of a target that still has tests.
    const fuzzFiles = safe
      .filter((each) => !hasTests(each) || files.has(`${each.target.folder}/fuzz/targets.mk`))
      .flatMap(({ target }) => generatedFuzzFiles(store, target));
    store.removeDrafts();
    store.write(files);
    store.remove(fuzzFiles.filter((path) => !files.has(path)));
    for (const { target } of safe) store.removeGenerated(target, files);
    if (safe.some(hasTests)) removeStaleRuntime(store, files, safe);
    return edited.map(
      (target) =>
        `${store.shown(editedPathOf(target))} was edited during the run, so its tests were left as they were. Run again.`,
    );
  });
}

const hasTests = ({ target, files }: Delivery): boolean => files.has(`${target.folder}/Makefile`);

/** A plain target that loses its tests keeps those that a person wrote. */
function withEditsLeft(delivery: Delivery, run: RunContext): Delivery {
  if (hasTests(delivery) || delivery.renamedTo) return delivery;
  return { ...delivery, files: new Map([...delivery.files, ...editsLeftBy(delivery.target, run)]) };
}

/** Copies of the project's generated code are shared, so only a run over every target knows which are needed. */
function removeStaleRuntime(store: SuiteStore, written: SuiteFiles, deliveries: Delivery[]): void {
  const delivered = new Set(deliveries.map(({ target }) => target.folder));
  const isWhole = store
    .targets()
    .every(({ folder }) => delivered.has(folder) || !store.has(`${folder}/Makefile`));
  const renewsFuzzing = [...written.keys()].some((path) => path.startsWith(`${RUNTIME_FOLDER}/fuzz/`));
  const patterns = [
    `${RUNTIME_FOLDER}/askeleton_*`,
    ...(renewsFuzzing ? [`${RUNTIME_FOLDER}/fuzz/*`] : []),
    ...(isWhole ? [`${RUNTIME_FOLDER}/generated/**`] : []),
  ];
  store.remove(store.list(patterns).filter((path) => !written.has(path)));
}
