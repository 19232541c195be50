import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { writeTree } from '../support/files.js';
import { casesOf, fixture, generate, make, read, skipsOf } from './suite.js';

describe('a driver whose board and sockets are faked', () => {
  const root = fixture('fakes');
  const FLAGS = ['--framework=c', '--budget=200'];
  const device = (scenario: string) => casesOf(read(root, 'device/device.cfg'), scenario);
  const callsOf = (scenario: string) => device(scenario).map((each) => each['expected.calls']);
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generate(root, [...FLAGS, 'device.c', 'client.c', 'app.c']);
  });

  it('names what it faked, and does not fake a function whose source is broken', () => {
    expect(report.faked?.filter(({ file }) => file === 'device.c').map(({ name }) => name)).toEqual(
      'bus_read bus_transmit pin_init pin_write task_delay queue_create'.split(' '),
    );
    expect(report.stdout).toContain('Faked, since nothing that is linked defines them: bus_read,');
    expect(skipsOf(report)).toEqual({ checked: 'undefined_symbol' });
    expect([...report.dropped_tests, ...report.findings]).toEqual([]);
  });

  it('fills outputs, and lists the calls in order with what they point to', () => {
    expect(callsOf('wake')).toContain('{bus_read(15,_,1), bus_transmit("\\x01\\x80",2)}');
    expect(callsOf('start')).toContain('{pin_init(13,(2,50)), queue_create(4)}');
    expect(device('start')).toContainEqual(
      expect.objectContaining({ queue_create: '{false}', expected: '-1' }),
    );
    expect(callsOf('count_boot').join()).toMatch(/read\(nullptr,256,_\), write\(nullptr,256,.+?,1\)/);
  });

  it('fakes what only another source declares', () => {
    const cases = casesOf(read(root, 'app/app.cfg'), 'is_full');
    expect(cases).toContainEqual(
      expect.objectContaining({ expected: '1', 'expected.calls': '{bus_read(16,_,2)}' }),
    );
  });

  it('runs a task for some rounds', () => {
    expect(callsOf('blink_task')[0]).toContain('pin_write(13,1), task_delay(500), pin_write(13,0)');
  });

  it('makes system calls fail with an errno, and read short', () => {
    const cases = casesOf(read(root, 'client/client.cfg'), 'fetch_byte_count');
    expect(cases).toContainEqual(expect.objectContaining({ recv: '{EAGAIN}', expected: '-2' }));
    expect(cases.some((each) => each['recv.data'] && Number(each.expected) > 0)).toBe(true);
  });

  it('makes each allocation fail in turn', () => {
    expect(casesOf(read(root, 'client/client.cfg'), 'make_buffers')).toEqual([
      { expected: '0' },
      { failing_allocation: '1', expected: '1' },
      { failing_allocation: '2', expected: '2' },
    ]);
  });

  it('links the fakes of system calls even where nothing is run', async () => {
    const other = fixture('fakes');
    await generate(other, ['--framework=c', '--no-run', 'client.c']);
    expect(read(other, 'client/Makefile')).toContain('-Wl,--wrap=socket');
  });

  it('fails when an argument changes, even in a case that a person wrote', () => {
    const pinned =
      'wake_by_hand:\n{\n\tbus_read.data={"\\x6a"};\n\texpected.calls={bus_read(0x0f, _, 1), bus_transmit("\\x01\\x80", 2)};\n};\n';
    const source = readFileSync(join(root, 'device.c'), 'utf8');
    writeTree(root, { 'tests/generated/device/device.cfg': `${read(root, 'device/device.cfg')}\n${pinned}` });
    const strict = 'EXTRA_CFLAGS=-Wall -Wextra -Werror';
    expect(make(root, 'test', strict)).toMatchObject({ passes: true });
    writeTree(root, { 'device.c': source.replace('0x80}', '0x00}') });
    const { passes, output } = make(root, 'test', strict);
    writeTree(root, { 'device.c': source });
    expect(passes).toBe(false);
    expect(output).toMatch(/'expected.calls' differs[^]*wake_by_hand/);
  });

  it("takes a person's own fake from the hooks", async () => {
    const own =
      'bus_status bus_read(uint8_t reg, uint8_t *data, uint16_t length) {\n  while (length) data[--length] = reg;\n  return BUS_OK;\n}\n';
    const other = fixture('fakes');
    writeTree(other, { 'tests/generated/device/device_hooks.h': own });
    const { faked } = await generate(other, ['--framework=c', '--budget=0', 'device.c']);
    expect(faked?.map(({ name }) => name)).not.toContain('bus_read');
    expect(casesOf(read(other, 'device/device.cfg'), 'read_level')[0]).toMatchObject({ expected: '4112' });
  });
});
