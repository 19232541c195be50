import { describe, expect, it } from 'vitest';
import { contrastOfCall } from '../../src/lib/explore/behavior/contrast.js';
import type { Run } from '../../src/lib/explore/explorer/run.js';
import { rankFailure } from '../../src/lib/explore/findings/findings.js';
import { brokenPreconditionOf } from '../../src/lib/explore/findings/preconditions.js';
import type { Program } from '../../src/lib/model/scenario.js';
import { programOf, runOf } from './support.js';

const crash = (detail: string) => runOf({ outcome: 'crash', detail });

describe('a crash', () => {
  it.each<[RegExp, Program, Run]>([
    [/assertion zone fails/, programOf(['cost']), runOf({ outcome: 'abort', detail: 'zone' })],
    [/its own file/, programOf(['hidden']), crash('invalid-address')],
    [/argument is null/, programOf(['same', 'a', null]), crash('null-dereference')],
    [/extreme/, programOf(['cost', 2147483647n, 1n]), crash('invalid-address')],
    [/extreme/, programOf(['cost']), crash('signed-integer-overflow')],
    [/divisor/, programOf(['divide', 1n, 0n]), crash('division-by-zero')],
    [/index is out of range/, programOf(['pick', 9n]), crash('global-buffer-overflow')],
    [/index is out of range/, programOf(['pick_checked', -2n]), crash('global-buffer-overflow')],
    [/passed twice/, programOf(['cart_new'], ['cart_equal', 0, 0]), crash('invalid-address')],
    [/not in a state/, programOf(['cart_new'], ['cart_total', 0]), crash('invalid-address')],
  ])('breaks a precondition: %s', (why, program, run) => {
    expect(brokenPreconditionOf(program, run)).toMatch(why);
  });

  it.each<[string, Program, Run]>([
    ['a check is off by one', programOf(['pick_checked', 4n]), crash('global-buffer-overflow')],
    ['the code works out a divisor of zero', programOf(['cost', 1n, 0n]), crash('division-by-zero')],
    ['plain text is enough', programOf(['same', 'a', 'b']), crash('heap-buffer-overflow')],
  ])('is a finding where %s', (_, program, run) => {
    expect(brokenPreconditionOf(program, run)).toBeUndefined();
  });

  it('blames a bad pointer on the format of a variadic function that is no printf', () => {
    const [call] = programOf(['same', '{ss}', 'b']);
    const callable = { ...call!.operation.callable!, variadic: true };
    const [first, ...rest] = call!.operation.arguments;
    const format = { ...first!, constraint: { kind: 'format' as const, directives: [] } };
    const program = [{ ...call!, operation: { ...call!.operation, callable, arguments: [format, ...rest] } }];
    expect(brokenPreconditionOf(program, crash('null-dereference'))).toMatch(/format asks for other/);
    expect(brokenPreconditionOf(program, crash('stack-buffer-overflow'))).toBeUndefined();
  });

  it('blames any bad address on a struct that was only zeroed', () => {
    const [made, call] = programOf(['cart_new'], ['cart_total', 0]);
    const [withInput] = programOf(['cost', 1n, 1n]);
    const zeroed = { ...made!, operation: { ...made!.operation, form: { kind: 'zeroed' as const } } };
    const operation = {
      ...call!.operation,
      arguments: [...call!.operation.arguments, ...withInput!.operation.arguments],
    };
    const indexing = {
      ...call!,
      operation,
      values: [...call!.values, ...withInput!.values],
      bindings: [...call!.bindings, ...withInput!.bindings],
    };
    expect(brokenPreconditionOf([zeroed, indexing], crash('invalid-address'))).toMatch(/not in a state/);
    expect(brokenPreconditionOf([made!, indexing], crash('invalid-address')) ?? '').not.toMatch(
      /not in a state/,
    );
  });

  it('ranks before a simpler one that breaks a precondition', () => {
    const rank = (index: bigint, weight: number) =>
      rankFailure({
        program: programOf(['pick_checked', index]),
        run: crash('global-buffer-overflow'),
        weight,
      });
    expect(rank(4n, 500)).toBeLessThan(rank(-2n, 1));
  });
});

describe('the outcomes of a difference', () => {
  const observing = (key: string, text: string) => runOf({ observations: [{ step: 0, key, text }] });
  const outcomes = (after: Run) => contrastOfCall(programOf(['cost']), observing('r', '5'), after)?.outcomes;

  it('say how each version ended', () => {
    expect(outcomes(observing('r', '5'))).toBeUndefined();
    expect(outcomes(crash('invalid-address'))).toEqual({ before: 'returns', after: 'crashes' });
    expect(outcomes(runOf({ outcome: 'hang' }))?.after).toBe('crashes');
    expect(outcomes(observing('expected.throws', 'int'))?.after).toBe('throws');
  });

  it('are none where a value only gets a name', () => {
    const renamed = new Map([['EXPRESS', '5']]);
    const to = (text: string) =>
      contrastOfCall(programOf(['cost']), observing('r', '5'), observing('r', text), renamed);
    expect(to('EXPRESS')).toBeUndefined();
    expect(to('ECONOMY')).toMatchObject({ before: '5', after: 'ECONOMY' });
  });

  it('do not depend on how a result is spelled', () => {
    expect(outcomes(observing('r', 'crashes_today'))?.after).toBe('returns');
  });
});
