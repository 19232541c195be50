// The code of fakes: the subclasses that stand for interfaces, and the functions that nothing else defines.
import type { StubClass } from '../model/operation.js';
import { isSkip } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import { withoutConst, withoutReference } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import type { TypeContext } from '../operations/objects.js';
import { fakeOf, type Fake } from '../values/fakes.js';
import { shapeOf } from '../values/shape.js';
import { wrapped } from './wrap.js';

/** The project's own names for them might be keywords of C++, or macros. */
export const parameterNamesOf = ({ parameters }: Callable): string[] =>
  parameters.map((_, index) => `arg${index + 1}`);

export function declarationOf(callable: Callable, name: string, empty = ''): string {
  const names = parameterNamesOf(callable);
  const parameters = callable.parameters.map(({ type }, index) => spell(type, names[index]));
  const list = [...parameters, ...(callable.variadic ? ['...'] : [])].join(', ') || empty;
  const qualifiers = [callable.const && 'const', callable.refQualifier, callable.noexcept && 'noexcept'];
  const declarator = [`@(${list})`, ...qualifiers.filter(Boolean)].join(' ');
  return spell(callable.returns, declarator).replace('@', () => name);
}

/** It is weak, so that a real definition takes its place when the project gains one. */
export function definition(declaration: string, statements: string[]): string[] {
  return [
    ...wrapped(`__attribute__((weak)) ${declaration} {`),
    ...statements.flatMap((statement) => wrapped(`  ${statement}`)),
    '}',
  ];
}

/** The body of a fake whose result is an address or that frees one. `call` gives what holds its replies. */
export function memoryStatements({ result, type }: Fake, call: string): string[] | undefined {
  const cast = `return (${spell(type.returns)})`;
  if (result === 'handle') return [`${cast}askeleton_fake_handle(${call});`];
  if (result === 'memory') return [`${cast}askeleton_fake_memory(${call}, (size_t)arg1);`];
  return result === 'free' ? [`${call};`, 'askeleton_fake_free(arg1);'] : undefined;
}

const callOf = ({ signature }: Fake, callable: Callable): string =>
  `askeleton::call_fake(${[JSON.stringify(signature), ...parameterNamesOf(callable)].join(', ')})`;

/** In C++, for the functions of a C or a C++ unit. */
export function fakeFunctions(types: TypeContext, rejects = false): string[] {
  return types.faked.map(({ callable, hasCLinkage }) => {
    const fake = fakeOf(callable, types);
    const call = callOf(fake, callable);
    const statements =
      memoryStatements(fake, call) ??
      (callable.returns.kind === 'void'
        ? [`${call};`]
        : [`return askeleton::fake_result<${spell(callable.returns)}>(${call});`]);
    // Parentheses keep a macro of the same name from expanding.
    const name = hasCLinkage ? `(${callable.name})` : callable.qualifiedName;
    const rejection = `askeleton_reject("${callable.name}", "the project does not define it");`;
    const lines = definition(declarationOf(callable, name), rejects ? [rejection] : statements);
    return `${hasCLinkage ? 'extern "C" ' : ''}${lines.join('\n')}`;
  });
}

/** The template data of a generated subclass. `notesNames` is for the scenarios that check its member `calls`. */
export function stubData(
  { name, base, overrides }: StubClass,
  notesNames: boolean,
  types: TypeContext,
): object {
  const methods = overrides.map(({ method, member }) => {
    const held = withoutConst(withoutReference(method.returns));
    const traits = held.kind === 'record' ? types.unit.records.get(held.name)?.traits : undefined;
    const storable = !isSkip(shapeOf(held, types)) || held.kind !== 'record' || traits?.defaultConstructible;
    const moves =
      method.returns.kind !== 'reference' && held.kind === 'library' && held.name === 'std::unique_ptr';
    // A constructor template would take a member that is not const in place of the copy constructor.
    const copies = method.returns.kind === 'record' && traits?.copyable;
    const returned = moves ? `std::move(${member})` : copies ? `std::as_const(${member})` : member;
    const fake = fakeOf(method, types, base);
    const statements =
      fake.result === 'listed'
        ? [
            `askeleton_stub* const askeleton_called = ${callOf(fake, method)};`,
            'if (askeleton_has_result(askeleton_called))',
            `  return askeleton::fake_result<${spell(method.returns)}>(askeleton_called);`,
          ]
        : [`${callOf(fake, method)};`];
    return {
      name: method.name,
      declaration: declarationOf(method, method.name),
      statements: statements.flatMap(wrapped),
      member: member && storable ? spell(held, member) : '',
      result: member && storable ? returned : '',
      isUncallable: member !== undefined && !storable,
    };
  });
  return { name, base, methods, notesNames };
}
