import type { Plan } from '../model/operation.js';
import type { FixtureContext } from '../render/fixture.js';
import type { Draft } from '../suite/draft.js';
import type { RunContext, TargetJob, TargetResult } from './context.js';
import type { CallableSelection } from './callables.js';

/** One target's work in progress. Finding cases may replace its plan and fixture with ones that compile. */
export interface Work {
  run: RunContext;
  job: TargetJob;
  draft: Draft;
  subjects: CallableSelection;
  plan: Plan;
  fixture: FixtureContext;
  result: TargetResult;
  /** Old ids to new ones. */
  successors: Map<string, string>;
  inputsCompared: Map<string, number>;
}
