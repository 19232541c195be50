import { suggests } from '../../model/guesses.js';
import { at, unique } from '../../model/lists.js';
import { makesStandIn } from '../../model/operation.js';
import { objectsOf, testIndexOf, type Program } from '../../model/scenario.js';
import { objectArgumentsOf } from '../../operations/life-cycle.js';
import { hasLiteral } from '../../render/literals.js';
import { hasDoubt, holdsCapacity, isAmbient, isFormat, isRegisters, roleOf } from '../../roles/index.js';
import { holdsNull, isExtreme } from '../../values/shrink.js';
import type { Run } from '../explorer/run.js';
import { inputsOf, type Input } from '../search/programs.js';

const ARITHMETIC_LIMIT = /^(signed-integer-overflow|float-cast-overflow|pointer-overflow)$/;
const LIFETIME = /use-after|double-free|bad-free|alloc-dealloc/;
const BAD_POINTER = /null|invalid-address|misaligned/;
const OUT_OF_RANGE =
  /overflow|underflow|out-of-bounds|invalid-address|negative-size|shift|unknown-crash|param-overlap|vla-bound/;

/** An experiment may show that the function does check the number, and wrongly. */
export const NUMBER_OUT_OF_RANGE = 'a length or index is out of range';

/** The precondition that a crashing call may have broken. Undefined if there is none, which makes it a finding. */
export function brokenPreconditionOf(program: Program, run: Run): string | undefined {
  const test = testIndexOf(program);
  const { operation, bindings } = at(program, test);
  const inputs = inputsOf(program);
  const kind = run.detail;

  if (run.outcome === 'abort') return kind ? `the assertion ${kind} fails` : 'the code aborts on purpose';
  if (operation.callable?.internal) return 'its callers, all in its own file, may never pass this';
  if (passesNullArgument(program)) return 'an argument is null';
  if (
    kind === 'library-assertion' &&
    inputs.some(({ shape, value }) => shape.kind === 'optional' && value === null)
  )
    return 'an optional argument is empty';
  if (/null/.test(kind) && program.some(takesListOfPointers))
    return 'a list of pointers is shorter than it expects';
  if (inputs.some(({ shape, value }) => isExtreme(shape, value)) || ARITHMETIC_LIMIT.test(kind))
    return "a number is at or beyond its type's extreme";
  if (BAD_POINTER.test(kind) && inputs.some(({ argument }) => argument.use?.isAddress))
    return 'a number stands for an address';
  const ambient = inputs
    // Whatever a register holds, it excuses no null pointer.
    .filter(({ argument }) => !(isRegisters(argument) && /null/.test(kind)))
    .map(({ argument }) => roleOf(argument).ambient?.precondition)
    .find(Boolean);
  if (ambient) return ambient;
  if (program.some(usesStandIn) || inputs.some(({ shape }) => !hasLiteral(shape)))
    return 'an argument is a stand-in of ours';
  if (BAD_POINTER.test(kind) && program.some(mayHaveOwnFormat)) return 'its format asks for other arguments';
  if (program.some((call) => unique(objectsOf(call)).length < objectsOf(call).length))
    return 'one object is passed twice';

  if (program.some((call) => objectsOf(call).some((slot) => isBorrowed(at(program, slot)))))
    return 'an object was borrowed from another, which may have had none to give';
  const linksObjects = program.some((call) => objectsOf(call).length > 1);
  if (
    LIFETIME.test(kind) &&
    (linksObjects || program.some((call) => hasDoubt(call.operation, 'lendsMemory')))
  )
    return 'an object has two owners';
  if (kind === 'division-by-zero') {
    return inputs.some(({ argument, value }) => argument.use?.isDivisor && value === 0n)
      ? 'the divisor that it was given is zero'
      : undefined;
  }
  const hasObjects = bindings.some((binding) => typeof binding === 'number');
  const hasOwnInputs = inputs.some(({ step }) => step === test);
  // An index into the null array of a zeroed struct gives any address.
  const isUnset = /null/.test(kind) || (BAD_POINTER.test(kind) && program.some(declaresZeroed));
  if (hasObjects && (isUnset || !hasOwnInputs || linksObjects))
    return 'its object is not in a state that allows the call';
  if (run.onInput && program.some((call) => hasDoubt(call.operation, 'hasUnstatedRoom')))
    return 'a buffer is shorter than it expects';
  if (OUT_OF_RANGE.test(kind) && inputs.some((input) => isUncheckedNumber(input, run)))
    return NUMBER_OUT_OF_RANGE;
  return undefined;
}

const declaresZeroed = ({ operation }: Program[number]): boolean => operation.form.kind === 'zeroed';

/** An environment variable that is unset is no null argument. */
function passesNullArgument(program: Program): boolean {
  return (
    program.some(({ bindings }) => bindings.includes('null')) ||
    inputsOf(program).some(({ argument, shape, value }) => !isAmbient(argument) && holdsNull(shape, value))
  );
}

/** Whether the step's object belongs to another: an element, an iterator or a view, but no reallocated handle. */
function isBorrowed({ operation }: Program[number]): boolean {
  const made = operation.result.object?.class;
  const owners = objectArgumentsOf(operation);
  const isHandedBack =
    operation.callable?.kind === 'function' &&
    owners[0]?.class === made &&
    owners[0]?.mutable &&
    !!owners[0].type.alias;
  return (
    owners.length > 0 &&
    operation.form.kind === 'call' &&
    !suggests(operation.name, 'creation') &&
    !isHandedBack
  );
}

/** Whether the call involves something that we invented: a filled struct, a stub, a `void *`, variadic arguments. */
function usesStandIn({ operation }: Program[number]): boolean {
  // Only a format says which further arguments a variadic function wants.
  const followsFormat = operation.arguments.some(isFormat);
  return (
    makesStandIn(operation) ||
    (!!operation.callable?.variadic && !followsFormat) ||
    hasDoubt(operation, 'isStandIn')
  );
}

/** Our variadic arguments go with printf's directives. In a language such as `{s:i}`, plain letters take arguments too. */
function mayHaveOwnFormat({ operation: { callable } }: Program[number]): boolean {
  return (
    !!callable?.variadic && !callable.definition?.facts.externalCalls.some((name) => /printf/.test(name))
  );
}

/** We end such a list with a null pointer, which the callee may run into. */
function takesListOfPointers({ operation }: Program[number]): boolean {
  return operation.arguments.some(({ shape, type }) => {
    const element = type.kind === 'array' ? type.of : type.kind === 'pointer' ? type.to : undefined;
    return shape?.kind === 'list' && element?.kind === 'pointer';
  });
}

/** A function that checks a number and still overruns has a wrong check; one that does not check has a precondition. */
function isUncheckedNumber({ argument, shape, value }: Input, run: Run): boolean {
  if (shape.kind === 'fields') return run.onInput;
  if (shape.kind !== 'integer' || shape.character || holdsCapacity(argument)) return false;
  const isChecked =
    argument.use?.rules.some((rule) => typeof rule.value === 'bigint' && rule.value > 1n) ?? false;
  return (value as bigint) < 0n || run.onInput || !isChecked;
}
