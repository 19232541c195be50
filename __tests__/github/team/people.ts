// What people do. Each move returns what it did, or nothing if it is not possible now.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commit, writeTree } from '../../support/files.js';
import { tagsOn } from './invariants.js';
import { cfgOf, FILES, type World } from './world.js';

type Move = (world: World) => string | undefined;

const METHODS = ['merge', 'squash', 'rebase'] as const;

function read({ developer }: World, path: string) {
  const file = join(developer.clone, path);
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** Few values, so that changes are often taken back. */
function editCode(world: World) {
  const file = world.pick(FILES)!;
  const [name, value] = [file + world.pick([1, 2]), world.pick([1, 2, 3, 4])];
  const path = `src/${file}.c`;
  const text = read(world, path).replace(new RegExp(`(${name}\\(void\\) {\\s+return )\\d+`), `$1${value}`);
  writeTree(world.developer.clone, { [path]: text, [`notes/${world.fresh()}.md`]: '' });
  return `${name} returns ${value}`;
}

/** Adds a case, or pins a recorded one with a comment. A pinned case fails once its function changes. */
function editCase(world: World, target: string) {
  const [file, id] = [world.pick(FILES)!, world.fresh()];
  const [text, tag] = [read(world, cfgOf(file)), `edit-${id}-by-hand`];
  const added = `${text}\n${file}fixed_${world.pick(['mine', `m${id}`])}:\n{\n\t# ${tag}\n\texpected=7;\n};\n`;
  const pins = (world.random() < 0.3 || text.includes('_mine:')) && text.includes('{');
  writeTree(world.developer.clone, { [cfgOf(file)]: pins ? text.replace('{\n', `{\n\t# ${tag}\n`) : added });
  world.edits.push({ tag, target });
  return `${tag} in ${file}.cfg`;
}

function tryRebase({ developer }: World, onto: string) {
  try {
    developer.git('rebase', '--quiet', onto);
    return true;
  } catch {
    developer.git('rebase', '--abort');
    return false;
  }
}

function amend({ developer }: World) {
  developer.git('add', '-A');
  developer.git('commit', '--quiet', '--amend', '--no-edit', '--allow-empty');
}

const openPull: Move = (world) => {
  if (world.pulls('open').length >= 3) return undefined;
  const branch = `topic-${world.fresh()}`;
  world.developer.switchTo(branch);
  const edit = editCode(world);
  commit(world.developer.clone, {}, `Start ${branch}`);
  world.developer.pushAsIs(branch);
  const pull = world.github.addPull({ branch, into: 'main' });
  world.pullChanged(pull);
  return `open #${pull.number} from ${branch}: ${edit}`;
};

const updatePull: Move = (world) => {
  const { developer } = world;
  const [pull, how] = [
    world.pick(world.pulls('open')),
    world.pick(['push', 'push', 'amend', 'rebase', 'squash']),
  ];
  if (!pull) return undefined;
  developer.switchTo(pull.branch);
  if (how === 'rebase' && !tryRebase(world, 'origin/main')) return undefined;
  if (how === 'squash') developer.git('reset', '--soft', developer.git('merge-base', 'HEAD', 'origin/main'));
  const edit = editCode(world);
  if (how === 'amend') amend(world);
  else commit(developer.clone, {}, `Work on ${pull.branch}`);
  world.pushed(developer.pushAsIs(pull.branch));
  return `${how} on #${pull.number}: ${edit}`;
};

const pushToMain: Move = (world) => {
  if (!world.runsOnPush) return undefined;
  world.developer.switchTo('main');
  const edit = world.random() < 0.75 ? editCode(world) : editCase(world, 'main');
  commit(world.developer.clone, {}, edit);
  world.pushed(world.developer.pushAsIs('main'));
  return `push to main: ${edit}`;
};

const editFollowUp: Move = (world) => {
  const { developer } = world;
  const [pull, how] = [
    world.pick(world.openFollowUps()),
    world.pick(['commit', 'commit', 'amend', 'rebase']),
  ];
  if (!pull) return undefined;
  developer.switchTo(pull.branch);
  // Onto a branch that was rewritten, a plain rebase would bring that branch's old commits along.
  const touchesCode = () =>
    developer.git('diff', '--name-only', `origin/${pull.into}...HEAD`, '--', 'src', 'notes') !== '';
  if (how === 'rebase' && (touchesCode() || !tryRebase(world, `origin/${pull.into}`))) return undefined;
  const edit = editCase(world, pull.into);
  if (how === 'amend') amend(world);
  else commit(developer.clone, {}, edit);
  developer.pushAsIs(pull.branch);
  return `${how} on the follow-up #${pull.number}: ${edit}`;
};

const mergePull: Move = (world) => {
  const { github } = world;
  const [pull, how, deletion] = [
    world.pick(world.pulls('open')),
    world.pick(METHODS),
    world.pick(['kept', 'web', 'api'] as const)!,
  ];
  if (!pull) return undefined;
  try {
    world.pushed(world.developer.merge(pull, how));
  } catch {
    return undefined;
  }
  if (deletion !== 'kept') github.deleteBranch(pull.branch, deletion);
  world.pullChanged(pull);
  // With no runs on pushes, nothing proposes declined tests again.
  if (world.declinedFor.has(pull.branch) && !world.runsOnPush)
    FILES.forEach((file) => world.excused.add(file));
  for (const edit of world.edits) if (edit.target === pull.branch) edit.target = 'main';
  return `${how} #${pull.number} (its branch: ${deletion})`;
};

const isLive = (world: World, branch: string) =>
  branch === 'main' || world.pulls('open').some((pull) => pull.branch === branch);

const mergeFollowUp: Move = (world) => {
  const [pull, how] = [
    world.pick(world.openFollowUps().filter(({ into }) => isLive(world, into))),
    world.pick(METHODS),
  ];
  if (!pull) return undefined;
  try {
    world.pushed(world.developer.merge(pull, how));
  } catch {
    return undefined;
  }
  if (world.random() < 0.5) world.github.deleteBranch(pull.branch);
  else world.pullChanged(pull);
  return `${how} the follow-up #${pull.number} into ${pull.into}`;
};

const declineFollowUp: Move = (world) => {
  const pull = world.pick(world.openFollowUps());
  if (!pull) return undefined;
  const [own, others] = [tagsOn(world, [pull.branch]), tagsOn(world, [pull.into])];
  for (const edit of world.edits) if (own.has(edit.tag) && !others.has(edit.tag)) edit.declined = true;
  world.declinedFor.add(pull.into);
  if (pull.into === 'main' || !isLive(world, pull.into)) FILES.forEach((file) => world.excused.add(file));
  world.github.closePull(pull);
  return `decline the follow-up #${pull.number}`;
};

const closePull: Move = (world) => {
  const pull = world.pick(world.pulls('open'));
  if (!pull) return undefined;
  world.github.closePull(pull);
  world.pullChanged(pull);
  return `close #${pull.number}`;
};

const reopenPull: Move = (world) => {
  const pull = world.pick(world.pulls('closed'));
  if (!pull) return undefined;
  world.github.reopenPull(pull);
  world.pullChanged(pull);
  return `reopen #${pull.number}`;
};

const WEIGHTS: [Move, number][] = [
  [openPull, 5],
  [updatePull, 5],
  [pushToMain, 3],
  [editFollowUp, 6],
  [mergePull, 5],
  [mergeFollowUp, 3],
  [declineFollowUp, 1],
  [closePull, 1],
  [reopenPull, 2],
];

export function somebodyActs(world: World) {
  const moves = WEIGHTS.flatMap(([move, weight]) => Array<Move>(weight).fill(move));
  for (;;) {
    const done = world.pick(moves)!(world);
    if (done) return done;
  }
}
