// Which of a draft's cases become plain tests. These functions edit the draft that they are given.
import { renameCase } from '../../lib/cfg/document.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { PlainTest } from '../../lib/plain/files.js';
import { testPathOf } from '../../lib/plain/stored.js';
import { testBodyOf } from '../../lib/plain/test-body.js';
import type { Piece } from '../../lib/plain/test-file.js';
import type { RunContext } from '../../lib/run/context.js';
import type { PlannedTarget, Verification } from '../../lib/run/target.js';
import type { DraftCase } from '../../lib/suite/draft.js';
import { replaceCase } from '../../lib/suite/merge.js';

/** The draft keeps only what the tests hold, so that coverage and mutants are measured on no more than that. */
export function plainTestsOf(
  planned: PlannedTarget,
  run: RunContext,
): { tests: PlainTest[]; dropped: CaseFailure[] } {
  const { draft, fixture } = planned;
  const tests: PlainTest[] = [];
  const dropped: CaseFailure[] = [];
  for (const each of draft.cases()) {
    const { cfg, scenario, program } = each;
    if (!cfg.enabled) continue;
    const body = program
      ? testBodyOf({ scenario, program, entries: cfg.entries }, fixture.types, run.framework)
      : { obstacle: 'has inputs that no longer fit' };
    if ('obstacle' in body) {
      dropped.push(leaveOut(planned, each, `It ${body.obstacle}, so it cannot be a plain test.`, run));
      continue;
    }
    if (body.entries.length < cfg.entries.length && !cfg.pinned) draft.rewrite(each, body.entries);
    tests.push({
      name: cfg.name,
      lines: body.lines,
      operations: scenario.steps.map((step) => step.operation),
    });
  }
  return { tests, dropped };
}

export function leaveOut(
  { job, draft }: PlannedTarget,
  each: DraftCase,
  message: string,
  run: RunContext,
): CaseFailure {
  const { cfg, callable } = each;
  run.log.debug(`${job.target.file}: ${cfg.name}: ${message}`);
  if (cfg.pinned) draft.disable(each, message);
  else draft.rewrite(each, undefined);
  draft.skips.set(callable.id, {
    reason: 'unsupported_framework_feature',
    detail: message.split('\n').slice(0, 6).join('\n'),
    fix: 'Test it in a suite of --style cfg, with an --out-dir of its own.',
  });
  const file = `${run.store.shownAs}/${testPathOf(job.target, run)}`;
  return { callable: callable.qualifiedName, case: cfg.name, file, line: 1, pinned: false, message };
}

/** A test that a person deleted does not come back until its callable gets new cases. */
export function forgetDeleted({ draft }: PlannedTarget, file: Piece[]): void {
  const present = new Set(file.map(({ test }) => test?.name));
  for (const each of draft.cases()) {
    const { name, pinned } = each.cfg;
    if (!pinned && !present.has(name) && !draft.added.has(name)) draft.rewrite(each, undefined);
  }
}

/** A new case takes another name if a person's test has its own, unless that test is this very case, edited. */
export function renameClashes(
  { draft }: PlannedTarget,
  file: Piece[],
  fresh: Piece[],
): Verification['renamed'] {
  const taken = new Set([...file, ...fresh].map(({ test }) => test?.name));
  return draft.cases().flatMap(({ cfg, storedScenario }) => {
    const [theirs, ours] = [file, fresh].map(
      (pieces) => pieces.find(({ test }) => test?.name === cfg.name)?.test,
    );
    if (!theirs || !ours || theirs.isRecorded || !draft.added.has(cfg.name)) return [];
    if (ours.checksum === theirs.mark || ours.checksum === theirs.checksum) return [];
    let number = 1;
    while (taken.has(`${storedScenario.name}_${number}`)) number++;
    const to = `${storedScenario.name}_${number}`;
    taken.add(to);
    replaceCase(storedScenario, cfg, renameCase(cfg, to));
    draft.added.delete(cfg.name);
    draft.added.add(to);
    return [{ from: cfg.name, to }];
  });
}
