import { describe, expect, it } from 'vitest';
import { operationIdOf, parseOperationId } from '../../src/lib/model/operation.js';
import { planOf } from './support.js';

const WIDE = `
  #include <stddef.h>
  #include <uchar.h>
  #include <wchar.h>
  typedef wchar_t letter;
  size_t length(const wchar_t *text) { return wcslen(text); }
  int initial(const letter *text) { return text[0]; }
  int count(const char16_t *text) { int n = 0; while (text[n]) n++; return n; }
  void blank(wchar_t *text) { for (int i = 0; text[i]; i++) text[i] = 32; }
  void copy(wchar_t *out, const wchar_t *text) { wcscpy(out, text); }
  void decode(const char *text, char32_t *point) { *point = text[0]; }
  int say(const wchar_t *format, ...) { return format[0]; }`;

describe.each(['wide.c', 'wide.cpp'])('wide characters in %s', (file) => {
  it('are text where a pointer leads to several', async () => {
    const { operations } = await planOf({ [file]: WIDE });
    const argumentsOf = (name: string) =>
      [...operations.values()].find((each) => each.name === name)!.arguments;
    const text = { role: 'value', shape: { kind: 'text', wide: true, binary: false } };
    for (const name of ['length', 'initial', 'count', 'blank'])
      expect(argumentsOf(name)).toMatchObject([text]);
    expect(argumentsOf('copy')).toMatchObject([{ role: 'out-buffer', size: 256 }, text]);
    expect(argumentsOf('decode')[1]).toMatchObject({ role: 'out', held: { name: 'char32_t' } });
    expect(argumentsOf('say')[0]).toMatchObject({ constraint: { kind: 'format' } });
  });
});

it("leaves a project's own wchar_t the integer that it is", async () => {
  const { operations } = await planOf({
    'own.c': 'typedef short wchar_t; int get(const wchar_t *c) { return *c; }',
  });
  expect(operations.get('get')!.arguments).toMatchObject([{ pass: 'address', held: { name: 'short' } }]);
});

it('spells the id of a call with defaults as existing suites have it', async () => {
  const { operations } = await planOf({ 'step.cpp': 'int step(int by = 1) { return by; }' });
  expect([...operations.keys()]).toEqual(['step(int)', 'step(int) with defaults']);
  for (const usesDefaults of [false, true]) {
    const id = operationIdOf('step(int)', usesDefaults);
    expect(parseOperationId(id)).toEqual({ callableId: 'step(int)', usesDefaults });
  }
});
