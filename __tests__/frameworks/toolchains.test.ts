import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { renderStubs } from '../../src/lib/build/stubs.js';
import { createRenderer } from '../../src/lib/build/templates.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { run } from '../build/suite.js';
import { generate, skipsOf } from '../pipeline/suite.js';
import { makeTree } from '../support/files.js';
import { NEW_GCC } from '../support/new-compiler.js';

it('the examples and C23 are tested with a recent GCC', async () => {
  const root = makeTree({
    'level.c': `enum level : unsigned char { LOW, HIGH = 200 };
bool is_high(enum level level) { return level == HIGH; }
int count_high(const enum level *levels, int count) {
  int found = 0;
  for (int at = 0; at < count; at++) found += is_high(levels[at]);
  return found;
}
`,
    'band.c': 'int band(int n) {\n  if (n > 3 && n > 2) return 1;\n  return 0;\n}\n',
    'limit.hpp': `#include <expected>
struct Limit {
  int most = 5;
  bool allows(this const Limit& self, int n) { return n <= self.most; }
  static int operator()(int n) { return n > 5; }
};
`,
  });
  for (const example of ['c', 'cpp'])
    cpSync(assetPath('examples', example), join(root, example), { recursive: true });
  const report = await generate(root, ['--cc', NEW_GCC.cc, '--cxx', NEW_GCC.cxx, '--budget', '20']);
  expect(report.errors).toEqual([]);
  expect(report.dropped_tests).toEqual([]);
  // The second condition is never false.
  expect(report.files.find(({ file }) => file === 'band.c')?.mcdc).toEqual({
    covered: 1,
    total: 2,
    unpaired: [{ line: 2, condition: 2 }],
  });
  expect(report.summary.mcdc?.total).toBeGreaterThan(2);
  expect(Object.values(skipsOf(report)).filter((reason) => reason !== 'non_public')).toEqual([]);
  expect(report.items.map((item) => item.qualified_name)).toEqual(
    expect.arrayContaining(['count_high', 'Limit::allows', 'Limit::operator()']),
  );
});

it('our own C compiles for ARM64', () => {
  const lacking = {
    missing: [{ symbol: 'f', name: 'f', kind: 'function' as const }],
    skipsFailedInitialisers: true,
  };
  const templates = assetPath('templates');
  const sources = readdirSync(templates, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.c'),
  );
  // The explorer's files are compiled as one.
  const isExplorer = (name: string) => name.startsWith('explorer/');
  const includes = sources
    .filter(isExplorer)
    .sort()
    .map((name) => `#include "${join(templates, name)}"\n`);
  const others = sources.filter((name) => !isExplorer(name)).map((name) => join(templates, name));
  const folder = makeTree({
    'explorer.c': `#define _GNU_SOURCE\n${includes.join('')}`,
    'stubs.c': renderStubs(createRenderer(), lacking, 'fail'),
  });
  const flags = [
    ...['--target=aarch64-linux-gnu', '-nostdlibinc', '-isystem/usr/aarch64-linux-gnu/include'],
    ...['-c', '-Wall', '-Wextra', '-Werror', '-DASKELETON_SANITIZED', '-DASKELETON_CFG_PATH=""'],
    ...['runtime', 'explorer', 'c'].map((name) => `-I${join(templates, name)}`),
  ];
  const result = run(folder, 'clang', [...flags, 'stubs.c', 'explorer.c', ...others]);
  expect(result).toEqual({ status: 0, output: '' });
});
