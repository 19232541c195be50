// The state of a simulated team: its repository, the runs that wait, and what people have done that must last.
import { spawnSync } from 'node:child_process';
import { pullEvent, startProject, type Developer, type GitHubEvent } from '../../support/github-events.js';
import { enforce, type PushRule } from '../../support/github-rules.js';
import type { GitHub, PullRecord } from '../../support/github.js';
import { source } from '../simple-generator.js';

export const FILES = ['a', 'b', 'c'];
export const cfgOf = (file: string) => `tests/generated/src/${file}/${file}.cfg`;
const RULESETS: PushRule[][] = [
  [],
  [],
  ['linear'],
  [],
  ['no-force', 'no-deletion'],
  ['linear', 'no-force'],
  ['signed'],
];

/** A person's edit to a `.cfg`, known by a comment that it holds. */
export interface Edit {
  tag: string;
  /** The branch that it is meant for. */
  target: string;
  /** A person closed the follow-up that held it. */
  declined?: boolean;
}

export interface WaitingRun {
  event: GitHubEvent;
  label: string;
  /** The open pull request that it is about, if it is. */
  pull?: number;
}

export class World {
  readonly waiting: WaitingRun[] = [];
  readonly edits: Edit[] = [];
  /** Files whose tests may fail on main, because a person declined their update. */
  readonly excused = new Set<string>();
  /** The branches for which a person has declined a follow-up. */
  readonly declinedFor = new Set<string>();
  readonly log: string[] = [];
  private counter = 100;

  private constructor(
    readonly github: GitHub,
    readonly developer: Developer,
    private state: number,
    /** Without the workflow for pushes, people reach main only through pull requests. */
    readonly runsOnPush: boolean,
  ) {}

  static async start(seed: number) {
    const sources = FILES.map((file) => [
      `src/${file}.c`,
      source({ [`${file}1`]: 1, [`${file}2`]: 2, [`${file}fixed`]: 7 }),
    ]);
    const { github, developer, firstPush } = await startProject(Object.fromEntries(sources));
    const rules = RULESETS[seed % RULESETS.length]!;
    if (rules.length > 0) enforce(github, ...rules);
    const world = new World(github, developer, seed, seed % 3 !== 0);
    world.waiting.push({ event: firstPush, label: 'the first push' });
    return world;
  }

  /** From 0 up to 1. The same seed gives the same sequence. */
  random() {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[Math.floor(this.random() * items.length)];
  }

  /** A number that was not given before. */
  fresh() {
    return ++this.counter;
  }

  /** People's pull requests. */
  pulls(state: PullRecord['state']) {
    const followUps = this.github.followUps();
    return this.github.pulls.filter((pull) => pull.state === state && !followUps.includes(pull));
  }

  openFollowUps() {
    return this.github.followUps().filter(({ state }) => state === 'open');
  }

  /** The tree of a merge, or nothing if it conflicts. */
  mergeTree(first: string, second: string) {
    const { status, stdout } = spawnSync('git', ['merge-tree', '--write-tree', first, second], {
      cwd: this.github.bare,
      encoding: 'utf8',
    });
    return status === 0 ? stdout.trim() : undefined;
  }

  /** As on GitHub, a pull request that has conflicts starts no run. */
  pullChanged(pull: PullRecord, before?: string) {
    if (pull.state !== 'merged' && !this.mergeTree(pull.into, this.github.headOf(pull))) return;
    // The workflow has `cancel-in-progress`, but the older run may be past cancelling.
    const older = this.waiting.findIndex((run) => run.pull === pull.number);
    if (older >= 0 && this.random() < 0.7) this.waiting.splice(older, 1);
    const event = pullEvent(this.github, pull, before);
    this.waiting.push({
      event,
      label: `#${pull.number} (${pull.state})`,
      pull: pull.state === 'open' ? pull.number : undefined,
    });
  }

  pushed(event: GitHubEvent) {
    this.github.followBranches();
    const branch = event.ref.replace('refs/heads/', '');
    if (branch === 'main' && this.runsOnPush)
      this.waiting.push({ event, label: `the push of ${event.sha.slice(0, 7)}` });
    const pull = this.pulls('open').find((each) => each.branch === branch);
    if (pull) this.pullChanged(pull, event.payload.before as string);
  }
}
