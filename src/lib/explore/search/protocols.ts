// Which variables of a program are open, and whether it uses one that is not.
import { suggests } from '../../model/guesses.js';
import { at } from '../../model/lists.js';
import {
  isSnapshot,
  type ObjectClass,
  type Operation,
  type Plan,
  type Protocol,
} from '../../model/operation.js';
import type { Step } from '../../model/scenario.js';
import { classOf, isRelease, objectArgumentsOf } from '../../operations/life-cycle.js';
import { makesDevice } from '../../operations/makers.js';
import { protocolStepOf, protocolStepsOf, type ProtocolStep } from '../../operations/protocols.js';

type Steps = readonly Step[];

/** For each open slot, the slot in which it was opened. */
export type OpenSlots = Map<number, number | undefined>;

/** Enough to mount a file system, open two files, and do it all once more. */
const MAX_PROTOCOL_STEPS = 12;

export class Protocols {
  readonly hasDevice: boolean;
  private readonly byClass = new Map<string, Protocol>();

  constructor(private readonly plan: Plan) {
    for (const { key, protocol } of plan.classes.values()) if (protocol) this.byClass.set(key, protocol);
    this.hasDevice = [...plan.operations.values()].some(makesDevice);
  }

  get isEmpty(): boolean {
    return this.byClass.size === 0;
  }

  /** Owners come before what is opened within them. */
  all(): [string, Protocol][] {
    return [...this.byClass].sort(([, first], [, second]) => first.index - second.index);
  }

  of(key: string | undefined): Protocol | undefined {
    return this.byClass.get(key ?? '');
  }

  ofSlot(steps: Steps, slot: number): Protocol | undefined {
    const { form, result } = at(steps, slot).operation;
    return form.kind === 'zeroed' ? this.of(result.object?.class) : undefined;
  }

  stepOf(operation: Operation): ProtocolStep | undefined {
    const step = protocolStepOf(this.plan, operation);
    return step && this.byClass.has(step.key) ? step : undefined;
  }

  drop(key: string): void {
    this.byClass.delete(key);
  }

  /** Whether a file system is mounted with an object of this class. */
  isConfiguration(key: string): boolean {
    for (const [mounted, { openers, index }] of this.byClass) {
      const taken = index === 0 && mounted !== key ? objectArgumentsOf(at(openers, 0)) : [];
      if (taken.some((argument) => argument.class === key)) return true;
    }
    return false;
  }

  /** The members of an open object are its own affair, so no case fills or checks them. */
  narrowed(objectClass: ObjectClass): ObjectClass {
    const { key, producers, observers } = objectClass;
    if (this.byClass.has(key)) {
      return {
        ...objectClass,
        producers: producers.filter(({ form }) => form.kind === 'zeroed'),
        observers: observers.filter(({ form }) => !isSnapshot(form)),
      };
    }
    if (!this.isConfiguration(key)) return objectClass;
    // A configuration that is all zero describes no device.
    const devices = producers.filter(makesDevice);
    const others = producers.filter(({ form }) => form.kind !== 'zeroed');
    const [fitting = producers] = [devices, others].filter((list) => list.length > 0);
    return { ...objectClass, producers: fitting };
  }

  /** Undefined if a step uses what is not open, opens what is, or closes an owner before its parts. */
  openAfter(steps: Steps): OpenSlots | undefined {
    const open: OpenSlots = new Map();
    for (const { operation, bindings } of steps) {
      const step = this.stepOf(operation);
      const owner = typeof bindings[0] === 'number' ? bindings[0] : undefined;
      for (let index = 0; index < bindings.length; index++) {
        const slot = bindings[index];
        const protocol = typeof slot === 'number' && this.ofSlot(steps, slot);
        if (!protocol) continue;
        const isSubject = step?.protocol === protocol && protocol.index === index;
        if (isSubject && step.does !== 'close') {
          // A case has one device, so two mounted file systems would overwrite each other.
          const isTaken =
            index === 0 && [...open.keys()].some((each) => this.ofSlot(steps, each) === protocol);
          if (open.has(slot) || isTaken) return undefined;
          if (step.does === 'open') open.set(slot, index === 0 ? undefined : owner);
        } else if (!open.has(slot)) {
          if (isSubject || !this.takesClosed(operation, index)) return undefined;
        } else if (index === 1 && protocol.index === 1 && open.get(slot) !== owner) return undefined;
        else if (isSubject) {
          if ([...open.values()].includes(slot)) return undefined;
          open.delete(slot);
        }
      }
    }
    return open;
  }

  /** Whether the call may be given a file system that is not mounted. */
  takesClosed(operation: Operation, index: number): boolean {
    const [subject, ...others] = objectArgumentsOf(operation);
    if (index > 0 || this.of(subject?.class)?.index !== 0 || this.stepOf(operation)) return false;
    return (
      classOf(this.plan, subject?.class ?? '').initializers.includes(operation) ||
      isRelease(operation) ||
      (suggests(operation.name, 'setting') && others.some((other) => !this.of(other.class)))
    );
  }
}

/** The length of a program without the steps that a protocol demands. */
export function ownStepsOf(plan: Plan, steps: Steps): number {
  const demanded = protocolStepsOf(plan);
  if (demanded.size === 0) return steps.length;
  const isDemanded = ({ operation }: Step): boolean =>
    demanded.has(operation) ||
    makesDevice(operation) ||
    !!plan.classes.get(operation.result.object?.class ?? '')?.protocol;
  return steps.length - Math.min(MAX_PROTOCOL_STEPS, steps.filter(isDemanded).length);
}
