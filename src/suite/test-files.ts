import type { SuiteFiles, TargetBuild } from '../model/build.js';
import type { Framework } from '../model/options.js';
import { testStepOf, type Scenario } from '../model/scenario.js';
import { renderFixture, type FixtureContext } from '../render/fixture.js';
import { namesFor } from '../render/reach.js';
import { scenarioLines } from '../render/scenario.js';

export interface TestFiles extends Pick<TargetBuild, 'testFile' | 'bridgeFile' | 'codeIn'> {
  files: SuiteFiles;
  /** The scenario that a line of the test file belongs to. */
  scenarioAt(line: number): string | undefined;
}

const FRAMEWORK_TITLES: Record<Framework, string> = {
  gtest: 'GoogleTest',
  boost: 'Boost.Test',
  catch: 'Catch2',
  c: 'Plain C',
};

/** A target's test file, its fixture, and its bridge if it needs one. */
export function renderTestFiles(
  scenarios: Scenario[],
  context: FixtureContext,
  framework: Framework,
): TestFiles {
  const { target, renderer, types } = context;
  const { folder, stem } = target;
  const names = namesFor(types.unit);
  const fixture = renderFixture(
    scenarios.flatMap(({ steps }) => steps.map(({ operation }) => operation)),
    context,
  );
  const test = renderer.render('test/test.cpp', {
    target: { file: target.file, stem },
    framework: { name: framework, title: FRAMEWORK_TITLES[framework] },
    scenarios: scenarios.map((scenario) => {
      const { qualifiedName = '', signature = '' } = testStepOf(scenario.steps).operation.callable ?? {};
      return {
        name: scenario.name,
        callable: { name: qualifiedName, signature },
        lines: scenarioLines(scenario, names),
      };
    }),
  });
  const [testFile, bridgeFile] = [`${stem}_test.cpp`, fixture.bridge && `${stem}_bridge.c`];
  const files: SuiteFiles = new Map([
    [`${folder}/${testFile}`, test],
    [`${folder}/${stem}_fixture.hpp`, fixture.header],
  ]);
  if (fixture.bridge) files.set(`${folder}/${bridgeFile}`, fixture.bridge);
  const lines = test.split('\n');
  const scenarioAt = (line: number): string | undefined =>
    /\((\w+)\)/.exec(lines.slice(0, line).findLast((text) => text.startsWith('TEST_SCENARIO(')) ?? '')?.[1];
  return { files, testFile, bridgeFile, codeIn: fixture.codeIn, scenarioAt };
}
