import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate, make } from '../pipeline/suite.js';
import { makeTree, writeTree } from '../support/files.js';

const script = (type: string, sources: string, macro: string) => `cmake_minimum_required(VERSION 3.18)
project(fares C)
set(CMAKE_C_VISIBILITY_PRESET hidden)
add_library(fares_${type} ${type} ${sources})
target_compile_definitions(fares_${type} PRIVATE ${macro}=30)
if(EXISTS "\${CMAKE_SOURCE_DIR}/tests/generated/CMakeLists.txt")
  enable_testing()
  add_subdirectory(tests/generated)
endif()
`;
const fare = (macro: string) =>
  `int zones(int km);\nint fare(int km) {\n  return zones(km) > 1 ? ${macro} : 0;\n}\n`;
const ZONES = 'int zones(int km) {\n  return km / 10;\n}\n';

describe('a suite, after its sources, its target and a macro were renamed', () => {
  const root = makeTree({
    'CMakeLists.txt': script('STATIC', 'fare.c zones.c', 'FEE'),
    'fare.c': fare('FEE'),
    'zones.c': ZONES,
  });
  beforeAll(async () => {
    await generate(root, [
      'fare.c',
      '--framework',
      'c',
      '--budget',
      '100',
      '--project-tests',
      'off',
      '-j',
      '1',
    ]);
    for (const file of ['fare.c', 'zones.c']) rmSync(join(root, file));
    writeTree(root, { 'price.c': fare('FULL_FEE'), 'distance.c': ZONES });
  });

  it.each(['STATIC', 'SHARED'])('passes within a project whose library is %s', (type) => {
    writeTree(root, { 'CMakeLists.txt': script(type, 'distance.c price.c', 'FULL_FEE') });
    const command = 'cmake -B out && cmake --build out -j2 && cd out && ctest';
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], { cwd: root, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain('0 tests failed out of 1');
  });

  it('says under Make that askeleton mends it', () => {
    const { passes, output } = make(root, 'compilation');
    expect(passes).toBe(false);
    expect(output).toContain('this suite is stale: run askeleton');
  });
});
