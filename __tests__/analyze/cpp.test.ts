import { beforeAll, describe, expect, test } from 'vitest';
import { spell, spellResolved } from '../../src/lib/model/spelling.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { callable, FAMILIES, idsOf, unitOf } from './support.js';

const header = `#pragma once
#include <chrono>
#include <iosfwd>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>
namespace geo::flat {
enum class Color : unsigned char { Red, Green = 1 << 3, Blue };
constexpr int kMost = std::numeric_limits<short>::max();
struct Shape {
  virtual ~Shape();
  virtual double area() const = 0;
};
class [[nodiscard]] Box final : public Shape {
 public:
  using Size = std::vector<int>::size_type;
  struct Side { explicit Side(int length) : length{length} {} int length = kMost; };
  explicit Box(double width = 2.5, std::string label = {}) noexcept;
  Box(const Box&) = delete;
  double area() const;
  Box& operator+=(const Box& other) &;
  operator const char*() const;
  int operator[](Size at) const { return at; }
  friend bool operator==(const Box&, const Box&) { return true; }
  friend std::ostream& operator<<(std::ostream&, const Box&); friend int operator!(const Box&);
  static Box* make(Side side, Color* = nullptr);
  auto label() const -> const std::string& { return label_; }
  auto twice() const { return std::vector<double>{1, 2}; }
  template <class T> T as() const;
 private:
  struct Secret { int tell() { return 1; } };
  std::string label_;
};
struct Edge : Box::Side { using Side::Side; };
template <class T> T Box::as() const { return T(); }
}
template <class T, int N = 4> class Stack {
 public:
  typedef T Item;
  void push(const Item& item);
  template <class U> void pushAs(U other) { push(T(other)); }
 private:
  T items[N];
};
template <class T, int N> void Stack<T, N>::push(const Item& item) { items[0] = item; }
template <class T> struct Codec;
template <> struct Codec<bool> { static int size(bool) { return 1; } };
template <class T> struct Codec<std::vector<T>> { static int count(const std::vector<T>& all) { return all.size(); } };
template <class T> using List = std::vector<T>;
template <class T> T least(T a, T b) { return a < b ? a : b; }
template <> inline char least<char>(char a, char) { return a; }
template <class... All> int countOf(All... all) { return sizeof...(all); }
template <class T> std::enable_if_t<std::is_integral<T>::value, bool> odd(T value) { return value % 2; }
template <class T> std::enable_if_t<!std::is_integral<T>::value, bool> odd(T) { return false; }
template <template <class> class Holder> int unwrap(Holder<int>) { return 0; }
template <class T> requires std::is_arithmetic_v<T> T halve(T value) { return value / 2; }
inline int doubled(auto value) { return value * 2; }
`;

const source = `#include "box.hpp"
using namespace std;
namespace g = geo::flat;
namespace { int helper(int x) { return x > g::kMost; } }
namespace geo { namespace flat {
Shape::~Shape() {}
Box::Box(double, string text) noexcept : label_(text) {}
double Box::area() const try { return helper(2); } catch (...) { throw; }
Box& Box::operator+=(const Box&) & { return *this; }
Box::operator const char*() const { return label_.c_str(); }
ostream& operator<<(ostream& out, const Box&) { return out; }
Box* Box::make(Side side, Color*) { return new Box(side.length); }
} }
extern "C" { int plain(const char*) { return 0; } }
void library(string, const vector<wstring>&, string_view, chrono::milliseconds, List<g::Color>, int64_t) {}
double use(g::Shape& shape) {
  Stack<float> stack;
  stack.push(least(1.0f, 2.0f));
  g::Box box;
  box += box;
  return shape.area() + box.as<long>();
}
int width = 3;
g::Box global(width);
`;

describe.each(FAMILIES)('C++ with %s', (family) => {
  let unit: Unit;
  beforeAll(async () => {
    unit = await unitOf({ 'box.cpp': source, 'box.hpp': header }, family);
  });

  test('joins members to their definitions', () => {
    expect(callable(unit, 'geo::flat::Box::Box(double, std::string)')).toMatchObject({
      kind: 'constructor',
      owner: 'geo::flat::Box',
      noexcept: true,
      parameters: [
        { name: 'width', hasDefault: true },
        { name: 'text', hasDefault: true },
      ],
      header: 'box.hpp',
      definition: { file: 'box.cpp', line: 7, column: 6 },
    });
    expect(callable(unit, 'geo::flat::Box::area() const')).toMatchObject({
      virtual: true,
      definition: { line: 8 },
    });
    expect(callable(unit, 'geo::flat::Box::make')).toMatchObject({ static: true, definition: { line: 12 } });
    expect(callable(unit, 'geo::flat::Shape::area').pure).toBe(true);
    expect(callable(unit, 'geo::flat::Box::Box(const geo::flat::Box&)').deleted).toBe(true);
    expect(callable(unit, 'geo::flat::Box::Secret::tell').access).toBe('private');
    expect(callable(unit, 'geo::flat::Edge::Edge(int)').owner).toBe('geo::flat::Edge');
    expect(callable(unit, 'helper(int)').internal).toBe(true);
    expect(unit.globals.has('global')).toBe(true);
  });

  test('reads operators, conversions and friends', () => {
    expect(callable(unit, 'geo::flat::Box::operator+=').refQualifier).toBe('&');
    expect(callable(unit, 'geo::flat::Box::operator const char*').definition?.line).toBe(10);
    expect(idsOf(unit, 'operator[]')).toEqual(['geo::flat::Box::operator[](unsigned long) const']);
    expect(callable(unit, 'geo::flat::operator==')).toMatchObject({ kind: 'function', hiddenFriend: true });
    expect(['!', '<<'].map((sign) => callable(unit, `geo::flat::operator${sign}`).hiddenFriend)).toEqual([
      true,
      undefined,
    ]);
    expect(idsOf(unit, 'operator<<')).toEqual([
      'geo::flat::operator<<(std::ostream&, const geo::flat::Box&)',
    ]);
  });

  test('resolves return types and library names', () => {
    expect(spell(callable(unit, 'geo::flat::Box::label').returns)).toBe('const std::string&');
    expect(spell(callable(unit, 'geo::flat::Box::twice').returns)).toBe('std::vector<double>');
    expect(callable(unit, 'library').parameters.map(({ type }) => spellResolved(type))).toEqual([
      'std::string',
      'const std::vector<std::wstring>&',
      'std::string_view',
      'std::chrono::milliseconds',
      'std::vector<geo::flat::Color>',
      'long',
    ]);
  });

  test('has the compiler tell the traits of classes and the values of constants', () => {
    expect(unit.records.get('geo::flat::Shape')?.traits).toMatchObject({ abstract: true, polymorphic: true });
    const box = { final: true, defaultConstructible: true, copyable: false, destructible: true };
    expect(unit.records.get('geo::flat::Box')?.traits).toMatchObject(box);
    expect(unit.records.get('geo::flat::Box::Secret')?.traits).toBeUndefined();
    expect(callable(unit, 'helper').definition?.facts.parameters[0]?.rules[0]?.value).toBe(32767n);
  });

  test('instantiates templates with the types that the unit uses', () => {
    expect(idsOf(unit, 'push')).toEqual(['Stack<float, 4>::push(const float&)']);
    expect(callable(unit, 'Stack<float, 4>::push')).toMatchObject({
      template: { guessed: false },
      definition: {},
    });
    expect(unit.records.get('Stack<float, 4>')?.traits?.size).toBe(16);
    expect(idsOf(unit, 'least')).toEqual(['least<char>(char, char)', 'least<float>(float, float)']);
    expect(callable(unit, 'geo::flat::Box::as').template?.arguments).toEqual(['long']);
  });

  test('guesses types for the others', () => {
    const guesses = (name: string) =>
      unit.callables.filter((one) => one.name === name && one.template?.guessed);
    expect(guesses('pushAs').map(({ template }) => template?.arguments)).toEqual([
      ['int'],
      ['double'],
      ['std::string'],
    ]);
    expect(new Set(guesses('pushAs').map(({ template }) => template?.pattern)).size).toBe(1);
    expect(guesses('count')[0]?.owner).toBe('Codec<std::vector<int>>');
    expect(callable(unit, 'Codec<bool>::size').template).toBeUndefined();
    expect(guesses('countOf').map(({ parameters }) => parameters.length)).toEqual([1, 0, 1]);
    expect(guesses('odd').map(({ definition }) => definition?.line)).toEqual([54, 55, 55]);
    expect(guesses('halve')[0]?.id).toBe('halve<int>(int)');
    expect(guesses('doubled')[0]?.id).toBe('doubled(int)');
    expect(callable(unit, 'unwrap').unusable?.reason).toBe('unsupported_template_parameter');
  });

  test('resolves calls by the types of receivers and operands', () => {
    expect(callable(unit, 'use').definition?.facts.calls).toEqual([
      'Stack<float, 4>::push(const float&)',
      'least<float>(float, float)',
      'geo::flat::Box::Box(double, std::string)',
      'geo::flat::Box::operator+=(const geo::flat::Box&) &',
      'geo::flat::Shape::area() const',
      'geo::flat::Box::area() const',
      'geo::flat::Box::as<long>() const',
    ]);
  });
});

test('takes template types from the configuration and from comments', async () => {
  const text = `template <class K, class V> struct Map { V get(K) { return V(); } };
    // @askeleton types short; char
    template <class T> T same(T value) { return value; }
    Map<long, long> used;`;
  const unit = await unitOf({ 'a.cpp': text }, 'gcc', { Map: ['int, char'] });
  expect(idsOf(unit, 'get')).toEqual(['Map<int, char>::get(int)']);
  expect(idsOf(unit, 'same')).toEqual(['same<short>(short)', 'same<char>(char)']);
});

test('chooses the specialisation that fits, and lists once a template that no guess fits', async () => {
  const unit = await unitOf({
    'a.cpp': `template <class T> struct Pick { typedef int Type; };
      template <class T> struct Pick<const T> { typedef long Type; };
      template <int N> struct Bits { typedef void Type; };
      template <> struct Bits<8> { typedef char Type; };
      struct Wide { double value; };
      void f(Pick<char>::Type, Pick<const char>::Type, Bits<sizeof(Wide)>::Type) {}
      template <class T> int first(typename T::Key key) { return key; }`,
  });
  expect(idsOf(unit, 'f')).toEqual(['f(int, long, char)']);
  expect(idsOf(unit, 'first')).toHaveLength(1);
  expect(callable(unit, 'first').unusable?.reason).toBe('unsupported_template_parameter');
});

test('ends on a template that names ever larger instances of itself', async () => {
  const text = `template <class T> struct Grow { Grow<Grow<T>>* next; int depth() { return 1; } }; Grow<int> first;`;
  expect(idsOf(await unitOf({ 'a.cpp': text }), 'depth')).toEqual(['Grow<int>::depth()']);
});
