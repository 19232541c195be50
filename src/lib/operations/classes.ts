import { suggests } from '../model/guesses.js';
import { sortedBy, sumOf } from '../model/lists.js';
import {
  makesNull,
  type ArgumentOf,
  type ObjectClass,
  type Operation,
  type StubClass,
} from '../model/operation.js';
import type { Type } from '../model/type.js';
import { isFileLocal, type RecordType } from '../model/unit.js';
import { isHeader } from '../project/paths.js';
import { receivesObject, takesObject } from '../roles/index.js';
import { isIdleFake, isLeftOut } from './fakes.js';
import { planFlexibleArray } from './flexible-arrays.js';
import { planConfiguredProducer } from './instances.js';
import {
  makesDevice,
  planBuiltInObservers,
  planBuiltInReleases,
  planNullPointer,
  planStubs,
  planVariables,
} from './makers.js';
import { RAW_MEMORY, type TypeContext } from './objects.js';
import { planLibraryClasses } from './library-objects.js';
import { classOf, isCreation, isRelease, objectArgumentsOf } from './life-cycle.js';
import { mountOf, protocolOf } from './protocols.js';
import { isDump, isReader } from './readers.js';
import { preferContent } from './views.js';

/** Finds, for each class of object that the calls take or give, what makes, changes, shows and releases one. */
export function planClasses(
  calls: Operation[],
  context: TypeContext,
  compiles: (operation: Operation) => boolean,
): Map<string, ObjectClass> {
  const records = [...context.unit.records.values()].filter(({ name }) => context.isObject(name));
  const stubMakers = records.flatMap((record) => planStubs(record, context));
  const stubs = new Map(
    stubMakers.flatMap(({ form }) => (form.kind === 'stub' ? [[form.stub.name, form.stub]] : [])),
  );
  const classes = emptyClasses(records, calls, stubs.values(), context);

  // A function that only its own file can call is the last resort for preparing or checking an object.
  const offered = calls.filter(
    (call) => !isFileLocal(call.callable) && !isIdleFake(call, context) && !isLeftOut(call, context),
  );
  const local = calls.filter(({ callable }) => isFileLocal(callable));
  const all = [...classes.values()];
  const instances = all.filter(({ key }) => key.includes('<'));
  for (const call of [...offered, ...stubMakers])
    addToClasses(call, classes, isGuessedMember(call) ? instances : all);
  for (const record of records) completeProducers(record, local, classes, context);
  for (const objectClass of classes.values()) {
    // On a file system, `open` prepares a file.
    if (mountOf(objectClass))
      objectClass.initializers = objectClass.initializers.filter(({ name }) =>
        suggests(name, 'libraryInitialization'),
      );
    objectClass.producers.push(...planNullPointer(objectClass));
    objectClass.releasers.push(...planBuiltInReleases(objectClass, context));
    objectClass.observers.unshift(...planFlexibleArray(objectClass, context));
    objectClass.observers.unshift(...planBuiltInObservers(objectClass, stubs.get(objectClass.key), context));
    for (const list of ['producers', 'observers', 'releasers'] as const)
      objectClass[list] = objectClass[list].filter(compiles);
    if (objectClass.standIn && !compiles(objectClass.standIn)) objectClass.standIn = undefined;
  }
  rankProducers(classes);
  for (const objectClass of classes.values()) {
    preferContent(objectClass, context);
    objectClass.protocol = protocolOf(objectClass);
  }
  return classes;
}

function emptyClasses(
  records: RecordType[],
  calls: Operation[],
  stubs: Iterable<StubClass>,
  context: TypeContext,
): Map<string, ObjectClass> {
  const classes = new Map<string, ObjectClass>();
  const declare = (key: string, pointer: Type, kinds = kindsOf(key, pointer, context)): void => {
    const lists = { producers: [], initializers: [], mutators: [], observers: [], releasers: [] };
    if (!classes.has(key)) classes.set(key, { key, pointer, kinds, ...lists });
  };
  for (const foreign of planLibraryClasses(context.unit)) classes.set(foreign.key, foreign);
  const pointerTo = (name: string): Type => ({ kind: 'pointer', to: { kind: 'record', name } });
  for (const { name } of records) declare(name, pointerTo(name));
  for (const call of calls) for (const [key, pointer] of pointersIn(call)) declare(key, pointer);
  for (const { name, base } of stubs) declare(name, pointerTo(name), [name, ...context.lineageOf(base)]);
  return classes;
}

/** Adds the ways to make a record that are no public call: `local` calls, the configured one, a bare variable. */
function completeProducers(
  record: RecordType,
  local: Operation[],
  classes: Map<string, ObjectClass>,
  context: TypeContext,
): void {
  const objectClass = classOf({ classes }, record.name);
  const isOwn = record.file === context.unit.file;
  if (isOwn && objectClass.producers.length === 0) {
    for (const call of local) addToClasses(call, classes, [objectClass]);
  }
  const configured = planConfiguredProducer(record, context);
  if (configured) {
    objectClass.producers = [configured];
    objectClass.initializers = [];
  } else if (mayBeDeclared(objectClass, isOwn && !isHeader(context.unit.file))) {
    for (const variable of planVariables(record, context))
      addToClasses(variable, classes, [...classes.values()]);
  } else if (context.unit.language === 'c' && !isOwn) {
    const [zeroed] = planVariables(record, context);
    objectClass.standIn = zeroed && {
      ...zeroed,
      id: `stand-in ${record.name}`,
      form: { kind: 'zeroed', isStandIn: true },
    };
  }
}

/** A member of a class template whose arguments we guessed is not used to make or check an ordinary class. */
const isGuessedMember = ({ callable }: Operation): boolean =>
  !!callable?.template?.guessed && !!callable.owner?.includes('<');

/** A test declares a bare variable if nothing creates the object, unless the header hides its type and hands one out. */
function mayBeDeclared({ key, producers, initializers }: ObjectClass, isPrivate: boolean): boolean {
  const own = producers.filter(({ result }) => result.object?.class === key);
  const isHandedOut =
    isPrivate &&
    own.some(
      ({ callable, arguments: taken }) =>
        callable?.header && taken.every((each) => !takesObject(each) || each.class !== key),
    );
  return initializers.length > 0 || !(isHandedOut || own.some(isCreation));
}

function kindsOf(key: string, pointer: Type, context: TypeContext): string[] {
  if (context.unit.records.has(key)) return context.lineageOf(key);
  return key === RAW_MEMORY || context.classOfPointer(pointer) ? [key] : [key, RAW_MEMORY];
}

/** The handles and blocks of memory that a call takes or gives, each with its pointer type. */
function pointersIn({ arguments: planned, result }: Operation): [string, Type][] {
  const pointers = planned.flatMap((argument): [string, Type][] =>
    takesObject(argument) && argument.pass === 'pointer' ? [[argument.class, argument.type]] : [],
  );
  const through = planned[result.object?.through ?? -1];
  const made = receivesObject(through)
    ? through.held
    : result.type.kind === 'reference'
      ? result.type.to
      : result.type;
  if (result.object?.holding === 'pointer') pointers.push([result.object.class, made]);
  return pointers.map(([key, type]) => [key, { ...type, const: false }]);
}

/** Adds a call to the lists of the classes that it serves, among `candidates`. */
function addToClasses(call: Operation, classes: Map<string, ObjectClass>, candidates: ObjectClass[]): void {
  const made = classes.get(call.result.object?.class ?? '');
  const objects = objectArgumentsOf(call);
  for (const objectClass of candidates) {
    if (made?.kinds.includes(objectClass.key)) objectClass.producers.push(call);
    const fitting = objects.filter((argument) => objectClass.kinds.includes(argument.class));
    if (fitting.length === 0) continue;
    if (isRelease(call)) objectClass.releasers.push(call);
    else if (fitting.some((argument) => argument.mutable && !(argument === objects[0] && isDump(call))))
      objectClass.mutators.push(call);
    if (isReader(call)) objectClass.observers.push(call);
    if (isInitializer(call, fitting[0])) objectClass.initializers.push(call);
  }
}

function isInitializer(call: Operation, subject: ArgumentOf<'object'> | undefined): boolean {
  const first = call.arguments[0];
  const alone = objectArgumentsOf(call).length === 1 && !call.result.object;
  return (
    call.callable?.kind === 'function' &&
    first === subject &&
    alone &&
    !!subject?.mutable &&
    suggests(call.name, 'initialization')
  );
}

/**
 * Orders producers as ASkeleTon does (constructor, static factory, free factory, an owner's method),
 * the simplest first, and removes those that need an object that nothing makes.
 */
function rankProducers(classes: Map<string, ObjectClass>): void {
  const costs = new Map<string, number>();
  const costOf = (producer: Operation, key: string): number =>
    ownCost(producer, key) +
    sumOf(objectArgumentsOf(producer), (argument) => (costs.get(argument.class) ?? Infinity) + 1);
  for (let changed = true; changed;) {
    changed = false;
    for (const { key, producers } of classes.values()) {
      const best = Math.min(...producers.map((producer) => costOf(producer, key)));
      changed ||= best < (costs.get(key) ?? Infinity);
      costs.set(key, best);
    }
  }
  for (const objectClass of classes.values()) {
    const cost = (producer: Operation): number => costOf(producer, objectClass.key);
    const possible = (operation: Operation): boolean => cost(operation) < Infinity;
    objectClass.producers = sortedBy(objectClass.producers.filter(possible), cost);
    objectClass.mutators = objectClass.mutators.filter(possible);
    objectClass.initializers = sortedBy(objectClass.initializers, (call) => call.arguments.length);
  }
}

function ownCost(producer: Operation, key: string): number {
  const { form, callable, result } = producer;
  const inputs =
    0.1 * producer.arguments.length +
    (result.object?.class === key ? 0 : 0.5) +
    (result.object?.const ? 3 : 0);
  if (form.kind === 'stub') return 8 + inputs;
  // Callbacks that keep what is written get further than none, or than those that only reply.
  if (makesDevice(producer)) return inputs;
  // It is an object only after another call.
  if (makesNull(producer)) return 5;
  if (form.kind !== 'call') return 1 + inputs;
  return (
    (callable?.static ? 2 : callable?.kind === 'function' ? 2.5 : 3) + (isCreation(producer) ? 0 : 4) + inputs
  );
}
