import { unique } from '../model/lists.js';
import type { Plan } from '../model/operation.js';
import type { CaseOptions, ScopeOptions } from '../model/options.js';
import type { Target } from '../model/project.js';
import type { Change } from '../model/report.js';
import { isSkip, type Skip } from '../model/skip.js';
import { isFileLocal, type Callable, type Unit } from '../model/unit.js';
import type { Draft } from '../suite/draft.js';
import { hashOf } from '../system/hash.js';
import type { TargetJob } from './context.js';
import { nearestAffected, usualSetUpOf } from './nearest-callers.js';

// The options that decide which cases are chosen. Their order is part of every stored fingerprint.
const CHOOSING_OPTIONS = [
  'profile',
  'density',
  'coverageMode',
  'oracleMode',
  'seed',
  'ruleData',
  'ruleMaxCases',
  'maxCases',
  'deepLevel',
] as const;

/** An edited callable that no test can call is tested through this many of its callers. */
const MAX_CALLERS_TESTED = 3;

/** For a callable without cases that is not searched again, because its fingerprint is up to date. */
export const LEFT_WITHOUT_CASES: Skip = {
  reason: 'no_valid_case',
  detail: 'It has not changed since a run or a person left it without cases.',
  fix: 'Run with --force.',
};

const DISTANT: Skip = { reason: 'not_changed', detail: 'Many others are nearer to the edit.' };

/** The callables that a target defines, in the order of its files. */
export function ownedBy(target: Target, unit: Unit): Callable[] {
  const rank = ({ definition }: Callable): number =>
    target.owns.indexOf(definition?.file ?? '') * 1e8 + (definition?.line ?? 0);
  return unit.callables
    .filter(({ definition }) => definition && target.owns.includes(definition.file))
    .sort((a, b) => rank(a) - rank(b));
}

/** Which of a target's callables the run reports on, searches, and writes new cases for. */
export class CallableSelection {
  /** The report has an item for each. */
  readonly listed: Callable[];
  readonly searched: Callable[];
  /** Those that get new cases. */
  readonly renewed: Callable[];
  /** Those that could get cases: all in a whole run, the new and changed in a change run. */
  readonly wanted: Set<Callable>;
  /** The `static` functions that are tested through their callers, if any of those gets there. */
  readonly helpers: Set<Callable>;
  private readonly owned: Callable[];
  /** Affected, but too far from the edit to be compared. */
  private readonly distant: Callable[] = [];
  private readonly byId: Map<string, Callable>;
  private readonly stored: Map<string, string>;

  constructor(
    private readonly job: TargetJob,
    private readonly plan: Plan,
    draft: Draft,
    private readonly settings: { scope: ScopeOptions; cases: CaseOptions; force: boolean },
  ) {
    this.owned = draft.owned;
    this.byId = new Map(plan.unit.callables.map((callable) => [callable.id, callable]));
    this.stored = new Map(
      draft.caseFile.sections.map(({ callable, fingerprint }) => [callable, fingerprint]),
    );
    const inScope = draft.owned.filter((callable) => job.inScope(callable));
    const isEdited = (callable: Callable): boolean => ['new', 'changed'].includes(this.changeOf(callable));
    // A callable that moved here or lost its scenarios has no tests, although it did not change.
    const lostTests = ({ id }: Callable): boolean =>
      this.stored.get(id) === '' || (job.changes?.movedIn.includes(id) ?? false);
    const direct = job.changes
      ? inScope.filter((callable) => isEdited(callable) || lostTests(callable))
      : inScope;
    const callers = job.changes
      ? direct
          .filter((callable) => this.isUncallable(callable))
          .flatMap((callable) => this.callersOf(callable).slice(0, MAX_CALLERS_TESTED))
      : this.callersInHeader(inScope);
    this.wanted = new Set([...direct, ...callers]);
    this.listed = draft.owned.filter(
      (callable) =>
        this.wanted.has(callable) || (job.inScope(callable) && this.changeOf(callable) === 'affected'),
    );
    const hasCases = ({ id }: Callable): boolean => !!draft.sectionOf(id)?.scenarios.length;
    const affected = this.listed.filter((callable) => !this.wanted.has(callable));
    const nearest = [...nearestAffected(affected, [...this.wanted]), ...usualSetUpOf(plan)];
    this.distant = affected.filter((callable) => !nearest.includes(callable) && !hasCases(callable));
    this.searched = this.listed.filter((callable) => !this.leftOut(callable) && !this.isUncallable(callable));
    const { scope, cases } = settings;
    const isAskedFor = cases.testStatic || scope.only !== undefined || scope.lines.size > 0;
    const statics = this.searched.filter((callable) => isFileLocal(callable) && !hasCases(callable));
    const wantsAll = isAskedFor || cases.density === 'exhaustive' || cases.budget === 0;
    this.helpers = new Set(wantsAll ? [] : statics);
    // An earlier run may have left it to its callers.
    const isDue = (callable: Callable): boolean => isAskedFor && statics.includes(callable);
    this.renewed = this.searched.filter(
      (callable) =>
        this.wanted.has(callable) && (settings.force || this.isStale(callable) || isDue(callable)),
    );
  }

  changeOf(callable: Callable): Change {
    if (this.job.changes) return this.job.changes.changes.get(callable.id) ?? 'unchanged';
    const stored = this.stored.get(callable.id);
    if (stored === undefined)
      return this.stored.size > 0 && this.isUncallable(callable) ? 'unchanged' : 'new';
    return this.wasRunAsItIs(callable) ? 'unchanged' : 'changed';
  }

  /** Whether an earlier run searched this very code, under any options. */
  wasRunAsItIs(callable: Callable): boolean {
    return this.stored.get(callable.id)?.split('.')[0] === this.fingerprintOf(callable).split('.')[0];
  }

  /** Why it is not searched, though it could be called. */
  leftOut(callable: Callable): Skip | undefined {
    if (this.settings.scope.exported && callable.internal) {
      return {
        reason: 'not_exported',
        detail: 'Only its own file can call it.',
        fix: 'Leave out --exported.',
      };
    }
    return this.distant.includes(callable) ? DISTANT : undefined;
  }

  /** Whether its code or the options have changed since its cases were chosen. */
  isStale(callable: Callable, stored = this.stored.get(callable.id)): boolean {
    return stored !== this.fingerprintOf(callable);
  }

  /** Whether its cases were recorded under other options, which may give other results for the same code. */
  hasOtherOptions(callable: Callable): boolean {
    const options = this.stored.get(callable.id)?.split('.')[1];
    return options !== undefined && options !== this.fingerprintOf(callable).split('.')[1];
  }

  /** Whether its recorded cases are replaced: they were chosen under other options, or never run. */
  startsOver(callable: Callable): boolean {
    return (
      this.settings.force ||
      this.stored.get(callable.id)?.split('.')[1] !== this.fingerprintOf(callable).split('.')[1]
    );
  }

  /** `<code>.<options>`: a hash of its code and of the private code that it calls, and a hash of the options that choose cases. */
  fingerprintOf(callable: Callable): string {
    const parts = new Set([callable]);
    for (const part of parts)
      for (const callee of this.calleesOf(part)) if (callee.access !== 'public') parts.add(callee);
    const { cases } = this.settings;
    const options = JSON.stringify([...CHOOSING_OPTIONS.map((name) => cases[name]), cases.budget > 0]);
    const code = [...parts].map(({ definition }) => definition?.fingerprint ?? '').sort();
    return `${hashOf(...code, ...callable.annotations).slice(0, 8)}.${hashOf(options).slice(0, 4)}`;
  }

  /** For a callable that got cases only for the sake of a helper. No code has it, so a whole run completes them. */
  partialFingerprintOf(callable: Callable): string {
    return this.fingerprintOf(callable).replace(/^\w+/, (code) => '0'.repeat(code.length));
  }

  /** The nearest callables of the target that a test can call and that lead to this one. */
  callersOf(callable: Callable, isPassed: (caller: Callable) => boolean = () => false): Callable[] {
    const passed = new Set([callable]);
    const found: Callable[] = [];
    for (const callee of passed) {
      for (const caller of this.owned.filter(({ definition }) =>
        definition?.facts.calls.includes(callee.id),
      )) {
        if (this.isUncallable(caller) || this.leftOut(caller) || isPassed(caller)) passed.add(caller);
        else found.push(caller);
      }
    }
    return unique(found);
  }

  /** A source that is named without its header may have private methods that only the header's inline methods call. */
  private callersInHeader(inScope: Callable[]): Callable[] {
    const { only, exclude, lines } = this.settings.scope;
    if (only !== undefined || lines.size > 0) return [];
    return inScope
      .filter(({ access }) => access !== 'public')
      .map((callable) => this.callersOf(callable, ({ qualifiedName }) => !!exclude?.test(qualifiedName)))
      .filter((callers) => !callers.some((caller) => inScope.includes(caller)))
      .flatMap((callers) => callers.slice(0, MAX_CALLERS_TESTED));
  }

  private calleesOf({ definition }: Callable): Callable[] {
    return definition?.facts.calls.flatMap((id) => this.byId.get(id) ?? []) ?? [];
  }

  private isUncallable({ id }: Callable): boolean {
    const planned = this.plan.byCallable.get(id);
    return !planned || isSkip(planned);
  }
}
