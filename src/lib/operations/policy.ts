import { hasReceiver, type Argument, type ObjectClass, type Operation } from '../model/operation.js';
import type { Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { isAmbient, takesObject } from '../roles/index.js';
import type { TypeContext } from './objects.js';

/** Why no test may call it, whatever its parameters are. */
export function forbidden(callable: Callable): Skip | undefined {
  if (callable.unusable) {
    const template = callable.unusable.reason === 'unsupported_template_parameter';
    return { ...callable.unusable, fix: template ? namingTypes(callable.qualifiedName) : undefined };
  }
  if (callable.annotations.some((text) => /^skip\b/.test(text))) {
    return { reason: 'excluded', detail: 'It is marked @askeleton skip.', fix: 'Remove the annotation.' };
  }
  if (callable.deleted) return { reason: 'non_public', detail: 'It is deleted.' };
  if (callable.access === 'public') return undefined;
  return {
    reason: 'non_public',
    detail: `It is ${callable.access}.`,
    fix: 'Test it through a public caller.',
  };
}

/** For a template that the compiler, in this message, refused to instantiate. */
export function rejectedInstance({ qualifiedName }: Callable, message: string): Skip {
  return {
    reason: 'unsupported_template_parameter',
    detail: `The compiler accepts none of the template arguments tried: ${message}`,
    fix: namingTypes(qualifiedName.replace(/<.*/, '')),
  };
}

const namingTypes = (template: string): string =>
  `In .askeleton/config.yml: template-types: { ${template}: ["<arguments>"] }`;

/** From outside, a qualified name finds a namespace's own functions and not their overloads in its anonymous part. */
export function hiddenByOverload(callable: Callable, { unit }: TypeContext): Skip | undefined {
  const isHidden =
    callable.internal &&
    callable.kind === 'function' &&
    callable.qualifiedName.includes('::') &&
    unit.callables.some((other) => other.qualifiedName === callable.qualifiedName && !other.internal);
  return isHidden
    ? {
        reason: 'non_public',
        detail: 'A public overload of the same name hides it.',
        fix: 'Test it through a public caller.',
      }
    : undefined;
}

/** Why a test cannot declare a variable of the constructor's class. */
export function unconstructible(callable: Callable, context: TypeContext): Skip | undefined {
  const traits =
    callable.kind === 'constructor' ? context.unit.records.get(callable.owner ?? '')?.traits : undefined;
  if (traits?.abstract) return { reason: 'abstract_record', detail: `${callable.owner} is abstract.` };
  if (traits && !traits.destructible) {
    return { reason: 'non_public_lifecycle', detail: `The destructor of ${callable.owner} is not public.` };
  }
  return undefined;
}

/** Why the operation lacks one of its objects, or why the coverage mode leaves it out. */
export function unsupplied(
  operation: Operation,
  classes: Map<string, ObjectClass>,
  context: TypeContext,
): Skip | undefined {
  const { callable } = operation;
  const strict = context.options.coverageMode === 'strict';
  const fix = 'Use --coverage-mode balanced.';
  for (const [index, argument] of operation.arguments.entries()) {
    const isReceiver = index === 0 && hasReceiver(callable);
    if (strict && !isReceiver && isMutableParameter(argument)) {
      const detail = `Parameter ${argument.name} is mutable.`;
      return { reason: 'coverage_policy_mutable_parameter', detail, fix };
    }
    if (!takesObject(argument)) continue;
    const producers = classes.get(argument.class)?.producers ?? [];
    const usable = producers.filter(({ result }) => !argument.mutable || !result.object?.const);
    if (usable.length === 0) return whyNothingMakes(argument.class, isReceiver, context);
    if (strict && isReceiver && !usable.some(isDefaultConstruction)) {
      const detail = `${argument.class} needs more than a default constructor.`;
      return { reason: 'coverage_policy_instance_construction', detail, fix };
    }
  }
  return undefined;
}

function isMutableParameter(argument: Argument): boolean {
  const { type } = argument;
  const isIndirect = type.kind === 'pointer' || type.kind === 'reference';
  return !isAmbient(argument) && isIndirect && !type.to.const && type.to.kind !== 'function';
}

const isDefaultConstruction = ({ form, arguments: inputs }: Operation): boolean =>
  form.kind !== 'call' && inputs.length === 0;

function whyNothingMakes(name: string, isReceiver: boolean, context: TypeContext): Skip {
  const record = context.unit.records.get(name);
  const key = name.replace(/^(struct|union) /, '');
  const fix = isReceiver
    ? `In .askeleton/instance_strategies.json: {"types": {"${key}": {"expr": "<expression>", "subject": "value"}}}`
    : `In .askeleton/type_factories.json: {"types": {"${key}": "<expression>"}}`;
  if (record && !record.file)
    return { reason: 'incomplete_type', detail: `${name} is only declared, and nothing makes one.`, fix };
  if (record?.traits?.abstract) return { reason: 'abstract_record', detail: `${name} is abstract.`, fix };
  const constructors = context.membersOf(name).filter(({ kind }) => kind === 'constructor');
  if (record?.traits?.destructible === false || (constructors.length > 0 && constructors.every(forbidden))) {
    return {
      reason: 'non_public_lifecycle',
      detail: `${name} cannot be made or destroyed from outside.`,
      fix,
    };
  }
  if (constructors.length > 0) {
    return {
      reason: 'unusable_constructor',
      detail: `No constructor of ${name} can be given its arguments.`,
      fix,
    };
  }
  const reason = isReceiver ? 'missing_instance_strategy' : 'missing_fixture_strategy';
  return { reason, detail: `Nothing makes a ${name}.`, fix };
}
