import type { Diagnostic } from '../model/project.js';
import type { TestFiles } from './test-files.js';

/** The scenario in whose lines of the test file the compiler met the error. */
export function scenarioBlamedFor(error: Diagnostic, test: TestFiles): string | undefined {
  const place = [error, ...error.context].find(({ file }) => file.endsWith(`/${test.testFile}`));
  return place && test.scenarioAt(place.line);
}
