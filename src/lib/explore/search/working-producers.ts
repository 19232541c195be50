// The simplest way to make an object may give null, reach outside the guard, or crash when it is released. Every
// seed would then fail. This tries the producers of each class alone, and puts one that works first.
import { at } from '../../model/lists.js';
import type { ArgumentOf, Operation } from '../../model/operation.js';
import type { Program } from '../../model/scenario.js';
import { objectArgumentsOf } from '../../operations/life-cycle.js';
import { roleOf, takesAddress } from '../../roles/index.js';
import type { Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Composer } from './composer.js';
import { withBinding } from './programs.js';
import { isStuck } from './working-values.js';

/** Of each class. The search tries the rest. */
const MAX_TRIED = 12;

interface Trial {
  steps: Program;
  slot: number;
  run: Run;
}

const works = ({ run, slot }: Trial): boolean => run.outcome === 'ok' && !run.nullSlots.includes(slot);

export async function findWorkingProducers(
  tested: Operation[],
  composer: Composer,
  explorer: Explorer,
): Promise<void> {
  const finder = new Finder(composer, explorer);
  for (const operation of tested) await finder.mendObjectsOf(operation);
}

class Finder {
  private readonly visited = new Set<string>();
  /** A producer that blocks costs seconds each time. */
  private hasBlocked = false;

  constructor(
    private readonly composer: Composer,
    private readonly explorer: Explorer,
  ) {}

  async mendObjectsOf(consumer: Operation): Promise<void> {
    const { composer, visited } = this;
    for (const argument of objectArgumentsOf(consumer)) {
      const key = argument.class;
      const isSpecial =
        argument.producer ??
        composer.lifetimes.protocols.of(key) ??
        (takesAddress(argument) || composer.classNamed(key).initializers.includes(consumer));
      if (isSpecial || visited.has(key)) continue;
      visited.add(key);
      await this.mend(argument, consumer);
    }
  }

  private async mend(argument: ArgumentOf<'object'>, consumer: Operation): Promise<void> {
    const { composer } = this;
    const producers = composer.producersFor(argument).slice(0, MAX_TRIED);
    let crashesInRelease = false;
    for (const [rank, producer] of producers.entries()) {
      let trial = await this.tryAlone(producer, argument, consumer);
      if (trial && !works(trial) && objectArgumentsOf(producer).length > 0) {
        await this.mendObjectsOf(producer);
        trial = await this.tryAlone(producer, argument, consumer);
      }
      if (!trial) continue;
      if (works(trial) || (await this.worksWithFile(trial))) return composer.demote(producers.slice(0, rank));
      crashesInRelease ||=
        rank === 0 && trial.run.outcome === 'crash' && trial.run.step >= trial.steps.length;
    }
    // Its clean-up expects a set-up that no call of ours makes.
    if (crashesInRelease && !argument.mutable) composer.useStandIn(argument.class);
  }

  private async tryAlone(
    producer: Operation,
    argument: ArgumentOf<'object'>,
    consumer: Operation,
  ): Promise<Trial | undefined> {
    const [steps, slot = 0] = this.composer.supply([], argument, consumer, undefined, 0, producer) ?? [];
    if (!steps || this.hasBlocked || !this.explorer.canRun(steps)) return undefined;
    const run = await this.explorer.runOne(steps);
    this.hasBlocked = isStuck(run);
    return { steps, slot, run };
  }

  /** Told of no file of settings, it may look for one in the user's home. */
  private async worksWithFile({ steps, slot, run }: Trial): Promise<boolean> {
    const { operation } = at(steps, slot);
    const index = operation.arguments.findIndex((each) => roleOf(each).ambient && roleOf(each).file);
    if (index < 0 || run.outcome !== 'blocked') return false;
    const given = withBinding(steps, slot, index, 'own');
    if (!works({ steps: given, slot, run: await this.explorer.runOne(given) })) return false;
    this.composer.alwaysSet(at(operation.arguments, index));
    return true;
  }
}
