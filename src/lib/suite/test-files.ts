import { FRAMEWORKS, isWrittenInC } from '../build/frameworks/table.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import type { Operation } from '../model/operation.js';
import { FRAMEWORK_NAMES, type Framework } from '../model/options.js';
import { testedCallableOf, type Scenario } from '../model/scenario.js';
import type { Skip } from '../model/skip.js';
import type { Unit } from '../model/unit.js';
import { Descriptions } from '../render/c/descriptions.js';
import { cFakeFunctions } from '../render/c/fakes.js';
import { renderCFixture } from '../render/c/fixture.js';
import { cNamesFor, cStyle, withoutReferences } from '../render/c/style.js';
import { renderFixture, type Fixture, type FixtureContext } from '../render/fixture.js';
import { needsOf } from '../render/needs.js';
import { namesFor } from '../render/reach.js';
import { scenarioLines } from '../render/scenario.js';

export interface TestFiles extends Pick<TargetBuild, 'testFile' | 'bridgeFile' | 'codeIn'> {
  files: SuiteFiles;
  /** The scenario that a line of the test file belongs to. */
  scenarioAt(line: number): string | undefined;
}

/** Why the framework can test nothing of this unit. `hooks` is the name of its hooks file, if it has one. */
export function unsupportedBy(framework: Framework, unit: Unit, hooks?: string): Skip | undefined {
  if (!isWrittenInC(framework)) return undefined;
  const reason = 'unsupported_framework_feature';
  if (unit.language !== 'c') {
    const others = FRAMEWORK_NAMES.filter((name) => !isWrittenInC(name));
    return {
      reason,
      detail: `${unit.file} is C++, which a plain C test cannot call.`,
      fix: `Use --framework ${others.slice(0, -1).join(', ')} or ${others.at(-1)}.`,
    };
  }
  if (!hooks?.endsWith('.hpp')) return undefined;
  return {
    reason,
    detail: `${hooks} is C++, which a plain C test cannot include.`,
    fix: `Write the hooks in C, and rename the file to ${hooks.replace(/pp$/, '')}.`,
  };
}

/** A target's test file, its fixture, and its bridge if it needs one. */
export function renderTestFiles(
  scenarios: Scenario[],
  context: FixtureContext,
  framework: Framework,
): TestFiles {
  const { target, renderer } = context;
  const { folder, stem } = target;
  const isC = isWrittenInC(framework);
  const [source, header] = isC ? ['c', 'h'] : ['cpp', 'hpp'];
  const { bodies, fixture } = (isC ? codeInC : codeInCpp)(scenarios, context);
  const test = renderer.render(`test/test.${source}`, {
    target: { file: target.file, stem },
    framework: { name: framework, title: FRAMEWORKS[framework].title },
    scenarios: scenarios.map((scenario, index) => {
      const { qualifiedName = '', signature = '' } = testedCallableOf(scenario.steps) ?? {};
      return { name: scenario.name, callable: { name: qualifiedName, signature }, lines: bodies[index] };
    }),
  });
  const [testFile, bridgeFile] = [`${stem}_test.${source}`, fixture.bridge && `${stem}_bridge.c`];
  const files: SuiteFiles = new Map([
    [`${folder}/${testFile}`, test],
    [`${folder}/${stem}_fixture.${header}`, fixture.header],
  ]);
  if (fixture.bridge) files.set(`${folder}/${bridgeFile}`, fixture.bridge);
  const lines = test.split('\n');
  const scenarioAt = (line: number): string | undefined =>
    /\((\w+)\)/.exec(lines.slice(0, line).findLast((text) => text.startsWith('TEST_SCENARIO(')) ?? '')?.[1];
  return { files, testFile, bridgeFile, codeIn: fixture.codeIn, scenarioAt };
}

interface Code {
  /** The lines of each scenario. */
  bodies: string[][];
  fixture: Fixture;
}

const operationsOf = (scenarios: Scenario[]): Operation[] =>
  scenarios.flatMap(({ steps }) => steps.map(({ operation }) => operation));

function codeInCpp(scenarios: Scenario[], context: FixtureContext): Code {
  const names = namesFor(context.types.unit);
  return {
    bodies: scenarios.map((scenario) => scenarioLines(scenario, names)),
    fixture: renderFixture(operationsOf(scenarios), context),
  };
}

function codeInC(scenarios: Scenario[], context: FixtureContext): Code {
  const { types, reach } = context;
  const { valued } = needsOf(operationsOf(scenarios), types);
  const descriptions = new Descriptions(valued, types.withoutHiddenRecords(), reach);
  const [names, style] = [cNamesFor(types.unit), cStyle(descriptions)];
  const bodies = scenarios.map((scenario) => scenarioLines(withoutReferences(scenario), names, style));
  const fakes = cFakeFunctions(types, descriptions);
  const header = renderCFixture(bodies.flat(), [...descriptions.declarations(), ...fakes], context);
  return { bodies, fixture: { header, codeIn: 'test' } };
}
