import { expect, test, vi } from 'vitest';
import { analyzeUnit } from '../../src/lib/analyze/analyze.js';
import { expectUnits } from '../../src/lib/analyze/standard-headers.js';
import * as processes from '../../src/lib/system/process.js';
import { load } from '../project/support.js';
import { makeTree } from '../support/files.js';

const FILES = {
  'plain.cpp':
    '#include <string>\nstruct Name { std::string text; };\nauto size(const Name &name) { return name.text.size(); }',
  // <map>, which it does not include, has that name too.
  'clash.cpp':
    '#include <string>\nnamespace std { struct map { int size; }; }\nint first(std::map all) { return all.size; }',
  'open.cpp': '#include <string>\nusing namespace std;\nauto twice(string text) { return text + text; }',
  'broken.cpp': '#include <string>\nauto count() { return nothing; }',
};
const NAMES = Object.keys(FILES);

test('precompiled standard headers change no unit and no error', async () => {
  const root = makeTree(FILES);
  const spy = vi.spyOn(processes, 'runProcess');
  const analyze = async (expected: string[]) => {
    vi.stubEnv('ASKELETON_CACHE_DIR', makeTree());
    spy.mockClear();
    const project = await load(root);
    expectUnits(project, expected);
    const units = await Promise.all(NAMES.map((file) => analyzeUnit(project, file, { templateTypes: {} })));
    const shortened = spy.mock.calls.filter(([, args]) => args.includes('-include'));
    return {
      units,
      shortened: NAMES.filter((name) => shortened.some(([, , options]) => options?.input?.includes(name))),
    };
  };
  const [few, many] = [await analyze(NAMES), await analyze([...NAMES, ...NAMES])];
  expect(few.shortened).toEqual([]);
  expect(many.shortened).toEqual(['plain.cpp', 'clash.cpp', 'broken.cpp']);
  expect(many.units).toEqual(few.units);
  expect(many.units.map((unit) => 'callables' in unit)).toEqual([true, true, true, false]);
});
