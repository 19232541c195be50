import { inCapitals, NEGATED_OPTION } from '../../project/systems/optional-parts.js';

const GENERAL = /^(\w+_)?(BUILD|ENABLE|WITH)_(UNIT_?)?TEST(S|ING)?$|^([^_]+_)?(UNIT_?)?TEST(S|ING)?$/;

/** Whether a build option switches the tests on, as `FOO_BUILD_TESTS` does and `ENABLE_SSL_TESTS` does not. */
export function switchesOnTests(option: string): boolean {
  const words = inCapitals(option);
  return GENERAL.test(words) && !NEGATED_OPTION.test(words);
}
