import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { emptyDocument, pinnedCase, recordedCase, type CfgDocument } from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { printCfg } from '../../src/lib/cfg/print.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { quote, unquote } from '../../src/lib/values/text.js';
import { makeTree } from '../support/files.js';
import { BAD, CLEAN, CLEAN_CASES, SAVINGS } from './examples.js';

const dump = join(makeTree(), 'dump');

beforeAll(() => {
  const sources = ['buffer', 'cfg', 'cfg_encoding', 'run_text'].map((name) => `askeleton_${name}.c`);
  const flags = ['-I.', '-fsanitize=address,undefined', '-fno-sanitize-recover=all', '-o', dump];
  execFileSync('gcc', [...flags, join(import.meta.dirname, 'dump.c'), ...sources], {
    cwd: assetPath('templates', 'runtime'),
  });
});

function readInC(files: Buffer[]): unknown[] {
  const cwd = makeTree(Object.fromEntries(files.entries()));
  const output = execFileSync(dump, [...files.keys()].map(String), {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function readInTypeScript(files: Buffer[]): unknown[] {
  return files.map((bytes) => {
    const result = parseCfg(bytes, 'a.cfg');
    if (!('blocks' in result)) return { line: result.line, message: result.message };
    return result.blocks
      .filter((block) => block.kind === 'case')
      .map(({ name, line, enabled, entries }) => ({
        name,
        line,
        enabled,
        entries: entries.map(({ key, text }) => [key, text]),
      }));
  });
}

describe.each([
  ['TypeScript', readInTypeScript],
  ['C', readInC],
])('the %s reader', (_, read) => {
  it.each(Object.entries(SAVINGS))('reads a file saved with %s', (_, save) => {
    expect(read([save(CLEAN)])).toEqual([CLEAN_CASES]);
  });

  it('reads an empty file, a brace beside the name, TRUE and // comments', () => {
    const loose = 'a_1 : { // why\n  case.enabled = TRUE ; // on\n  //// inside\n}\n';
    expect(read([Buffer.alloc(0), Buffer.from(loose)])).toEqual([
      [],
      [{ name: 'a_1', line: 1, enabled: true, entries: [['case.enabled', 'TRUE']] }],
    ]);
  });

  it.each(BAD)('refuses %s', (_, content, line, message) => {
    expect(read([Buffer.from(content)])).toEqual([{ line, message: expect.stringContaining(message) }]);
  });
});

describe('on damaged files', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom(...'";#{}(),:=\\/ \t\r\n\0a\x80\xc3\xff\xd8', ''),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...Object.values(SAVINGS)), fc.array(edit, { maxLength: 3 }))
    .map(([save, edits]) => {
      let text = save(CLEAN).toString('latin1');
      for (const [place, removed, inserted] of edits) {
        text = text.slice(0, place % text.length) + inserted + text.slice((place % text.length) + removed);
      }
      return Buffer.from(text, 'latin1');
    });
  const files = fc.sample(damaged, { seed: 1, numRuns: 2000 });

  it('both readers agree', () => {
    expect(readInC(files)).toEqual(readInTypeScript(files));
  });

  it('what can be read is written back byte for byte', () => {
    const readable = files.flatMap((bytes) => {
      const result = parseCfg(bytes, 'a.cfg');
      return 'blocks' in result ? [{ bytes, printed: printCfg(result) }] : [];
    });
    expect(readable.length).toBeGreaterThan(500);
    expect(readable.filter(({ bytes, printed }) => !bytes.equals(printed))).toEqual([]);
  });
});

describe('on any cases that are written', () => {
  const byte = fc.oneof(
    fc.constantFrom(...'";#{}(),:=\\/ '),
    fc.nat(255).map((code) => String.fromCharCode(code)),
  );
  const bytes = fc.string({ unit: byte, maxLength: 12 });
  const { inList } = fc.letrec<{ inList: string }>((tie) => ({
    inList: fc.oneof(
      { maxDepth: 3 },
      bytes.map((text) => quote(text, true)),
      fc.array(tie('inList'), { maxLength: 3 }).map((items) => `(${items.join()})`),
      tie('inList').map((member) => `{name: ${member}}`),
    ),
  }));
  const entry = fc.record({
    key: fc.stringMatching(/^(expected\.)?[a-b_]\w{0,5}$/),
    text: fc.oneof(
      bytes.map((text) => quote(text)),
      inList.map((item) => `{${item}}`),
    ),
    type: fc.constantFrom(undefined, 'int', 'std::map<int, const char*>'),
  });
  const cases = fc.array(fc.tuple(fc.boolean(), fc.uniqueArray(entry, { selector: ({ key }) => key })), {
    maxLength: 4,
  });
  const storage = fc.record({
    encoding: fc.constantFrom('utf8' as const, 'utf16le' as const, 'utf16be' as const),
    byteOrderMark: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  });
  const written = fc.sample(fc.tuple(cases, storage), { seed: 2, numRuns: 300 }).map(([each, saved]) => {
    const blocks = each.map(([pinned, entries], index) =>
      (pinned ? pinnedCase : recordedCase)(`a_${index}`, entries),
    );
    return { cases: each, file: printCfg({ ...emptyDocument(), ...saved, blocks }) };
  });

  it('both readers give back every key and value', () => {
    const files = written.map(({ file }) => file);
    const expected = written.map(({ cases }) =>
      cases.map(([, entries]) => ({ entries: entries.map(({ key, text }) => [key, text]) })),
    );
    expect(readInTypeScript(files)).toMatchObject(expected);
    expect(readInC(files)).toMatchObject(expected);
  });

  it('a case stays recorded or pinned, and its file keeps its bytes', () => {
    for (const { cases, file } of written) {
      const document = parseCfg(file, 'a.cfg') as CfgDocument;
      expect(document.blocks).toMatchObject(cases.map(([pinned]) => ({ pinned })));
      expect(printCfg(document)).toEqual(file);
    }
  });

  it('text keeps every byte', () => {
    const keeps = fc.property(bytes, (text) => {
      const [read] = recordedCase('a_1', [{ key: 'text', text: quote(text) }]).entries;
      expect(unquote(read!.text)).toBe(text);
    });
    fc.assert(keeps, { seed: 3, numRuns: 1000 });
  });
});
