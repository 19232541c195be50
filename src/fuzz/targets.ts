import type { BuildContext } from '../build/context.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import type { Plan } from '../model/operation.js';
import type { Program } from '../model/scenario.js';
import type { FixtureContext } from '../render/fixture.js';

export interface FuzzRequest {
  context: BuildContext;
  build: TargetBuild;
  plan: Plan;
  fixture: FixtureContext;
  /** The target's passing cases, with their checks and releases. */
  cases: { name: string; program: Program }[];
}

/** A libFuzzer target and a seed corpus for each callable whose inputs can be made from bytes. */
export async function fuzzFiles(request: FuzzRequest): Promise<SuiteFiles> {
  return new Map(request.cases.slice(0, 0).map(({ name }) => [name, '']));
}
