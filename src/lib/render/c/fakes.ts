// The fakes of undefined functions, in plain C.
import { spell } from '../../model/spelling.js';
import { withoutConst } from '../../model/type.js';
import type { TypeContext } from '../../operations/objects.js';
import { fakeOf } from '../../values/fakes.js';
import { declarationOf, definition, memoryStatements, parameterNamesOf } from '../fakes.js';
import { macro, type Descriptions } from './descriptions.js';

const RESULT = 'askeleton_result';

export function cFakeFunctions(types: TypeContext, descriptions: Descriptions): string[] {
  return types.faked.map(({ callable }) => {
    const fake = fakeOf(callable, types);
    const names = parameterNamesOf(callable);
    const passed = callable.parameters.map(({ type }, index) =>
      macro('ASKELETON_ARGUMENT', names[index], descriptions.ofArgument(type)),
    );
    const call = (result: string): string =>
      macro('ASKELETON_CALL_FAKE', JSON.stringify(fake.signature), result, ...passed);
    const returns = withoutConst(callable.returns);
    const statements =
      memoryStatements(fake, call('ASKELETON_NO_RESULT')) ??
      (returns.kind === 'void'
        ? [`${call('ASKELETON_NO_RESULT')};`]
        : [
            `${spell(returns, RESULT)};`,
            `${call(macro('ASKELETON_ARGUMENT', RESULT, descriptions.of(returns, 'read')))};`,
            `return ${RESULT};`,
          ]);
    return definition(declarationOf(callable, `(${callable.name})`, 'void'), statements).join('\n');
  });
}
