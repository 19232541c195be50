import type { Plan } from '../model/operation.js';
import type { Target } from '../model/project.js';
import type { TypeContext } from '../operations/objects.js';
import type { Draft } from '../suite/draft.js';
import type { SuiteStore } from '../suite/store.js';

export interface ImportRequest {
  target: Target;
  plan: Plan;
  types: TypeContext;
  /** The suite that may hold the old folders. */
  store: SuiteStore;
  /** The imported cases are added to it. */
  draft: Draft;
}
