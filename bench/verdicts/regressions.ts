import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../src/lib/git/git.js';
import { languageByName } from '../../src/lib/project/paths.js';
import { runProcess } from '../../src/lib/system/process.js';
import { Random } from '../../src/lib/values/random.js';
import { applyMutation, mutationsByLine, type Mutation } from '../../src/lib/verifier/mutations.js';
import { inClone } from '../support/clones.js';
import { guardScript } from '../support/guarded.js';

export interface Edit {
  name: string;
  patch: string;
}

export interface OwnTests {
  /** Shell commands. `test` runs each program under `$GUARD`. */
  build: string;
  test: string;
}

type Candidate = Mutation & { file: string; line: number };

const TEST_LIMIT_MS = 120_000;

const deletesStatement = ({ replacement }: Mutation): boolean => replacement === ';';

/**
 * Draws edits that the project's own tests catch: a deleted statement and a changed operator or constant in turn.
 * They are made on the source's text with a seed of their own, independently of the faults that a run plants.
 */
export function drawRegressions(
  checkout: string,
  files: string[],
  tests: OwnTests,
  count: number,
): Promise<Edit[]> {
  return inClone(checkout, 'HEAD', async (root) => {
    const env = { GUARD: await guardScript(root) };
    const passes = async (command: string): Promise<boolean> =>
      (await runProcess('sh', ['-c', command], { cwd: root, env, timeoutMs: TEST_LIMIT_MS })).ok;
    if (!(await passes(tests.build)) || !(await passes(tests.test)))
      throw new Error("The project's tests do not pass as it stands.");

    const candidates = files.flatMap((file) => candidatesIn(root, file));
    const pools = [candidates.filter(deletesStatement), candidates.filter((each) => !deletesStatement(each))];
    const random = new Random('regressions');
    const drawn: Edit[] = [];
    while (drawn.length < count) {
      const pool = pools[drawn.length % pools.length] ?? [];
      const [candidate] = pool.splice(random.below(pool.length), 1);
      if (!candidate) break;
      const path = join(root, candidate.file);
      const source = readFileSync(path, 'latin1');
      writeFileSync(path, applyMutation(source, candidate), 'latin1');
      if ((await passes(tests.build)) && !(await passes(tests.test))) {
        const name = `${candidate.file}:${candidate.line}`;
        drawn.push({ name, patch: await new Git(root).output(['diff', '--', candidate.file]) });
      }
      writeFileSync(path, source, 'latin1');
    }
    return drawn;
  });
}

function candidatesIn(root: string, file: string): Candidate[] {
  const byLine = mutationsByLine(readFileSync(join(root, file), 'latin1'), languageByName(file));
  return [...byLine].flatMap(([line, mutations]) => mutations.map((each) => ({ ...each, file, line })));
}
