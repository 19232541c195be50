// Words for what a scenario's cases show: `returns_last_pushed`, `rejects_null_list`, `throws_out_of_range`.
import { suggests } from '../../model/guesses.js';
import { at, unique } from '../../model/lists.js';
import { identifierFrom, simpleName, wordsOf } from '../../model/names.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, testStepOf, type ScenarioStep } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import { isReader } from '../../operations/readers.js';
import { SAME_OBJECT_KEY } from '../../render/scenario.js';
import { objectNamesOf } from '../../render/variables.js';
import { NON_NULL } from '../../values/edit-rules.js';

export interface CaseData {
  inputs: Entry[];
  results: Entry[];
}

export interface Outcome {
  words: string;
  /** The call was turned down. */
  isRefusal?: boolean;
  /** It names the set-up too. */
  isComplete?: boolean;
}

const PLAIN_VALUES: Record<string, string> = {
  nullptr: 'null',
  true: 'true',
  false: 'false',
  '0': 'zero',
  '""': 'empty',
  '{}': 'empty',
};
const PARTICIPLES: Record<string, string> = {
  add: 'added',
  append: 'appended',
  enqueue: 'enqueued',
  insert: 'inserted',
  push: 'pushed',
  put: 'stored',
  set: 'stored',
  store: 'stored',
  write: 'written',
};
const CLAIM = /_(returns|throws|leaves|rejects|succeeds)(_|$)/;

/** What all the cases have in common, if words can say it. */
export function outcomeOf(steps: readonly ScenarioStep[], cases: CaseData[]): Outcome | undefined {
  for (const describe of DESCRIPTIONS) {
    const outcomes = cases.map((each) => describe(steps, each));
    if (outcomes[0] && unique(outcomes.map((each) => each?.words)).length === 1) return outcomes[0];
  }
  return undefined;
}

/** Whether a scenario's name would still be true with this case in it. */
export function suitsName(name: string, steps: readonly ScenarioStep[], each: CaseData): boolean {
  const added = name.replace(testStepOf(steps).operation.name, '');
  if (!CLAIM.test(added)) return true;
  return DESCRIPTIONS.some((describe) => {
    const outcome = describe(steps, each);
    return outcome && (added.includes(outcome.words) || (outcome.isRefusal && added.includes('_rejects_')));
  });
}

type Describe = (steps: readonly ScenarioStep[], each: CaseData) => Outcome | undefined;

const resultAt = ({ results }: CaseData, wanted: string): Entry | undefined =>
  results.find(({ key }) => key === wanted);

const thrown: Describe = (_, each) => {
  const type = resultAt(each, 'expected.throws')?.text;
  return type ? { words: `throws_${identifierFrom(simpleName(type))}` } : undefined;
};

const returnedObject: Describe = (steps, each) => {
  const { sameAs } = testStepOf(steps);
  const isSame = sameAs !== undefined && resultAt(each, `expected${SAME_OBJECT_KEY}`)?.text === 'true';
  return isSame ? { words: `returns_${at(objectNamesOf(steps), sameAs)}` } : undefined;
};

/** The call gives back what exactly one set-up call stored. */
const returnedInput: Describe = (steps, each) => {
  const test = testIndexOf(steps);
  const { operation, keys } = at(steps, test);
  const own = ['expected', ...keys.map((key) => `expected.${key}`)];
  // A count or a flag equals an input only by chance.
  const given = each.results.filter(
    ({ key, text }) => own.includes(key) && !/^(-?1|0|true|false|nullptr)$/.test(text),
  );
  if (suggests(operation.name, 'elementCount')) return undefined;
  const sources = steps.slice(0, test + 1).filter((step) => {
    const inputs = each.inputs.filter(({ key }) => step.keys.includes(key));
    return inputs.some((input) => given.some(({ text }) => text === input.text));
  });
  const [source] = sources;
  const participle = source?.role === 'setup' && sources.length === 1 && participleOf(source.operation);
  if (!participle) return undefined;
  const alike = steps.filter((step) => step.role === 'setup' && step.operation === source.operation);
  if (alike.length === 1) return { words: `returns_${participle}_value`, isComplete: true };
  const place = source === alike.at(-1) ? 'last' : source === alike[0] ? 'first' : 'middle';
  return { words: `returns_${place}_${participle}`, isComplete: true };
};

const participleOf = ({ name }: Operation): string | undefined =>
  wordsOf(name).flatMap((word) => (Object.hasOwn(PARTICIPLES, word) ? (PARTICIPLES[word] ?? []) : []))[0];

const returnedValue: Describe = (steps, each) => {
  const { operation } = testStepOf(steps);
  const result = resultAt(each, 'expected');
  const word = result && wordFor(result, operation);
  if (!word) return undefined;
  if (word === 'non_null' || suggests(word, 'successCode')) return { words: 'succeeds' };
  // A question that is answered with "no" was not turned down.
  const isRefusal = word === 'null' || (['false', 'minus_one'].includes(word) && !isReader(operation));
  return { words: `returns_${word}`, isRefusal };
};

/** Of a removal without a result: the getter that shows it to be gone. */
const leftState: Describe = (steps, each) => {
  const { name, result } = testStepOf(steps).operation;
  const check = steps.find(({ label, operation }) => label && operation.callable);
  const removes = !result.observed && (suggests(name, 'takingOut') || suggests(name, 'clearing'));
  const seen = removes && check && resultAt(each, `expected.${check.label}`);
  const word = seen && wordFor(seen, check.operation);
  if (!word || !['zero', 'null', 'empty'].includes(word)) return undefined;
  const shared = new Set(wordsOf(name).slice(0, -1));
  const getter = wordsOf(check.operation.name).filter((part) => !shared.has(part) && part !== 'get');
  return { words: ['leaves', ...getter, word].join('_') };
};

/** The most telling first. */
const DESCRIPTIONS = [thrown, returnedObject, returnedInput, returnedValue, leftState];

function wordFor({ text, type }: Entry, { result }: Operation): string | undefined {
  if (type?.endsWith(NON_NULL)) return text === 'false' ? 'null' : 'non_null';
  if (result.type.kind === 'enum' && /^[\w:]+$/.test(text) && !/^\d/.test(text)) return simpleName(text);
  if (suggests(result.type.alias ?? '', 'booleanType')) return text === '0' ? 'false' : 'true';
  if (text === '-1') return result.type.kind === 'integer' ? 'minus_one' : undefined;
  return Object.hasOwn(PLAIN_VALUES, text) ? PLAIN_VALUES[text] : undefined;
}
