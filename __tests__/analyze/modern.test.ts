import { beforeAll, describe, expect, test } from 'vitest';
import { analyzeUnit } from '../../src/lib/analyze/analyze.js';
import { spell, spellResolved } from '../../src/lib/model/spelling.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { NEW_GCC } from '../support/new-compiler.js';
import { callable, FAMILIES, idsOf, projectOf, unitOf } from './support.js';

async function analyzeWithNewGcc(file: string, text: string, standard: string) {
  const project = projectOf({ [file]: text });
  const compiler = (command: string) => ({ command, family: 'gcc' as const, version: '' });
  const unit = await analyzeUnit(
    {
      ...project,
      toolchain: { c: compiler(NEW_GCC.cc), 'c++': compiler(NEW_GCC.cxx) },
      commandFor: (path) => ({ ...project.commandFor(path), flags: [standard] }),
    },
    file,
    { templateTypes: {} },
  );
  if (!('callables' in unit)) throw new Error(`${unit.file}:${unit.line}: ${unit.message}`);
  return unit;
}

test.each(FAMILIES)('atomic and thread-local variables keep their types with %s', async (family) => {
  const unit = await unitOf(
    {
      'a.c': `#include <stdatomic.h>
struct pool { atomic_int a; _Atomic(unsigned long) b; _Atomic short c; _Atomic(struct pool *) next; };
static _Thread_local int depth;
enum __attribute__((packed)) small { ONE = 1, MANY = 300 };
typedef __attribute__((packed)) struct { char c; int i; } ignored;
int take(atomic_uint *counter) { return depth + (int)*counter; }`,
    },
    family,
  );
  expect(unit.records.get('struct pool')!.fields.map(({ type, name }) => spell(type, name))).toEqual([
    '_Atomic int a',
    '_Atomic unsigned long b',
    '_Atomic short c',
    'struct pool* _Atomic next',
  ]);
  expect(callable(unit, 'take').signature).toBe('int take(_Atomic unsigned int* counter)');
  expect(unit.globals.get('depth')).toMatchObject({ threadLocal: true, internal: true });
  expect(unit.enums.get('enum small')!.underlying).toMatchObject({ bits: 16, signed: false });
  expect(unit.records.get('ignored')).toMatchObject({ traits: { size: 8 } });
  expect(unit.records.get('ignored')!.packed).toBeUndefined();
});

test('C23', async () => {
  const unit = await analyzeWithNewGcc(
    'a.c',
    `#include <stdint.h>
typedef enum : uint8_t { IDLE, BUSY = 5 } state;
enum level : unsigned long { LOW, HIGH = 1'000 };
constexpr int LIMIT = 7;
[[nodiscard]] typeof(1u) twice(typeof_unqual(LIMIT + 1l) n) { return n == LIMIT ? 0 : 2 * n; }
unsigned _BitInt(12) wrap(unsigned _BitInt(12) a) { return a + 1uwb; }
bool is_busy(state s) { return s == BUSY; }`,
    '-std=gnu23',
  );
  expect(unit.callables.map(({ signature }) => signature)).toEqual([
    'unsigned int twice(long n)',
    'unsigned _BitInt(12) wrap(unsigned _BitInt(12) a)',
    'bool is_busy(state s)',
  ]);
  expect(callable(unit, 'twice').definition!.facts.numbers).toContain(7n);
  expect([...unit.enums.values()].map(({ name, underlying }) => [name, spell(underlying!)])).toEqual([
    ['state', 'uint8_t'],
    ['enum level', 'unsigned long'],
  ]);
  expect(unit.enums.get('enum level')!.enumerators.map(({ value }) => value)).toEqual([0n, 1000n]);
});

describe('C++23', () => {
  let unit: Unit;
  beforeAll(async () => {
    unit = await analyzeWithNewGcc(
      'a.cpp',
      `#include <concepts>
struct Box {
  int get(this const Box& self) { return self.n; }
  void add(this Box& self, int k) { self.n += k; }
  int take(this Box&& self);
  int copy(this Box self, int k = int(2)) { return self.n + k; }
  template <class Self> auto&& value(this Self&& self) { return self.n; }
  int brief(this auto&& self) { return self.n; }
  int n;
};
int Box::take(this Box&& self) { return self.n; }
namespace lib {
template <class T> concept Mask = std::unsigned_integral<T>;
template <Mask T> bool odd(T t) { return t & 1u; }
template <class T> requires std::unsigned_integral<T> T half(T t) { return t / 2; }
template <std::unsigned_integral I, std::floating_point F> F scale(I i, F f) { return i * f; }
double root(std::floating_point auto x) { return x; }
}
consteval int square(int n) { return n * n; }`,
      '-std=gnu++23',
    );
  });

  test('a method with an explicit object parameter is called like any other', () => {
    const methods = unit.callables.filter(({ owner, definition }) => owner === 'Box' && definition);
    expect(methods.map(({ id }) => id)).toEqual([
      'Box::get() const',
      'Box::add(int)',
      'Box::take() &&',
      'Box::copy(int) const',
      'Box::value()',
      'Box::brief()',
    ]);
    expect(spellResolved(callable(unit, 'Box::value').returns)).toBe('int&');
  });

  test('a constrained template gets arguments that satisfy it', () => {
    expect(['odd', 'half', 'scale', 'root'].flatMap((name) => idsOf(unit, name))).toEqual([
      'lib::odd<unsigned int>(unsigned int)',
      'lib::half<unsigned int>(unsigned int)',
      'lib::scale<unsigned int, double>(unsigned int, double)',
      'lib::root(double)',
    ]);
  });

  test('consteval is a skip', () => {
    expect(callable(unit, 'square').unusable?.reason).toBe('compile_time_only');
  });
});

test('the callables of a module and of its users are listed as skipped', async () => {
  const skipsIn = async (text: string) =>
    (await unitOf({ 'a.cpp': text })).callables.map(({ name, unusable }) => [name, unusable?.detail]);
  const detail = (line: string) => `C++20 modules are not supported, and its file has \`${line}\`.`;
  expect(
    await skipsIn(
      'module;\nexport module geo.shapes:flat;\nexport int a() { return 1; }\nexport { int b() { return 2; } }',
    ),
  ).toEqual(['a', 'b'].map((name) => [name, detail('export module geo.shapes:flat;')]));
  expect(await skipsIn('import geo;\nint c() { return area(); }')).toEqual([['c', detail('import geo;')]]);
  expect(await skipsIn('struct module {};\nint import(module m) { return 1; }')).toEqual([
    ['import', undefined],
  ]);
});

test('the constructor template of a class around a std::variant is tried with its alternatives', async () => {
  const unit = await unitOf({
    'a.cpp': `#include <variant>
struct Done { int status; };
struct Result {
  std::variant<std::monostate, Done> state;
  template <class T> Result(T&& value) : state(static_cast<T&&>(value)) {}
};`,
  });
  expect(callable(unit, 'Result::Result<Done>(Done&&)').template?.forwards).toBe(true);
});
