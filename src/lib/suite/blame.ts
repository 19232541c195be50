import { basename } from 'node:path';
import type { Diagnostic } from '../model/project.js';
import type { Scenario } from '../model/scenario.js';
import { usersOfFaultyCode } from '../render/blame.js';
import type { TestFiles } from './test-files.js';

/** The scenario in whose lines of the test file the compiler met the error. */
export function scenarioBlamedFor(error: Diagnostic, test: TestFiles): string | undefined {
  const place = [error, ...error.context].find(({ file }) => file.endsWith(`/${test.testFile}`));
  return place && test.scenarioAt(place.line);
}

/** The errors by the name of the scenario that they are in. None if the first is in no scenario, since it may cause the others. */
export function errorsInScenarios(errors: Diagnostic[], test: TestFiles): Map<string, string> {
  const causes = new Map<string, string>();
  for (const error of errors) {
    const name = scenarioBlamedFor(error, test);
    if (!name && causes.size === 0) break;
    if (name && !causes.has(name)) causes.set(name, error.message);
  }
  return causes;
}

/** The errors in the fixture or the bridge, by the name of each scenario that needs what is at fault. */
export function errorsInSharedCode(
  errors: Diagnostic[],
  scenarios: Scenario[],
  render: (scenarios: Scenario[]) => TestFiles,
): Map<string, string> {
  const sharedCode = (some: Scenario[]): Map<string, string> => {
    const { files, testFile } = render(some);
    const named = [...files].map(([path, text]) => [basename(path), text.toString()] as const);
    return new Map(named.filter(([name]) => name !== testFile));
  };
  const users = usersOfFaultyCode(errors, scenarios, sharedCode);
  return new Map([...users].map(([{ name }, { message }]) => [name, message]));
}
