import { describe, expect, it } from 'vitest';
import { renderStubs } from '../../src/lib/build/stubs.js';
import { createRenderer } from '../../src/lib/build/templates.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { makeTree } from '../support/files.js';
import { run } from './suite.js';

describe('templates', () => {
  it('are overridden one file at a time, and get parameters', () => {
    const templateDir = makeTree({
      'build/gitignore.liquid': "\ufeff{% render 'part.txt' %}\r\n",
      'part.txt.liquid': '{{ params.owner }}',
    });
    const renderer = createRenderer({ templateDir, params: { owner: '<us>' } });
    expect(renderer.render('build/gitignore', {})).toBe('<us>\n');
    expect(
      renderStubs(renderer, { missing: [{ symbol: 'f', name: 'f', kind: 'function' }] }, 'fail'),
    ).toContain('askeleton_case.h');
  });

  it.each(['{{ misspelt }}', '{% if %}', '{% unknown %}', '{{ 1 | nonsense }}', '{{ open'])(
    'name the file and line of %s',
    (fault) => {
      const templateDir = makeTree({ 'a.cpp.liquid': `fine\n${fault}` });
      expect(() => createRenderer({ templateDir }).render('a.cpp', {})).toThrow(
        `${templateDir}/a.cpp.liquid:2:`,
      );
    },
  );

  it('need their folder', () => {
    expect(() => createRenderer({ templateDir: `${makeTree()}/none` })).toThrow('does not exist');
  });
});

it('stubs can return zero', () => {
  const missing = [
    { symbol: '_Z6sensori', name: 'sensor(int)', kind: 'function' as const },
    { symbol: 'port', name: 'port', kind: 'data' as const },
  ];
  const folder = makeTree({
    'stubs.c': renderStubs(createRenderer(), { missing }, 'return-zero'),
    'main.cpp': 'long sensor(int); extern int port; int main() { return 7 + sensor(3) + port; }',
  });
  const script = 'gcc -Wall -Wextra -Werror -I"$0" stubs.c main.cpp && ./a.out';
  expect(run(folder, 'sh', ['-c', script, assetPath('templates', 'runtime')])).toEqual({
    status: 7,
    output: '',
  });
});
