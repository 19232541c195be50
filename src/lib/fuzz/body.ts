import { at } from '../model/lists.js';
import { objectsOf, testIndexOf, type Call, type Program } from '../model/scenario.js';
import { spell } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { cppBuffer, DIALECTS } from '../render/dialect.js';
import { literalOf } from '../render/literals.js';
import { namesFor } from '../render/reach.js';
import { isIndirect, type BufferCode, type Inputs } from '../model/site.js';
import { statementOf } from '../render/statement.js';
import { writeSteps, type WrittenStep } from '../render/steps.js';
import { readingOf } from './arguments.js';
import type { Reading } from './bytes.js';
import { subjectOf } from './ownership.js';

/** The name of the target's `askeleton::FuzzInput`. */
export const INPUT = 'fuzz_input';

export interface Body {
  lines: string[];
  /** The arguments that it takes from the bytes, in that order. */
  taken: { step: number; index: number; reading: Reading }[];
}

/** A target's statements: each argument taken in a statement of its own, and each release bound to the scope. */
export function bodyOf(program: Program, unit: Unit): Body {
  // This names the variables and writes the releases. The other calls are written again below.
  const written = writeSteps(program, {
    dialect: DIALECTS['c++'],
    names: namesFor(unit),
    inputsOf: (step) => byteInputs(at(program, step), unit, () => undefined),
    wantedName: (step, index) => at(at(program, step).operation.arguments, index).name,
  });
  const taken: Body['taken'] = [];
  const test = testIndexOf(program);

  const lines = program.slice(0, test + 1).flatMap((call, step) => {
    const { site, result, object } = at(written, step);
    const inputs = byteInputs(call, unit, (index, reading) => taken.push({ step, index, reading }));
    // C++ does not say in which order a call's arguments are evaluated.
    const statement = statementOf(call.operation, { ...site, inputs, hoists: true });
    const isUsed = program.some((other) => objectsOf(other).includes(step));
    const returns = call.operation.result.type.kind !== 'void';
    const keeps = !statement.expression || (returns && result !== '');
    // No case released this result: it was null or owned by another object. For other inputs it may leak.
    const hasUnknownOwner = step === test && !isUsed && object?.holding === 'pointer' && !object.const;
    return [
      ...(step === test && step > 0 ? [''] : []),
      ...statement.before,
      ...(keeps ? statement.keep(result || 'object') : [`${statement.expression};`]),
      ...(step < test && isUsed && object && isIndirect(object) ? [`if (!${object.name}) return;`] : []),
      ...releaseLines(program, written, step),
      ...(hasUnknownOwner ? [`askeleton::may_leak(${object.name});`] : []),
      ...(keeps && result && !isUsed && !hasUnknownOwner ? [`askeleton::use_result(${result});`] : []),
    ];
  });
  return { lines, taken };
}

function releaseLines(program: Program, written: WrittenStep[], slot: number): string[] {
  const { object } = at(written, slot);
  return program.flatMap((call, step) => {
    if (call.role !== 'release' || subjectOf(call) !== slot || !object) return [];
    const { statement, lines } = at(written, step);
    const release = [...statement.before, ...lines].join(' ');
    const mayBeNull = isIndirect(object) && at(program, slot).role === 'test';
    const action = mayBeNull ? `if (${object.name}) { ${release} }` : release;
    return [`const askeleton::AtExit releases_${object.name}([&] { ${action} });`];
  });
}

function byteInputs(
  { operation, values }: Call,
  unit: Unit,
  onTake: (index: number, reading: Reading) => void,
): Inputs {
  const take = (index: number): Reading | undefined => {
    const reading = readingOf(at(operation.arguments, index));
    if (reading) onTake(index, reading);
    return reading;
  };
  const value = (index: number, type: Type): string => {
    const [reading, spelled] = [take(index), spell(withoutConst(type))];
    if (reading?.kind === 'between') return `${INPUT}.between<${spelled}>(${reading.least}, ${reading.most})`;
    if (reading) return `${INPUT}.take<${spelled}>()`;
    const { shape } = at(operation.arguments, index);
    const literal = shape ? literalOf(shape, values[index] ?? null, unit, 'c++') : '0';
    return DIALECTS['c++'].cast(withoutConst(type), literal);
  };
  const buffers = new Map<number, string>();
  const buffer = (name: string, call: string): BufferCode => cppBuffer(name, `${INPUT}.${call}`);
  const taking = (index: number, ...lines: string[]): string[] => (take(index) ? lines : []);

  return {
    value,
    variable: (index, type, name) =>
      type.kind === 'array'
        ? taking(index, `${spell(withoutConst(type), name)}{};`, `${INPUT}.take_into(${name});`)
        : [`${type.const ? 'const ' : ''}auto ${name} = ${value(index, type)};`],
    buffer(index, { element, sizedLike }, name) {
      take(index);
      buffers.set(index, name);
      const count = sizedLike === undefined ? '' : `${buffers.get(sizedLike)}.size()`;
      return buffer(name, `buffer<${spell(element)}>(${count})`);
    },
    outBuffer: (element, name, size) => buffer(name, `room<${spell(withoutConst(element))}>(${size})`),
    file: (index, name) => taking(index, `FILE* ${name} = ${INPUT}.file();`),
    path: (index, name) => taking(index, `const char* ${name} = ${INPUT}.path();`),
  };
}
