import { describe, expect, it } from 'vitest';
import { commit } from '../support/files.js';
import { eventOf, pullEvent, ZEROS } from '../support/github-events.js';
import {
  CFG_A,
  CFG_B,
  fileOn,
  interruptedBy,
  proposed,
  runInProcess,
  startWidgets,
  startWithPull,
} from './harness.js';
import { cfgCase, source } from './simple-generator.js';

const ONE_CHANGED = { 'src/a.c': source({ one: 10, two: 2 }) };
const THREE_CHANGED = { 'src/b.c': source({ three: 30 }) };
const MINE = 'mine:\n{\n\texpected=1;#int\n};\n';

async function withFollowUp() {
  const { github, developer } = await startWidgets();
  const event = developer.push('main', ONE_CHANGED);
  await runInProcess(github, event);
  return { github, developer, event, followUp: github.followUps()[0]! };
}

describe('the follow-up of a branch', () => {
  it('keeps earlier tests, the commits of people and their words in the description', async () => {
    const { github, developer, followUp } = await withFollowUp();
    const handmade = developer.push('askeleton/main', {
      [CFG_A]: cfgCase('one', 10) + MINE,
      'NOTES.md': 'Mine',
    }).sha;
    followUp.body = `Looks good.\r\n${followUp.body.replaceAll('\n', '\r\n')}\r\nThanks!`;
    const next = developer.push('main', THREE_CHANGED);
    await runInProcess(github, next);

    expect(github.followUps()).toHaveLength(1);
    expect(github.git('rev-parse', 'askeleton/main^^@').split('\n')).toEqual([handmade, next.sha]);
    expect(fileOn(github, 'askeleton/main', CFG_A)).toContain('mine:');
    expect(proposed(github, 'main')).toEqual(expect.arrayContaining(['NOTES.md', CFG_A, CFG_B]));
    expect(followUp.body).toMatch(
      /^Looks good.[^]*3 new test cases[^]*`three\(\)`[^]*Earlier, for[^]*`one\(\)` returned `1`[^]*Thanks!$/,
    );
  });

  it('makes no commit and no post on a rerun', async () => {
    const { github, event, followUp } = await withFollowUp();
    const writes = github.writes().length;
    const { outputs } = await runInProcess(github, event);
    expect(github.writes()).toHaveLength(writes);
    expect(outputs['pull-request-url']).toMatch(new RegExp(`/pull/${followUp.number}$`));
  });

  it('takes on a push whose run was cancelled', async () => {
    const { github, developer } = await withFollowUp();
    developer.push('main', THREE_CHANGED);
    await runInProcess(github, developer.push('main', { 'src/a.c': source({ one: 10, two: 20 }) }));
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=30');
  });

  it.each(['merge', 'squash'] as const)('starts afresh after a %s, which starts no loop', async (how) => {
    const { github, developer, event, followUp } = await withFollowUp();
    expect((await runInProcess(github, developer.merge(followUp, how))).runs).toBe(0);
    expect(github.tip('askeleton/main')).toBeUndefined();
    const writes = github.writes().length;
    await runInProcess(github, event);
    expect(github.writes()).toHaveLength(writes);

    const next = developer.push('main', THREE_CHANGED);
    await runInProcess(github, next);
    expect(github.followUps().map(({ state }) => state)).toEqual(['merged', 'open']);
    expect(github.git('rev-parse', 'askeleton/main^@')).toBe(next.sha);
    expect(proposed(github, 'main')).toEqual([CFG_B]);
  });

  it('ignores events on its own branch', async () => {
    const { github, developer, followUp } = await withFollowUp();
    const push = developer.push('askeleton/main', THREE_CHANGED);
    const writes = github.writes().length;
    for (const event of [push, pullEvent(github, followUp)])
      expect((await runInProcess(github, event)).runs).toBe(0);
    expect(github.writes()).toHaveLength(writes);
  });

  it('is not reopened with what a person turned down, even once the branch is gone', async () => {
    const { github, developer, event, followUp } = await withFollowUp();
    github.closePull(followUp);
    expect((await runInProcess(github, event)).summary).toContain('turned down');
    github.git('branch', '-D', 'askeleton/main');
    await runInProcess(github, event);
    expect([github.followUps().length, github.tip('askeleton/main')]).toEqual([1, undefined]);

    await runInProcess(github, developer.push('main', THREE_CHANGED));
    expect(github.followUps()[1]).toMatchObject({ state: 'open' });
    expect(proposed(github, 'main')).not.toContain(CFG_A);
  });

  it('closes once its tests have reached the branch another way', async () => {
    const { github, developer, followUp } = await withFollowUp();
    developer.switchTo('main');
    developer.git('checkout', 'origin/askeleton/main', '--', 'tests');
    commit(developer.clone);
    await runInProcess(github, developer.pushAsIs('main'));
    expect(followUp.state).toBe('closed');
    expect(github.comments).toMatchObject([{ body: 'Closed because there is nothing left to add.' }]);
  });

  it('closes when its branch is deleted', async () => {
    const { github, opened, pull } = await startWithPull();
    await runInProcess(github, opened);
    const payload = { ref: 'refs/heads/feature', before: github.headOf(pull), after: ZEROS, deleted: true };
    github.git('branch', '-D', 'feature');
    await runInProcess(github, eventOf('push', github.tip('main')!, 'refs/heads/main', payload));
    expect([github.followUps()[0]!.state, github.tip('askeleton/feature')]).toEqual(['closed', undefined]);
  });

  it('joins its cases with those that the branch has gained', async () => {
    const { github, developer } = await withFollowUp();
    await runInProcess(github, developer.push('main', { ...THREE_CHANGED, [CFG_A]: MINE }));
    expect(fileOn(github, 'askeleton/main', CFG_A)).toMatch(/^mine:[^]*one_1:/);
  });

  it("stands still where two people's edits collide in a file that is no .cfg", async () => {
    const { github, developer } = await withFollowUp();
    const { sha } = developer.push('askeleton/main', { 'README.md': 'Mine' });
    const { warnings } = await runInProcess(
      github,
      developer.push('main', { ...THREE_CHANGED, 'README.md': 'Theirs' }),
    );
    expect(github.tip('askeleton/main')).toBe(sha);
    expect(warnings).toEqual([expect.stringContaining('conflict with main in README.md')]);
  });

  it('signs its commits through the API', async () => {
    const { github, developer } = await startWidgets();
    for (const files of [ONE_CHANGED, THREE_CHANGED]) {
      await runInProcess(github, developer.push('main', files), { inputs: { 'sign-commits': 'true' } });
    }
    expect(github.git('rev-list', '--reverse', 'main..askeleton/main').split('\n')).toEqual(github.signed);
    expect(proposed(github, 'main')).toEqual(expect.arrayContaining([CFG_A, CFG_B]));
  });
});

describe('the follow-up of a pull request', () => {
  it.each(['false', 'true'])(
    "is rebased after a forced push, with people's commits (signed: %s)",
    async (sign) => {
      const { github, developer, pull, opened, update } = await startWithPull();
      await runInProcess(github, opened);
      await runInProcess(github, update({ 'secret.txt': 'dropped later', ...THREE_CHANGED }));
      developer.push('askeleton/feature', { [CFG_A]: cfgCase('one', 10) + MINE }, 'Add my case');
      developer.switchTo('rewritten');
      commit(developer.clone, { 'src/a.c': source({ one: 11, two: 2 }), ...THREE_CHANGED });
      const before = developer.pushAsIs('feature').payload.before as string;
      await runInProcess(github, pullEvent(github, pull, before), { inputs: { 'sign-commits': sign } });

      const log = github.git('log', '--format=%an: %s', 'feature..askeleton/feature').split('\n');
      expect(log.filter((line) => line.startsWith('Test'))).toEqual(
        sign === 'true' ? [] : ['Test: Add my case'],
      );
      if (sign === 'true') {
        expect(github.git('rev-list', '--reverse', 'feature..askeleton/feature').split('\n')).toEqual(
          github.signed,
        );
        expect(github.git('log', 'feature..askeleton/feature')).toMatch(
          /Add my case\s+Co-authored-by: Test </,
        );
      }
      expect(proposed(github, 'feature').filter((path) => !path.startsWith('tests/'))).toEqual([]);
      expect(fileOn(github, 'askeleton/feature', CFG_A)).toMatch(/expected=11[^]*mine:/);
    },
  );

  it('keeps what a person amended into a commit of ours', async () => {
    const { github, developer, pull, opened } = await startWithPull();
    await runInProcess(github, opened);
    developer.push('askeleton/feature', { [CFG_A]: cfgCase('one', 10) + MINE });
    developer.git('reset', '--soft', 'HEAD~');
    developer.git('commit', '--amend', '--no-edit');
    developer.pushAsIs('askeleton/feature');
    github.closePull(pull);
    await runInProcess(github, pullEvent(github, pull));
    expect(github.comments.at(-1)!.body).toMatch(/^Closed because #1 was closed. The branch stays/);
    expect(fileOn(github, 'askeleton/feature', CFG_A)).toContain('mine:');
  });

  it('brings the tests of a change that was taken back up to date', async () => {
    const { github, opened, update } = await startWithPull();
    await runInProcess(github, opened);
    await runInProcess(github, update({ 'src/a.c': source({ one: 1, two: 2 }), ...THREE_CHANGED }));
    expect(fileOn(github, 'askeleton/feature', CFG_A)).toContain('expected=1;');
    expect(github.comments[0]!.body).not.toContain('`one');
  });

  it('closes when no C or C++ change is left, and comes back with the change', async () => {
    const { github, opened, update } = await startWithPull();
    await runInProcess(github, opened);
    await runInProcess(github, update({ 'src/a.c': source({ one: 1, two: 2 }) }));
    expect(github.comments.map(({ body }) => body)).toEqual([
      expect.stringContaining('No C or C++ changes'),
      'Closed because #1 no longer changes any C or C++.',
    ]);
    await runInProcess(github, update(ONE_CHANGED));
    expect(github.followUps().map(({ state }) => state)).toEqual(['closed', 'open']);
  });
});

describe('runs that race', () => {
  it('lose nothing when the newer push is published first', async () => {
    const { github, developer } = await startWidgets();
    const older = developer.push('main', { ...ONE_CHANGED, ...THREE_CHANGED });
    const generator = interruptedBy(() =>
      runInProcess(github, developer.push('main', { 'src/a.c': source({ one: 11, two: 2 }) })),
    );
    await runInProcess(github, older, { generator });
    expect(fileOn(github, 'askeleton/main', CFG_A)).toContain('expected=11');
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=30');
    expect(github.git('merge-base', 'main', 'askeleton/main')).toBe(github.tip('main'));
  });

  it('publish nothing for an older commit of a pull request', async () => {
    const { github, opened, update } = await startWithPull();
    const generator = interruptedBy(() =>
      runInProcess(github, update({ 'src/a.c': source({ one: 11, two: 2 }) })),
    );
    await runInProcess(github, opened, { generator });
    expect(fileOn(github, 'askeleton/feature', CFG_A)).toContain('expected=11');
    expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('now returns `11`')]);
  });

  it('keep a commit that a person pushes at the last moment', async () => {
    const { github, developer } = await withFollowUp();
    const event = developer.push('main', { 'src/a.c': source({ one: 11, two: 2 }) });
    const first = () => developer.push('askeleton/main', { [CFG_A]: cfgCase('one', 10) + MINE });
    github.faults.push({ on: /POST .*git-receive-pack/, first });
    await runInProcess(github, event);
    expect(fileOn(github, 'askeleton/main', CFG_A)).toMatch(/expected=11[^]*mine:/);
  });
});
