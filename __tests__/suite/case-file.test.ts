import { expect, it } from 'vitest';
import type { CfgDocument } from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { printCaseFile, scenariosOf, caseFileOf, targetFileOf } from '../../src/lib/suite/case-file.js';
import { SAVINGS } from '../cfg/examples.js';

const SOURCE = 'src/café.c';
const TEXT = `//// askeleton format 1: the cases of ${SOURCE}. Edit or add a case and it is yours; leave these lines.
//// callable price @0123abcd.4567
//// scenario price
////   test price <- weight
price_1:
{
\tweight=3;#int
};

//// test heavier boxes too
`;

const open = (bytes: Buffer) => caseFileOf(parseCfg(bytes, 'a.cfg') as CfgDocument);

it.each(
  Object.entries({
    ...SAVINGS,
    'mixed line ends': (text: string) => Buffer.from(text.replace('\n', '\r\n')),
    'blank lines around banners': (text: string) => Buffer.from(text.replaceAll('////', '\n////')),
  }),
)('a file saved with %s names its source and keeps its bytes', (_, save) => {
  expect(targetFileOf(save(TEXT))).toBe(SOURCE);
  expect(printCaseFile(open(save(TEXT)), SOURCE)).toEqual(save(TEXT));
});

it('a damaged file names its source too', () => {
  expect(targetFileOf(SAVINGS['UTF-16LE']!(TEXT).subarray(0, -1))).toBe(SOURCE);
});

it("a person's banner is no step of the scenario above it", () => {
  expect(scenariosOf(open(Buffer.from(TEXT)))).toMatchObject([
    { steps: ['test price <- weight'], blocks: [{ name: 'price_1' }, { text: 'test heavier boxes too' }] },
  ]);
});
