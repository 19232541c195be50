// Through dist/, from result folders, which need no compiler. Most of the time goes to GitHub's pauses between posts.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Generator } from '../../src/entries/github/generate.js';
import { checkOut, node24, runAction } from '../support/action.js';
import { git, makeTree, writeTree } from '../support/files.js';
import { pullEvent, workflowRunEvent, type GitHubEvent } from '../support/github-events.js';
import { TOKEN, type GitHub } from '../support/github.js';
import {
  CFG_A,
  CFG_B,
  fileOn,
  reporting,
  resultFolder,
  runInProcess,
  startWidgets,
  startWithPull,
} from './harness.js';
import { cfgCase, itemFor, simpleGenerator, source } from './simple-generator.js';

const ONE_CHANGED = { 'src/a.c': source({ one: 10, two: 2 }) };

async function inputsFor(github: GitHub, event: GitHubEvent, generator?: Generator) {
  return { 'publish-from': await resultFolder(github, event, { generator }) };
}

describe.concurrent('dist/action.js', () => {
  it('posts one comment, one review and annotations, and nothing on a rerun, under Node 24', async () => {
    const { github, opened } = await startWithPull();
    const finding = {
      callable: 'one',
      kind: 'division-by-zero',
      call: 'one()',
      reproducer: 'int main(void) {}',
    };
    const generator = reporting({
      findings: [
        { ...finding, file: 'src/a.c', line: 3 },
        { ...finding, file: 'src/b.c', line: 2 },
      ],
      errors: [{ file: 'src/c.c', line: 4, column: 9, message: 'expected ;\n::add-mask::x' }],
    });
    const inputs = { ...(await inputsFor(github, opened, generator)), 'fail-on': 'finding' };
    const run = await runAction(github, opened, { inputs, node: node24() });

    expect(run.code, run.log).toBe(1);
    expect(run.errors).toEqual([
      '::error title=askeleton,file=src/c.c,line=4,col=9::expected ;%0A::add-mask::x',
      '::error::Failing because of fail-on: finding',
    ]);
    expect(run.outputs).toMatchObject({ generated: '1', 'behavior-changes': '1', findings: '2' });
    expect(run.outputs['pull-request-url']).toBe(`${github.url}/acme/widgets/pull/2`);
    expect(github.comments).toHaveLength(1);
    expect(github.comments[0]!.body).toMatch(
      /### ⚠️ 1 change in behaviour, 2 findings[^]*1 new test case[^]*src\/b.c:2/,
    );
    expect(github.comments[0]!.body).toContain(run.summary.trim());
    expect(github.reviews).toHaveLength(1);
    expect(github.reviewComments.map(({ path, line }) => `${path}:${line}`)).toEqual([
      'src/a.c:2',
      'src/a.c:3',
    ]);

    const writes = github.writes();
    await runAction(github, opened, { inputs: await inputsFor(github, opened, generator) });
    expect(github.writes()).toEqual(writes);
  });

  it('delivers a patch that applies, whatever its bytes, and pushes nothing', async () => {
    const { github, developer, opened } = await startWithPull();
    const files = {
      'src/a/windows.cfg': 'a_1:\r\n{\r\n};\r\n',
      'src/a/latin.cfg': Buffer.from('# caf\xe9\n', 'latin1'),
      'src/a/a_test.c': 'const char *fence = "````";\n',
      '.askeleton/large.c': Array.from({ length: 4000 }, (_, index) => `int runtime_${index}(void);\n`).join(
        '',
      ),
    };
    const generator: Generator = (request) => (writeTree(request.suiteDir!, files), simpleGenerator(request));
    const run = await runAction(github, opened, {
      inputs: { ...(await inputsFor(github, opened, generator)), publish: 'comment' },
    });

    expect([run.code, github.tip('askeleton/feature')]).toEqual([0, undefined]);
    const [, , patch] = /^(`{3,})diff\n([^]*)\n\1$/m.exec(github.comments[0]!.body)!;
    expect(patch).toContain('+\texpected=10;#int');
    execFileSync('git', ['apply'], { cwd: developer.clone, input: patch, stdio: 'pipe' });
    for (const [path, content] of Object.entries(files)) {
      expect(readFileSync(join(developer.clone, 'tests/generated', path))).toEqual(Buffer.from(content));
    }
  });

  it("opens the follow-up as the inputs say, keeps a person's commit, and closes it with the source", async () => {
    const { github, developer, pull, opened, update } = await startWithPull();
    const look = {
      'pr-title': 'test: widgets',
      'pr-labels': 'tests, bot',
      'pr-draft': 'true',
      'commit-author': 'Robot <robot@example.invalid>',
    };
    await runAction(github, opened, { inputs: { ...(await inputsFor(github, opened)), ...look } });
    expect(github.followUps()).toMatchObject([
      { into: 'feature', title: 'test: widgets', labels: ['tests', 'bot'], draft: true },
    ]);
    expect(github.git('log', '-1', '--format=%an: %s', 'askeleton/feature')).toBe('Robot: Add tests for one');

    const handmade = developer.push('askeleton/feature', {
      [CFG_A]: cfgCase('one', 10) + 'mine_1:\n{\n\texpected=1;\n};\n',
    });
    const later = update({ 'src/b.c': source({ three: 30 }) });
    await runAction(github, later, {
      inputs: { ...(await inputsFor(github, later)), 'sign-commits': 'true' },
    });
    expect(github.signed).toEqual(
      github.git('rev-parse', 'askeleton/feature^', 'askeleton/feature').split('\n'),
    );
    expect(github.git('rev-parse', 'askeleton/feature^^')).toBe(handmade.sha);

    github.closePull(pull);
    await runAction(github, pullEvent(github, pull));
    expect(github.followUps()).toMatchObject([{ state: 'closed' }]);
    expect(github.comments.at(-1)!.body).toContain('Closed because #1 was closed.');
    expect(fileOn(github, 'askeleton/feature', CFG_A)).toContain('mine_1');
  });

  it('stops at once, with no request, on a push with no C or C++ change', async () => {
    const { github, developer } = await startWidgets();
    const event = developer.push('main', { 'README.md': 'Better' });
    const workspace = checkOut(github, event);
    git(workspace, 'fetch', '--quiet', '--unshallow', `file://${github.bare}`, 'main');
    const run = await runAction(github, event, { workspace });
    expect(run).toMatchObject({ code: 0, summary: '', outputs: { generated: '0' } });
    expect(github.requests).toEqual([]);
  });

  it("succeeds on a fork's pull request with one warning, and posts from a second job", async () => {
    const { github, developer } = await startWidgets();
    const pull = developer.openFromFork(ONE_CHANGED);
    const event = pullEvent(github, pull);
    github.mayWrite = { contents: false, pulls: false };
    const first = await runAction(github, event, { inputs: await inputsFor(github, event) });
    expect(first).toMatchObject({ code: 0, warnings: [expect.stringMatching(/fork.*publish-from/)] });
    expect(first.summary).toContain('now returns `10`');
    expect(readFileSync(join(first.outputs['result-dir']!, 'suite/src/a/a.cfg'), 'utf8')).toContain(
      'expected=10',
    );

    github.mayWrite = { contents: true, pulls: true };
    const inputs = { 'publish-from': first.outputs['result-dir']! };
    const second = await runAction(github, workflowRunEvent(github, pull), { inputs });
    expect(second).toMatchObject({ code: 0, warnings: [] });
    expect(github.comments).toMatchObject([
      { pull: pull.number, body: expect.stringContaining('+\texpected=10') },
    ]);
    expect(github.tip('askeleton/main')).toBeUndefined();

    const privileged = await runAction(github, { ...event, name: 'pull_request_target' });
    expect(privileged).toMatchObject({
      code: 2,
      errors: [expect.stringContaining("Refusing to build a fork's code")],
    });
  });

  it('joins shards into the bytes of one run, and deletes nothing for a missing one', async () => {
    const [whole, { github, developer, firstPush }] = [await startWidgets(), await startWidgets()];
    await runInProcess(whole.github, whole.firstPush);
    const download = async (event: GitHubEvent, ...shards: number[]) => {
      const folder = makeTree();
      for (const shard of shards) {
        const { outputs } = await runInProcess(github, event, { inputs: { shard: `${shard}/3` } });
        cpSync(outputs['result-dir']!, join(folder, `askeleton-${shard}`), { recursive: true });
      }
      return { inputs: { 'publish-from': folder } };
    };
    const joined = await runAction(github, firstPush, await download(firstPush, 1, 2, 3));
    expect(joined.outputs.generated).toBe('3');
    expect(github.git('rev-parse', 'askeleton/main^{tree}')).toBe(
      whole.github.git('rev-parse', 'askeleton/main^{tree}'),
    );

    const next = developer.push('main', { ...ONE_CHANGED, 'src/b.c': source({ three: 30 }) });
    const partial = await runAction(github, next, await download(next, 1, 3));
    expect(partial).toMatchObject({ code: 0, warnings: [expect.stringContaining('shard 2/3')] });
    expect(github.followUps()[0]!.body).toContain('This report is incomplete');
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=3;');

    await runInProcess(github, developer.push('main', { 'src/a.c': source({ one: 10, two: 20 }) }));
    expect(fileOn(github, 'askeleton/main', CFG_B)).toContain('expected=30');
  });

  it('rides out rate limits, 5xx and lost replies, posts nothing twice, and cuts what is too long', async () => {
    const { github, opened } = await startWithPull();
    const items = Array.from({ length: 3000 }, (_, index) => itemFor(`function_${index}`, 'src/a.c', 1));
    const inputs = await inputsFor(github, opened, reporting({ items }));
    const limited = (message: string, headers: Record<string, string>) => ({
      status: 403,
      body: { message },
      headers,
    });
    github.faults.push(
      {
        on: /GET .*\/pulls\/1$/,
        reply: limited('API rate limit exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }),
      },
      { on: /GET .*\/pulls$/, reply: { status: 503, body: { message: 'Service Unavailable' } } },
      { on: /GET .*info\/refs/, reply: { status: 502, body: Buffer.from('Bad Gateway') } },
      { on: /POST .*git-receive-pack/, reply: 'lost' },
      { on: /POST .*\/pulls$/, reply: 'lost' },
      {
        on: /POST .*\/comments$/,
        reply: limited('You have exceeded a secondary rate limit.', { 'retry-after': '1' }),
      },
      { on: /POST .*\/comments$/, reply: 'lost' },
      { on: /POST .*\/reviews$/, reply: 'lost' },
    );
    const run = await runAction(github, opened, { inputs });

    expect(run.code, run.log).toBe(0);
    expect(
      [github.faults, github.followUps(), github.comments, github.reviews].map(({ length }) => length),
    ).toEqual([0, 1, 1, 1]);
    expect(github.comments[0]!.body).toMatch(
      /…and [\d,]+ more.\n\n<\/details>\n\nThis report is cut to fit.*actions\/runs\/7/,
    );
  });

  it.each(['config', 'include', 'none'] as const)(
    'pushes with one header where checkout left credentials: %s',
    async (credentials) => {
      const { github, developer } = await startWidgets();
      const event = developer.push('main', ONE_CHANGED);
      const workspace = checkOut(github, event, credentials);
      const config = readFileSync(join(workspace, '.git/config'));
      const run = await runAction(github, event, { workspace, inputs: await inputsFor(github, event) });
      expect(fileOn(github, 'askeleton/main', CFG_A)).toContain('expected=10');
      expect(readFileSync(join(workspace, '.git/config'))).toEqual(config);
      expect(run.log.replace(/^::add-mask::.*/gm, '')).not.toContain(TOKEN);
    },
  );
});
