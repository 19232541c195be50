import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { makeTree, writeTree } from '../support/files.js';
import { OLD_SUITE, SOURCES } from './legacy-files.js';
import { caseNamed, filesIn, generate, makeTest, read, SUITE } from './support.js';

describe('a suite of ASkeleTon 1.1', () => {
  const root = makeTree(SOURCES);
  const suite = join(root, SUITE);
  const run = () => generate(root, '--budget=10', '--max-cases=2');
  const named = (name: string) => caseNamed(read(suite, 'calc/calc.cfg'), name);
  let first: Awaited<ReturnType<typeof run>>;

  beforeAll(async () => {
    writeTree(suite, OLD_SUITE);
    first = await run();
  });

  it('gives pinned cases to the right overload, constructor and class', () => {
    expect(named('add_int_int_1')).toMatch(/^add_int_int_1:\n\{\n\ta=2;#int\n\tb=3;#int\n\n\texpected=5;/);
    expect(read(suite, 'calc/calc.cfg')).toContain('# mine\n# Was add_1.\nadd_int_int_1:');
    expect(named('add_double_double_2')).toMatch(/\{\n\ta=2;#double\n\tb=4;#double\n\};/);
    expect(named('Counter_constructor_int_2')).toContain('start=4;');
    expect(read(suite, 'calc/calc.cfg')).toMatch(/\tstart=40;#int\n\tstep=2;#int\n\n\texpected=42;/);
  });

  it('keeps what its values meant', () => {
    expect(named('greet_1')).toContain('name=" \\"Al\\"";');
    expect(named('area_1')).toMatch(/box.width=3;#int\n\tbox.height=0;#int\n\};/);
    expect(named('total_1')).toContain('sizes={4,8};');
  });

  it('switches off what does not fit or crashes, and reports a wrong expectation', () => {
    expect(named('adopted_calc_gone_1')).toMatch(/no such function[^]*case.enabled=false;\n\tx=1;/);
    expect(named('adopted_calc_share_2')).toMatch(/no value of the type int[^]*whole=many/);
    expect(named('share_1')).toMatch(/crashed[^]*case.enabled=false/);
    expect(first.report.failing_tests.map((failure) => failure.case)).toEqual(['share_3']);
  });

  it('loses no old file', () => {
    for (const [path, content] of Object.entries(OLD_SUITE))
      expect(read(suite, path.replace('calc/', 'calc/askeleton-1.1/'))).toBe(content);
  });

  it('is adopted once, and then passes', async () => {
    const cfg = read(suite, 'calc/calc.cfg');
    writeTree(suite, {
      'calc/calc.cfg': cfg.replace(named('share_3'), '').replace(named('Counter_value_1'), ''),
    });
    const before = filesIn(suite);
    expect((await run()).report.warnings.join()).not.toContain('Adopted');
    expect(filesIn(suite)).toEqual(before);
    const { status, output } = makeTest(root);
    expect(status, output).toBe(0);
  });
});
