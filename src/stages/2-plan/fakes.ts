import { functionsToFake } from '../../lib/explore/undefined-functions.js';
import type { FakedFunction } from '../../lib/model/faked.js';
import type { Target } from '../../lib/model/project.js';
import type { Unit } from '../../lib/model/unit.js';
import type { RunContext } from '../../lib/run/context.js';

/** The undefined functions that the target's tests fake. `hooks` is the name of its hooks file, if it has one. */
export function fakesFor(
  { file, folder, stem }: Target,
  unit: Unit,
  hooks: string | undefined,
  { project, options, store }: RunContext,
): Promise<FakedFunction[]> {
  const textOf = (name: string): string => store.read(`${folder}/${name}`)?.toString() ?? '';
  return functionsToFake({
    project,
    unit,
    options: options.casesFor(file),
    hooks: hooks ? textOf(hooks) : '',
    storedFixture: options.run ? undefined : textOf(`${stem}_fixture.hpp`) + textOf(`${stem}_fixture.h`),
  });
}
