import { expect, it } from 'vitest';
import { assemblyFlags, assemblyWordsIn } from '../../src/lib/project/foreign-assembly.js';

const GCC = { command: 'cc', family: 'gcc', version: '11.4.0' } as const;
const macrosFor = (...texts: string[]) =>
  assemblyFlags(texts.map(assemblyWordsIn), 'c', GCC, false).map((flag) => /^-D(\w+)/.exec(flag)?.[1]);
const FOREIGN = 'void nap(void) { __asm volatile("wfi"); }\n';

it('replaces only the spellings that a file uses', () => {
  expect(macrosFor(FOREIGN)).toEqual(['volatile']);
  expect(macrosFor('void off(void) { __disable_irq(); }')).toEqual(['__disable_irq']);
});

it('leaves alone what the host can compile', () => {
  expect(macrosFor('void fence(void) { __asm__ volatile("" ::: "memory"); }')).toEqual([]);
  expect(macrosFor(`#ifdef __arm__\n${FOREIGN}#endif\n`)).toEqual([]);
  expect(macrosFor(FOREIGN, 'void spin(void) { __asm__ volatile("pause"); }')).toEqual([]);
  expect(macrosFor('void __WFI(void);', 'void nap(void) { __WFI(); }')).toEqual([]);
});
