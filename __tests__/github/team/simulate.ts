// A seeded team works on one repository while the action's runs start late, overlap and lose replies.
import { rmSync } from 'node:fs';
import { checkOut } from '../../support/action.js';
import { interruptedBy, runInProcess } from '../harness.js';
import { Invariants } from './invariants.js';
import { somebodyActs } from './people.js';
import { World } from './world.js';

const WRITES = [
  /POST .*git-receive-pack/,
  /POST .*\/pulls$/,
  /POST .*\/comments$/,
  /POST .*\/reviews$/,
  /PATCH /,
];

/** Throws with the steps so far if an invariant breaks. A step is one thing that a person does, or one run. */
export async function simulate(seed: number, steps: number) {
  const world = await World.start(seed);
  const invariants = new Invariants(world);
  const { github, waiting, log } = world;
  const counts = { steps: 0, runs: 0, overlaps: 0, lostReplies: 0 };

  async function step(depth: number) {
    counts.steps++;
    const startsRun = waiting.length > 2 || (waiting.length > 0 && world.random() < 0.7);
    if (startsRun) await run(depth);
    else log.push('  '.repeat(depth) + somebodyActs(world));
    invariants.checkAll(depth === 0 && waiting.length === 0);
  }

  async function run(depth: number) {
    const [{ event, label }] = waiting.splice(world.random() < 0.7 ? 0 : waiting.length - 1, 1) as [
      World['waiting'][0],
    ];
    log.push(`${'  '.repeat(depth)}run for ${label}`);
    counts.runs++;
    let failure: unknown;
    const meanwhile = async () => {
      counts.overlaps++;
      github.faults.length = 0;
      try {
        invariants.checkAll(false);
        await step(depth + 1);
        if (waiting.length > 0 && world.random() < 0.5) await step(depth + 1);
      } catch (error) {
        failure = error;
      }
    };
    const upset =
      depth === 0 ? world.pick(['none', 'none', 'while generating', 'before pushing', 'lost reply']) : 'none';
    if (upset === 'before pushing') github.faults.push({ on: WRITES[0]!, first: meanwhile });
    if (upset === 'lost reply')
      github.faults.push({ on: world.pick(WRITES)!, reply: 'lost', first: () => counts.lostReplies++ });
    const workspace = checkOut(github, event, 'none');
    const generator = upset === 'while generating' ? interruptedBy(meanwhile) : undefined;
    const { warnings } = await runInProcess(github, event, { workspace, generator });
    log.push(...warnings.map((warning) => `${'  '.repeat(depth)}  warning: ${warning}`));
    github.faults.length = 0;
    rmSync(workspace, { recursive: true });
    if (failure) throw failure;
  }

  try {
    while (counts.steps < steps || waiting.length > 0) {
      if (counts.steps < steps) await step(0);
      else await run(0).then(() => invariants.checkAll(waiting.length === 0));
    }
  } catch (error) {
    const pulls = github.pulls.map(
      ({ number, branch, into, state }) => `#${number} ${branch} into ${into}: ${state}`,
    );
    throw new Error([`Seed ${seed}: ${(error as Error).message}`, ...log, ...pulls, github.bare].join('\n'), {
      cause: error,
    });
  } finally {
    github.stop();
  }
  return { ...counts, ...invariants.checked };
}
