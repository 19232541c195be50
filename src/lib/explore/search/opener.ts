// Adds the steps that bring a variable into the state that a call needs: formatted, open or closed.
import { at } from '../../model/lists.js';
import type { ArgumentOf, Operation, Protocol } from '../../model/operation.js';
import type { Binding, Program } from '../../model/scenario.js';
import { takesObject } from '../../roles/index.js';
import type { Random } from '../../values/random.js';
import type { Protocols } from './protocols.js';

type ObjectArgument = ArgumentOf<'object'>;

/** What this needs of the composer. */
interface Builder {
  isAvailable(operation: Operation): boolean;
  append(
    program: Program,
    operation: Operation,
    role: 'setup',
    options: { given: Map<number, Binding>; random?: Random; depth: number },
  ): Program | undefined;
  supply(program: Program, argument: ObjectArgument, consumer: Operation): [Program, number] | undefined;
}

/** One argument of a call that is being added. */
interface Need {
  operation: Operation;
  index: number;
  /** Those of the arguments before it. */
  bindings: Binding[];
  given?: Binding;
  random?: Random;
  depth: number;
}

/** How often a random program takes a file that it has. Calls on one file build on each other; a second is rarer. */
const REUSE_CHANCE = { toUse: 0.9, toOpen: 0.5 };
/** Otherwise any opener. The others take more arguments, and fail more often. */
const SIMPLEST_OPENER_CHANCE = 0.8;

export class Opener {
  constructor(
    private readonly builder: Builder,
    private readonly protocols: Protocols,
  ) {}

  supplies({ class: key }: ObjectArgument): boolean {
    return !this.protocols.isEmpty && (!!this.protocols.of(key) || this.protocols.isConfiguration(key));
  }

  /** The program with the steps added, and the slot for the argument. */
  supply(program: Program, need: Need): [Program, number] | undefined {
    const { operation, index } = need;
    const argument = operation.arguments[index];
    if (!takesObject(argument)) return undefined;
    const protocol = this.protocols.of(argument.class);
    const step = this.protocols.stepOf(operation);
    const does = protocol && step?.protocol === protocol && protocol.index === index ? step.does : undefined;
    const opens = does === 'open' || does === 'format';
    const known = typeof need.given === 'number' ? need.given : this.pick(program, argument, need, opens);
    const [steps, slot] =
      known === undefined ? (this.builder.supply(program, argument, operation) ?? []) : [program, known];
    if (!steps || slot === undefined) return undefined;
    if (!protocol || !this.protocols.ofSlot(steps, slot)) return [steps, slot];

    const wantsClosed = opens || this.protocols.takesClosed(operation, index);
    let ready = wantsClosed ? this.closed(steps, slot, need) : this.opened(steps, slot, protocol, need);
    const { formatter } = protocol;
    if (ready && does === 'open' && formatter && !ready.some((call) => call.operation === formatter))
      ready = this.call(ready, formatter, new Map([[0, slot]]), need);
    return ready && [ready, slot];
  }

  /** A program has one file system and one configuration, and may have several files. */
  private pick(program: Program, argument: ObjectArgument, need: Need, opens: boolean): number | undefined {
    const { random, bindings } = need;
    const slots = [...program.keys()].filter(
      (slot) =>
        at(program, slot).operation.result.object?.class === argument.class && !bindings.includes(slot),
    );
    if (this.protocols.of(argument.class)?.index !== 1 || slots.length === 0) return slots[0];
    if (!random) return opens ? undefined : slots.at(-1);
    return random.chance(opens ? REUSE_CHANCE.toOpen : REUSE_CHANCE.toUse) ? random.pick(slots) : undefined;
  }

  private opened(steps: Program, slot: number, protocol: Protocol, need: Need): Program | undefined {
    if (this.protocols.openAfter(steps)?.has(slot)) return steps;
    const { random, bindings, operation } = need;
    const openers = protocol.openers.filter((each) => this.builder.isAvailable(each));
    const opener =
      openers.length > 1 && random && !random.chance(SIMPLEST_OPENER_CHANCE)
        ? random.pick(openers)
        : openers[0];
    const given = new Map<number, Binding>([[protocol.index, slot]]);
    const [owner, first] = [opener?.arguments[0], operation.arguments[0]];
    const hasOwner = takesObject(owner) && takesObject(first) && owner.class === first.class;
    if (protocol.index === 1 && hasOwner && typeof bindings[0] === 'number') given.set(0, bindings[0]);
    return this.call(steps, opener, given, need);
  }

  private closed(steps: Program, slot: number, need: Need): Program | undefined {
    const open = this.protocols.openAfter(steps);
    const protocol = this.protocols.ofSlot(steps, slot);
    if (!open?.has(slot) || !protocol) return steps;
    const given = new Map<number, Binding>([[0, open.get(slot) ?? slot]]).set(protocol.index, slot);
    return this.call(steps, protocol.closers[0], given, need);
  }

  /** Before a call closes an owner, what is open within it is closed. */
  withPartsClosed(
    steps: Program,
    operation: Operation,
    [owner]: Binding[],
    depth: number,
  ): Program | undefined {
    const step = this.protocols.stepOf(operation);
    const open = step?.does === 'close' && step.protocol.index === 0 && this.protocols.openAfter(steps);
    let closed: Program | undefined = steps;
    for (const [slot, within] of open || [])
      if (within === owner)
        closed &&= this.closed(closed, slot, { operation, index: 0, bindings: [], depth });
    return closed;
  }

  private call(
    steps: Program,
    operation: Operation | undefined,
    given: Map<number, Binding>,
    { random, depth }: Need,
  ): Program | undefined {
    return operation && this.builder.isAvailable(operation)
      ? this.builder.append(steps, operation, 'setup', { given, random, depth: depth + 1 })
      : undefined;
  }
}
