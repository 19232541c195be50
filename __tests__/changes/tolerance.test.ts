import { expect, it } from 'vitest';
import type { Edit } from '../../src/lib/changes/edits.js';
import type { Mutant } from '../../src/lib/mutants/model.js';
import type { Findings } from '../../src/lib/run/edits.js';
import { withoutTolerated } from '../../src/stages/4-compare/tolerance.js';
import { checkOf } from '../../src/stages/4-compare/unverified.js';

const fault = (kind: Mutant['kind'], line = 1) => ({ kind, line, description: `${kind} ${line}` }) as Mutant;
const version = (survivors: Mutant[], noticed = 10, unreached: Mutant[] = []) =>
  ({ noticed, survivors, unreached: new Set(unreached) }) as Findings;
const left = (isRewrite: boolean, before: Findings, after: Findings) =>
  withoutTolerated({ isRewrite } as Edit, before, after).flatMap(({ survivors }) =>
    survivors.map(({ kind }) => kind),
  );

it('puts up with a lone bound that inputs met, unless the edit may be that fault', () => {
  const bound = fault('boundary');
  expect(left(false, version([bound]), version([]))).toEqual([]);
  expect(left(false, version([bound], 10, [bound]), version([]))).toEqual(['boundary']);
  expect(left(false, version([bound]), version([fault('constant')]))).toEqual(['boundary', 'constant']);
});

it('puts up with more in a rewrite whose faults are mostly noticed, but not with a dropped statement', () => {
  const survivors = [fault('operator'), fault('statement', 2)];
  expect(left(true, version(survivors), version([]))).toEqual(['statement']);
  expect(left(true, version(survivors, 1), version([], 1))).toEqual(['operator', 'statement']);
  expect(left(false, version(survivors), version([]))).toEqual(['operator', 'statement']);
});

it('puts up with a condition that never varies only if both versions have it', () => {
  const [then, now] = [fault('condition'), fault('condition')];
  expect(left(true, version([then], 10, [then]), version([now], 10, [now]))).toEqual([]);
  expect(left(true, version([]), version([now], 10, [now]))).toEqual(['condition']);
});

it('clears no edit that ran but got no fault at all, such as a new assertion', () => {
  const code = { file: 'a.c', callable: { access: 'public' }, lines: new Map([[4, 4]]) };
  const edit = { before: { ...code, lines: new Map() }, after: code, retyped: [] } as unknown as Edit;
  const findings = (noticed: number) => ({
    ...version([], noticed),
    lines: new Map([[4, true]]),
    withoutFaults: [],
  });
  const flags = { isShown: false, isRun: true, isUnsteady: false, isLate: false };
  const unverified = (noticed: number) =>
    checkOf(edit, { ...flags, before: { ...findings(0), lines: new Map() }, after: findings(noticed) })
      .unverified;
  expect(unverified(0)).toMatchObject([{ line: 4, reason: 'effect_not_seen' }]);
  expect(unverified(2)).toEqual([]);
});
