import MarkdownIt from 'markdown-it';
import { describe, expect, it, vi } from 'vitest';
import { readBodyMarks, updateBody } from '../../src/stages/8-publish/follow-up/body.js';
import { runnerJob } from '../../src/entries/github/job.js';
import type { RunResults } from '../../src/lib/model/report.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import {
  renderComment,
  renderFollowUp,
  renderSummary,
} from '../../src/stages/7-report/markdown/documents.js';
import type { Delivery, ReportView } from '../../src/stages/7-report/markdown/view.js';
import { buildReport } from '../../src/stages/7-report/summarize.js';
import { makeTree } from '../support/files.js';
import { itemFor, noResults } from './simple-generator.js';

const root = makeTree();
const { options } = settingsFromFlags([], root, root);
const toHtml = (markdown: string) => new MarkdownIt({ html: true, linkify: true }).render(markdown);

const viewOf = (results: Partial<RunResults>, delivery: Delivery = { kind: 'folder' }): ReportView => ({
  report: buildReport({ ...noResults(), ...results }, options),
  newCases: 4,
  delivery,
  partial: false,
  head: 'a'.repeat(40),
  outDir: 'tests/generated',
  filesUrl: 'https://git.test/blob',
  runUrl: 'https://git.test/run',
});

function resultsWith(text: string, count = 1): Partial<RunResults> {
  const times = <Entry>(entry: Entry) =>
    Array.from({ length: count }, (_, index) => ({ ...entry, line: index + 1 }));
  const place = { callable: text, file: text };
  const failure = { ...place, case: text, pinned: true, message: text };
  const skip = { status: 'skipped', reason: 'unsupported_type', detail: text, fix: text } as const;
  const change = {
    ...place,
    case: text,
    inputs: { [text]: text },
    setup: [text],
    observed: text,
    pinned: true,
  };
  return {
    items: [
      ...times(itemFor(text, text, 1)),
      ...times(itemFor(text, text, 1, { ...skip, reached_through: [text] })),
    ],
    behavior_changes: times({ ...change, before: text, after: `throws ${text}` }),
    findings: times({ ...place, kind: text, call: text, reproducer: text }),
    failing_tests: times(failure),
    dropped_tests: times(failure),
    errors: times({ file: text, column: 1, message: text }),
    removed: [text],
    warnings: [text],
  };
}

const HOSTILE = [
  'std::vector<int> <img src=x> </details> &lt;',
  '@octocat #12 GH-3 https://elsewhere.test www.elsewhere.test',
  '` ``` ```` [click](https://elsewhere.test) `',
  'a | b \\| c\n\n# heading\r\n```\n<!-- askeleton end -->\n<img src=x>',
  'x\r<img src=x>\r\r<img src=x>',
  '`x``<img src=x>` \\`<img src=x>`',
];

describe('the comment', () => {
  it.each(HOSTILE)('keeps %j as text', (text) => {
    const html = toHtml(renderComment(viewOf(resultsWith(text)), 65_536));
    const outsideCode = html.replace(/<code[^]*?<\/code>|href="https:\/\/git\.test[^"]*"/g, '');
    expect(outsideCode).not.toMatch(/<img|<int>|href=|<h1|<!--|@octocat|#12|GH-3/);
    expect(html.match(/<\/details>/g)).toHaveLength(html.match(/<details>/g)!.length);
    expect(html.match(/<td/g)).toHaveLength(html.match(/<th[ >]/g)!.length);
  });

  it('opens with the verdict', () => {
    const lines = { covered: 9, total: 10 };
    const file = {
      file: 'a.c',
      lines,
      branches: lines,
      covered_lines: [],
      uncovered_lines: [],
      changed_lines: lines,
    };
    const results = {
      items: [itemFor('f', 'a.c', 1, { inputs_compared: 1200 })],
      files: [file],
      unverified: [],
    };
    const comment = renderComment(viewOf(results, { kind: 'pull', number: 8, url: 'u' }), 65_536);
    expect(comment.split('\n\n').slice(0, 2)).toEqual([
      '### ✅ No change in behaviour, no findings',
      '**4 new test cases** are ready in [#8](u). They cover **90% of the changed lines (9 of 10)**.',
    ]);
  });

  it('fits any report, and cuts a patch between targets', () => {
    const part = (path: string) => ({
      path,
      isRuntime: false,
      packed: 'z'.repeat(30_000),
      readable: `diff --git ${path}\n${'+x\n'.repeat(7000)}`,
    });
    const files = ['a/a.cfg', 'a/a_test.c', 'b/b.cfg', 'b/b_test.c'].map(part);
    const comment = renderComment(
      viewOf(resultsWith('x'.repeat(5000), 400), { kind: 'patch', files }),
      65_536,
    );
    expect(comment.length).toBeLessThanOrEqual(65_536);
    expect(comment.match(/^diff --git .*/gm)).toEqual(['diff --git a/a.cfg', 'diff --git a/a_test.c']);
    expect(comment).toMatch(/This report is cut to fit[^]*The patch is too long to post in full/);
  });
});

describe('a patch whose runtime is too long for a comment', () => {
  it('keeps the tests there, and is whole in the step summary', () => {
    const runtime = {
      path: '.askeleton/run.c',
      isRuntime: true,
      packed: 'z'.repeat(70_000),
      readable: '+run\n'.repeat(30_000),
    };
    const data = { path: 'a/a.cfg', isRuntime: false, packed: 'z', readable: '+expected=1;\n' };
    const view = viewOf({}, { kind: 'patch', files: [runtime, data] });
    expect(renderComment(view, 65_536)).toMatch(/but not the runtime.*the run's summary[^]*\+expected=1;/);
    expect(renderSummary(view)).toContain(data.readable + runtime.readable);
  });
});

describe("the follow-up's description", () => {
  it('stays within the limit over many pushes, whatever the reports quote', () => {
    const render = (limit: number) => renderFollowUp(viewOf(resultsWith(HOSTILE[3]!, 3)), {}, limit);
    let body = 'A word from a person';
    for (let push = 0; push < 12; push++)
      body = updateBody(body, { source: `a${push}`, content: 'c', render, keepEarlier: true });
    expect(body.length).toBeLessThanOrEqual(65_536);
    expect(body).toMatch(
      /^A word from a person[^]*Earlier, for a10[^]*Earlier, for a9[^]*<!-- askeleton end -->$/,
    );
    expect(body.match(/^<!-- askeleton end/gm)).toHaveLength(1);
    expect(readBodyMarks(body)).toEqual({
      source: 'a11',
      content: 'c',
      failing: false,
      withdrawn: false,
      moved: false,
    });
  });
});

describe('the log', () => {
  it.each(['x\n  ::set-output name=a::b', 'output ##[error]x'])(
    'does not let the runner obey %j',
    (message) => {
      const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
      runnerJob('normal').log.progress(message);
      const printed = write.mock.calls.join('');
      write.mockRestore();
      expect(/^::stop-commands::(.+)\n([^]*)\n::\1::\n$/.exec(printed)?.[2]).toBe(message);
    },
  );
});
