import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyzeUnit } from '../../src/lib/analyze/analyze.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { loadProject } from '../../src/lib/project/load.js';
import { runCli } from '../support/cli.js';
import { makeRepo, type Files } from '../support/files.js';
import { HEADER, SOURCE } from './ledger.js';

const SUPPORT = {
  'ledger.h': HEADER,
  'ledger.c': SOURCE,
  'tests/support.h':
    '#include "../ledger.h"\nledger *new_open_ledger(void);\nvoid expect_open(ledger *book);\n',
  'tests/support.c': `#include <stdio.h>
#include "support.h"
ledger *new_open_ledger(void) {
  char password[32];
  sprintf(password, "open sesame %d", 1742);
  return ledger_open(password);
}
`,
};

async function unitOf(files: Files, file: string, ...flags: string[]) {
  const root = makeRepo(files);
  const { options } = settingsFromFlags(flags, root, root);
  const log = { progress() {}, detail() {}, debug() {}, warn() {} };
  const project = await loadProject(root, { ...options, outDir: options.output.outDir }, log);
  return (await analyzeUnit(project, file, options.cases)) as Unit;
}

describe("the helpers of the project's tests", () => {
  it('make objects for the delivered tests, which include and link them', async () => {
    const root = makeRepo(SUPPORT);
    const { code, stdout } = await runCli(root, ['--framework=c', '--budget=20', '--only=ledger_limit']);
    const delivered = (name: string) => readFileSync(join(root, 'tests/generated/ledger', name), 'utf8');
    expect(code, stdout).toBe(0);
    expect(delivered('ledger.cfg')).toContain('expected=50;');
    expect(delivered('ledger_test.c')).toContain('new_open_ledger()');
    expect(delivered('ledger_fixture.h')).toContain('#include "tests/support.h"');
  });

  it('give only their makers, and none with --project-tests off', async () => {
    const names = (await unitOf(SUPPORT, 'ledger.c')).callables.map(({ name }) => name);
    expect(names).toContain('new_open_ledger');
    expect(names).not.toContain('expect_open');
    expect((await unitOf(SUPPORT, 'ledger.c', '--project-tests=off')).completions).toBeUndefined();
  });

  it('give a fake of an interface, unless it needs a test framework', async () => {
    const fake = (name: string) =>
      `#include "../store.h"\nstruct ${name} : Store { int load() override { return 1; } };\n`;
    const unit = await unitOf(
      {
        'store.h': '#pragma once\nstruct Store { virtual int load() = 0; };\n',
        'twice.cpp': '#include "store.h"\nint twice(Store& store) { return 2 * store.load(); }\n',
        'tests/memory_store.h': fake('MemoryStore'),
        'tests/mock_store.h': `#include <gmock/gmock.h>\n${fake('MockStore')}`,
      },
      'twice.cpp',
    );
    expect(unit.completions).toEqual(['tests/memory_store.h']);
  });
});
