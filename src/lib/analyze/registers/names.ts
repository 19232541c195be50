// Gives registers the names that the source has for them, and chooses the peripherals that a parameter may stand for.
import { basename } from 'node:path';
import { CallGraph } from '../../model/call-graph.js';
import { unique, uniqueBy } from '../../model/lists.js';
import type { Project } from '../../model/project.js';
import { hexadecimal, isDeviceAddress, type Peripheral, type RegisterAccess } from '../../model/registers.js';
import type { Callable, Definition, Unit } from '../../model/unit.js';
import { withoutExtension } from '../../project/paths.js';
import type { Catalog } from '../declarations/catalog.js';
import type { UnitSource } from '../source/preprocess.js';
import { readSource } from '../source/source-text.js';
import type { SpelledAddress } from './address-tokens.js';
import { constantPointersOf } from './constant-pointers.js';
import { macrosOf, type Macros } from './macros.js';

type Named = SpelledAddress & { name: string };

/** Where the peripherals of a Cortex-M begin. */
const ANY_PERIPHERAL = 0x4000_0000n;
const MAX_PERIPHERALS = 4;
const POINTER_TO_ADDRESS =
  /\*\s*\)\s*\(?\s*0x[2-5eE][\da-fA-F]{6}[048cC](?![\da-fA-F])|\(\s*\*\s*\(\s*(volatile|__IO)\b[\w\s]+\*\s*\)\s*\(\s*\w*(BASE|base|addr|ADDR)/;

/** Completes the facts of a unit's bodies, and says whether it is firmware. */
export async function nameRegisters(unit: Unit, source: UnitSource, { text }: Catalog): Promise<void> {
  const definitions = unit.callables.flatMap(({ definition }) => definition ?? []);
  const hasOwn = definitions.some(({ facts }) => facts.device);
  if (hasOwn || source.project.isCrossBuild || mayCallFirmware(unit, source.project)) unit.isFirmware = true;
  if (!hasOwn) return;

  const macros = await macrosOf(source);
  const variables = [...constantPointersOf(text.tokens)].map(([name, value]): Named => ({
    name,
    value,
    form: 'pointer',
  }));
  const handles = definitions
    .flatMap(({ facts }) => facts.device?.handles ?? [])
    .map(({ global, member, address }): Named => ({
      name: `${global}.${member}`,
      value: address,
      form: 'pointer',
    }));
  const named = [...handles, ...variables, ...macros.addresses()];
  const wordsOf = ({ file, line, endLine }: Definition): string[] =>
    text.sources
      .get(file)
      ?.lines.slice(line - 1, endLine)
      .join('\n')
      .match(/\w+/g) ?? [];
  const mentioned = new Set(definitions.filter(({ facts }) => facts.device).flatMap(wordsOf));
  const preferred = [...named.filter(({ name }) => mentioned.has(name)), ...named];
  for (const definition of definitions) {
    for (const access of definition.facts.device?.accesses ?? []) {
      const name = access.isRelative
        ? relativeName(access, wordsOf(definition), macros)
        : absoluteName(access, preferred);
      access.name = name ?? access.name;
    }
  }

  const graph = new CallGraph(unit);
  markNamesakesOfBases(unit.callables);
  for (const callable of unit.callables) {
    const facts = callable.definition?.facts;
    if (!facts) continue;
    const bases = facts.parameters.filter(({ isBase }) => isBase);
    if (bases.length === 0 && !facts.passedAddresses) continue;
    const reached = new Set(graph.factsFrom(callable));
    const words = [...definitions.filter((each) => reached.has(each.facts)).flatMap(wordsOf), ...mentioned];
    const family = familyOf(words, macros, named);
    const peripheralAt = (address: bigint): Peripheral => ({
      address,
      name: [...family, ...preferred].find(({ value }) => value === address)?.name ?? hexadecimal(address),
    });
    for (const use of bases) {
      const compared = family.filter(({ value }) => use.rules.some((rule) => rule.value === value));
      const other = family.find((each) => !compared.includes(each))?.value;
      const values = compared.map(({ value }) => value).slice(0, MAX_PERIPHERALS - 1);
      use.bases = unique([...values, other ?? values[0] ?? ANY_PERIPHERAL]);
    }
    facts.peripherals = [...bases.flatMap((use) => use.bases ?? []), ...(facts.passedAddresses ?? [])].map(
      peripheralAt,
    );
  }
}

/** Whether one of its headers, or the source that goes with one, makes a pointer of an address. */
function mayCallFirmware({ files, file }: Unit, { root, sources }: Project): boolean {
  const stemOf = (path: string): string => withoutExtension(basename(path));
  const stems = new Set(files.filter((each) => each !== file).map(stemOf));
  const namesakes = sources.filter((source) => stems.has(stemOf(source)));
  return [...files, ...namesakes].some((each) => POINTER_TO_ADDRESS.test(readSource(root, each)));
}

function absoluteName({ address, member }: RegisterAccess, named: Named[]): string | undefined {
  const find = (form: Named['form'], wanted: bigint): string | undefined =>
    named.find((each) => each.form === form && each.value === wanted)?.name;
  if (!member) return find('register', address) ?? find('pointer', address) ?? find('number', address);
  const [pointer, struct] = [
    find('pointer', member.of) ?? find('number', member.of),
    find('register', member.of),
  ];
  return pointer ? `${pointer}->${member.path}` : struct && `${struct}.${member.path}`;
}

function relativeName({ address, member }: RegisterAccess, words: string[], macros: Macros): string {
  const macro = words.find((word) => {
    const found = macros.atZero(word);
    return (
      found?.form === 'register' &&
      found.parameterCount === 1 &&
      found.value === address &&
      !/^MMIO/.test(word)
    );
  });
  return member?.path ?? macro ?? `base+${hexadecimal(address)}`;
}

/** The peripherals that go with the first register macro among the words: `TIM1` and `TIM2` for `TIM_CR1`. */
function familyOf(words: string[], macros: Macros, named: Named[]): Named[] {
  const prefixes = unique(
    words.filter((word) => macros.atZero(word)?.form === 'register').map((word) => word.replace(/_.*/, '')),
  );
  for (const prefix of prefixes) {
    const pattern = new RegExp(`^(LP)?${prefix.replace('USART', 'US?ART')}_?([A-Z]|\\d*)(_BASE)?$`);
    const family = named.filter(
      ({ form, name, value }) => form === 'number' && isDeviceAddress(value) && pattern.test(name),
    );
    if (family.length > 0) return uniqueBy(family, ({ value }) => value);
  }
  return [];
}

/** A function that only passes its peripheral on is recognised by its parameter's name, which other functions share. */
function markNamesakesOfBases(callables: Callable[]): void {
  const all = callables.flatMap(({ parameters, definition }) =>
    parameters.map(({ name, type }, index) => ({ name, type, use: definition?.facts.parameters[index] })),
  );
  const names = new Set(all.filter(({ use }) => use?.isBase).map(({ name }) => name));
  for (const { name, type, use } of all)
    if (use && names.has(name) && type.kind === 'integer' && type.bits >= 32) use.isBase = true;
}
