import { describe, expect, it } from 'vitest';
import type { Finding } from '../../src/lib/model/report.js';
import { reporting, runInProcess, startWithPull } from './harness.js';
import { itemFor, source } from './simple-generator.js';

const finding = (file: string, line: number, kind = 'division-by-zero'): Finding => ({
  callable: 'one',
  file,
  line,
  kind,
  call: 'one()',
  reproducer: 'int main(void) { return one(); }',
});

describe('the comment', () => {
  it('is found by marker and author across pages, and updated in place', async () => {
    const { github, opened, update } = await startWithPull();
    github.account = { login: 'release-manager', type: 'User' };
    await runInProcess(github, opened);
    const ours = github.comments.pop()!;
    const user = { login: 'other[bot]', type: 'Bot' } as const;
    for (let id = 1; id <= 150; id++) github.comments.push({ ...ours, id, user });
    github.comments.push({ ...ours, id: 151 });

    await runInProcess(github, update({ 'src/a.c': source({ one: 11, two: 2 }) }));
    expect(github.comments.filter(({ body }) => body !== ours.body).map(({ id }) => id)).toEqual([151]);
    expect(github.comments).toHaveLength(151);
  });

  it('is not posted for a change to comments alone', async () => {
    const { github, update } = await startWithPull();
    await runInProcess(github, update({ 'src/a.c': `${source({ one: 1, two: 2 })}// A remark\n` }));
    expect(github.writes()).toEqual([]);
  });
});

it('counts no skip for a callable that a change only reaches', async () => {
  const { github, opened } = await startWithPull();
  const items = (['not_changed', 'unsupported_type'] as const).map((reason) =>
    itemFor(reason, 'src/a.c', 1, { status: 'skipped', reason }),
  );
  const { outputs, summary } = await runInProcess(github, opened, { generator: reporting({ items }) });
  expect(outputs.skipped).toBe(1);
  expect(summary).toContain('1 function skipped');
});

describe('the review', () => {
  it('repeats nothing on a later push, and adds what is new', async () => {
    const { github, opened, update } = await startWithPull();
    await runInProcess(github, opened);
    await runInProcess(github, update({ 'src/b.c': source({ three: 30 }) }));
    expect(github.reviewComments.map(({ path, line }) => `${path}:${line}`)).toEqual([
      'src/a.c:2',
      'src/b.c:2',
    ]);
  });

  it('stops at 30 comments, also over a rerun', async () => {
    const { github, opened } = await startWithPull();
    const generator = reporting({
      findings: Array.from({ length: 40 }, (_, index) => finding('src/a.c', 2, `kind-${index}`)),
    });
    await runInProcess(github, opened, { generator });
    await runInProcess(github, opened, { generator });
    expect(github.reviewComments).toHaveLength(30);
  });

  it('is given up, not the job, when GitHub rejects a line', async () => {
    const { github, opened } = await startWithPull();
    const body = { message: 'Unprocessable Entity', errors: ['Line could not be resolved'] };
    github.faults.push({ on: /POST .*reviews/, reply: { status: 422, body } });
    expect((await runInProcess(github, opened)).warnings).toEqual([]);
    expect(github.comments[0]!.body).toContain('now returns `10`');
  });
});

describe('without write access, one warning names the setting', () => {
  it('for a read-only token', async () => {
    const { github, opened } = await startWithPull();
    github.mayWrite = { contents: false, pulls: false };
    const { warnings } = await runInProcess(github, opened);
    expect(warnings).toEqual([
      expect.stringContaining('permissions: { contents: write, pull-requests: write }'),
    ]);
  });

  it('for Dependabot', async () => {
    const { github, opened } = await startWithPull();
    github.mayWrite = { contents: false, pulls: false };
    const { warnings } = await runInProcess(github, { ...opened, actor: 'dependabot[bot]' });
    expect(warnings).toEqual([expect.stringMatching(/^Dependabot.*contents: write/)]);
  });

  it('for a token that may comment, which then delivers a patch', async () => {
    const { github, opened } = await startWithPull();
    github.mayWrite.contents = false;
    expect((await runInProcess(github, opened)).warnings).toHaveLength(1);
    expect(github.comments[0]!.body).toContain('+\texpected=10;#int');
  });

  it('for a repository where Actions may not open pull requests, until they may', async () => {
    const { github, opened } = await startWithPull();
    github.mayOpenPulls = false;
    const { warnings } = await runInProcess(github, opened);
    expect(warnings).toEqual([
      expect.stringContaining('"Allow GitHub Actions to create and approve pull requests"'),
    ]);
    expect(github.comments[0]!.body).toContain('/compare/feature...askeleton/feature');

    const tip = github.tip('askeleton/feature');
    github.mayOpenPulls = true;
    await runInProcess(github, opened);
    expect([github.tip('askeleton/feature'), github.followUps().length]).toEqual([tip, 1]);
    expect(github.comments[0]!.body).toContain('ready in [#2]');
  });
});

describe('faults', () => {
  it('fall back from a draft where there are none', async () => {
    const { github, opened } = await startWithPull();
    github.hasDrafts = false;
    await runInProcess(github, opened, { inputs: { 'pr-draft': 'true' } });
    expect(github.followUps()).toMatchObject([{ draft: false }]);
  });

  it('that last fail the job with the cause', async () => {
    const { github, opened } = await startWithPull();
    for (let count = 0; count < 4; count++) {
      github.faults.push({ on: /POST .*\/pulls$/, reply: { status: 502, body: { message: 'Bad Gateway' } } });
    }
    await expect(runInProcess(github, opened)).rejects.toThrow('GitHub does not answer (502)');
  });
});
