// Through dist/, with the real pipeline and compiler.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import type { Files } from '../support/files.js';
import { eventOf, pullEvent, startProject } from '../support/github-events.js';

const inputs = { framework: 'c', budget: '100' };

const shipping = (light: number) =>
  `int shipping_cost(int weight) {\n  if (weight > 20) return 9;\n  return ${light};\n}\n\nint is_free(int price) { return price > 50; }\n`;

describe.concurrent('dist/action.js', () => {
  it('shows what a pull request changes, and offers tests that pass in a fresh clone', async () => {
    const { github, developer } = await startProject({ 'src/shipping.c': shipping(5) });
    developer.push('feature', { 'src/shipping.c': shipping(7) });
    const pull = github.addPull({ branch: 'feature', into: 'main' });
    const event = pullEvent(github, pull);
    const run = await runAction(github, event, { inputs });

    expect(run.code, run.log).toBe(0);
    expect(run.outputs).toMatchObject({ generated: '1', skipped: '0', findings: '0' });
    expect(github.comments[0]!.body).toMatch(
      /`shipping_cost\(weight=-?\d+\)` returned `5` and now returns `7`/,
    );
    expect(github.reviewComments).toMatchObject([{ path: 'src/shipping.c', line: 3 }]);
    developer.switchTo('askeleton/feature');
    expect(developer.git('show', 'HEAD:tests/generated/src/shipping/shipping.cfg')).not.toContain(
      'is_free_1',
    );
    execFileSync('make', ['-C', 'tests/generated', 'test'], { cwd: developer.clone, stdio: 'pipe' });

    const writes = github.writes();
    expect((await runAction(github, event, { inputs })).code).toBe(0);
    expect(github.writes()).toEqual(writes);

    // The change is taken back at the last moment, so the follow-up's cases are stale though no code differs.
    developer.push('feature', { 'src/shipping.c': shipping(5), 'README.md': 'Shipping' });
    developer.merge(pull, 'squash');
    const merged = await runAction(github, pullEvent(github, pull), { inputs });
    expect(merged.outputs['behavior-changes'], merged.log).toBe('0');
    expect(github.followUps()).toMatchObject([
      { into: 'main', body: expect.stringContaining('built and passing') },
    ]);
    developer.merge(github.followUps()[0]!, 'rebase');
    expect(developer.git('show', 'HEAD:tests/generated/src/shipping/shipping.cfg')).toContain('expected=5');
    execFileSync('make', ['-C', 'tests/generated', 'test'], { cwd: developer.clone, stdio: 'pipe' });
  });

  it('finds the one C file among more than 3,000 that a new branch changes', async () => {
    const { github, developer } = await startProject({ 'src/shipping.c': shipping(5) });
    const pages: Files = Object.fromEntries(
      Array.from({ length: 3100 }, (_, index) => [`docs/${index}.md`, '']),
    );
    const event = developer.push('topic', { ...pages, 'src/shipping.c': shipping(7) });
    const run = await runAction(github, event, { inputs });
    expect(run.outputs.generated, run.log).toBe('1');
    expect(github.followUps()).toMatchObject([{ branch: 'askeleton/topic', into: 'topic' }]);
  });

  it('gives the same bytes for a scheduled run, whole or in shards', async () => {
    const files = {
      'src/shipping.c': shipping(5),
      'src/sign.c': 'int is_negative(int n) { return n < 0; }\n',
    };
    const { github, firstPush } = await startProject(files);
    const event = eventOf('schedule', firstPush.sha, 'refs/heads/main');
    const folders: string[] = [];
    for (const shard of ['1/2', '2/2']) {
      folders.push((await runAction(github, event, { inputs: { ...inputs, shard } })).outputs['result-dir']!);
    }
    expect(github.writes()).toEqual([]);
    const whole = await runAction(github, event, { inputs });
    expect(whole.outputs.generated, whole.log).toBe('3');
    const tree = github.git('rev-parse', 'askeleton/main^{tree}');

    github.pulls.length = 0;
    github.git('branch', '-D', 'askeleton/main');
    await runAction(github, event, { inputs: { 'publish-from': folders.join('\n') } });
    expect(github.git('rev-parse', 'askeleton/main^{tree}')).toBe(tree);
  });
});
