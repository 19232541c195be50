// What a fuzz target must release. A case shows that for one input only, and a target must be right for every input.
import { at } from '../model/lists.js';
import type { Operation, Plan } from '../model/operation.js';
import { objectsOf, testIndexOf, type Call, type Program } from '../model/scenario.js';
import { objectArgumentsOf, releasersFor } from '../operations/life-cycle.js';

const DEPENDS = 'who owns its objects depends on how the call goes';

export class Ownership {
  /** For each operation whose caller owns what it makes, a call with which some case released that. */
  private readonly releases = new Map<Operation, Call>();

  constructor(
    private readonly plan: Plan,
    programs: Program[],
  ) {
    for (const program of programs) {
      for (const release of program.filter(({ role }) => role === 'release')) {
        const maker = at(program, subjectOf(release));
        // What an object gave out may have belonged to it until a later call detached it.
        const isProof = maker.role === 'test' || objectsOf(maker).length === 0;
        if (isProof && !this.releases.has(maker.operation)) this.releases.set(maker.operation, release);
      }
    }
  }

  /** The program's set-up, its call, and the releases that fit any input; or why there are none such. */
  withReleases(program: Program): Program | string {
    const calls = program.slice(0, testIndexOf(program) + 1);
    const releases = program.filter((call) => call.role === 'release' && subjectOf(call) < calls.length);
    if (calls.some((call) => linksObjects(call, calls))) return DEPENDS;

    for (const [slot, call] of calls.entries()) {
      const { operation } = call;
      const known = this.releases.get(operation);
      if (releases.some((release) => subjectOf(release) === slot)) {
        if (!known) return DEPENDS;
      } else if (!known) {
        if (call.role === 'test' && objectsOf(call).length === 0 && this.needsRelease(operation))
          return 'no case shows who releases its result';
      } else if (call.role === 'setup') {
        return `the object from ${operation.name} is handed over or released by the call`;
      } else if (objectsOf(call).length > 0) {
        return DEPENDS;
      } else {
        // This case released nothing because its result was null, so another case's release is used.
        const bindings = known.bindings.map((binding) => (typeof binding === 'number' ? slot : binding));
        releases.push({ ...known, bindings });
      }
    }
    return [...calls, ...releases];
  }

  private needsRelease(operation: Operation): boolean {
    return operation.result.object?.holding === 'pointer' && releasersFor(this.plan, operation).length > 0;
  }
}

export const subjectOf = (release: Call): number => at(objectsOf(release), 0);

/** One object may adopt another that it is given, and does so only if the call succeeds. */
function linksObjects(call: Call, calls: Program): boolean {
  const mutable = objectArgumentsOf(call.operation).filter((argument) => argument.mutable);
  const slots = objectsOf(call);
  if (new Set(slots).size < slots.length) return true;
  return (
    mutable.length > 1 && slots.some((slot) => calls[slot]?.operation.result.object?.holding === 'pointer')
  );
}
