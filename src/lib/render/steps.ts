import { at } from '../model/lists.js';
import { objectsOf, type Step } from '../model/scenario.js';
import type { Dialect, Inputs, Names, ObjectVariable, Site } from '../model/site.js';
import { roleOf } from '../roles/index.js';
import { statementOf, type Statement } from './statement.js';
import { objectNamesOf, variableNamer } from './variables.js';

export interface WrittenStep {
  site: Site;
  statement: Statement;
  /** The variable for its result. */
  result: string;
  object?: ObjectVariable;
  /** The call, with its result kept only if something needs it. */
  lines: string[];
}

export interface Style {
  dialect: Dialect;
  names: Names;
  inputsOf(step: number): Inputs;
  /** What an argument's variable should be called. */
  wantedName(step: number, index: number): string;
}

/** Writes a sequence of steps as statements of one function, with a variable for each object. */
export function writeSteps(steps: readonly Step[], style: Style): WrittenStep[] {
  const claim = variableNamer(steps, style.names);
  const objectNames = objectNamesOf(steps);
  const results = steps.map(({ operation, role }, index) => {
    const returnsObject = operation.result.object && operation.result.object.through === undefined;
    return role === 'test' ? claim('result') : returnsObject ? claim(at(objectNames, index)) : '';
  });
  const used = new Set(steps.flatMap((step) => [...objectsOf(step), step.sameAs]));
  const written: WrittenStep[] = [];

  for (const [position, { operation, bindings }] of steps.entries()) {
    const variables = new Map<number, string>();
    const site: Site = {
      dialect: style.dialect,
      names: style.names,
      inputs: style.inputsOf(position),
      hoists: false,
      variable(index) {
        const argument = operation.arguments[index];
        if (argument && !roleOf(argument).hasVariable) return '';
        const name = variables.get(index) ?? claim(argument ? style.wantedName(position, index) : 'owner');
        variables.set(index, name);
        return name;
      },
      object: (index) => (typeof bindings[index] === 'number' ? written[bindings[index]]?.object : undefined),
      isGiven: (index) => bindings[index] !== 'null' && bindings[index] !== 'unset',
    };
    const statement = statementOf(operation, site);
    const result = at(results, position);
    const { object: made, countedBy } = operation.result;
    const object = made && {
      ...made,
      name: made.through === undefined ? result : site.variable(made.through),
      count: countedBy === undefined || !site.isGiven(countedBy) ? undefined : site.variable(countedBy),
    };
    // An object held by value lives to the end of the test, as it did in the explorer.
    const kept =
      made &&
      made.through === undefined &&
      (used.has(position) || made.holding === 'value' || made.holding === 'smart');
    const lines =
      kept || !statement.expression
        ? statement.keep(result || claim('object'))
        : [`${statement.expression};`];
    const isUnused =
      kept && !used.has(position) && operation.form.kind === 'call' && style.dialect.language === 'c++';
    written.push({
      site,
      statement,
      result,
      object,
      lines: isUnused ? lines.map((line) => `[[maybe_unused]] ${line}`) : lines,
    });
  }
  return written;
}
