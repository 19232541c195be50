// From the keys and values of an ASkeleTon 1.1 case to those of one of our scenarios.
import { isResult, programOf } from '../explore/cases/data.js';
import { unique } from '../model/lists.js';
import type { Argument } from '../model/operation.js';
import { testIndexOf, testStepOf, type Scenario } from '../model/scenario.js';
import type { Entry, Shape } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import { isOutParameter, isPlainValue } from '../roles/index.js';
import { decode } from '../values/codec.js';
import { quote, toUtf8 } from '../values/text.js';
import type { LegacyCase } from './parse.js';
import type { Host } from './scenarios.js';

export interface Fit {
  scenario: Scenario;
  entries: Entry[];
  /** The keys that got a value of ours. */
  supplied: string[];
  /** Old entries that had no effect on the call. */
  unused: Entry[];
  /** How many parameters are not of the type that the old case notes. */
  otherTypes: number;
}

interface Input {
  key: string;
  shape: Shape;
  /** What the old case may call it. */
  names: string[];
  /** The old test read it too, and took a missing number for zero. */
  wasRead: boolean;
}

const rootOf = ({ key }: Entry): string => key.split('.')[0] ?? '';
const isAt =
  (root: string) =>
  (entry: Entry): boolean =>
    rootOf(entry) === root;

/** The case in the scenario's terms, or why it does not fit. */
export function fitCase({ entries: old }: LegacyCase, { scenario, inputs: typical }: Host): Fit | string {
  const { operation } = testStepOf(scenario.steps);
  const inputs = inputsOf(scenario);
  const outputs = operation.arguments.filter(isOutParameter).map(({ name }) => name);
  const given = old.filter((entry) => !isResult(entry));
  const isNamed = (root: string): boolean => inputs.some(({ names }) => names.includes(root));
  const unused = given.filter(
    (entry) =>
      !isNamed(rootOf(entry)) && (/^return_|_output$/.test(rootOf(entry)) || outputs.includes(rootOf(entry))),
  );
  const roots = unique(given.filter((entry) => !unused.includes(entry)).map(rootOf));

  const entries: Entry[] = [];
  const supplied: string[] = [];
  for (const { key, shape, names, wasRead } of inputs) {
    // A parameter without a name was called by its type and a number.
    const root =
      roots.find((each) => names.includes(each)) ??
      roots.find((each) => /_\d+$/.test(each) && !isNamed(each));
    const own =
      root === undefined
        ? []
        : given.filter(isAt(root)).map((entry) => {
            const path = entry.key.split('.').slice(1);
            return { ...entry, key: [key, ...path].join('.'), text: respell(entry, shapeAt(shape, path)) };
          });
    if (root !== undefined) roots.splice(roots.indexOf(root), 1);
    const lacking =
      decode(shape, own, key) === undefined
        ? typical.filter((entry) => isAt(key)(entry) && !own.some((each) => each.key === entry.key))
        : [];
    const whole = [
      ...own,
      ...lacking.map((entry) => (wasRead && /^-?[\d.]+$/.test(entry.text) ? { ...entry, text: '0' } : entry)),
    ];
    const foreign = own.find((entry) => !shapeAt(shape, entry.key.split('.').slice(1)));
    if (foreign) return `the call has no input ${foreign.key}`;
    if (decode(shape, whole, key) === undefined)
      return `its ${root ?? key} is no value of the type ${spell(shape.type)}`;
    entries.push(...whole);
    supplied.push(...lacking.map((entry) => entry.key));
  }
  if (roots.length > 0) return `the call has no input ${roots.join(', ')}`;
  if (!programOf(scenario, entries)) return 'its inputs do not make a whole call';

  const returnsText = /\bchar\b|string/.test(spell(operation.result.type));
  const results = old.filter(isResult).map((entry) => ({
    ...entry,
    text:
      returnsText && !/^\s*\{/.test(entry.text) && entry.key === 'expected'
        ? asText(entry.text)
        : asValue(entry.text),
  }));
  const otherTypes = operation.arguments.filter((argument) => isOfOtherType(argument, given)).length;
  return { scenario, entries: [...entries, ...results], supplied, unused, otherTypes };
}

function inputsOf({ steps }: Scenario): Input[] {
  const test = testIndexOf(steps);
  const tested = testStepOf(steps);
  return steps.slice(0, test + 1).flatMap(({ operation, bindings, keys }, step) =>
    operation.arguments.flatMap((argument, index) => {
      const { name, shape } = argument;
      if (!shape || bindings[index] !== 'own') return [];
      // A struct that we fill in a step of its own was a plain parameter.
      const filled =
        operation.form.kind === 'filled' && tested.operation.arguments[tested.bindings.indexOf(step)]?.name;
      const names = step === test ? [name] : filled ? [filled] : [`setup_${name}`, `setup_owner_${name}`];
      return [{ key: keys[index] ?? name, shape, names, wasRead: step === test && isPlainValue(argument) }];
    }),
  );
}

/** The shape of the member that a key's further parts name. */
function shapeAt(shape: Shape | undefined, path: string[]): Shape | undefined {
  const [first, ...rest] = path;
  if (shape?.kind === 'optional' && shape.pointer) return shapeAt(shape.of, path);
  if (!shape || first === undefined) return shape;
  if (shape.kind === 'fields') return shapeAt(shape.fields.find(({ name }) => name === first)?.shape, rest);
  if (shape.kind !== 'optional') return undefined;
  return first === 'has_value' ? { kind: 'bool', type: shape.type } : shapeAt(shape.of, rest);
}

export const asText = (text: string): string => quote(toUtf8(text));
const asValue = (text: string): string => (text.includes('"') ? asText(text) : text.trim());

function respell({ text, type = '' }: Entry, shape: Shape | undefined): string {
  if (shape?.kind === 'text') return asText(text);
  // Every character type was read as the value's first byte, even from `65`.
  if (shape?.kind === 'integer' && (shape.character || /\bchar\b/.test(type))) {
    const byte = toUtf8(text).charAt(0) || '\0';
    return shape.character ? quote(byte) : String(byte.charCodeAt(0));
  }
  // A pointer held one element.
  return shape?.kind === 'list' && !text.includes('{') ? `{${asValue(text)}}` : asValue(text);
}

/** Overloads share their cases' names, and often their parameters'. */
function isOfOtherType({ name, type }: Argument, given: Entry[]): boolean {
  const plain = (text: string): string => text.replace(/\bconst\b|\w+::|basic_|<char>|[\s&]/g, '');
  const noted = given.find(({ key }) => key === name)?.type;
  return (
    noted !== undefined &&
    !plain(noted)
      .replace(/#.*/, '')
      .startsWith(plain(spell(type)))
  );
}
