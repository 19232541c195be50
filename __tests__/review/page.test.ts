import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { CfgDocument } from '../../src/lib/cfg/document.js';
import { encode, type Encoding } from '../../src/lib/system/encoding.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import type { RunResults } from '../../src/lib/model/report.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { buildReport } from '../../src/stages/7-report/summarize.js';
import { writeReviewPage } from '../../src/stages/7-report/review/page.js';
import { casesIn } from '../../src/lib/suite/case-file.js';
import { CHANGE, coverage, FINDING, item, results } from '../report/results.js';
import { runCli } from '../support/cli.js';
import { makeTree, type Files } from '../support/files.js';
import {
  caseNamed,
  download,
  downloadButton,
  fieldOf,
  goToCallable,
  launchChromium,
  openPage,
} from './browser.js';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const casesOf = (bytes: Buffer) => casesIn((parseCfg(bytes, '') as CfgDocument).blocks);

it('leads from edits to a suite that runs them', async () => {
  const root = makeTree({
    'box.h':
      'typedef unsigned char side;\nstruct box { side width; int height; };\nint area(struct box box);\n',
    'box.c':
      '#include "box.h"\nint area(struct box box) {\n  if (box.height > 99 || box.height < 0) return -1;\n  return box.width * box.height;\n}\n',
  });
  const { code, stderr } = await runCli(root, [
    '--framework',
    'c',
    '--budget',
    '20',
    '--html',
    'review.html',
  ]);
  expect(code, stderr).toBe(0);
  const cfg = join(root, 'tests/generated/box/box.cfg');
  const before = casesOf(readFileSync(cfg));
  const added = `area_${before.length + 1}`;

  const { page, faults } = await openPage(browser, join(root, 'review.html'));
  await goToCallable(page, 'area');
  expect(await page.getByRole('region', { name: 'area' }).innerText()).toContain('TEST_SCENARIO(area)');
  await fieldOf(page, 'area_1', 'expected').fill('12345');
  await caseNamed(page, 'area_2').getByRole('checkbox').press('Space');
  await page.getByRole('button', { name: 'Add a case to area' }).press('Enter');
  await page.keyboard.type('six by seven');
  await fieldOf(page, added, 'box.height').fill('7');
  await fieldOf(page, added, 'expected').fill('42');

  await fieldOf(page, added, 'box.width').fill('256');
  expect(await caseNamed(page, added).innerText()).toContain('Write a number from 0 to 255.');
  expect(await downloadButton(page).isDisabled()).toBe(true);
  await fieldOf(page, added, 'box.width').fill('6');

  const bytes = await download(page);
  const after = casesOf(bytes);
  expect(after.filter(({ pinned }) => pinned).map(({ name }) => name)).toEqual(['area_1', 'area_2', added]);
  expect(after.slice(2, -1).map(({ text }) => text)).toEqual(before.slice(2).map(({ text }) => text));
  writeFileSync(cfg, bytes);
  const { status, stdout } = spawnSync('make', ['-C', 'tests/generated', 'test'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(status).not.toBe(0);
  expect(stdout).toMatch(/^FAILED +area\.area_1\b[^]*12345/m);
  expect(stdout).toMatch(/^skipped area\.area_2\b/m);
  expect(stdout).toMatch(new RegExp(`^ok +area\\.${added}.*six.by.seven`, 'm'));
  expect(stdout).toContain(`${before.length - 1} passed, 1 failed, 1 skipped`);
  expect(faults).toEqual([]);
});

const HEAD =
  '//// askeleton format 1: the cases of src/a.c. Edit or add a case.\n//// callable f\n//// scenario f\n';

async function pageOf(files: Files, fields: Partial<RunResults>, prepare?: (root: string) => void) {
  const root = makeTree({ 'src/a.c': 'int f(int n) {\n  return n;\n}\n', ...files });
  prepare?.(root);
  const report = buildReport(
    results({ items: [item('f', { id: 'f' })], ...fields }),
    settingsFromFlags([], root, root).options,
  );
  const file = join(root, 'review.html');
  await writeReviewPage({ report, root, suiteDir: join(root, 'suite'), file });
  return { ...(await openPage(browser, file)), file };
}

describe('a downloaded file', () => {
  const original = `${HEAD}f_1 : {  // café €
    # recorded 0123abcd
    n = 1 ;#int
    expected =  1 ; # int
    expected.gone=2;
}

# apart
f_2:
{
\tcase.enabled=FALSE;
\texpected=2;#int
};`;
  const edited = `${HEAD}f_1 : {  // café €
    case.enabled=false;
    n = 1 ;#int
    expected =  -5 ; # int
}

# apart
f_2:
{
\tcase.enabled=true;
\texpected=2;#int
};

f_3:
{
\tcase.name=é;

\texpected=2;#int
};
`;

  it.each<[Encoding, boolean, string]>([
    ['utf8', true, '\r\n'],
    ['utf16be', true, '\n'],
    ['windows-1252', false, '\r'],
  ])('in %s keeps every byte that was not edited', async (encoding, byteOrderMark, lineEnd) => {
    const stored = (text: string) => encode(text.replaceAll('\n', lineEnd), { encoding, byteOrderMark });
    const { page } = await pageOf({ 'suite/src/a/a.cfg': stored(original) }, {});
    await goToCallable(page, 'f');
    await fieldOf(page, 'f_1', 'expected').fill(' -5');
    await fieldOf(page, 'f_1', 'expected.gone').fill('');
    await caseNamed(page, 'f_1').getByRole('checkbox').press('Space');
    await fieldOf(page, 'f_2', 'expected').fill('9');
    await page.getByRole('button', { name: 'Undo the edits of f_2' }).press('Enter');
    await page.keyboard.press('Space');
    await page.getByRole('button', { name: 'Add a copy of f_2' }).press('Enter');
    await fieldOf(page, 'f_3', 'case.name').fill('猫');
    expect(await downloadButton(page).isDisabled()).toBe(encoding === 'windows-1252');
    await fieldOf(page, 'f_3', 'case.name').fill('é');
    expect((await download(page)).toString('hex')).toBe(stored(edited).toString('hex'));
  });
});

it('shows the results and the source as text, in light and dark, and nothing from outside the code', async () => {
  const markup = '</script><img src=x><!--';
  const outside = makeTree({ 'private.c': 'not for the page' });
  const { page, faults, file } = await pageOf(
    { 'src/a.c': `int f(int n) {\n  return puts("${markup}");\n}\n`, '.env': 'not for the page' },
    {
      items: [item('f'), item('g', { reason: 'unsupported_type', detail: markup, fix: 'Name a factory.' })],
      behavior_changes: [CHANGE],
      findings: [{ ...FINDING, file: '.env' }],
      files: [coverage('src/a.c', [1], [2]), coverage('src/link.c', [], [])],
    },
    (root) => symlinkSync(join(outside, 'private.c'), join(root, 'src/link.c')),
  );
  const text = await page.locator('main').innerText();
  for (const part of [
    '1 of 2 callables tested',
    'returned 5 and now returns 7',
    'mean({}, 0)',
    markup,
    'Name a factory.',
  ])
    expect(text).toContain(part);
  await page.locator('main').getByRole('link', { name: 'src/a.c', exact: true }).press('Enter');
  expect(await page.locator('.uncovered').innerText()).toBe(`  return puts("${markup}");`);
  expect(await page.locator('.covered').innerText()).toBe('int f(int n) {');

  const background = () => page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
  expect(readFileSync(file, 'utf8')).not.toContain('not for the page');
  expect(faults).toEqual([]);
});

it('builds only the cases in view out of 5,000', async () => {
  const cases = Array.from(
    { length: 5000 },
    (_, n) => `f_${n + 1}:\n{\n\tn=${n};#int\n\texpected=${n};#int\n};\n`,
  );
  const { page } = await pageOf({ 'suite/src/a/a.cfg': HEAD + cases.join('') }, {});
  await goToCallable(page, 'f');
  expect(await page.locator('*').count()).toBeLessThan(1000);
  await page.getByRole('button', { name: 'Show more (4,975 cases left)' }).press('Enter');
  await fieldOf(page, 'f_50', 'expected').fill('-1');
  expect((await download(page)).toString()).toBe(
    HEAD + cases.join('').replace('expected=49;', 'expected=-1;'),
  );
});
