// Counts the verdicts that known regressions and refactorings get. See docs/benchmarks.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { Git } from '../../src/lib/git/git.js';
import { scratchFolder } from '../../src/lib/system/scratch.js';
import { exitOnSignals, parseCheckout, parseCount, parsePath, splitArguments } from '../support/arguments.js';
import { runSince, type ChangeRun } from '../support/change-run.js';
import { inClone } from '../support/clones.js';
import { resumed } from '../support/resume.js';
import { drawRegressions, type Edit, type OwnTests } from './regressions.js';
import { renderVerdicts, type Row } from './table.js';

interface Settings extends Partial<OwnTests> {
  results: string;
  count: number;
  cap: number;
  refactorings?: string;
}

const { own, flags } = splitArguments();
const command: Command = new Command('npm run bench:verdicts --')
  .usage('<checkout>:<source>,... --results <dir> [options] [-- askeleton flags]')
  .argument('<checkout>', 'a repository, and the sources to put regressions in')
  .requiredOption(
    '--results <dir>',
    'keeps the regressions and each run; a second run does only the rest',
    parsePath,
  )
  .option('--build <command>', 'builds the project and its tests')
  .option('--test <command>', "runs the project's tests, each program under $GUARD")
  .option('--count <n>', 'how many regressions to try', parseCount, 40)
  .option('--refactorings <dir>', 'a folder of patches that keep behaviour', parsePath)
  .option('--cap <seconds>', 'stop a run after this long', parseCount, 300)
  .showHelpAfterError()
  .parse(own, { from: 'user' });
const { results, build, test, count, cap, refactorings } = command.opts<Settings>();
const { checkout, items: sources } = parseCheckout(command.args[0] ?? '');
const folder = join(results, basename(checkout));
const cache = scratchFolder('cache');
exitOnSignals();

async function regressions(): Promise<Edit[]> {
  if (count === 0) return [];
  const drawn = await resumed(join(folder, 'regressions.json'), () => {
    if (!build || !test) command.error('Drawing regressions takes --build and --test.');
    return drawRegressions(checkout, sources, { build, test }, count);
  });
  return drawn.slice(0, count);
}

function patchesIn(patches: string): Edit[] {
  const names = readdirSync(patches).filter((name) => name.endsWith('.patch'));
  return names.sort().map((name) => ({ name, patch: readFileSync(join(patches, name), 'utf8') }));
}

function runWith({ name, patch }: Edit): Promise<ChangeRun> {
  console.error(`Trying ${name}`);
  return inClone(checkout, 'HEAD', async (root) => {
    const file = join(scratchFolder('patch'), 'edit.patch');
    writeFileSync(file, patch);
    await new Git(root).output(['apply', file]);
    return runSince(root, 'HEAD', { flags, capSeconds: cap, cache });
  });
}

const edits: [Row['kind'], Edit[]][] = [
  ['regressions', await regressions()],
  ['refactorings', refactorings ? patchesIn(refactorings) : []],
];
const rows: Row[] = [];
for (const [kind, list] of edits) {
  for (const [index, edit] of list.entries()) {
    const run = await resumed(join(folder, `${kind}-${index + 1}.json`), () => runWith(edit));
    rows.push({ ...run, kind, name: edit.name });
  }
}
console.log(renderVerdicts(rows));
