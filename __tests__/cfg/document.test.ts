import { describe, expect, it } from 'vitest';
import {
  disableCase,
  emptyDocument,
  pinnedCase,
  recordedCase,
  renameCase,
  type CfgBlock,
  type CfgDocument,
} from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { printCfg } from '../../src/lib/cfg/print.js';
import { SAVINGS } from './examples.js';

const entries = [
  { key: 'label', text: '"café;"', type: 'const char*' },
  { key: 'expected', text: '3', type: 'int' },
];
const print = (...blocks: CfgBlock[]) => printCfg({ ...emptyDocument(), blocks }).toString();
const parse = (content: string | Buffer) => parseCfg(Buffer.from(content), 'a.cfg') as CfgDocument;
const firstCase = (content: string | Buffer) => parse(content).blocks.find((block) => block.kind === 'case')!;
const recorded = print(recordedCase('size_1', entries));

describe('a recorded case', () => {
  it.each(Object.entries(SAVINGS))('stays recorded when saved with %s', (_, save) => {
    expect(firstCase(save(recorded))).toMatchObject({ pinned: false, entries });
  });

  it.each([
    ['a changed value', recorded.replace('=3', '=4')],
    ['a copy under another name', recorded.replace('size_1', 'size_2')],
    ['a removed key', recorded.replace(/.*expected.*\n/, '')],
    ['a comment above', `# from the specification\n${recorded}`],
    ['a comment inside', recorded.replace('};', '# checked\n};')],
    ['a comment after a value', recorded.replace('#int', '#int, checked')],
    ['a comment after the name', recorded.replace('size_1:', 'size_1: # checked')],
    ['a removed mark', recorded.replace(/.*recorded.*\n/, '')],
  ])('is pinned by %s', (_, text) => {
    expect(firstCase(text).pinned).toBe(true);
  });

  it('is not pinned by a comment that stands apart', () => {
    expect(parse(`# notes\n\n${recorded}`).blocks).toMatchObject([{ kind: 'comment' }, { pinned: false }]);
  });

  it('cannot hold text that would read back as something else', () => {
    expect(() => recordedCase('a_1', [{ key: 'x', text: '1;#' }])).toThrow('Not a line');
  });
});

describe('editing', () => {
  const edited = '# mine\nsize_1: {\n  case.enabled=true;\n  x = 1; # why\n};\n';

  it('switches a case off once, and keeps the rest', () => {
    const off = disableCase(firstCase(edited), 'size no longer\ntakes x');
    expect(print(disableCase(off, 'again'))).toBe(
      '# mine\nsize_1: {\n\t# size no longer takes x\n\tcase.enabled=false;\n  x = 1; # why\n};\n',
    );
    expect(off).toMatchObject({ enabled: false, pinned: true });
  });

  it('renames a case without changing whose it is', () => {
    expect(print(renameCase(firstCase(edited), 'size_7'))).toBe(edited.replace('size_1', 'size_7'));
    expect(firstCase(print(renameCase(firstCase(recorded), 'size_7')))).toMatchObject({
      name: 'size_7',
      pinned: false,
    });
    expect(renameCase(firstCase(recorded.replace('size_1', 'copy_1')), 'size_1').pinned).toBe(true);
  });
});

describe('printing', () => {
  it('spaces new blocks', () => {
    const banner = (text: string): CfgBlock => ({ kind: 'banner', text });
    expect(
      print(banner('a'), banner('b'), pinnedCase('a_1', entries), pinnedCase('a_2', []), banner('c')),
    ).toBe(
      '//// a\n//// b\na_1:\n{\n\tlabel="café;";#const char*\n\n\texpected=3;#int\n};\n\na_2:\n{\n};\n\n//// c\n',
    );
  });

  it.each(['CRLF', 'UTF-16BE', 'Windows-1252', 'no final newline'])(
    'adds to a file saved with %s in its own way',
    (name) => {
      const save = SAVINGS[name]!;
      const document = parse(save(recorded));
      const added = pinnedCase('size_2', entries);
      const expected = `${recorded}\n${print(added)}`;
      expect(printCfg({ ...document, blocks: [...document.blocks, added] })).toEqual(
        name === 'no final newline' ? Buffer.from(expected) : save(expected),
      );
    },
  );

  it('turns to UTF-8 for text that the encoding cannot hold', () => {
    const document = parse(SAVINGS['Windows-1252']!(recorded));
    const printed = printCfg({ ...document, blocks: [...document.blocks, { kind: 'banner', text: 'λ' }] });
    expect(printed.toString()).toBe(`${recorded}\n//// λ\n`);
  });
});
