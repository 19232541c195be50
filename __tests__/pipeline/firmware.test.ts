import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { makeTree, writeTree } from '../support/files.js';
import { casesOf, copyOf, generate, make, generateByDefault, read, skipsOf } from './suite.js';

const ODDITIES = `
typedef struct { volatile uint16_t ID, GAP[3]; volatile uint32_t SLOT[2]; } dma_t;
static dma_t *const DMA = (dma_t *)0x80000000u;
void dma_copy(void) { DMA->SLOT[1] = DMA->ID; }
void irq_rank(uint8_t irq) { *(volatile uint8_t *)(0xe000e400u + irq) &= 0x8f; }
void port_b(void) { *(volatile uint8_t *)0x25 = 1; }
static const int *find(int key) { static const int one = 1; return key == 7 ? 0 : &one; }
void show(int key) { GPIOA->OUT = (uint32_t)*find(key); }
uint32_t swap(uint32_t word) { uint32_t out = word; __asm volatile("rev %0, %1" : "=r"(out) : "r"(word)); return out; }
void nap(int deep) { if (deep) __asm__("wfi"); else __DSB(); }
`;

describe('a board with registers and foreign assembly', () => {
  const root = copyOf(join(import.meta.dirname, '../../examples/board'));
  const source = readFileSync(join(root, 'board.c'), 'utf8') + ODDITIES;
  const cases = (scenario: string) =>
    casesOf(read(root, 'board/board.cfg').replaceAll('reads.GPIOA->', 'reads.GPIOA.'), scenario);
  const callsOf = (scenario: string) => cases(scenario).map((each) => each['expected.calls']);
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    writeTree(root, { 'board.c': source });
    report = await generate(root, ['--framework=c', '--budget=100', '--project-tests=off']);
  });

  it('reports the null pointer, and no register', () => {
    expect(report.findings).toMatchObject([{ callable: 'show', kind: 'null-dereference' }]);
    expect(report.dropped_tests).toEqual([]);
    expect(skipsOf(report)).toEqual({ port_b: 'blocked_by_guard', swap: 'unsupported_syntax' });
  });

  it('takes reads from the case, and lists writes in order under the names of the source', () => {
    expect(cases('button_is_down')).toContainEqual(
      expect.objectContaining({ 'reads.GPIOA.IN': '{0x2000}', expected: '0' }),
    );
    expect(read(root, 'board/board.cfg')).toContain('reads.GPIOA->IN={0x2000};');
    expect(callsOf('led_set')).toEqual(
      expect.arrayContaining(['{write(GPIOA->OUT,0x20)}', '{write(GPIOA->OUT,0xffffffdf)}']),
    );
  });

  it("backs addresses within the sanitizer's shadow, and computed ones", () => {
    expect(callsOf('tick_start')).toContain('{write(TICK_RELOAD,0x2), write(TICK_CONTROL,0x7)}');
    expect(callsOf('dma_copy')).toContain('{write(DMA->SLOT[1],0x43a1)}');
    expect(callsOf('irq_rank')).toContain('{write(0xe000e403,0x8f)}');
  });

  it('passes a real peripheral, ends a wait, and lets another time out', () => {
    expect(callsOf('uart_send')).toContain('{wait(UART_STATUS(UART1)), write(UART_DATA(UART1),0x5)}');
    expect(cases('uart_receive')).toContainEqual(
      expect.objectContaining({ uart: '0x40011000', 'reads.UART_STATUS': '{0x0,0x0}', expected: '-1' }),
    );
  });

  it('notes assembly and intrinsics, and calls a handler', () => {
    expect(callsOf('tick_take')).toContain('{asm(cpsid i), asm(cpsie i)}');
    expect(callsOf('nap').sort()).toEqual(['{asm(__dsb)}', '{asm(wfi)}']);
    expect(cases('SysTick_Handler')).toContainEqual(
      expect.objectContaining({ ticks: '3', 'expected.ticks': '4' }),
    );
  });

  it('fails once a wait is dropped', () => {
    writeTree(root, { 'board.c': source.replace('!(UART_STATUS(uart) & UART_EMPTY)', '0') });
    const { passes, output } = make(root, 'test', 'EXTRA_CFLAGS=-O2');
    expect(passes).toBe(false);
    expect(new Set(output.match(/(?<=FAIL\w*\W+)[a-zA-Z]+_[a-z]+/g))).toEqual(new Set(['uart_send']));
  });
});

describe('a cross build with no options', () => {
  const root = makeTree({
    Makefile: 'all:\n\tarm-none-eabi-gcc -mcpu=cortex-m4 -c pump.c\n',
    'pump.c': `volatile int ready;
static void note(int alarm) { (void)alarm; }
void check(int dry, int hot, int stuck) {
  if ((dry == 1 && hot > 90) || stuck) note(1);
  if (hot > 3 && hot > 2) note(2);
}
int await(int n) { while (!ready) {} return n; }
long spin(void) { register int at = 0; while (at < 50000) at++; return at + sizeof(long); }
#define AT(address) (*(volatile unsigned *)(address))
void stamp(void) { AT(0x0807f800) = AT(0x1ffff7e8) + AT(0x56600000) + AT(0xd0000004); }
void halt(void) { for (;;) {} }
`,
  });
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generateByDefault(root, ['--budget=100']);
  });

  it('keeps the cases that MC/DC needs, and names the conditions without a pair', () => {
    const unpaired = [
      { line: 5, condition: 2 },
      { line: 7, condition: 1 },
    ];
    expect(report.files[0]?.mcdc).toEqual({ covered: 5, total: 7, unpaired });
    expect(report.summary.mcdc).toEqual({ covered: 5, total: 7 });
  });

  it('has room for flash and for the registers that lie where a process would', () => {
    expect(casesOf(read(root, 'pump/pump.cfg'), 'stamp')[0]?.['expected.calls']).toMatch(
      /^.write\(0x807f800,/,
    );
  });

  it('runs as 32-bit code, and tells a long loop from an endless one', () => {
    expect(casesOf(read(root, 'pump/pump.cfg'), 'spin')).toEqual([{ expected: '50004' }]);
    expect(skipsOf(report)).toMatchObject({ halt: 'no_valid_case' });
  });
});

describe("a project with a copy of its vendor's HAL", () => {
  const HAL = 'Drivers/ACME1xx_HAL_Driver';
  const root = makeTree({
    Makefile: `all:\n\tarm-none-eabi-gcc -mcpu=cortex-m4 -I${HAL} -c app.c main.c ${HAL}/hal.c\n`,
    [`${HAL}/hal.h`]: `typedef struct { volatile unsigned CR, CNT; } TIM_TypeDef;
typedef struct Handle { TIM_TypeDef *Instance; struct Handle *next; volatile int state; } TIM_Handle;
#define TIM2 ((TIM_TypeDef *)0x40000000u)
int HAL_TIM_Init(TIM_Handle *timer);
int HAL_TIM_Start(TIM_Handle *timer, int channel);
void HAL_Delay(unsigned ticks);
`,
    [`${HAL}/hal.c`]: `#include "hal.h"
int HAL_TIM_Init(TIM_Handle *timer) { return timer->state = 1; }
int HAL_TIM_Start(TIM_Handle *timer, int channel) { return timer->Instance->CR = channel; }
void HAL_Delay(unsigned ticks) { while (TIM2->CNT < ticks) {} }
`,
    'main.c': `#include "hal.h"
TIM_Handle htim2;
void settle(void) { HAL_Delay(7); }
int main(void) { htim2.Instance = TIM2; return HAL_TIM_Init(&htim2); }
`,
    'app.c': `#include <string.h>
#include "hal.h"
extern TIM_Handle htim2;
void settle(void);
int start(void) { if (HAL_TIM_Start(&htim2, 4)) return -1; settle(); return 0; }
void rewind_timer(void) { (&htim2)->Instance->CNT = 9; }
int HAL_Bus_Read(unsigned char *data, int length);
int is_chip(void) { unsigned char id[2]; HAL_Bus_Read(id, 2); if (id[0] != 0xea) return 0; return id[1] == 0x71; }
void find_chip(void) { unsigned char stale; HAL_Bus_Read(&stale, 1); while (!is_chip()) {} }
TIM_Handle own;
void configure(void) { own.Instance = TIM2; own.state = 6; }
int next_state(void) { return htim2.next->state; }
int on_tick(TIM_Handle *timer) { return timer->Instance == TIM2 ? 7 : (int)(timer->Instance->CNT & 1); }
int flash_byte(unsigned address) { return *(const char *)address; }
`,
  });
  const cases = (scenario: string) => casesOf(read(root, 'app/app.cfg'), scenario);
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generateByDefault(root, ['--budget=400']);
  });

  it('does not test the HAL, and fakes those of its functions that the code reaches', () => {
    expect(report.items.map(({ file }) => file)).not.toContain(`${HAL}/hal.c`);
    const faked = report.faked?.filter(({ file }) => file === 'app.c').map(({ name }) => name);
    expect(faked).toEqual(['HAL_TIM_Start', 'HAL_Delay', 'HAL_Bus_Read']);
    expect(cases('start')).toContainEqual({
      expected: '0',
      'expected.calls': '{HAL_TIM_Start(_,4), HAL_Delay(7)}',
    });
  });

  it('points each handle at a peripheral', () => {
    expect(cases('rewind_timer')).toEqual([{ 'expected.calls': '{write(htim2.Instance->CNT,0x9)}' }]);
    expect(cases('on_tick')).toContainEqual(
      expect.objectContaining({ timer_Instance: '0x40000000', expected: '7' }),
    );
    expect(cases('on_tick')).toContainEqual(
      expect.objectContaining({ timer_Instance: '0x50000000', expected: '1' }),
    );
  });

  it('ends a loop that waits for certain bytes from a fake', () => {
    expect(cases('find_chip')[0]?.['HAL_Bus_Read.data']).toContain('\\xea');
  });

  it('checks a handle that the code fills', () => {
    expect(cases('configure')[0]).toMatchObject({ 'expected.own.state': '6' });
  });

  it("makes no finding of another file's global, or of a number that is an address", () => {
    expect(report.findings).toEqual([]);
    expect(report.broken_preconditions.map(({ callable }) => callable)).toEqual(['next_state', 'flash_byte']);
  });
});
