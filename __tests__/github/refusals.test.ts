// Rulesets, tokens and other reasons for which GitHub says no.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Generator } from '../../src/entries/github/generate.js';
import { commit, makeTree, writeTree } from '../support/files.js';
import { pullEvent } from '../support/github-events.js';
import { enforce } from '../support/github-rules.js';
import { CFG_A, CFG_B, fileOn, runInProcess, startWidgets, startWithPull } from './harness.js';
import { simpleGenerator, source } from './simple-generator.js';

const ONE_CHANGED = { 'src/a.c': source({ one: 10, two: 2 }) };
const THREE_CHANGED = { 'src/b.c': source({ three: 30 }) };

describe('under a ruleset', () => {
  it('for linear history the follow-up is rebased, and with no force pushes either it stays on its base', async () => {
    const { github, developer } = await startWidgets();
    enforce(github, 'linear');
    await runInProcess(github, developer.push('main', ONE_CHANGED));
    const second = developer.push('main', THREE_CHANGED);
    expect((await runInProcess(github, second)).warnings).toEqual([]);
    expect(github.git('rev-parse', 'askeleton/main^')).toBe(second.sha);

    enforce(github, 'linear', 'no-force');
    const { warnings } = await runInProcess(
      github,
      developer.push('main', { 'src/b.c': source({ three: 31 }) }),
    );
    expect([warnings, github.followUps().length]).toEqual([[], 1]);
    developer.merge(github.followUps()[0]!, 'rebase');
    expect(fileOn(github, 'main', CFG_A) + fileOn(github, 'main', CFG_B)).toMatch(
      /expected=10[^]*expected=31/,
    );
  });

  it('against force pushes and deletions, a rewritten pull request gets a new branch', async () => {
    const { github, developer, pull, opened } = await startWithPull();
    enforce(github, 'no-force', 'no-deletion');
    await runInProcess(github, opened);
    developer.switchTo('rewritten');
    commit(developer.clone, { 'src/a.c': source({ one: 11, two: 2 }) });
    const event = pullEvent(github, pull, developer.pushAsIs('feature').payload.before as string);
    expect((await runInProcess(github, event)).warnings).toEqual([]);
    expect(github.followUps()).toMatchObject([
      { state: 'closed' },
      { state: 'open', branch: 'askeleton-2/feature' },
    ]);
    expect(github.comments.at(-1)!.body).toMatch(/moved to #3.*"Restrict deletions"/);
    expect(fileOn(github, 'askeleton-2/feature', CFG_A)).toContain('expected=11');
  });

  it('for signatures the commits are signed unasked, with a large suite in several requests', async () => {
    const { github, developer } = await startWidgets();
    enforce(github, 'signed');
    const files = Object.fromEntries(
      Array.from({ length: 120 }, (_, index) => [`src/a/data/${index}.txt`, '']),
    );
    const generator: Generator = (request) => (writeTree(request.suiteDir!, files), simpleGenerator(request));
    await runInProcess(github, developer.push('main', ONE_CHANGED), { generator });
    expect([github.signed, github.treeSizes]).toEqual([[github.tip('askeleton/main')], [100, 24]]);
    expect(github.git('ls-tree', '-r', 'askeleton/main', 'tests').split('\n')).toHaveLength(124);
  });

  it('that cannot be met, the rule is named and the tests are in the summary', async () => {
    const { github, developer } = await startWidgets();
    enforce(github, 'no-creation');
    const { warnings, summary } = await runInProcess(github, developer.push('main', ONE_CHANGED), {
      inputs: { publish: 'pr' },
    });
    expect(warnings).toEqual([
      expect.stringMatching(/"Restrict creations".*Settings > Rules.*patch in this job's summary/),
    ]);
    expect(summary).toContain('+\texpected=10;#int');
  });
});

it('gives the step that keeps result-dir, where the tests are nowhere else', async () => {
  const { github, opened } = await startWithPull();
  const { summary } = await runInProcess(github, opened, { inputs: { publish: 'none' } });
  expect(summary).toMatch(/deleted when the job ends[^]*actions\/upload-artifact/);
});

it('publishes on the newer commit when a change to a workflow overtakes the push', async () => {
  const { github, developer } = await startWidgets({ '.github/workflows/ci.yml': 'old' });
  enforce(github, 'workflows');
  const event = developer.push('main', ONE_CHANGED);
  github.faults.push({
    on: /POST .*git-receive-pack/,
    first: () => developer.push('main', { '.github/workflows/ci.yml': 'new' }),
  });
  expect((await runInProcess(github, event)).warnings).toEqual([]);
  expect(github.git('rev-parse', 'askeleton/main^')).toBe(github.tip('main'));
});

describe('a personal token', () => {
  it('is told that it cannot sign, and what it lacks in its own terms', async () => {
    const { github, opened } = await startWithPull();
    Object.assign(github, { account: { login: 'maintainer', type: 'User' }, token: 'github_pat_stand-in' });
    github.mayWrite.pulls = false;
    const { warnings } = await runInProcess(github, opened, {
      inputs: { token: github.token, 'sign-commits': 'true' },
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^The personal token.*not accessible by personal access token.*not signed/),
    ]);
    expect(warnings[0]).not.toContain('permissions:');
  });
});

it("gives GitHub's own reason for a locked conversation", async () => {
  const { github, opened } = await startWithPull();
  const message = 'Unable to create comment because issue is locked.';
  github.faults.push({ on: /POST .*\/comments$/, reply: { status: 403, body: { message } } });
  expect((await runInProcess(github, opened)).warnings).toEqual([`GitHub refused a request: ${message}`]);
});

describe('the SARIF of a run that saw part of the code', () => {
  const read = (file: string) => JSON.parse(readFileSync(file, 'utf8')).runs[0];

  it('is written with no C change, as every other file is, and closes no alert', async () => {
    const { github, developer } = await startWidgets();
    const folder = makeTree();
    const inputs = Object.fromEntries(
      ['sarif', 'lcov', 'report', 'html'].map((name) => [name, join(folder, name)]),
    );
    await runInProcess(github, developer.push('main', { 'README.md': 'Better' }), { inputs });
    expect(Object.values(inputs).map((file) => readFileSync(file).length > 0)).toEqual([
      true,
      false,
      true,
      true,
    ]);
    // The token may not read the alerts, so the upload must not replace them.
    expect(read(inputs.sarif!)).toMatchObject({
      results: [],
      automationDetails: { id: 'askeleton/no-findings/' },
    });
  });

  it('repeats the alerts of the functions that it did not search, on their new lines', async () => {
    const { github, developer, firstPush } = await startWidgets();
    github.alerts = [2, 6].map((line) => ({
      rule: 'division-by-zero',
      path: 'src/a.c',
      line,
      commit: firstPush.sha,
    }));
    const sarif = join(makeTree(), 'sarif');
    await runInProcess(github, developer.push('main', { 'src/a.c': source({ zero: 0, one: 10, two: 2 }) }), {
      inputs: { sarif },
    });
    const { results, automationDetails } = read(sarif);
    expect(automationDetails).toBeUndefined();
    expect(results).toMatchObject([{ locations: [{ physicalLocation: { region: { startLine: 10 } } }] }]);
  });
});
