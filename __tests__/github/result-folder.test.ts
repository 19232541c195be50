import { cpSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkOut } from '../support/action.js';
import { makeTree } from '../support/files.js';
import { workflowRunEvent, type GitHubEvent } from '../support/github-events.js';
import type { GitHub } from '../support/github.js';
import { CFG_A, CFG_B, fileOn, resultFolder, runInProcess, startWidgets, startWithPull } from './harness.js';
import { cfgCase, source } from './simple-generator.js';

const editJson = (name: string, fields: object) => (folder: string) => {
  const file = join(folder, name);
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), ...fields }));
};
const writing = (path: string) => editJson('result.json', { changes: [{ path, deleted: false }] });
const linking = (name: string) => (folder: string) => {
  const elsewhere = join(makeTree(), 'private');
  renameSync(join(folder, name), elsewhere);
  symlinkSync(elsewhere, join(folder, name));
};

describe('a result folder is refused, and nothing is written', () => {
  let github: GitHub, event: GitHubEvent, original: string, workspace: string;
  beforeAll(async () => {
    const project = await startWithPull();
    github = project.github;
    original = await resultFolder(github, project.opened);
    event = workflowRunEvent(github, project.pull);
    workspace = checkOut(github, event);
  });

  it.each([
    [
      'a path that leaves the suite',
      writing('../../.github/workflows/ci.yml'),
      'not a path inside the suite',
    ],
    ['an absolute path', writing('/Makefile'), 'not a path inside the suite'],
    ['a path into .git', writing('src/.GIT/config'), 'not a path inside the suite'],
    ['a linked file', linking('suite/Makefile'), 'not a regular file'],
    ['a linked folder', linking('suite/src'), 'not a regular file'],
    ['a linked report', linking('report.json'), 'not a regular file'],
    ['another commit', editJson('result.json', { head: 'a'.repeat(40) }), 'was made for commit'],
    [
      'a bound that is no number',
      editJson('result.json', {
        edit_rules: [{ target: 'src/a.c', rules: [['int', { kind: 'integer', min: 'a', max: '1' }]] }],
      }),
      'result.json is not valid',
    ],
    ['another out-dir', editJson('result.json', { out_dir: 'src' }), 'out-dir other than'],
    ['text for a number', editJson('report.json', { summary: { tests: { passed: '@all' } } }), 'not valid'],
    [
      'a file that is not JSON',
      (folder: string) => writeFileSync(join(folder, 'report.json'), '{'),
      'not JSON',
    ],
    ['no hidden files', (folder: string) => rmSync(join(folder, 'suite/.gitignore')), 'include-hidden-files'],
    ['no result', (folder: string) => rmSync(folder, { recursive: true }), 'There is no result folder'],
  ])('with %s', async (_, damage, message) => {
    const folder = makeTree();
    cpSync(original, folder, { recursive: true });
    damage(folder);
    await expect(
      runInProcess(github, event, { workspace, inputs: { 'publish-from': folder } }),
    ).rejects.toThrow(message);
    expect(github.writes()).toEqual([]);
  });
});

describe('a result folder', () => {
  it("holds a review page with the pull request's own source, and can be published", async () => {
    const { github, pull, opened } = await startWithPull();
    const folder = await resultFolder(github, opened);
    const page = readFileSync(join(folder, 'review.html'), 'utf8');
    const { sources } = JSON.parse(/id="data"[^>]*>(.*)<\/script>/.exec(page)![1]!);
    expect(sources).toEqual([['src/a.c', expect.stringContaining('return 10;')]]);
    await runInProcess(github, workflowRunEvent(github, pull), { inputs: { 'publish-from': folder } });
    expect(github.writes()).not.toEqual([]);
  });

  it('does not overwrite a target that a person edited after it was made', async () => {
    const { github, developer, firstPush } = await startWidgets();
    await runInProcess(github, firstPush);
    const event = developer.push('main', {
      'src/a.c': source({ one: 10, two: 2 }),
      'src/b.c': source({ three: 30 }),
    });
    const folder = await resultFolder(github, event);
    developer.push('askeleton/main', { [CFG_A]: cfgCase('one', 99) });
    const { summary } = await runInProcess(github, event, { inputs: { 'publish-from': folder } });
    expect(fileOn(github, 'askeleton/main', CFG_A)).toContain('expected=99');
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=30');
    expect(summary).toContain('tests/generated/src/a was edited');
  });

  it('of a run with no C or C++ change publishes nothing', async () => {
    const { github, developer } = await startWidgets();
    const event = developer.push('main', { 'README.md': 'Better' });
    await runInProcess(github, event, { inputs: { 'publish-from': await resultFolder(github, event) } });
    expect(github.writes()).toEqual([]);
  });
});
