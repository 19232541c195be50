import { expect, it } from 'vitest';
import { makeTree } from '../support/files.js';
import { casesOf, generate, read, skipsOf } from './suite.js';

it('obeys annotations in comments, and refuses one that it cannot read', async () => {
  const root = makeTree({
    'notes.cpp': `#include <cstring>
      struct Session;
      Session* current_session() { static long state; return reinterpret_cast<Session*>(&state); }
      // @askeleton skip
      int launch(int code) { return code; }
      // @askeleton range percent 10..90
      int grade(int percent) { return percent > 95 ? 2 : percent > 50; }
      /** @askeleton values mode "r", "w+" */
      int writes(const char* mode) { return std::strchr(mode, 'w') != nullptr; }
      // @askeleton length data amount
      int last(const int* data, bool wanted, int amount) { return wanted && amount ? *(data + amount - 1) : 0; }
      // @askeleton factory limit 6 * 7
      int answer(int limit) { return limit; }
      // @askeleton types float
      template <class T> T same(T value) { return value; }
      // @askeleton range persent 1..2
      int misspelt(int percent) { return percent; }`,
  });
  const report = await generate(root, ['--budget', '100']);
  const cases = (name: string) => casesOf(read(root, 'notes/notes.cfg'), name);

  expect(skipsOf(report)).toEqual({ launch: 'excluded', misspelt: 'invalid_annotation' });
  expect(cases('grade').every(({ percent }) => Number(percent) >= 10 && Number(percent) <= 90)).toBe(true);
  expect(new Set(cases('writes').map(({ mode }) => mode))).toEqual(new Set(['r', 'w+']));
  expect(cases('last')[0]).toEqual({ data: '{3,5,2}', wanted: 'true', expected: '2' });
  expect(cases('answer')).toEqual([{ expected: '42' }]);
  expect(read(root, 'notes/notes_test.cpp')).toContain('same<float>(');
});
