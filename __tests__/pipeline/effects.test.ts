import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { fixture, generate, make, read } from './suite.js';

const OPTIONS = ['--budget', '300', '--framework', 'c'];

/** For each callable, an edit that changes none of its results: the text, and what replaces it. */
const EDITS: Record<string, [string, string]> = {
  queue_remove: ['if (q->tail == item) q->tail = previous;', ''],
  shelf_remove: [
    'memmove(s->books + index, s->books + index + 1, (s->count - index) * sizeof(short));',
    's->books[index] = s->books[s->count];',
  ],
  list_insert: ['while (*head &&', 'if (*head &&'],
  packet_new: ['packet->data[1] = 7;', 'packet->data[1] = 8;'],
  meter_set: ['meter.level = level;', '(void)level;'],
  nesting: ['depth > 500', 'depth > 501'],
};
const LEAK: [string, string] = ['free(text);', ''];

function edit(root: string, ...edits: [string, string][]) {
  const file = join(root, 'store.c');
  const edited = edits.reduce((text, [from, to]) => text.replace(from, to), readFileSync(file, 'utf8'));
  writeFileSync(file, edited);
}

describe('delivered tests', () => {
  const root = fixture('effects');
  let failed: string;

  beforeAll(async () => {
    await generate(root, OPTIONS);
    edit(root, ...Object.values(EDITS));
    failed = make(root, 'test')
      .output.split('\n')
      .filter((line) => /FAIL/i.test(line))
      .join('\n');
  });

  it.each(Object.keys(EDITS))('notice an edit of %s', (name) => {
    expect(failed).toContain(name);
  });

  it('write deep nesting as a repetition', () => {
    expect(read(root, 'store/store.cfg')).toContain(String.raw`text="\{501*[\}";`);
  });
});

describe('a comparison', () => {
  const root = fixture('effects');
  let changes: Awaited<ReturnType<typeof generate>>['behavior_changes'];
  const observedOf = (name: string) =>
    changes.filter(({ callable }) => callable === name).map(({ observed }) => observed);

  beforeAll(async () => {
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: root,
      });
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'base');
    edit(root, ...Object.values(EDITS), LEAK);
    changes = (await generate(root, [...OPTIONS, '--since', 'HEAD'])).behavior_changes;
  });

  it.each([
    ['queue_remove', /^queue_push\(/],
    ['shelf_remove', /^shelf_to_string\(\)$/],
    ['list_insert', /^state$/],
    ['packet_new', /^data$/],
    ['meter_set', /^meter_level\(\)$/],
    ['nesting', /^result$/],
    ['digits', /^heap memory$/],
  ])('sees the edit of %s through %s', (name, observed) => {
    expect(observedOf(name)).toContainEqual(expect.stringMatching(observed));
  });
});
