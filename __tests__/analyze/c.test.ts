import { beforeAll, describe, expect, test } from 'vitest';
import { spell, spellResolved } from '../../src/lib/model/spelling.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { callable, FAMILIES, unitOf } from './support.js';

const header = `#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#define API(type) __attribute__((visibility("default"))) type
#define GREETING "hi\\n"
typedef struct node node_t;
typedef struct opaque *handle;
typedef struct { int x, *y, z[2]; } point;
typedef enum { OFF, ON = ~0u >> 1, SIZE = sizeof(point), NEXT } state;
typedef int (*compare)(const void *, const void *);
extern int shared;
/* @askeleton range count 1..9 */
API(bool) fill(node_t *, int count);
`;

const source = `#include "list.h"
#include <stdarg.h>
struct node {
  node_t *next;
  bool public : 1;
  char name[sizeof(struct tm) / sizeof(struct tm) + 2];
  union { int whole; float real; };
  unsigned : 2;
};
#pragma pack(push, 1)
struct wire { char tag; int value; };
#pragma pack(pop)
static int counter;
API(bool)
fill(node_t *__restrict list, int count) {
  return list != NULL && count;
}
char *old(a, b, c) char *b; register long a; { return b + a + c; }
static int sum(int n, ...) { va_list all; va_start(all, n); va_arg(all, char *); va_end(all); return n; }
int (*pick(int which))(int, ...) { return which ? sum : 0; }
void system_types(time_t when, struct tm *parts, FILE *file, va_list rest, size_t size, int grid[2][3]) {}
double _Complex turn(double _Complex z) { return z; }
#define GETTER(name) int get_##name(void) { return name; }
GETTER(counter)
*implicit(int n) { return 0; }
int main(void) { return 0; }
`;

describe.each(FAMILIES)('C with %s', (family) => {
  let unit: Unit;
  beforeAll(async () => {
    unit = await unitOf({ 'src/list.c': source, 'src/list.h': header }, family);
  });

  test('lists every definition but main', () => {
    const ids = ['fill', 'old', 'sum', 'pick', 'system_types', 'turn', 'get_counter', 'implicit'];
    expect(unit.callables.map(({ id }) => id)).toEqual(ids);
    expect(unit.definesMain).toBe(true);
    expect(callable(unit, 'turn').returns).toEqual({ kind: 'unknown', name: 'double _Complex' });
    expect(callable(unit, 'implicit').unusable?.reason).toBe('unsupported_syntax');
  });

  test('joins a definition to its declaration', () => {
    expect(callable(unit, 'fill')).toMatchObject({
      signature: 'bool fill(node_t* list, int count)',
      header: 'src/list.h',
      internal: false,
      annotations: ['range count 1..9'],
      definition: { file: 'src/list.c', line: 15, column: 1, endLine: 17 },
    });
    expect(callable(unit, 'get_counter').definition?.line).toBe(24);
  });

  test('reads old-style, variadic and pointer-returning definitions', () => {
    expect(callable(unit, 'old').signature).toBe('char* old(long a, char* b, int c)');
    expect(callable(unit, 'sum')).toMatchObject({ variadic: true, internal: true });
    expect(spell(callable(unit, 'pick').returns)).toBe('int (*)(int, ...)');
  });

  test('resolves the types of system headers', () => {
    const types = callable(unit, 'system_types').parameters.map(({ type }) => type);
    const resolved = ['long', 'struct tm*', 'FILE*', 'va_list', 'unsigned long', 'int[2][3]'];
    expect(types.map((type) => spellResolved(type))).toEqual(resolved);
    expect(types[0]?.alias).toBe('time_t');
  });

  test('describes records', () => {
    const fields = unit.records.get('struct node')!.fields;
    expect(fields.map(({ name }) => name)).toEqual(['next', 'public', 'name', '']);
    expect(fields[1]?.bits).toBe(1);
    expect(spell(fields[2]!.type)).toBe('char[3]');
    expect(unit.records.get(spell(fields[3]!.type))).toMatchObject({ keyword: 'union', anonymous: true });
    expect(unit.records.get('struct wire')).toMatchObject({ packed: true, traits: { size: 5 } });
    expect(unit.records.get('struct opaque')?.file).toBeUndefined();
    expect([...unit.aliases.keys()]).toEqual(['node_t', 'handle', 'point', 'state', 'compare']);
  });

  test('asks the compiler for the enumerators that do not fold', () => {
    expect(unit.enums.get('state')?.enumerators.map(({ value }) => value)).toEqual([
      0n,
      2147483647n,
      24n,
      25n,
    ]);
  });

  test('names its files, globals and strings', () => {
    expect(unit.includes).toEqual(['src/list.h']);
    expect(unit.files).toEqual(['src/list.c', 'src/list.h']);
    expect(unit.systemIncludes).toEqual(['stdbool.h', 'stdio.h', 'time.h', 'stdarg.h']);
    expect(unit.globals.get('shared')).toMatchObject({ internal: false, header: 'src/list.h' });
    expect(unit.globals.get('counter')?.internal).toBe(true);
    expect(unit.strings).toContain('hi\n');
  });
});

test('reads a file with a byte-order mark, CRLF and Latin-1', async () => {
  const text = '\xef\xbb\xbf// caf\xe9\r\n\r\nconst char *word(void) {\r\n  return "\xe9" "t\\xe9";\r\n}\r\n';
  const { definition } = callable(await unitOf({ 'a b/é.c': Buffer.from(text, 'latin1') }), 'word');
  expect(definition).toMatchObject({ file: 'a b/é.c', line: 3, column: 13, endLine: 5 });
  expect(definition?.facts.strings).toEqual(['\xe9t\xe9']);
});
