// How each framework spells a test and its assertions, and how its program is asked about one test.
import type { Framework } from '../model/options.js';

/** Each function takes expressions that are safe as a macro's argument, and returns a call without its `;`. */
export interface Syntax {
  includes: string[];
  /** Matches the linker's names of what the framework defines, which is not to be looked for in the project. */
  symbols: RegExp;
  header(group: string, name: string): string;
  isTrue(condition: string): string;
  isFalse(condition: string): string;
  /** Ends the test if the condition is false, since the lines after it depend on it. */
  require(condition: string): string;
  /** Of numbers, and in C++ of strings. */
  equal(actual: string, expected: string): string;
  /** Of C++ values that may have no `<<`. */
  same(actual: string, expected: string): string;
  sameText(actual: string, expected: string): string;
  near(actual: string, expected: string, tolerance: string): string;
  throws(statement: string, type: string): string;
  /** The argument that runs only this test. */
  only(name: string): string;
  /** The tests that a program's output names as failed. */
  failedIn(output: string): string[];
}

const call =
  (macro: string) =>
  (...parts: string[]): string =>
    `${macro}(${parts.join(', ')})`;

const captured = (output: string, pattern: RegExp): string[] =>
  [...output.matchAll(pattern)].flatMap((match) => match[1] ?? []);

const distance = (actual: string, expected: string): string =>
  `std::fabs(${actual} ${expected.startsWith('-') ? `+ ${expected.slice(1)}` : `- ${expected}`})`;

export const SYNTAX: Record<Framework, Syntax> = {
  gtest: {
    symbols: /^_Z[A-Z]+7testing(8internal|\d+[A-Z])/,
    includes: ['#include <gtest/gtest.h>'],
    header: call('TEST'),
    isTrue: call('EXPECT_TRUE'),
    isFalse: call('EXPECT_FALSE'),
    require: call('ASSERT_TRUE'),
    equal: call('EXPECT_EQ'),
    same: call('EXPECT_EQ'),
    sameText: call('EXPECT_STREQ'),
    near: call('EXPECT_NEAR'),
    throws: call('EXPECT_THROW'),
    only: (name) => `--gtest_filter=*.${name}`,
    // One that crashed began, and has no `OK`.
    failedIn(output) {
      const ended = new Set(captured(output, /\[ +(?:OK|SKIPPED) \] \w+\.(\w+)/g));
      return captured(output, /\[ RUN +\] \w+\.(\w+)/g).filter((name) => !ended.has(name));
    },
  },
  boost: {
    symbols: /^_Z[A-Z]+5boost(9unit_test|10test_tools|\d+execution_)/,
    includes: ['#include <boost/test/unit_test.hpp>'],
    header: (_, name) => `BOOST_AUTO_TEST_CASE(${name})`,
    isTrue: call('BOOST_CHECK'),
    isFalse: (condition) => `BOOST_CHECK(!${condition})`,
    require: call('BOOST_REQUIRE'),
    equal: call('BOOST_CHECK_EQUAL'),
    same: (actual, expected) => `BOOST_CHECK(${actual} == ${expected})`,
    sameText: call('BOOST_CHECK_EQUAL'),
    near: (actual, expected, tolerance) => `BOOST_CHECK_LE(${distance(actual, expected)}, ${tolerance})`,
    throws: call('BOOST_CHECK_THROW'),
    only: (name) => `--run_test=${name}`,
    failedIn: (output) => captured(output, /error: in "(?:[^"]*\/)?([^"/]+)"/g),
  },
  catch: {
    symbols: /^_Z[A-Z]+5Catch/,
    includes: [
      '#if __has_include(<catch2/catch_test_macros.hpp>)',
      '#include <catch2/catch_test_macros.hpp>',
      '#else',
      '#include <catch2/catch.hpp>',
      '#endif',
    ],
    header: (_, name) => `TEST_CASE("${name}")`,
    isTrue: call('CHECK'),
    isFalse: call('CHECK_FALSE'),
    require: call('REQUIRE'),
    equal: (actual, expected) => `CHECK(${actual} == ${expected})`,
    same: (actual, expected) => `CHECK(${actual} == ${expected})`,
    sameText: (actual, expected) => `CHECK(std::string(${actual}) == ${expected})`,
    near: (actual, expected, tolerance) => `CHECK(${distance(actual, expected)} <= ${tolerance})`,
    // It takes an expression, and the statement may be a declaration.
    throws: (statement, type) => `CHECK_THROWS_AS([&] { ${statement}; }(), ${type})`,
    only: (name) => name,
    failedIn: (output) => captured(output, /^-{20,}\n(.+)\n(?: .*\n)*-{20,}$/gm),
  },
  c: {
    symbols: /^askeleton_/,
    includes: [],
    header: (_, name) => `TEST(${name})`,
    isTrue: call('CHECK'),
    isFalse: (condition) => `CHECK(!${condition})`,
    require: call('REQUIRE'),
    equal: call('CHECK_EQUAL'),
    same: call('CHECK_EQUAL'),
    sameText: call('CHECK_TEXT'),
    near: call('CHECK_NEAR'),
    throws: (statement) => statement,
    only: (name) => `--filter=${name}`,
    failedIn: (output) => captured(output, /^FAILED (\w+)$/gm),
  },
};

const LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

export const withoutLiterals = (code: string): string => code.replace(LITERAL, '""');

/** In parentheses if a comma would end a macro's argument, or an operator would bind to its neighbour. */
export function operand(code: string): string {
  let outer = withoutLiterals(code);
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, '');
  return /[ ,]/.test(outer) ? `(${code})` : code;
}
