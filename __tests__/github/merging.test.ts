// What becomes of a follow-up when pull requests are merged, rebased and closed around it.
import { describe, expect, it } from 'vitest';
import { pullEvent } from '../support/github-events.js';
import type { GitHub } from '../support/github.js';
import { CFG_A, CFG_B, fileOn, proposed, runInProcess, startWidgets, startWithPull } from './harness.js';
import { cfgCase, source } from './simple-generator.js';

const ONE_CHANGED = { 'src/a.c': source({ one: 10, two: 2 }) };
const THREE_CHANGED = { 'src/b.c': source({ three: 30 }) };
const pinned = (name: string, value: number) => `${name}:\n{\n\texpected=${value};\n};\n\n`;
const openFollowUps = (github: GitHub) => github.followUps().filter(({ state }) => state === 'open');

describe('a pull request that is merged before its follow-up', () => {
  it.each([
    ['merge', 'kept'],
    ['squash', 'web'],
    ['rebase', 'api'],
  ] as const)('hands the follow-up to main after a %s (its branch: %s)', async (how, deletion) => {
    const { github, developer, pull, opened } = await startWithPull();
    await runInProcess(github, opened);
    developer.push(
      'askeleton/feature',
      { [CFG_A]: cfgCase('one', 10) + pinned('two_mine', 2) },
      'Add my case',
    );
    developer.push('main', { 'README.md': 'Moved on' });
    developer.merge(pull, how);
    if (deletion !== 'kept') github.deleteBranch('feature', deletion);
    developer.push('main', { 'src/a.c': source({ one: 11, two: 2 }) });
    await runInProcess(github, pullEvent(github, pull));

    const [followUp, ...others] = openFollowUps(github);
    expect([followUp, others]).toMatchObject([{ number: deletion === 'api' ? 3 : 2, into: 'main' }, []]);
    expect(followUp!.body).toContain(`built and passing on ${github.tip('main')!.slice(0, 7)}`);
    expect(fileOn(github, followUp!.branch, CFG_A)).toMatch(/expected=11[^]*two_mine/);
    expect(github.git('log', '--format=%an: %s', `main..${followUp!.branch}`)).toContain('Test: Add my case');
    expect(github.git('diff', '--name-only', `main...${followUp!.branch}`)).not.toMatch(/^src/m);

    if (deletion === 'api')
      return expect(github.comments.at(-1)).toMatchObject({
        pull: 2,
        body: expect.stringContaining('moved to #3'),
      });
    await runInProcess(github, developer.push('main', THREE_CHANGED));
    expect(openFollowUps(github)).toEqual([followUp]);
    expect(fileOn(github, followUp!.branch, CFG_B)).toContain('expected=30');
  });

  it("joins the follow-up that main has, which keeps both people's versions of a case and says that one fails", async () => {
    const { github, developer, pull, opened } = await startWithPull();
    await runInProcess(github, opened);
    await runInProcess(github, developer.push('main', { ...THREE_CHANGED }));
    developer.push('askeleton/main', { [CFG_A]: pinned('two_mine', 2) });
    developer.push('askeleton/feature', { [CFG_A]: cfgCase('one', 10) + pinned('two_mine', 99) });
    await runInProcess(github, developer.merge(pull, 'squash'));

    const [followUp, ...others] = openFollowUps(github);
    expect([followUp!.branch, others, github.tip('askeleton/feature')]).toEqual([
      'askeleton/main',
      [],
      undefined,
    ]);
    expect(
      fileOn(github, 'askeleton/main', CFG_A)
        .match(/expected=\d+/g)!
        .sort(),
    ).toEqual(['expected=10', 'expected=2', 'expected=99']);
    const opening = () => followUp!.body.split('\n')[1];
    expect(opening()).toContain('**1 case fails**');

    await runInProcess(github, developer.push('main', { 'src/b.c': source({ three: 31 }) }));
    expect(opening()).toContain('**1 case fails**');
  });

  it('gets its tests even if its own run never ended, unless they were declined', async () => {
    const { github, developer, pull } = await startWithPull();
    developer.merge(pull);
    const { failed } = await runInProcess(github, pullEvent(github, pull), {
      inputs: { 'fail-on': 'behavior-change' },
    });
    expect([failed, proposed(github, 'main')]).toEqual([[], expect.arrayContaining([CFG_A])]);
    developer.merge(openFollowUps(github)[0]!);

    developer.push('other', THREE_CHANGED);
    const other = github.addPull({ branch: 'other', into: 'main' });
    await runInProcess(github, pullEvent(github, other));
    github.closePull(openFollowUps(github)[0]!);
    developer.merge(other);
    github.deleteBranch('other');
    await runInProcess(github, pullEvent(github, other));
    expect([openFollowUps(github), github.tip('askeleton/other')]).toEqual([[], undefined]);
  });
});

describe('a follow-up', () => {
  it('loses nothing when it is rebased, and its commits are still known as ours', async () => {
    const { github, developer, pull, opened, update } = await startWithPull();
    await runInProcess(github, opened);
    await runInProcess(github, update({ 'src/a.c': source({ one: 11, two: 2 }), ...THREE_CHANGED }));
    const tree = github.git('rev-parse', 'askeleton/feature^{tree}');
    developer.switchTo('askeleton/feature');
    developer.git('rebase', 'origin/feature');
    developer.pushAsIs('askeleton/feature');
    expect(github.git('rev-parse', 'askeleton/feature^{tree}')).toBe(tree);

    // With a conflict, closing it starts no run.
    github.closePull(pull);
    await runInProcess(github, developer.push('main', { 'src/a.c': source({ one: 5, two: 2 }) }));
    expect([github.followUps()[0]!.state, github.tip('askeleton/feature')]).toEqual(['closed', undefined]);
    expect(github.comments.at(-1)!.body).toBe('Closed because #1 was closed.');
  });

  it('is brought up to date when only the suite changes under it', async () => {
    const { github, developer } = await startWidgets();
    await runInProcess(github, developer.push('main', ONE_CHANGED));
    await runInProcess(github, developer.push('main', { [CFG_A]: pinned('two_mine', 2) }));
    developer.merge(github.followUps()[0]!, 'rebase');
    expect(fileOn(github, 'main', CFG_A)).toMatch(/two_mine[^]*one_1/);
  });

  it('makes up for a run that was lost after the last one was merged', async () => {
    const { github, developer } = await startWidgets();
    await runInProcess(github, developer.push('main', ONE_CHANGED));
    developer.merge(github.followUps()[0]!);
    developer.push('main', { 'src/a.c': source({ one: 11, two: 2 }) });
    await runInProcess(github, developer.push('main', THREE_CHANGED));
    expect(fileOn(github, 'askeleton/main', CFG_A)).toContain('expected=11');
  });

  it('that GitHub closed keeps its branch only if a person committed there', async () => {
    const { github, developer, opened } = await startWithPull();
    await runInProcess(github, opened);
    await runInProcess(github, developer.push('topic', THREE_CHANGED));
    developer.push('askeleton/topic', { 'NOTES.md': 'Mine' });
    for (const branch of ['feature', 'topic']) github.deleteBranch(branch);
    await runInProcess(github, developer.push('main', ONE_CHANGED));
    expect(github.git('branch', '--format=%(refname:short)').split('\n')).toEqual([
      'askeleton/main',
      'askeleton/topic',
      'main',
    ]);
  });

  it('puts a new runtime into a commit of its own, and says so', async () => {
    const { github, developer } = await startWidgets({ 'tests/generated/.askeleton/runtime.h': 'old' });
    await runInProcess(github, developer.push('main', ONE_CHANGED));
    expect(github.git('show', '--format=%s', '--name-only', 'askeleton/main^')).toMatch(
      /^Update the test runtime to askeleton [\d.]+\s+tests\/generated\/.askeleton\/runtime.h$/,
    );
    expect(github.followUps()[0]!.body).toMatch(/runtime is updated to askeleton [\d.]+: 1 file/);
  });
});

describe("a person's branch with a name like ours", () => {
  it('is left alone, and a free name is used', async () => {
    const { github, developer, opened, update } = await startWithPull();
    developer.push('askeleton', {});
    await runInProcess(github, opened);
    await runInProcess(github, update(THREE_CHANGED));
    expect(github.followUps()).toMatchObject([{ branch: 'askeleton-2/feature', state: 'open' }]);
  });

  it('gets tests like any other', async () => {
    const { github, developer } = await startWidgets();
    const event = developer.push('askeleton/setup', ONE_CHANGED);
    await runInProcess(github, event);
    await runInProcess(github, developer.push('setup', THREE_CHANGED));
    expect(github.tip('askeleton/setup')).toBe(event.sha);
    expect(github.followUps()).toMatchObject([
      { branch: 'askeleton/askeleton/setup', into: 'askeleton/setup' },
      { branch: 'askeleton-2/setup', into: 'setup' },
    ]);
  });
});
