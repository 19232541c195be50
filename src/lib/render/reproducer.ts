import type { Renderer } from '../build/templates.js';
import { at } from '../model/lists.js';
import { testIndexOf, type Program } from '../model/scenario.js';
import type { Unit } from '../model/unit.js';
import { replacesAssembly } from '../project/foreign-assembly.js';
import { preambleFor } from './c/preamble.js';
import { withAddresses } from './c/references.js';
import { DIALECTS } from './dialect.js';
import { literalInputs } from './literal-inputs.js';
import { namesFor, ownIncludesOf } from './reach.js';
import { writeSteps } from './steps.js';
import { wrappersCalledBy } from './variadic-wrappers.js';

/** A program's calls up to the one under test, or the first `count` of them, with its values as literals, in the unit's own language. */
export function literalLines(program: Program, unit: Unit, count?: number): string[] {
  const calls = program.slice(0, testIndexOf(program) + 1);
  const steps = unit.language === 'c' ? calls.map(withAddresses) : calls;
  const written = writeSteps(steps, {
    dialect: DIALECTS[unit.language],
    names: namesFor(unit, true),
    inputsOf: (step) => literalInputs(at(steps, step), unit),
    wantedName: (step, index) => at(at(steps, step).operation.arguments, index).name,
  });
  return written.slice(0, count).flatMap((step) => [...step.statement.before, ...step.lines]);
}

/** A program that needs only the project's sources and a compiler. */
export function renderReproducer(
  program: Program,
  unit: Unit,
  renderer: Renderer,
  otherSources: string[],
  flags: string[],
): string {
  const isC = unit.language === 'c';
  const lines = literalLines(program, unit);
  const { systemIncludes = [], renamed = [] } = isC ? preambleFor(lines, unit) : {};
  return renderer.render('test/reproducer', {
    isC,
    includes: ownIncludesOf(unit),
    definesMain: unit.definesMain,
    command: [
      isC ? 'cc' : 'c++',
      '-g',
      '-fsanitize=address,undefined',
      // These need our runtime.
      ...flags.filter((flag) => !replacesAssembly(flag)),
      '-iquote',
      '.',
      `reproducer.${isC ? 'c' : 'cpp'}`,
      ...otherSources,
      '-lm',
    ].join(' '),
    needsBool: systemIncludes.includes('stdbool.h'),
    renamed,
    wrappers: wrappersCalledBy(lines, namesFor(unit, true)),
    lines,
  });
}
