// The checks and later calls that could show what a program's call did. Nothing is run here.
import { suggests } from '../../model/guesses.js';
import { at, sortedBy, unique, uniqueBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Argument, Operation } from '../../model/operation.js';
import { objectsOf, testIndexOf, type Call, type Step } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { spellResolved } from '../../model/spelling.js';
import { withoutConst } from '../../model/type.js';
import { isRelease, objectArgumentsOf } from '../../operations/life-cycle.js';
import {
  givesMemory,
  isBuilding,
  isKey,
  isPosition,
  isSerialiser,
  onlyPrints,
} from '../../operations/readers.js';
import { isAmbient, parametersOf, takesObject } from '../../roles/index.js';
import type { Composer } from '../search/composer.js';
import { ancestorsOf } from '../search/lifetimes.js';
import { rebound } from '../search/programs.js';
import { NO_OBJECT, positionOf, readerOf, type Check, type InputPlace } from './check-steps.js';

/** The readers tried after a call. More helps only with very wide classes, and each runs in every case. */
const MAX_GETTERS = 100;
const MAX_LOOKUPS = 40;
/** Three positions show an element that moved, and both its neighbours. */
const POSITIONS = [0, 1, 2];
/** The program's last inputs that a lookup is tried with. */
const MAX_KEYS = 4;
/** The call whose typical values a later call gets, so that they differ from those of the first calls. */
const LATER_POSITION = 5;

type Steps = readonly Step[];

export class CheckCandidates {
  /** Checks are told apart by their calls, so each reader has one for each key. */
  private readonly calls = new Map<Operation, Map<string, Call>>();

  /** Only operations that `accepts` lets through are offered. */
  constructor(
    private readonly composer: Composer,
    private readonly accepts: (operation: Operation) => boolean,
    /** Readers of shared state to try after any call, as for one whose last write to that state was deleted. */
    private readonly otherReaders: Operation[] = [],
  ) {}

  /** Every reader of the result, of the objects that the call may change, of their owners and of shared state. */
  direct(steps: Steps): Check[] {
    const tested = at(steps, testIndexOf(steps)).operation;
    const readers = [
      ...this.slotsOf(steps).flatMap((slot) =>
        this.readersOf(at(steps, slot).operation).map((reader) => ({ slot, reader })),
      ),
      ...unique([...this.composer.stateReadersAfter(tested), ...this.otherReaders])
        .filter(this.accepts)
        .map((reader) => ({ slot: NO_OBJECT, reader })),
    ];
    const checks = readers
      .filter(({ reader }) => reader !== tested)
      .flatMap(({ slot, reader }) => this.checksBy(reader, slot, steps));
    const kept = [
      ...checks.filter(({ key }) => !key).slice(0, MAX_GETTERS),
      ...checks.filter(({ key }) => key).slice(0, MAX_LOOKUPS),
    ];
    return sortedBy(kept, (check) => (this.mayChange(check) ? 1 : 0));
  }

  /** The getters of the objects that these checks return. */
  deeper(checks: Check[]): Check[] {
    return checks
      .flatMap((check) =>
        this.readersOf(readerOf(check))
          .filter(
            (reader) => !reader.result.object && parametersOf(reader).length === 1 && !onlyPrints(reader),
          )
          .map((reader) => ({ ...check, path: [...check.path, this.callOf(reader)] })),
      )
      .slice(0, MAX_GETTERS);
  }

  /** A call that adds to the object which the tested call changed, since a broken link shows only then. */
  laterCalls(steps: Steps): Call[] {
    const slot = this.changedBy(steps).find((each) => this.slotsOf(steps).includes(each));
    const producer = slot === undefined ? undefined : at(steps, slot).operation;
    if (slot === undefined || !producer?.result.object) return [];
    const used = steps.filter((step) => objectsOf(step)[0] === slot).map(({ operation }) => operation);
    const adders = this.composer.classNamed(producer.result.object.class).mutators.filter((operation) => {
      const [receiver, ...others] = objectArgumentsOf(operation);
      const takesOnlyValues = others.length === 0 && parametersOf(operation).every((each) => !each.observed);
      return (
        suggests(operation.name, 'adding') &&
        takesOnlyValues &&
        !isRelease(operation) &&
        receiver === operation.arguments[0] &&
        !!receiver &&
        this.composer.lifetimes.fits(producer, receiver) &&
        this.accepts(operation)
      );
    });
    // One that the program has used is known to fit this object.
    const [adder] = sortedBy(adders, (each) => (used.includes(each) ? 0 : each.arguments.length));
    const later = adder && {
      ...rebound(this.callOf(adder, 'later', LATER_POSITION), () => slot),
      releaser: undefined,
      isLaterCall: true,
    };
    return later && this.composer.lifetimes.usableAfter([...steps, later])?.[slot] ? [later] : [];
  }

  /** Whether the check may change what later ones see. */
  mayChange({ slot, path }: Check): boolean {
    const { operation } = at(path, 0);
    return slot === NO_OBJECT ? this.composer.sharedState.assigns(operation) : isBuilding(operation);
  }

  private changedBy(steps: Steps): number[] {
    const { operation, bindings } = at(steps, testIndexOf(steps));
    return operation.arguments.flatMap((argument, index) => {
      const slot = bindings[index];
      const mayChange =
        takesObject(argument) &&
        typeof slot === 'number' &&
        (argument.mutable || at(steps, slot).operation.form.kind === 'stub');
      return mayChange ? [slot] : [];
    });
  }

  private slotsOf(steps: Steps): number[] {
    const test = testIndexOf(steps);
    const usable = this.composer.lifetimes.usableAfter(steps) ?? [];
    const changed = this.changedBy(steps);
    return unique([
      ...(givesItself(at(steps, test).operation) ? [] : [test]),
      ...changed,
      ...changed.flatMap((slot) => [...ancestorsOf(steps, slot)]),
    ]).filter((slot) => usable[slot]);
  }

  private readersOf(producer: Operation): Operation[] {
    const made = producer.result.object;
    const observers = made ? this.composer.classNamed(made.class).observers : [];
    const fitting = observers.filter(
      (observer) =>
        this.composer.lifetimes.fits(producer, at(objectArgumentsOf(observer), 0)) && this.accepts(observer),
    );
    // An override and the method that it overrides are one getter.
    return uniqueBy(
      sortedBy(fitting, ({ callable }) => (!callable || callable.owner === made?.class ? 0 : 1)),
      (reader) => `${reader.name} ${parametersOf(reader).find(isKey)?.shape?.kind}`,
    );
  }

  /** A lookup is tried at the first positions, or with the keys that the program has used. */
  private checksBy(reader: Operation, slot: number, steps: Steps): Check[] {
    const index = parametersOf(reader).findIndex(isKey);
    const argument = reader.arguments[index];
    if (!argument) return [{ slot, path: [this.callOf(reader)] }];
    const withNumber = (number: number): Call => this.callOf(reader, `${number}`, 0, [index, BigInt(number)]);
    if (isPosition(argument))
      return POSITIONS.map((position) => ({ slot, path: [withNumber(position)], key: { index, position } }));
    // A serialiser's number is a set of options, and none is the plainest choice.
    if (isSerialiser(reader) && argument.shape?.kind === 'integer' && suggests(argument.name, 'options'))
      return [{ slot, path: [withNumber(0)] }];
    return sourcesFor(argument, reader, steps).map((source) => ({
      slot,
      path: [this.callOf(reader, `${source.step} ${source.index}`)],
      key: { index, source },
    }));
  }

  private callOf(operation: Operation, variant = '', position = 0, fixed?: [number, Value]): Call {
    const calls = memoised(this.calls, operation, () => new Map());
    return memoised(calls, variant, () => {
      const typical = this.composer.typicalValues(operation, position);
      return {
        operation,
        role: 'check',
        bindings: operation.arguments.map((each) =>
          takesObject(each) ? 0 : isAmbient(each) ? 'unset' : 'own',
        ),
        values: fixed ? typical.with(...fixed) : typical,
        releaser: givesMemory(operation) ? this.composer.releasersOf(operation)[0] : undefined,
      };
    });
  }
}

/** A reference that comes back from a method is as a rule the object itself. */
export function givesItself(operation: Operation): boolean {
  const made = operation.result.object;
  return (
    made?.holding === 'reference' &&
    objectArgumentsOf(operation).some((argument) => argument.mutable && argument.class === made.class)
  );
}

/** The inputs that could be this key: those of its name, or else all of its type. */
function sourcesFor(key: Argument, reader: Operation, steps: Steps): InputPlace[] {
  const typeOf = ({ shape }: Argument): string | undefined =>
    shape && (shape.kind === 'text' ? 'text' : spellResolved(withoutConst(shape.type)));
  const inputs = steps.flatMap(({ operation, bindings }, step) =>
    parametersOf(operation).flatMap((argument, index) =>
      bindings[index] === 'own' && isKey(argument) && typeOf(argument) === typeOf(key)
        ? [{ step, index, isNamesake: argument.name === key.name }]
        : [],
    ),
  );
  const namesakes = inputs.filter(({ isNamesake }) => isNamesake);
  // Any number would do for a threshold or a mode, and so none is better than another.
  const mayBeKey = key.shape?.kind === 'text' || suggests(reader.name, 'lookup');
  return (namesakes.length > 0 || !mayBeKey ? namesakes : inputs)
    .slice(-MAX_KEYS)
    .map(({ step, index }) => ({ step, index }));
}

/** Past the end of a container lies nothing that a caller may rely on. `seen` gives another check's result. */
export function liesPastTheEnd(check: Check, others: Check[], seen: (other: Check) => string[]): boolean {
  const position = positionOf(check);
  if (position === undefined) return false;
  const counter = others.find(
    (other) =>
      other.slot === check.slot &&
      other.after === check.after &&
      other.path.length === 1 &&
      !other.key &&
      suggests(readerOf(other).name, 'elementCount'),
  );
  return !!counter && seen(counter).some((count) => Number(count) <= position);
}
