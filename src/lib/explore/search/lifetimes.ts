import { suggests } from '../../model/guesses.js';
import { at } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { ArgumentOf, Operation, Plan } from '../../model/operation.js';
import { objectsOf, type Step } from '../../model/scenario.js';
import { RAW_MEMORY } from '../../operations/objects.js';
import { classOf, isCreation, isRelease, objectArgumentsOf } from '../../operations/life-cycle.js';
import { takesObject } from '../../roles/index.js';
import { Protocols } from './protocols.js';

// No sanitizer sees the use of an iterator that points past the end of a tree or list.
const FOR_THE_END = /^operator_(equal|not_equal|less|greater|minus|decrement)/;

type Steps = readonly Step[];

/** What an operation's name and types suggest that it does to objects. */
interface ObjectEffects {
  clears: boolean;
  /** The argument that it makes a part of another, or -1. */
  adds: number;
  /** Its result is a part of its first object. */
  givesPart: boolean;
  givesTheEnd: boolean;
  takesTheEnd: boolean;
  /** For each argument, whether its object is gone after the call. */
  consumes: boolean[];
}

/** Finds misuse of objects without running the program, since a sanitizer would not see all of it. */
export class Lifetimes {
  private readonly effects = new Map<Operation, ObjectEffects>();

  readonly protocols: Protocols;

  constructor(private readonly plan: Plan) {
    this.protocols = new Protocols(plan);
  }

  /** For each step, whether its object may be used after all of them. Undefined if one of them misuses an object. */
  usableAfter(steps: Steps): boolean[] | undefined {
    const usable: boolean[] = [];
    const bare: boolean[] = [];
    /** Objects that are a part of another. */
    const placed: boolean[] = [];
    // This runs several times for each program of a search, and indexed loops are faster than iterators.
    for (let position = 0; position < steps.length; position++) {
      const step = at(steps, position);
      const { operation, bindings } = step;
      if (step.role === 'setup' && this.makesCycle(steps, step)) return undefined;
      const effects = this.effectsOf(operation);
      const added = bindings[effects.adds];
      if (typeof added === 'number') {
        // A method may well move what it is given, but a C function assumes that it has no owner yet.
        if (placed[added] && (step.role === 'setup' || operation.callable?.kind === 'function'))
          return undefined;
        placed[added] = true;
      }
      placed[position] = effects.givesPart;
      for (let index = 0; index < bindings.length; index++) {
        const slot = bindings[index];
        const argument = operation.arguments[index];
        if (typeof slot !== 'number' || !takesObject(argument)) continue;
        const initializes = bare[slot] && this.classAt(steps, slot).initializers.includes(operation);
        if (!(usable[slot] || initializes) || !this.fits(at(steps, slot).operation, argument))
          return undefined;
        if (!effects.takesTheEnd && this.effectsOf(at(steps, slot).operation).givesTheEnd) return undefined;
        // A pool takes back only the memory that it gave out.
        const isPooled = argument.class === RAW_MEMORY && index > 0 && operation.callable?.kind === 'method';
        if (isPooled && at(steps, slot).bindings[0] !== bindings[0]) return undefined;
        bare[slot] = false;
        // What a head points to is in a list, and must not be added to another.
        if (argument.pass === 'address') placed[slot] = true;
        // A pointer into another's list is not its head, and a call that takes it for one breaks that list.
        usable[slot] = !effects.consumes[index] && (argument.pass !== 'address' || isHead(at(steps, slot)));
        if (argument.mutable && effects.clears) this.forgetBorrowed(steps, slot, usable);
      }
      const isVariable = operation.form.kind === 'zeroed' || operation.form.kind === 'filled';
      bare[position] = isVariable && this.classAt(steps, position).initializers.length > 0;
      usable[position] = !!operation.result.object && !bare[position];
    }
    if (this.protocols.isEmpty) return usable;
    const open = this.protocols.openAfter(steps);
    return open && usable.map((is, slot) => is && (open.has(slot) || !this.protocols.ofSlot(steps, slot)));
  }

  /** From now on the variables of this class are used without being opened. */
  dropProtocol(key: string): void {
    this.protocols.drop(key);
    this.effects.clear();
  }

  isSound(steps: Steps): boolean {
    return this.usableAfter(steps) !== undefined;
  }

  /** Whether the object that `producer` makes can be given as this argument. */
  fits(producer: Operation, argument: ArgumentOf<'object'>): boolean {
    const made = producer.result.object;
    if (!made || (made.const && argument.mutable) || (argument.producer && argument.producer !== producer))
      return false;
    if (argument.pass === 'address' && (made.holding !== 'pointer' || made.class !== argument.class))
      return false;
    if ((argument.pass === 'unique' || argument.pass === 'move') && made.holding !== 'value') return false;
    return classOf(this.plan, made.class).kinds.includes(argument.class);
  }

  /** Whether it may put an object into itself or into one of its own parts. No test is prepared that way. */
  private makesCycle(steps: Steps, { operation, bindings }: Step): boolean {
    const [first] = bindings;
    const [receiver] = operation.arguments;
    if (typeof first !== 'number' || !takesObject(receiver) || !receiver.mutable) return false;
    return operation.arguments.some((argument, index) => {
      const slot = bindings[index];
      const isLinked = index > 0 && typeof slot === 'number' && takesObject(argument) && argument.mutable;
      return isLinked && argument.class === receiver.class && ancestorsOf(steps, first).has(slot);
    });
  }

  private classAt(steps: Steps, slot: number): ReturnType<typeof classOf> {
    return classOf(this.plan, at(steps, slot).operation.result.object?.class ?? '');
  }

  private consumes(operation: Operation, argument: ArgumentOf<'object'>): boolean {
    // What was closed may be opened again.
    if (this.protocols.stepOf(operation)) return false;
    if (argument.pass === 'move' || argument.pass === 'unique' || isRelease(operation)) return true;
    // A handle that comes back from a call may have moved, even when this time it did not.
    const isHandle = !this.plan.unit.records.has(argument.class);
    const givesItUp =
      operation.result.object?.class === argument.class ||
      (argument.class === RAW_MEMORY && !!operation.callable);
    return isHandle && !argument.type.const && argument.mutable && givesItUp;
  }

  private effectsOf(operation: Operation): ObjectEffects {
    return memoised(this.effects, operation, () => {
      const { name, arguments: planned, result } = operation;
      const [receiver, ...others] = objectArgumentsOf(operation);
      const last = others.at(-1);
      const isRecord = this.plan.unit.records.has(result.object?.class ?? '');
      return {
        clears: suggests(name, 'clearing'),
        givesTheEnd: suggests(name, 'pastTheEnd'),
        takesTheEnd: FOR_THE_END.test(name),
        consumes: planned.map((argument) => takesObject(argument) && this.consumes(operation, argument)),
        adds:
          last?.mutable && last.pass === 'pointer' && suggests(name, 'adding') ? planned.indexOf(last) : -1,
        givesPart:
          !!receiver &&
          isRecord &&
          result.object?.holding === 'pointer' &&
          (suggests(name, 'adding') || !(suggests(name, 'creation') || suggests(name, 'takingOut'))),
      };
    });
  }

  /** Objects that nothing releases belong to an owner, which may keep them in a pool of its own. */
  private forgetBorrowed(steps: Steps, cleared: number, usable: boolean[]): void {
    const family = ancestorsOf(steps, cleared);
    usable.forEach((isUsable, slot) => {
      const made = at(steps, slot).operation.result.object;
      if (!isUsable || family.has(slot) || made?.holding === 'value' || made?.holding === 'smart') return;
      const related = [...ancestorsOf(steps, slot)].some((ancestor) => family.has(ancestor));
      if (related && !this.classAt(steps, slot).releasers.some(({ callable }) => callable))
        usable[slot] = false;
    });
  }
}

const isHead = (made: Step): boolean => isCreation(made.operation) && objectsOf(made).length === 0;

/** A slot and the slots that its object was made from. */
export function ancestorsOf(steps: Steps, slot: number): Set<number> {
  const found = new Set([slot]);
  for (const each of found) for (const parent of objectsOf(at(steps, each))) found.add(parent);
  return found;
}
