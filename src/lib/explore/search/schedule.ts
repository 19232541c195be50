import { sumOf } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import { takesObject } from '../../roles/index.js';
import type { Run } from '../explorer/run.js';
import { effortOf } from './budget.js';

/** What the search still lacks for an operation. */
export interface Need {
  /** No program for it has run well yet. */
  hasNoProgram: boolean;
  /** The weight of the uncovered lines that it may reach. */
  uncovered: number;
}

/** What a run added to the corpus: a new edge, another new feature, or only a way to an old one. */
export type Gain = 'edge' | 'feature' | 'none';

interface Progress {
  operation: Operation;
  isPrimary: boolean;
  /** Effort since it last reached something new. */
  idle: number;
  timeouts: number;
  /** Of its last run. */
  effort: number;
}

/** One timeout may be due to one input, and each further one costs seconds of waiting. */
const MAX_TIMEOUTS = 2;
/** An operation with no program gets no case at all, so it weighs as much as nine uncovered lines. */
const NEED_WITHOUT_PROGRAM = 3;
/** Above zero, since a covered callable still has boundaries to find. More takes from the uncovered ones. */
const NEED_WITH_PROGRAM = 0.3;
/** The idle effort that halves an operation's weight. Less leaves hard branches sooner; more dwells on dead code. */
const IDLE_TO_HALVE = 250;
/** More than a crash costs. */
const SLOW_EFFORT = 8;
/** How much of its idle effort an operation keeps after a gain. Lesser features are many, and must not hold the search. */
const IDLE_KEPT: Record<Gain, number> = { edge: 0, feature: 0.7, none: 0.95 };

/** Divides each batch among the operations: most to those that lack most and gained last. */
export class Schedule {
  private readonly progress: Map<Operation, Progress>;

  /** The `primary` operations together get at least half of every batch. */
  constructor(
    operations: Operation[],
    primary: Operation[],
    /** Some call can set global state, so even an operation with no arguments has more than one program. */
    private readonly hasGlobalSetters: boolean,
  ) {
    this.progress = new Map(
      operations.map((operation) => [
        operation,
        { operation, isPrimary: primary.includes(operation), idle: 0, timeouts: 0, effort: 1 },
      ]),
    );
  }

  get size(): number {
    return this.progress.size;
  }

  isPrimary(operation: Operation): boolean {
    return this.progress.get(operation)?.isPrimary ?? false;
  }

  /** Charges a run to the operation that it tests, and a timeout to the one that blocked. */
  charge(program: Program, run: Run): void {
    const tested = this.progress.get(testStepOf(program).operation);
    if (tested) {
      tested.effort = effortOf(run);
      tested.idle += tested.effort;
    }
    if (run.outcome !== 'timeout') return;
    const lastCall = program[run.step];
    const blocking = (lastCall && this.progress.get(lastCall.operation)) ?? tested;
    if (blocking) blocking.timeouts++;
  }

  reward(operation: Operation, gain: Gain): void {
    const progress = this.progress.get(operation);
    if (progress) progress.idle *= IDLE_KEPT[gain];
  }

  /** Whether the program makes a call that has timed out too often to be tried again. */
  mayBlock(program: Program): boolean {
    return program.some(({ operation }) => (this.progress.get(operation)?.timeouts ?? 0) >= MAX_TIMEOUTS);
  }

  /** Each operation's part of the next batch. They add up to 1, or to 0 if no primary operation can be varied. */
  fractions(needOf: (operation: Operation) => Need): { operation: Operation; fraction: number }[] {
    const weighted = [...this.progress.values()].map((progress) => ({
      ...progress,
      weight: this.weightOf(progress, needOf(progress.operation)),
    }));
    const primary = sumOf(weighted, ({ isPrimary, weight }) => (isPrimary ? weight : 0));
    const others = sumOf(weighted, ({ isPrimary, weight }) => (isPrimary ? 0 : weight));
    const scale = others > primary ? primary / others : 1;
    const total = primary + others * scale || 1;
    return weighted.map(({ operation, isPrimary, weight }) => ({
      operation,
      fraction: (isPrimary ? weight : weight * scale) / total,
    }));
  }

  private weightOf(
    { operation, idle, timeouts, effort }: Progress,
    { hasNoProgram, uncovered }: Need,
  ): number {
    // No state lets a callable out of an endless loop. One that a fake can stop has an argument for that.
    const canVary =
      (this.hasGlobalSetters && !operation.callable?.definition?.facts.loopsForever) ||
      operation.arguments.some((argument) => argument.shape || takesObject(argument));
    if (!canVary || timeouts >= MAX_TIMEOUTS) return 0;
    // The square root keeps one large callable from taking the whole batch.
    const need = (hasNoProgram ? NEED_WITHOUT_PROGRAM : NEED_WITH_PROGRAM) + Math.sqrt(uncovered);
    // One that has only hung gets its share as effort and not as programs, or one batch would spend the whole budget.
    const slowness = hasNoProgram && effort > SLOW_EFFORT ? effort : 1;
    return need / (1 + idle / IDLE_TO_HALVE) / slowness;
  }
}
