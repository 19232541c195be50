import { describe, expect, it } from 'vitest';
import { charsetNeededBy } from '../../src/lib/project/charset.js';
import { inferredCStandard } from '../../src/lib/project/language.js';
import { vendorFlags, vendorWordsIn } from '../../src/lib/project/vendor-keywords.js';
import { generate, read, skipsOf } from '../pipeline/suite.js';
import { makeTree } from '../support/files.js';

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
/** "表示" and "一覧表": the second byte of 表 is that of a backslash. */
const [DISPLAY, TABLE] = ['\x95\x5c\x8e\xa6', '\x88\xea\x97\x97\x95\x5c'];

it.each([
  ['bool is_even(int n);', '-std=gnu2x'],
  ['char *name(void) { return nullptr; }', '-std=gnu2x'],
  ['enum mode : unsigned char { OFF };', '-std=gnu2x'],
  ['#include <stdbool.h>\nbool is_even(int n); /* nullptr */', undefined],
  ['#define bool int\nbool is_even(int n);', undefined],
  ['#ifdef __cplusplus\nconstexpr bool yes = true;\n#endif', undefined],
  ['typedef enum { false, true } bool;', '-std=gnu17'],
])('the standard of %j is %s', (text, flag) => {
  expect(inferredCStandard([text])).toBe(flag);
});

it.each([
  [`// ${DISPLAY}\n`, 'CP932'],
  ['"\xce\xc2\xb6\xc8\xd5\x5c"', 'GBK'],
  ['// \xce\xc2\xb6\xc8\n', undefined],
  ['puts("caf\xe9\\n"); /* r\xe9sum\xe9 */', undefined],
  ['puts("\xe8\xa1\xa8\\n");', undefined],
])('%j needs the charset %s', (text, charset) => {
  expect(charsetNeededBy(bytesOf(text))).toBe(charset);
});

describe('vendor keywords', () => {
  const macrosFor = (texts: string[], flags: string[] = []) =>
    vendorFlags(texts.map(vendorWordsIn), flags).filter((flag) => flag.startsWith('-D'));

  it('are defined in the form in which they are used', () => {
    expect(macrosFor(['void isr(void) __interrupt(4) {}'])).toEqual(['-D__interrupt(...)=']);
    expect(macrosFor(['__interrupt void isr(void);'])).toEqual(['-D__interrupt=']);
  });

  it('are left alone where the project or its build defines them, or another compiler alone sees them', () => {
    expect(macrosFor(['__IO int sr;', '#define __IO volatile'])).toEqual([]);
    expect(macrosFor(['__weak void f(void);'], ['-D__weak='])).toEqual([]);
    expect(macrosFor(['#ifdef __ICCARM__\n__no_init int n;\n#endif'])).toEqual([]);
    expect(macrosFor(['int f(int interrupt, int __code) { return __code + interrupt; } // __far x'])).toEqual(
      [],
    );
    expect(macrosFor(['int n __attribute__((section("commands")));'])).toEqual([]);
  });
});

it('firmware in Shift-JIS with vendor keywords is tested on the host', async () => {
  const root = makeTree({
    'uart.c': bytesOf(`// ${TABLE}
int limit(int n) { return n > 3; }
const char *label(void) { return "${TABLE}"; }
typedef __packed struct { __IO unsigned status; } uart;
__no_init unsigned ticks;
__interrupt void timer_isr(void) { ticks++; }
void __attribute__((interrupt("IRQ"))) rx_isr(void) { ticks = 7; }
__attribute__((naked)) void reset(void) { ticks = 0; }
__attribute__((section(".data"))) int is_ready(uart port) { return port.status & 1; }
`),
  });
  const report = await generate(root, ['--framework', 'c', '--budget', '20']);
  expect(skipsOf(report)).toEqual({});
  expect(report.items).toHaveLength(6);
  expect(read(root, 'uart/uart.cfg')).toMatch(/expected\.ticks=7;/);
  expect(read(root, 'uart/uart.cfg').toLowerCase()).toContain('\\x88\\xea\\x97\\x97\\x95\\\\');
});
