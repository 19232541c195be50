import { expect, it } from 'vitest';
import { makeRepo } from '../support/files.js';
import { generate, read } from './suite.js';

it('keeps a case whose null result leaves out a check that has an input', async () => {
  const root = makeRepo({
    'box.h': `#include <stddef.h>
      typedef struct box box;
      box *box_new(int size);
      size_t box_dump(const box *b, char *buffer, size_t capacity);
      void box_free(box *b);\n`,
    'box.c': `#include <stdio.h>
      #include <stdlib.h>
      #include "box.h"
      struct box { int size; };
      box *box_new(int size) {
        if (size < 0) return NULL;
        box *b = malloc(sizeof *b);
        b->size = size / 2;
        return b;
      }
      size_t box_dump(const box *b, char *buffer, size_t capacity) {
        return (size_t)snprintf(buffer, capacity, "%d", b->size);
      }
      void box_free(box *b) { free(b); }\n`,
  });

  const report = await generate(root, ['--framework', 'c', '--budget', '50', '--only', 'box_new']);

  expect(report.dropped_tests).toEqual([]);
  expect(read(root, 'box/box_test.c')).toContain('askeleton_ignore("buffer_size");');
  expect(read(root, 'box/box.cfg')).toMatch(/size=-\d+;/);
});
