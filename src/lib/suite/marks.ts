// A scenario's steps as the lines of a `.cfg` banner: `check stack_size <- @1 -> size`.
import { at } from '../model/lists.js';
import {
  operationIdOf,
  parseOperationId,
  WITH_CONTENT,
  type Argument,
  type Operation,
  type Plan,
} from '../model/operation.js';
import type { Binding, Scenario, ScenarioStep, Step } from '../model/scenario.js';
import { classOf } from '../operations/life-cycle.js';
import { startsUnset, isFake, inputKeyOf, isAmbient, parametersOf, takesObject } from '../roles/index.js';
import type { StoredScenario } from './case-file.js';

const LINE = /^(setup|test|check|release) (.+?)(?: <- (.*?))?(?: -> (\S+))?(?: == @(\d+))?$/;
const UNSET = /^\((.*)\)$/;
/** `fake hal_read`, or `fake hal_read as init_hal_read` where its key is not its name. */
const FAKE = /^fake (\w+)(?: as (\w+))?$/;

export function linesOf({ steps }: Scenario): string[] {
  return steps.map(({ role, operation, bindings, keys, label, sameAs }) => {
    const words = bindings.flatMap((binding, index) => {
      const argument = at(operation.arguments, index);
      if (isFake(argument)) return binding === 'own' ? fakeWord(argument.name, at(keys, index)) : [];
      if (startsUnset(argument) && binding === 'unset') return [];
      if (typeof binding === 'number') return `@${binding + 1}`;
      if (binding === 'null') return 'nullptr';
      return binding === 'own' ? at(keys, index) : `(${keys[index]})`;
    });
    // Globals that the step neither sets nor checks need no word.
    while (words.at(-1) === '()') words.pop();
    const tail = [
      words.length > 0 && `<- ${words.join(', ')}`,
      label && `-> ${label}`,
      sameAs !== undefined && `== @${sameAs + 1}`,
    ];
    return [role, operation.id, ...tail.filter(Boolean)].join(' ');
  });
}

const fakeWord = (name: string, key: string): string => `fake ${name}${key === name ? '' : ` as ${key}`}`;

export const operationIdsOf = ({ steps }: StoredScenario): string[] =>
  steps.map((line) => LINE.exec(line)?.[2] ?? '');

/**
 * The scenario in terms of today's plan, or undefined if one of its calls is gone or no longer fits.
 * A check that does not fit is left out. `successors` gives the ids that changed signatures have now.
 */
export function scenarioOf(
  { name, steps: lines }: StoredScenario,
  plan: Plan,
  successors: Map<string, string>,
): Scenario | undefined {
  const steps: ScenarioStep[] = [];
  // For each line, its place among the steps; none for a check that was left out.
  const places: (number | undefined)[] = [];
  const findSlot: SlotFinder = (slot, argument) => {
    const made = steps[places[slot] ?? -1]?.operation.result.object;
    const fits =
      made &&
      takesObject(argument) &&
      classOf(plan, made.class).kinds.includes(argument.class) &&
      !(made.const && argument.mutable);
    return fits ? places[slot] : undefined;
  };
  for (const line of lines) {
    const [, role, id = '', words, label, sameAs] = LINE.exec(line) ?? [];
    const { callableId, usesDefaults } = parseOperationId(id);
    const successor = operationIdOf(successors.get(callableId) ?? callableId, usesDefaults);
    const boundTo = (call: Operation): ReturnType<typeof bind> =>
      bind(call, words?.split(', ') ?? [], findSlot, role === 'test');
    // A parameter that has become a view keeps its content.
    const operation = [id, successor, successor + WITH_CONTENT]
      .flatMap((each) => plan.operations.get(each) ?? [])
      .find(boundTo);
    const bound = operation && boundTo(operation);
    if (!bound && role !== 'check') return undefined;
    places.push(bound && steps.length);
    if (!operation || !bound) continue;
    const same =
      sameAs && operation.result.object?.holding === 'pointer' ? places[Number(sameAs) - 1] : undefined;
    steps.push({ operation, role: role as Step['role'], ...bound, label, sameAs: same });
  }
  return steps.filter(({ role }) => role === 'test').length === 1 ? { name, steps } : undefined;
}

/** The place of the step whose object `@n` means, if the argument can take that object. */
type SlotFinder = (slot: number, argument: Argument) => number | undefined;

function bind(
  operation: Operation,
  words: string[],
  findSlot: SlotFinder,
  isTested: boolean,
): Pick<ScenarioStep, 'bindings' | 'keys'> | undefined {
  const parameters = parametersOf(operation);
  const globals = operation.arguments.slice(parameters.length);
  const given = inParameterOrder(words.slice(0, parameters.length), parameters);
  // A fake that the code no longer calls leaves the scenario as it is, so that its cases show the change.
  const fakes = words.map((word) => FAKE.exec(word)).filter((match) => match !== null);
  const rest = words.slice(parameters.length).filter((word) => !FAKE.test(word));
  const isAbout = (word: string, { name }: Argument): boolean =>
    new RegExp(`^\\(?(\\w+_)?${name}(_argument|\\d*)\\)?$`).test(word);
  // A word that is left over was a parameter's, unless it was of a global that is no longer used.
  if (
    given.length < parameters.length ||
    rest.some((word) => !UNSET.test(word) && !globals.some((global) => isAbout(word, global)))
  )
    return undefined;

  const bindings: Binding[] = [];
  const keys: string[] = [];
  for (const [index, argument] of operation.arguments.entries()) {
    if (isFake(argument)) {
      const place = fakes.findIndex(([, name]) => name === argument.name);
      const [, name, key = name] = (place < 0 ? undefined : fakes.splice(place, 1)[0]) ?? [];
      bindings.push(key && argument.shape ? 'own' : 'unset');
      keys.push(key ?? '');
      continue;
    }
    // Only the call under test checks the globals that it leaves unset, so only there do they have a key.
    const word = isAmbient(argument)
      ? (rest.find((each) => isAbout(each, argument)) ?? (isTested ? `(${argument.name})` : '()'))
      : (given[index] ?? '');
    const binding = bindingOf(word, argument, findSlot);
    if (binding === undefined) return undefined;
    bindings.push(binding);
    keys.push(binding === 'own' ? word : (UNSET.exec(word)?.[1] ?? ''));
  }
  return { bindings, keys };
}

/** Undefined if the argument cannot be bound as the word says. */
function bindingOf(word: string, argument: Argument, findSlot: SlotFinder): Binding | undefined {
  if (word.startsWith('@')) return findSlot(Number(word.slice(1)) - 1, argument);
  if (word === 'nullptr') return argument.type.kind === 'pointer' ? 'null' : undefined;
  if (UNSET.test(word)) return isAmbient(argument) ? 'unset' : undefined;
  return takesObject(argument) ? undefined : 'own';
}

/** Parameters that changed places keep their values. */
function inParameterOrder(words: string[], parameters: Argument[]): string[] {
  if (words.length !== parameters.length) return words;
  const left = [...words];
  const named = parameters.map((argument) => {
    const place = left.indexOf(inputKeyOf(argument));
    return place < 0 ? undefined : left.splice(place, 1)[0];
  });
  return named.map((word) => word ?? left.shift() ?? '');
}
