const GENERAL = /^(\w+_)?(BUILD|ENABLE|WITH)_(UNIT_?)?TEST(S|ING)?$|^([^_]+_)?(UNIT_?)?TEST(S|ING)?$/;
const NEGATED = /(^|_)(DISABLE|SKIP|NO|WITHOUT|EXCLUDE)_/;

/** Whether a build option switches the tests on, as `FOO_BUILD_TESTS` does and `ENABLE_SSL_TESTS` does not. */
export function switchesOnTests(option: string): boolean {
  const words = option.replaceAll('-', '_').toUpperCase();
  return GENERAL.test(words) && !NEGATED.test(words);
}
