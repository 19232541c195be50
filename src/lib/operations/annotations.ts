// `@askeleton` comments about a parameter: `range n 1..10`, `values mode "r", "w"`, `length data size`, `factory clock make_clock()`.
import type { Argument } from '../model/operation.js';
import type { Shape, Value } from '../model/shape.js';
import type { Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { isPlainValue } from '../roles/index.js';
import { parseInline } from '../values/inline.js';

const OF_PARAMETER = /^(range|values|length|factory)\s+(\w+)\s+(\S.*)$/;
const OF_CALLABLE = /^(skip|types)\b/;
const FORMS =
  'skip; range <parameter> <low>..<high>; values <parameter> <value>, …; length <buffer> <parameter>; factory <parameter> <expression>; types <arguments>; …';

type Verb = 'range' | 'values' | 'length' | 'factory';

/** What an annotation of this kind says of the parameter. */
export function annotationOf(callable: Callable, verb: Verb, parameter: string): string | undefined {
  const matches = callable.annotations.map((text) => OF_PARAMETER.exec(text.trim()));
  return matches.find((match) => match?.[1] === verb && match[2] === parameter)?.[3];
}

const misread = (text: string, problem: string): Skip => ({
  reason: 'invalid_annotation',
  detail: `"@askeleton ${text}": ${problem}.`,
  fix: `The annotations are: ${FORMS}`,
});

/** Reports an annotation that cannot be read: if it were ignored, its author would think that it had worked. */
export function faultyAnnotation(callable: Callable): Skip | undefined {
  const has = (name: string | undefined): boolean =>
    callable.parameters.some((parameter) => parameter.name === name);
  for (const text of callable.annotations
    .map((each) => each.trim())
    .filter((each) => !OF_CALLABLE.test(each))) {
    const [, verb, parameter, rest] = OF_PARAMETER.exec(text) ?? [];
    if (!verb) return misread(text, 'it is none that askeleton knows');
    // A class's annotations are for those of its members that have such a parameter.
    if (!has(parameter) && !callable.owner) return misread(text, `there is no parameter ${parameter}`);
    if (has(parameter) && verb === 'length' && !has(rest))
      return misread(text, `there is no parameter ${rest}`);
  }
  return undefined;
}

/** The argument, held to the range or values that its annotation gives. */
export function withAnnotatedValues(argument: Argument, callable: Callable): Argument | Skip {
  const { name, shape } = argument;
  const [range, listed] = [annotationOf(callable, 'range', name), annotationOf(callable, 'values', name)];
  if (range === undefined && listed === undefined) return argument;
  const text = range === undefined ? `values ${name} ${listed}` : `range ${name} ${range}`;
  if (!isPlainValue(argument) || !shape) return misread(text, `${name} takes no value from the case`);
  const values = valuesIn(range?.replace(/\s*\.\.\s*/, ',') ?? listed ?? '', shape);
  if (!values?.length) return misread(text, `these are not values of the type of ${name}`);
  if (range === undefined) return { ...argument, constraint: { kind: 'one-of', values } };
  const [low, high] = values;
  const isNumber = (value: Value | undefined): value is bigint | number =>
    typeof value === 'bigint' || typeof value === 'number';
  if (values.length !== 2 || !isNumber(low) || !isNumber(high) || low > high)
    return misread(text, 'a range is two numbers, the lower first');
  return { ...argument, constraint: { kind: 'range', low, high } };
}

function valuesIn(text: string, shape: Shape): readonly Value[] | undefined {
  return parseInline({ kind: 'list', type: shape.type, of: shape, unique: false }, `{${text}}`) as
    Value[] | undefined;
}
