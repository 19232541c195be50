// What must hold after every step. Each check throws with what it found.
import { spawnSync } from 'node:child_process';
import { failingCases, functionsAt } from '../simple-generator.js';
import { cfgOf, FILES, type World } from './world.js';

const inBare = ({ github }: World, ...args: string[]) => spawnSync('git', args, { cwd: github.bare }).stdout;

export function tagsOn(world: World, revisions: string[]) {
  return new Set(
    inBare(world, 'grep', '-h', '-o', '-E', 'edit-[0-9]+-by-hand', ...revisions, '--', 'tests')
      .toString()
      .split('\n'),
  );
}

function failingIn(world: World, tree: string, files: string[]) {
  const functions = functionsAt(world.github.bare, tree);
  return files.flatMap((file) =>
    failingCases(
      inBare(world, 'cat-file', 'blob', `${tree}:${cfgOf(file)}`),
      functions.get(`src/${file}.c`),
    ).map((each) => ({ file, ...each })),
  );
}

export class Invariants {
  /** How often each had something to check. */
  readonly checked = { edits: 0, posts: 0, passing: 0, green: 0 };
  private readonly descriptions = new Map<number, string>();

  constructor(private readonly world: World) {}

  /** `isAtRest`: no run is waiting or under way, so the action has had its say on all that people did. */
  checkAll(isAtRest: boolean) {
    this.noEditIsLost(isAtRest);
    this.noPostIsDoubled(isAtRest);
    this.nothingCalledPassingFails();
    if (isAtRest) this.followUpsTurnMainGreen();
  }

  private noEditIsLost(isAtRest: boolean) {
    const { world } = this;
    if (world.edits.length === 0) return;
    this.checked.edits++;
    const anywhere = tagsOn(world, world.github.git('branch', '--format=%(refname)').split('\n'));
    const lost = world.edits.find(({ tag }) => !anywhere.has(tag));
    if (lost) throw new Error(`${lost.tag} is on no branch.`);
    if (!isAtRest) return;
    const proposed = world.openFollowUps().filter(({ into }) => into === 'main');
    const inReach = tagsOn(world, ['main', ...proposed.map(({ branch }) => branch)]);
    const stranded = world.edits.find(
      ({ tag, target, declined }) => target === 'main' && !declined && !inReach.has(tag),
    );
    if (stranded) throw new Error(`${stranded.tag} is neither on main nor in a follow-up for it.`);
  }

  private noPostIsDoubled(isAtRest: boolean) {
    const { github } = this.world;
    const posts = [
      ...github.comments.map(
        ({ pull, body }) =>
          `#${pull} ${body.startsWith('<!--') ? 'the report' : body.split(' ', 2).join(' ')}`,
      ),
      ...github.reviewComments.map(({ pull, body }) => `#${pull} ${/subject=\w+ claim=\w+/.exec(body)?.[0]}`),
      ...(isAtRest ? this.world.openFollowUps().map(({ into }) => `a follow-up for ${into}`) : []),
    ];
    if (posts.length > 0) this.checked.posts++;
    const doubled = posts.find((post, index) => posts.indexOf(post) < index);
    if (doubled) throw new Error(`Posted twice: ${doubled}`);
  }

  /** A description is checked when it is written: a person may add a failing case afterwards. */
  private nothingCalledPassingFails() {
    const { world } = this;
    for (const { number, body, branch } of world.openFollowUps()) {
      if (this.descriptions.get(number) === body) continue;
      this.descriptions.set(number, body);
      const [, commit] = /^<!-- askeleton source=(\w+).*\n.*passing/m.exec(body) ?? [];
      if (!commit) continue;
      this.checked.passing++;
      const tree = world.mergeTree(commit, branch);
      if (!tree) throw new Error(`#${number} conflicts with the commit that it is said to pass on.`);
      const changed = world.github.git('diff', '--name-only', commit, tree).split('\n');
      const [failing] = failingIn(
        world,
        tree,
        FILES.filter((file) => changed.includes(cfgOf(file))),
      );
      if (failing) throw new Error(`#${number} says "passing", but ${failing.name} fails.`);
    }
  }

  /** A pinned case that fails is a person's to correct: the action must not touch it. */
  private followUpsTurnMainGreen() {
    const { world } = this;
    const followUp = world.openFollowUps().find(({ into }) => into === 'main');
    const tree = followUp ? world.mergeTree('main', followUp.branch) : 'main';
    if (!tree) throw new Error(`#${followUp?.number} conflicts with main.`);
    this.checked.green++;
    const stale = failingIn(world, tree, FILES).filter(({ pinned }) => !pinned);
    for (const file of FILES) {
      const failing = stale.find((each) => each.file === file);
      if (!failing) world.excused.delete(file);
      else if (!world.excused.has(file))
        throw new Error(`With the open follow-ups merged, ${failing.name} fails on main.`);
    }
  }
}
