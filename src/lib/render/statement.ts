import { at } from '../model/lists.js';
import { hasReceiver, isWrapped, NULL_CODE, type Operation, type Result } from '../model/operation.js';
import { spell, spellResolved } from '../model/spelling.js';
import { typesWithin, withoutConst, withoutReference, type Type } from '../model/type.js';
import type { Callable, Unit } from '../model/unit.js';
import { takesObject } from '../roles/index.js';
import { argumentsCode } from './arguments.js';
import { wrapperNameOf } from './variadic-wrappers.js';
import { isIndirect, pointerTo, valueOf, type Site } from '../model/site.js';

/** One step as code. */
export interface Statement {
  /** Prepares the arguments. */
  before: string[];
  /** The call as an expression. Absent where the step is a declaration. */
  expression?: string;
  /** The call, with its result kept in a variable of this name. */
  keep(name: string): string[];
  /** The arguments to check afterwards. */
  observed: { index: number; expression: string }[];
}

/** A spelling longer than this says less than `auto`. */
const LONGEST_SPELLED_TYPE = 44;
const INFIX = /^([-+*/%^&|<>=!]=?|<=>|<<=?|>>=?|&&|\|\|)$/;

export function statementOf(operation: Operation, site: Site): Statement {
  const { codes, lines } = argumentsCode(operation, site);
  const passed = codes.flatMap((code) => code.passed ?? []);
  const observed = operation.arguments.flatMap((argument, index) => {
    const expression = codes[index]?.observed;
    return argument.observed && expression ? [{ index, expression }] : [];
  });
  const { form, result } = operation;
  const declared: Type = result.object ? { kind: 'record', name: result.object.class } : result.type;
  const construct = (name: string): string =>
    `${spell(declared, name)}${passed.length > 0 ? `(${passed.join(', ')})` : '{}'};`;
  const declaration = (keep: Statement['keep']): Statement => ({ before: lines, keep, observed });

  switch (form.kind) {
    case 'zeroed':
      return declaration((name) => [site.dialect.zeroed(declared, name)]);
    case 'filled':
      return { before: [], keep: (name) => site.inputs.variable(0, declared, name), observed };
    case 'construct':
      return declaration((name) => [construct(name)]);
    case 'stub':
      return declaration((name) => [construct(name), ...codes.flatMap((code) => code.onFake?.(name) ?? [])]);
    case 'expression':
    case 'call': {
      const owner =
        form.kind === 'expression' && form.owner
          ? [`${site.dialect.bound} ${site.variable(0)} = ${form.owner.code};`]
          : [];
      const plain = form.kind === 'call' ? callCode(operation, passed, site) : expand(form.code, site);
      const expression = codes.reduce((call, code) => code.around?.(call) ?? call, plain);
      const keep = (name: string): string[] => [`${declaratorFor(result, name, site)} = ${expression};`];
      return { before: [...owner, ...lines], expression, keep, observed };
    }
  }
}

function expand(code: string, site: Site): string {
  if (code === NULL_CODE) return site.dialect.null;
  const object = site.object(0);
  if (!object) return code.replace('$owner', () => site.variable(0));
  return code.replace(/\$0(->)?/g, (_, arrow) =>
    arrow ? `${object.name}${isIndirect(object) ? '->' : '.'}` : pointerTo(object),
  );
}

function declaratorFor({ type, object }: Result, name: string, site: Site): string {
  const returnsObject = object !== undefined && object.through === undefined;
  const value = withoutReference(type);
  const spelled = spell(withoutConst(type));
  const plain =
    canBeSpelled(type, site.names.unit) &&
    (spelled.length <= LONGEST_SPELLED_TYPE || site.dialect.language === 'c');
  if (type.kind === 'reference' && value.kind !== 'pointer') {
    return plain && returnsObject && !type.rvalue
      ? spell(type, name)
      : `${returnsObject ? 'auto&&' : 'const auto&'} ${name}`;
  }
  const fixed = !returnsObject && value.kind !== 'pointer';
  if (plain) return spell({ ...value, const: fixed, volatile: false }, name);
  return `${fixed ? 'const ' : ''}${site.dialect.auto} ${name}`;
}

function canBeSpelled(type: Type, { records, enums }: Unit): boolean {
  return typesWithin(type).every((part) => {
    if (part.kind !== 'record' && part.kind !== 'enum') return part.kind !== 'unknown';
    const declared = (part.kind === 'record' ? records : enums).get(part.name);
    return !declared || (declared.access === 'public' && !declared.anonymous);
  });
}

function callCode(operation: Operation, passed: string[], site: Site): string {
  const { callable } = operation;
  if (!callable) throw new Error(`${operation.id} calls nothing.`);
  if (isWrapped(operation)) return `${wrapperNameOf(callable)}(${passed.join(', ')})`;
  const templateArguments = callable.template?.arguments ?? [];
  const suffix = templateArguments.length > 0 ? `<${templateArguments.join(', ')}>` : '';
  const symbol = suffix
    ? undefined
    : /^operator\s*([^\w\s"].*)$/.exec(callable.name)?.[1]?.replace(/\s/g, '');
  const operands = hasReceiver(callable)
    ? [receiverCode(operation, callable, at(passed, 0), site), ...passed.slice(1)]
    : passed;
  const written = symbol && !callable.static && operatorCode(symbol, operands);
  if (written) return written;
  if (!hasReceiver(callable)) return `${site.names.ofFunction(callable)}${suffix}(${passed.join(', ')})`;

  const [receiver = '', ...rest] = operands;
  const member = receiver.startsWith('*') ? `${receiver.slice(1)}->` : `${receiver}.`;
  return `${member}${callable.name}${suffix && callable.name.startsWith('operator') ? ' ' : ''}${suffix}(${rest.join(', ')})`;
}

/** Picks the const overload, and the base's method where a subclass hides it. */
function receiverCode(operation: Operation, callable: Callable, passed: string, site: Site): string {
  const object = site.object(0);
  const receiver = at(operation.arguments, 0);
  if (!object || !takesObject(receiver) || receiver.pass === 'move') return passed;
  const parameters = (of: Callable): string => of.parameters.map(({ type }) => spellResolved(type)).join();
  const hidden =
    object.class !== callable.owner &&
    site.names.unit.callables.some(
      (other) =>
        other.owner === object.class &&
        other.name === callable.name &&
        !(other.access === 'public' && callable.virtual && parameters(other) === parameters(callable)),
    );
  if (hidden) return site.dialect.cast(receiver.type, valueOf(object));
  const hasMutableTwin = site.names
    .rivalsOf(callable)
    .some((rival) => !rival.const && rival.parameters.length === callable.parameters.length);
  return callable.const && !object.const && hasMutableTwin
    ? `std::as_const(${valueOf(object)})`
    : valueOf(object);
}

function operatorCode(symbol: string, operands: string[]): string | undefined {
  const [first, ...rest] = operands.map((operand) => (operand.includes(' ? ') ? `(${operand})` : operand));
  if (first === undefined) return undefined;
  const postfix = first.startsWith('*') ? `(${first})` : first;
  if (symbol === '()') return `${postfix}(${rest.join(', ')})`;
  if (symbol === '[]') return `${postfix}[${rest.join(', ')}]`;
  if (symbol === '++' || symbol === '--')
    return rest.length === 0 ? `${symbol}${first}` : `${postfix}${symbol}`;
  if (rest.length === 0) return /^[-+*!~]$/.test(symbol) ? `${symbol}${first}` : undefined;
  return INFIX.test(symbol) ? `${first} ${symbol} ${rest.join()}` : undefined;
}

/** What to check of a result that is in the variable `name`: each expression with its key below `expected`. */
export function resultChecks(
  operation: Operation,
  name: string,
  site: Site,
): { key: string; expression: string; ifSet?: true }[] {
  const { observed, pointee, countedBy, object, getter } = operation.result;
  if (getter) return [{ key: '', expression: `${name}.${getter}()` }];
  const checks = observed
    ? [{ key: '', expression: object?.holding === 'smart' ? `${name} != nullptr` : name }]
    : [];
  if (pointee) return [...checks, { key: '.value', expression: `*${name}`, ifSet: true }];
  if (countedBy === undefined || site.isGiven(countedBy) === false) return checks;
  return [
    ...checks,
    { key: '.items', expression: `view(${name}, ${site.variable(countedBy)})`, ifSet: true },
  ];
}
