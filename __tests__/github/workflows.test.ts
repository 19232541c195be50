import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { makeTree } from '../support/files.js';
import { startProject } from '../support/github-events.js';

interface Workflow {
  permissions?: object;
  concurrency?: object;
  jobs: Record<string, { steps: { uses?: string; run?: string; with?: object }[] }>;
}

// The parser imports JSON in a way that only a bundler accepts.
const outfile = join(makeTree(), 'parser.cjs');
const contents =
  "export * from '@actions/workflow-parser'; export * from '@actions/workflow-parser/actions/index';";
buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
const { convertWorkflowTemplate, NoOperationTraceWriter, parseAction, parseWorkflow } = createRequire(
  import.meta.url,
)(outfile) as typeof import('@actions/workflow-parser') &
  typeof import('@actions/workflow-parser/actions/index');

const read = (name: string) => ({ name, content: readFileSync(name, 'utf8') });
const inFolder = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);

async function errorsIn(file: { name: string; content: string }) {
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

describe("GitHub's parser", () => {
  it.each([...inFolder('docs/workflows'), ...inFolder('.github/workflows')])('accepts %s', async (name) => {
    expect(await errorsIn(read(name))).toEqual([]);
  });

  it('would notice a mistake', async () => {
    const { name, content } = read('docs/workflows/push.yml');
    expect(await errorsIn({ name, content: content.replace('github.ref', 'gitlab.ref') })).toHaveLength(1);
  });

  it('accepts action.yml', () => {
    expect(parseAction(read('action.yml'), new NoOperationTraceWriter()).context.errors.getErrors()).toEqual(
      [],
    );
  });
});

it.each(inFolder('docs/workflows'))(
  '%s sets permissions and concurrency, and uses inputs that exist',
  (name) => {
    const { permissions, concurrency, jobs } = parse(read(name).content) as Workflow;
    const steps = Object.values(jobs).flatMap((job) => job.steps);
    const used = steps
      .filter(({ uses }) => uses === 'OWNER/askeleton@v1')
      .map((step) => Object.keys(step.with ?? {}));
    expect([permissions, concurrency, used[0]]).not.toContain(undefined);
    expect(Object.keys(parse(read('action.yml').content).inputs)).toEqual(
      expect.arrayContaining(used.flat()),
    );
  },
);

it('a release moves the major tag, but never backwards', async () => {
  const { jobs } = parse(read('.github/workflows/release.yml').content) as Workflow;
  const script = jobs['move-tag']!.steps.at(-1)!.run!;
  const { github, developer } = await startProject({ 'README.md': 'Widgets' });
  const release = (TAG: string) => {
    const { sha } = developer.push('main', {}, TAG);
    developer.git('tag', '-m', TAG, TAG);
    execFileSync('bash', ['-e', '-c', script], {
      cwd: developer.clone,
      env: { ...process.env, TAG },
      stdio: 'pipe',
    });
    return sha;
  };
  const [, newest] = ['v1.9.0', 'v1.10.0', 'v1.9.1'].map(release);
  expect(github.git('rev-parse', 'v1')).toBe(newest);
});
