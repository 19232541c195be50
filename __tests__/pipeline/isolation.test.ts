import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { assetPath } from '../../src/lib/system/assets.js';
import { makeTree } from '../support/files.js';
import { casesOf, fixture, generate, make, read, skipsOf } from './suite.js';

type Report = Awaited<ReturnType<typeof generate>>;

const detailOf = (report: Report, name: string) =>
  report.items.find((item) => item.qualified_name === name)?.detail;

describe('C that is hard to reach from C++', () => {
  const root = fixture('odd-c');
  let report: Report;
  beforeAll(async () => {
    report = await generate(root, ['--budget', '50']);
  });

  it('costs only the functions that use what fails, and their reason quotes the error', () => {
    expect(report.errors).toEqual([]);
    expect(skipsOf(report)).toEqual({
      wire_value: 'test_does_not_compile',
      cents_of: 'test_does_not_compile',
      fits_home: 'failed_initialiser',
    });
    expect(detailOf(report, 'wire_value')).toContain('struct wire has another size in C++');
    expect(detailOf(report, 'cents_of')).toContain('_Decimal32');
    expect(detailOf(report, 'fits_home')).toBe(
      'It uses home_length, and a static initialiser of src/odd.c aborts',
    );
  });

  it('checks thread-local and atomic variables', () => {
    const cfg = read(root, 'src/odd/odd.cfg');
    expect(cfg).toMatch(/expected\.last_error=22;/);
    expect(cfg).toMatch(/expected\.tickets=1;/);
    expect(cfg).toMatch(/expected\.flag=true;/);
  });

  it('keeps the layout of a struct with unnamed bit-fields and an aligned member', () => {
    const enabled = casesOf(read(root, 'src/odd/odd.cfg'), 'speed_of').filter(
      (each) => each['control.enabled'] === '1',
    );
    expect(enabled.some((each) => each['control.speed'] !== '0')).toBe(true);
    for (const each of enabled)
      expect(Math.round(Number(each.expected) / 1000)).toBe(Number(each['control.speed']));
  });
});

it('a static initialiser that fails costs only what depends on it', async () => {
  const root = fixture('odd-cpp');
  const report = await generate(root, ['--budget', '20', 'src/shop.cpp']);
  expect(report.errors).toEqual([]);
  expect(report.findings).toEqual([]);
  expect(skipsOf(report)).toEqual({
    is_named: 'failed_initialiser',
    is_unnamed: 'failed_initialiser',
    with_tax: 'failed_initialiser',
  });
  expect(detailOf(report, 'is_unnamed')).toMatch(/^It uses name, .* src\/shop.cpp aborts: .*no shop.ini$/);
  expect(detailOf(report, 'with_tax')).toBe(
    'It reaches tax_rate(), and a static initialiser of src/tax.cpp calls connect_to_office(), which nothing defines',
  );
  const { passes, output } = make(root, 'test', 'EXTRA_CFLAGS=-Wall -Wextra -Werror');
  expect(passes, output).toBe(true);
});

it('what fails only in the delivered form costs only its scenarios', async () => {
  const shipped = (name: string) => readFileSync(assetPath('templates', name), 'utf8');
  const root = makeTree({
    'a.c': `struct point { int x; };
int x_of(struct point point) { return point.x; }
int unlinkable(int n) { return n > 1; }
int plain(int n) { return n > 2; }
`,
    'custom/test/fixture.h.liquid': shipped('test/fixture.h.liquid').replace(
      '{{ description }}',
      '{{ description }}{% if description contains "point" %}\nno_such_type value;{% endif %}',
    ),
    'custom/test/scenario.c.liquid': `${shipped('test/scenario.c.liquid')}
{% if scenario.name == "unlinkable" %}extern int askeleton_nowhere; int *nowhere = &askeleton_nowhere;{% endif %}`,
  });
  const report = await generate(root, ['--framework', 'c', '--budget', '10', '--template-dir', 'custom']);
  expect(report.errors).toEqual([]);
  expect(Object.keys(skipsOf(report))).toEqual(['x_of', 'unlinkable']);
  expect(detailOf(report, 'x_of')).toContain('no_such_type');
  expect(detailOf(report, 'unlinkable')).toContain('askeleton_nowhere');
});
