// A target with a test written by hand, for what a recorded suite does not hold: crashes, odd exceptions, filters.
export const SOURCE = `#include <iostream>
#include <stdexcept>
int half(int x) {
  if (x == 1) throw std::invalid_argument("odd \\"1\\"");
  if (x == 3) throw "three";
  if (x == 5) std::cin.exceptions(std::ios::eofbit), std::cin >> x;
  if (x == 7) __builtin_trap();
  std::cout << x / 3.0 << true;
  return x / 2;
}
`;
export const TEST = `#include "askeleton_test.hpp"
#include "askeleton_values.hpp"
int half(int);
ASKELETON_ORACLE(explicit);
int in, expect; // the project's own
#define half(x) half(x)
TEST_SCENARIO(half) { expect("expected", half(in<int>("x"))); }
enum Shade { Dark, Light };
TEST_SCENARIO(thrown) { throw Light; }
`;
export const PASSING = {
  half_1: 'case.name="an even number" x=4 expected=2 expected.stdout="1.333331"',
  half_2: 'x=1 unread=1 expected.throws=std::invalid_argument expected.what="odd \\x221\\x22"',
  half_3: 'x=3 expected.throws="char const*"',
  half_4: 'x=5 expected.throws=std::ios_base::failure',
  thrown_1: 'expected.throws=Shade',
  half_5: 'case.enabled=false',
};
