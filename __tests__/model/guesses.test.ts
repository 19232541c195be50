import { describe, expect, it } from 'vitest';
import { boundNamesOf, nameAffinity, suggests, type Meaning } from '../../src/lib/model/guesses.js';

/** For each meaning, names that suggest it, and names that come close but do not. */
const EXAMPLES: Record<Meaning, [string, string]> = {
  creation: ['list_new CreateArray bufnew2 strdup', 'news_count reopened'],
  libraryInitialization: ['crc_init StartLogging', 'crc_deinit restarts'],
  initialization: ['ring_init bufinit2 Setup', 'ring_deinit uninit'],
  release: ['list_free buffree deflateEnd fclose', 'freeze freelist_size end_of_line'],
  selfRelease: ['Release destroy', 'close release_all'],
  reallocation: ['xrealloc ReallocBlock', 'alloc'],
  clearing: ['Clear doc_parse', 'is_cleared'],
  adding: ['AddItem push_back', 'AddItemReference address'],
  takingOut: ['DetachItem pop', 'popcount'],
  setting: ['map_put SetText', 'offset input'],
  replacing: ['ReplaceItem', 'place'],
  lookup: ['map_get at', 'target'],
  elementCount: ['size list_count', 'max_size count_words'],
  building: ['build Finish', 'builder'],
  dumping: ['Dump tree_dump list_print PrintStats', 'print_newline dumpling'],
  libraryMaker: ['SSL_new XML_ParserCreate', 'gzopen new_line'],
  booleanType: ['BOOL gboolean json_bool_t', 'bool_count'],
  success: ['ok IsOk', 'token'],
  mounting: ['fs_mount', 'fs_unmount mount_count'],
  formatting: ['fs_format f_mkfs', 'format_name'],
  unmounting: ['fs_unmount umount', 'amount'],
  opening: ['file_open opendir', 'reopened'],
  erasing: ['erase EraseSector', 'clear'],
  blockSize: ['block_size sectorLen', 'block_count'],
  blockCount: ['block_count num_sectors', 'block_cycles'],
  cacheSize: ['cache_size pageSize', 'cache'],
  deviceSize: ['size flash_size', 'read_size'],
  unitSize: ['read_size write_align', 'size_limit'],
  successCode: ['FR_OK ErrNone', 'FR_BROKEN'],
  openMode: ['oflags open_mode', 'model'],
  anyPath: ['oldpath fileName', 'buffer'],
  fileVariable: ['NANORC APP_CONFIG', 'APP_SRC XDG_CONFIG_HOME'],
  printing: ['json_dumps toString', 'footprint'],
  options: ['flags parse_options', 'flag_count'],
  filling: ['get_name sockread', 'set_name ready'],
  receiving: ['i2c_read_reg HAL_UART_Receive pread', 'thread_start2_x set_name'],
  sending: ['flash_write HAL_GPIO_Init on_data', 'online input'],
  allocation: ['pvPortMalloc k_alloc xstrdup', 'allow deallocate alloca'],
  sentData: ['pTxData src', 'index'],
  receivedData: ['rx_buf', 'proxy'],
  context: ['ctx user_data', 'data'],
  fileAccess: ['LoadFile read_config_file', 'file_name'],
  pastTheEnd: ['end crend', 'append'],
  readOnlyMethod: ['size cbegin', 'resize'],
  length: ['n nb cbData buflen item_count argc', 'name counter'],
  end: ['last buf_end', 'end_offset end2'],
  output: ['dst outBuffer', 'timeout'],
  buffer: ['buf linebuffer', 'buffered'],
  path: ['fname configPath', 'profile'],
  index: ['idx startRow', 'index_name'],
  extent: ['width maxDepth', 'depth_mode'],
  position: ['i startPos', 'pi'],
  limit: ['max_items cap', 'escape'],
  radix: ['base', 'database'],
  year: ['year', 'years'],
  port: ['serverPort', 'report'],
  percentage: ['percent_done', 'cent'],
  fileName: ['logFile', 'file_mode'],
  separator: ['sep delims', 'separate'],
  url: ['base_uri', 'curl'],
  email: ['userEmail', 'email_body'],
  digits: ['number', 'enum'],
  key: ['m_key', 'monkey'],
  name: ['firstName', 'rename'],
  bulk: ['data p', 'next'],
  plural: ['items children', 'status address'],
  cursor: ['m_readPos head_', 'stop'],
  endPointer: ['bufEnd limit', 'friend'],
  backPointer: ['prev m_parent', 'next'],
  freeHook: ['free_fn Deallocate', 'malloc_fn'],
  reallocHook: ['realloc_fn resize', 'malloc_fn'],
  iteratorType: ['InputIt Iterator2', 'Item'],
  predicateType: ['Pred Compare', 'Component'],
  functionType: ['F Visitor', 'Float'],
  binaryFunctionType: ['BinaryOp Less', 'UnaryOp'],
  platformFolder: [
    'Drivers/STM32F4xx_HAL_Driver/Src/a.c lib/FreeRTOS/Source/tasks.c',
    'Drivers/CMSIS/DSP/a.c app/freertos/blink.c include/libopencm3/a.h',
  ],
  platformFile: [
    'Library/stm32f10x_gpio.c rtos/FreeRTOS/queue.c',
    'Core/stm32f1xx_it.c Core/stm32f1xx_hal_msp.c Core/freertos.c src/queue.c',
  ],
};

describe('guesses by name', () => {
  it.each(Object.keys(EXAMPLES) as Meaning[])('tells which names suggest %s', (meaning) => {
    const [fitting, others] = EXAMPLES[meaning];
    const names = `${fitting} ${others}`.split(' ');
    expect(names.filter((name) => suggests(name, meaning))).toEqual(fitting.split(' '));
  });

  it('finds the members that bound a buffer', () => {
    const members = ['item_count', 'nitems', 'items_max', 'key_count', 'count'];
    const fitting = (pattern: string): string[] =>
      members.filter((name) => new RegExp(`^(${pattern})$`).test(name));
    const { length, capacity } = boundNamesOf('m_items');
    expect(fitting(length)).toEqual(['item_count', 'nitems']);
    expect(fitting(capacity)).toEqual(['items_max']);
  });

  it('pairs the functions that share their words', () => {
    const withInit = (name: string): number => nameAffinity({ name: 'deflateInit' }, { name });
    expect(withInit('deflateEnd')).toBeGreaterThan(withInit('inflateEnd'));
  });
});
