// A value that the case holds, passed as it is, in a variable or by its address.
import type { Argument, ArgumentOf } from '../model/operation.js';
import type { Language } from '../model/project.js';
import { spell } from '../model/spelling.js';
import { isCallback } from '../values/fakes.js';
import { lengthOf } from '../values/shrink.js';
import {
  isConstTarget,
  isIndex,
  LARGEST_FUZZED_SIZE,
  logged,
  passedAs,
  pointerDoubts,
  RECORDER,
  UNSTATED_ROOM,
} from './support/common.js';
import { suggestedBy, within, withLength } from './support/constraints.js';
import type { LogPlace, Role } from './support/role.js';

type PlainValue = ArgumentOf<'value'>;

/** Only such an argument can have a constraint. */
export const isPlainValue = (argument: Argument | undefined): argument is PlainValue =>
  argument?.role === 'value';

/** Whether it is a format like printf's, which says what further arguments a variadic function wants. */
export const isFormat = (argument: Argument): boolean =>
  isPlainValue(argument) && argument.constraint?.kind === 'format' && !argument.constraint.isOwn;

export const value: Role<PlainValue> = {
  mayBindNull: ({ pass }) => pass !== 'inline',
  shifted: (argument, by) =>
    argument.constraint?.kind === 'length-of'
      ? { ...argument, constraint: { ...argument.constraint, of: argument.constraint.of + by } }
      : argument,
  receives: ({ observed, held }) => (observed ? held : undefined),

  suggested: ({ constraint }) => (constraint ? suggestedBy(constraint) : []),
  constrain({ constraint }, index, values, changed) {
    if (!constraint) return values;
    const own = within(constraint, values[index] ?? null);
    if (constraint.kind !== 'length-of') return values.with(index, own);
    const content = values[constraint.of] ?? null;
    const wanted = changed === index ? Number(own) : Math.min(lengthOf(content), constraint.most);
    const resized = withLength(content, wanted);
    return values.with(constraint.of, resized).with(index, BigInt(lengthOf(resized)));
  },

  code(argument, { site: { inputs, hoists, dialect }, index, name }) {
    const { held, pass } = argument;
    if (pass === 'inline' && !hoists) return { lines: [], passed: inputs.value(index, held) };
    const isOnlyRead =
      (pass === 'variable' || pass === 'address') && !argument.observed && held.kind !== 'pointer';
    const lines = inputs.variable(
      index,
      { ...held, const: isOnlyRead && isConstTarget(argument.type) },
      name,
    );
    const moves = pass === 'inline' && (held.kind === 'library' || held.kind === 'record');
    const observed = isCallback(argument.shape) ? `calls_to(${name})` : name;
    const described = inputs.key ? describingLines(argument, name, dialect.language) : [];
    return { lines: [...lines, ...described], passed: passedAs(moves ? 'move' : pass, name), observed };
  },
  hasVariable: true,
  needs: ({ held }) => ({ named: held, valued: held }),
  checkInC: ({ shape, held }) => (isCallback(shape) ? { macro: 'EXPECT_CALLS' } : { value: held }),

  doubts: (argument) => ({
    ...pointerDoubts(argument),
    isStandIn: argument.type.kind === 'pointer' && argument.type.to.kind === 'void',
  }),

  log: (argument, place) => logged(argument, place, contentLog(argument, place), argument.pass !== 'address'),
  // A constrained value, such as a format, stays as its case has it.
  fuzzed: ({ constraint }) => (constraint ? 'nothing' : 'value'),
  fuzzObjection(argument) {
    const { shape, held, use } = argument;
    if (argument.constraint?.kind === 'length-of') return 'is a length that the bytes would not keep to';
    if (held.kind === 'pointer' && !held.to.const) return UNSTATED_ROOM;
    if (shape?.kind !== 'integer') return undefined;
    if (use?.isDivisor && shape.max < LARGEST_FUZZED_SIZE) return 'is a divisor';
    const isChecked = use?.rules.some((rule) => typeof rule.value === 'bigint' && rule.value > 1n);
    return isIndex(argument) && !shape.character && !isChecked
      ? 'is an index with no known limit'
      : undefined;
  },
};

/** Tells the fake behind a callback what its signature is. */
function describingLines({ shape }: PlainValue, name: string, language: Language): string[] {
  const signature = shape && 'signature' in shape && shape.signature && JSON.stringify(shape.signature);
  if (!signature) return [];
  return language === 'c'
    ? [`askeleton_describe_fake((askeleton_function)${name}, ${signature});`]
    : [`askeleton::describe_fake(${name}, ${signature});`];
}

function contentLog({ shape, pass, held }: PlainValue, { name, key }: LogPlace): string | undefined {
  if (!shape) return undefined;
  // A fake would not do what the driver's own function does, so only a null callback can be recorded.
  if (isCallback(shape)) return `!${name} && askeleton_log_string(${key}, nullptr)`;
  const dereference = pass === 'address' ? `*(${spell({ kind: 'pointer', to: held })})` : '';
  return `${RECORDER}${shape.kind === 'text' ? 'text' : 'value'}(${key}, ${dereference}${name})`;
}
