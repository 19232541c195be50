import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkOut } from '../support/action.js';
import { commit, git } from '../support/files.js';
import { eventOf, pullEvent, ZEROS } from '../support/github-events.js';
import { CFG_A, CFG_B, fileOn, proposed, runInProcess, startWidgets, startWithPull } from './harness.js';
import { source } from './simple-generator.js';

const ONE_CHANGED = { 'src/a.c': source({ one: 10, two: 2 }) };
const THREE_CHANGED = { 'src/b.c': source({ three: 30 }) };

describe('events', () => {
  it('compare a new branch with where it left the default branch, however far back', async () => {
    const { github, developer } = await startWidgets();
    developer.push('topic', ONE_CHANGED);
    for (let count = 0; count < 70; count++) developer.git('commit', '--allow-empty', '-m', 'More');
    const event = developer.pushAsIs('topic');
    developer.push('main', THREE_CHANGED);
    const { outputs } = await runInProcess(github, {
      ...event,
      payload: { ...event.payload, before: ZEROS },
    });
    expect(outputs.generated).toBe(1);
    expect(proposed(github, 'topic')).toContain(CFG_A);
  });

  it('go on for a change to flags alone, and call any other change with no C in it the same', async () => {
    const { github, developer } = await startWidgets({ Makefile: 'CFLAGS = -DSIZE=1\n' });
    expect(
      (await runInProcess(github, developer.push('main', { Makefile: 'CFLAGS = -DSIZE=2\n' }))).runs,
    ).toBe(1);
    const idle = await runInProcess(github, developer.push('main', { 'README.md': 'Better' }));
    expect(idle).toMatchObject({ runs: 0, outputs: { verdict: 'same' } });
  });

  it('take the whole repository on its first push', async () => {
    const { github, firstPush } = await startWidgets();
    expect((await runInProcess(github, firstPush)).outputs.generated).toBe(3);
  });

  it('survive a forced push whose old commit is gone', async () => {
    const { github, developer } = await startWidgets();
    const event = developer.push('topic', ONE_CHANGED);
    const payload = { ...event.payload, before: 'a'.repeat(40), forced: true };
    expect((await runInProcess(github, { ...event, payload })).outputs.generated).toBe(1);
  });

  it('compare a forced push to the default branch with the last commit that it kept', async () => {
    const { github, developer } = await startWidgets();
    await runInProcess(github, developer.push('main', THREE_CHANGED));
    developer.git('reset', '--hard', 'HEAD~');
    commit(developer.clone, ONE_CHANGED);
    expect((await runInProcess(github, developer.pushAsIs('main'))).outputs.generated).toBe(1);
    expect(proposed(github, 'main')).not.toContain('src/b.c');
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=3;');
  });

  it('leave out what the base gained after the pull request began', async () => {
    const { github, developer, pull, opened } = await startWithPull();
    developer.push('main', THREE_CHANGED);
    const { outputs } = await runInProcess(github, { ...pullEvent(github, pull), payload: opened.payload });
    expect(outputs.generated).toBe(1);
    expect(github.git('rev-parse', 'askeleton/feature^')).toBe(github.tip('feature'));
  });

  it('move the tests of a renamed file and remove those of a deleted one', async () => {
    const { github, developer, firstPush } = await startWidgets();
    await runInProcess(github, firstPush);
    developer.merge(github.followUps()[0]!);
    developer.git('mv', 'src/a.c', 'src/é $c#.c');
    developer.git('rm', 'src/b.c');
    commit(developer.clone);
    await runInProcess(github, developer.pushAsIs('main'));
    const cfgs = github.git('ls-tree', '-rz', '--name-only', 'askeleton/main').match(/[^\0]*\.cfg/g);
    expect(cfgs).toEqual(['tests/generated/src/é $c#/é $c#.cfg']);
  });

  it('only report on a merge queue, and on a tag if asked to', async () => {
    const { github, developer, firstPush } = await startWidgets();
    const { sha } = developer.push('queue', ONE_CHANGED);
    const queue = eventOf('merge_group', sha, 'refs/heads/queue', {
      merge_group: { head_sha: sha, base_sha: firstPush.sha },
    });
    const tag = eventOf('push', sha, 'refs/tags/v1', { ref: 'refs/tags/v1', before: ZEROS, after: sha });
    expect((await runInProcess(github, queue, { inputs: { 'fail-on': 'behavior-change' } })).failed).toEqual([
      'behavior-change',
    ]);
    expect((await runInProcess(github, tag)).runs).toBe(0);
    expect((await runInProcess(github, tag, { inputs: { scope: 'all' } })).outputs.generated).toBe(3);
    expect(github.writes()).toEqual([]);
  });

  it('keep one standing pull request for scheduled and manual runs', async () => {
    const { github, developer, firstPush } = await startWidgets();
    await runInProcess(
      github,
      eventOf('schedule', firstPush.sha, 'refs/heads/main', { repository: undefined }),
    );
    const { sha } = developer.push('main', THREE_CHANGED);
    const { outputs } = await runInProcess(github, eventOf('workflow_dispatch', sha, 'refs/heads/main'));
    expect([outputs.generated, github.followUps().length]).toEqual([3, 1]);
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=30');
  });

  it('never replace a link on the way to the output folder', async () => {
    const { github, developer } = await startWidgets();
    symlinkSync('src', join(developer.clone, 'tests'));
    await expect(runInProcess(github, developer.push('main', ONE_CHANGED))).rejects.toThrow(
      'tests is a link',
    );
    expect(github.writes()).toEqual([]);
  });

  it("leave the user's index, HEAD, refs and files as they were", async () => {
    const { github, opened } = await startWithPull();
    const workspace = checkOut(github, opened);
    const state = () => [
      git(workspace, 'status', '--porcelain=v2', '--branch'),
      git(workspace, 'for-each-ref', 'refs/heads'),
    ];
    const before = state();
    await runInProcess(github, opened, { workspace });
    expect(state()).toEqual(before);
    expect(existsSync(join(workspace, 'tests'))).toBe(false);
    expect(proposed(github, 'feature')).not.toContain('tests/generated/build/case.o');
  });
});

describe('privileged events', () => {
  it("refuse a fork's code", async () => {
    const { github, developer, firstPush } = await startWidgets();
    const pull = developer.openFromFork(ONE_CHANGED);
    const events = [
      eventOf('pull_request_target', firstPush.sha, 'refs/heads/main', pullEvent(github, pull).payload),
      eventOf('issue_comment', firstPush.sha, 'refs/heads/main', {
        issue: { number: pull.number, pull_request: {} },
      }),
      eventOf('workflow_run', firstPush.sha, 'refs/heads/main'),
    ];
    for (const event of events)
      await expect(runInProcess(github, event)).rejects.toThrow(/^Refusing to build/);
  });

  it('name the permission that reading the pull request takes', async () => {
    const { github, pull } = await startWithPull();
    const body = { message: 'Resource not accessible by integration' };
    github.faults.push({ on: /^GET .*\/pulls\/1$/, reply: { status: 403, body } });
    const issue = { number: pull.number, pull_request: {} };
    const event = eventOf('issue_comment', github.tip('main')!, 'refs/heads/main', { issue });
    await expect(runInProcess(github, event)).rejects.toThrow(/Give the job .*pull-requests: write/);
  });

  it("test a branch of the repository itself, at the pull request's commit", async () => {
    const { github, opened } = await startWithPull();
    await runInProcess(
      github,
      eventOf('pull_request_target', github.tip('main')!, 'refs/heads/main', opened.payload),
    );
    expect(fileOn(github, 'askeleton/feature', CFG_A)).toContain('expected=10');
  });

  it("do not mistake a fork's main for ours", async () => {
    const { github, developer, firstPush } = await startWidgets();
    await runInProcess(github, firstPush);
    const pull = developer.openFromFork(ONE_CHANGED);
    github.closePull(pull);
    await runInProcess(github, pullEvent(github, pull));
    expect(github.followUps()[0]!.state).toBe('open');
  });
});
