// Follows objects through a driver's calls, and tells for each call the earlier ones that led to it.
import type { Session } from '../explore/session.js';
import { suggests } from '../model/guesses.js';
import { at, sortedBy, unique } from '../model/lists.js';
import type { ArgumentOf, Operation } from '../model/operation.js';
import type { Binding, Call, Program } from '../model/scenario.js';
import { isRelease, objectArgumentsOf } from '../operations/life-cycle.js';
import { isAmbient, takesObject } from '../roles/index.js';
import { NULL_ADDRESS, type LoggedCall } from './calls.js';
import { Effects } from './effects.js';

/** A call whose objects are all known. */
export interface Event extends Pick<LoggedCall, 'operation' | 'result' | 'threw'> {
  order: number;
  values: Call['values'];
  /** For each argument: the call that gave the driver its object, or what else stood there. */
  sources: (Event | Exclude<Binding, number>)[];
  /** The earlier calls that changed its objects, those connected with them, or globals that it reads. */
  causes: Event[];
}

/** Objects that were passed to one call together. They may refer to each other, so a change to one may show in another. */
interface AliasGroup {
  changes: Event[];
  mergedInto?: AliasGroup;
}

/** Of a longer history, the beginning and the end are kept. */
const MAX_CHANGES = 64;
const MAX_GLOBAL_WRITES = 16;

const isEvent = (source: Event['sources'][number]): source is Event => typeof source === 'object';

/**
 * An address stands for the object of the latest call that gave it out. So no destructor or `free`
 * has to be seen: memory that is used again comes to the driver through another call.
 */
export class History {
  /** By address, latest first, one for each class that the object was given out as. */
  private readonly producersAt = new Map<string, Event[]>();
  private readonly groups = new WeakMap<Event, AliasGroup>();
  private readonly effects: Effects;
  private globalWrites: Event[] = [];
  private count = 0;

  constructor(private readonly session: Session) {
    this.effects = new Effects(session.plan.unit);
  }

  /** Undefined for a call that no case can repeat. */
  add(call: LoggedCall): Event | undefined {
    const { operation, values, made } = call;
    const sources = operation.arguments.map((_, index) => this.sourceOf(operation, index, call));
    if (!values || !sources.every((source) => source !== undefined)) {
      if (made) this.producersAt.delete(made);
      return undefined;
    }
    const group = this.merged([...sources.filter(isEvent), ...this.earlierProducers(operation, made)]);
    const globalWrites = this.globalWrites.filter((other) =>
      this.effects.dependsOn(operation, other.operation),
    );
    const event = {
      ...call,
      order: this.count++,
      values,
      sources,
      causes: [...group.changes, ...globalWrites],
    };
    this.groups.set(event, group);
    // Only the call under test may throw.
    if (call.threw) return event;

    if (this.effects.changesObjects(operation)) group.changes = bounded([...group.changes, event]);
    if (this.effects.isGlobalSetter(operation))
      this.globalWrites = [...this.globalWrites, event].slice(-MAX_GLOBAL_WRITES);
    if (isRelease(operation)) for (const address of call.addresses) this.producersAt.delete(address ?? '');
    if (made && made !== NULL_ADDRESS && operation.result.object) this.noteProducer(made, event);
    return event;
  }

  /** The call as the test step, after all that led to it. Undefined if that is more than `maxSteps`. */
  programOf(last: Event, maxSteps: number): Program | undefined {
    const needed = new Set([last, ...last.causes]);
    for (const event of needed) {
      if (needed.size > maxSteps) return undefined;
      for (const source of event.sources.filter(isEvent)) needed.add(source);
    }
    const events = sortedBy(needed, ({ order }) => order);
    let program: Program | undefined = [];
    for (const event of events) {
      const bindings = event.sources.map((source) => (isEvent(source) ? events.indexOf(source) : source));
      const role = event === last ? 'test' : 'setup';
      program = this.session.composer.append(program, event.operation, role, {
        given: new Map(bindings.entries()),
      });
      if (!program) return undefined;
      const call = at(program, -1);
      const values = call.values.map((unused, index) =>
        bindings[index] === 'own' ? event.values[index] : unused,
      );
      program = program.with(-1, { ...call, values });
    }
    return program;
  }

  private sourceOf(
    operation: Operation,
    index: number,
    call: LoggedCall,
  ): Event['sources'][number] | undefined {
    const argument = at(operation.arguments, index);
    const address = call.addresses[index] ?? '';
    if (isAmbient(argument)) return 'unset';
    if (!takesObject(argument)) return address === NULL_ADDRESS ? 'null' : 'own';
    if (address === NULL_ADDRESS) return argument.pass === 'pointer' ? 'null' : undefined;
    const producer = this.producersAt
      .get(address)
      ?.find((event) => this.session.composer.lifetimes.fits(event.operation, argument));
    const mayBeBare = !producer || producer.operation.form.kind === 'zeroed';
    return (mayBeBare && this.declared(operation, argument, address)) || producer;
  }

  /** A plain C variable has no producing call, so its declaration is inferred from the call that initialises it. */
  private declared(user: Operation, argument: ArgumentOf<'object'>, address: string): Event | undefined {
    const { initializers, producers } = this.session.composer.classNamed(argument.class);
    const operation = producers.find(({ form }) => form.kind === 'zeroed');
    if (!initializers.includes(user)) return undefined;
    return operation && this.add({ operation, values: [], addresses: [], made: address, threw: false });
  }

  /** A function such as `instance()` gives out the same object again, with its history. */
  private earlierProducers(operation: Operation, address = ''): Event[] {
    const findsAgain =
      objectArgumentsOf(operation).length === 0 &&
      operation.result.object?.holding !== 'value' &&
      operation.arguments.every(isAmbient) &&
      !suggests(operation.name, 'creation');
    return findsAgain ? (this.producersAt.get(address) ?? []) : [];
  }

  private noteProducer(address: string, event: Event): void {
    const made = event.operation.result.object;
    const stillValid = (this.producersAt.get(address) ?? []).filter((other) => {
      const earlier = other.operation.result.object;
      const isReplaced = earlier?.class === made?.class && earlier?.const === made?.const;
      return !isReplaced && this.groupOf(other) === this.groupOf(event);
    });
    this.producersAt.set(address, [event, ...stillValid]);
  }

  private groupOf(event: Event): AliasGroup {
    let group = this.groups.get(event) ?? { changes: [] };
    while (group.mergedInto) group = group.mergedInto;
    this.groups.set(event, group);
    return group;
  }

  private merged(events: Event[]): AliasGroup {
    const [first = { changes: [] }, ...others] = unique(events.map((event) => this.groupOf(event)));
    for (const other of others) {
      first.changes = bounded(sortedBy([...first.changes, ...other.changes], ({ order }) => order));
      other.mergedInto = first;
    }
    return first;
  }
}

function bounded(changes: Event[]): Event[] {
  return changes.toSpliced(MAX_CHANGES / 2, Math.max(0, changes.length - MAX_CHANGES));
}
