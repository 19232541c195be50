import type { Operation } from '../../model/operation.js';
import { testIndexOf } from '../../model/scenario.js';
import type { Skip } from '../../model/skip.js';
import type { MissingSymbol } from '../../model/project.js';
import type { Failures } from '../search/failures.js';
import { endingOf } from './endings.js';

/** Why none of the programs for these operations became a case. */
export function whyNoCase(operations: Operation[], failures: Failures, missing: MissingSymbol[]): Skip {
  const examples = operations.flatMap((operation) =>
    failures.of(operation).flatMap((kind) => kind.slice(0, 1)),
  );
  const ownEndings = examples.filter(({ program, run }) => run.step === testIndexOf(program));
  const relevant = ownEndings.length > 0 ? ownEndings : examples;
  const undefinedSymbol = relevant.find(({ run }) => missing.some(({ name }) => name === run.rejectedKey));
  const { problem } = missing.find(({ name }) => name === undefinedSymbol?.run.rejectedKey) ?? {};
  if (problem)
    return {
      reason: 'failed_initialiser',
      detail: `It reaches ${undefinedSymbol?.run.rejectedKey}, and ${problem}`,
    };
  if (undefinedSymbol) {
    return {
      reason: 'undefined_symbol',
      detail: `It reaches ${undefinedSymbol.run.rejectedKey}, which nothing defines.`,
      fix: 'If a source defines it, make that compile. To fake it, in .askeleton/config.yml: coverage-mode: aggressive',
    };
  }
  const blocked = relevant.find(({ run }) => run.outcome === 'blocked');
  if (blocked) return { reason: 'blocked_by_guard', detail: `It would ${blocked.run.detail}.` };
  if (ownEndings.length > 0 && ownEndings.every(({ run }) => run.outcome === 'hang' && !run.detail)) {
    return {
      reason: 'no_valid_case',
      detail: 'It never returns: it stays in a loop with every input tried.',
      fix: 'If it is meant not to, mark it @askeleton skip.',
    };
  }
  const example = examples.find(({ program, run }) => run.step >= testIndexOf(program)) ?? examples[0];
  const culprit =
    example && example.run.step < testIndexOf(example.program)
      ? example.program[example.run.step]?.operation.name
      : undefined;
  const who = culprit ? `${culprit}, which prepares it,` : 'it';
  return {
    reason: 'no_valid_case',
    detail: example
      ? `With the inputs tried, ${who} mostly ${endingOf(example.run)}.`
      : 'No input gave the same result in every run.',
    fix: 'Give it valid arguments in .askeleton/type_factories.json, or raise --budget.',
  };
}
