import { sharedFiles } from '../build/build-files.js';
import type { SuiteFiles } from '../model/build.js';
import type { Target } from '../model/project.js';
import { cfgPathOf } from '../suite/store.js';
import type { RunContext } from './job.js';

export interface Delivery {
  target: Target;
  files: SuiteFiles;
}

/** Writes what was verified into the suite. Returns a warning for each target that had to be left as it was. */
export function deliver(deliveries: Delivery[], run: RunContext): string[] {
  const { store } = run;
  const edited = deliveries.filter(({ target }) => store.wasEdited(cfgPathOf(target)));
  const safe = deliveries.filter((delivery) => !edited.includes(delivery));
  if (safe.some(({ target, files }) => files.has(`${target.folder}/Makefile`))) store.write(sharedFiles(run));
  for (const { target, files } of safe) {
    store.write(files);
    store.removeGenerated(target, files, true);
  }
  return edited.map(
    ({ target }) =>
      `${store.shownAs}/${cfgPathOf(target)} was edited during the run, so its tests were left as they were. Run again.`,
  );
}
