// The programs and tests of a CMake project, from its file API and from CTest. Nothing is built.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { split } from 'shlex';
import { globSync } from 'tinyglobby';
import { groupedBy, unique } from '../../model/lists.js';
import type { CompileCommand } from '../../model/project.js';
import type { Invocation } from '../../project/build.js';
import { DATABASE_NAME, readDatabase } from '../../project/database.js';
import { readText, readTextOrNothing } from '../../project/paths.js';
import { configureCMake } from '../../project/systems/cmake.js';
import type { ConfigureRequest } from '../../project/systems/configure.js';
import { runProcess } from '../../system/process.js';
import type { Listing, ProjectTest, TestProgram } from '../model.js';
import { switchesOnTests } from './switches.js';
import { compiledBy, environmentOf, testRunBy, withUnnamedPrograms } from './programs.js';

interface CMakeTarget {
  id: string;
  name: string;
  type: string;
  artifacts?: { path: string }[];
  dependencies?: { id: string }[];
  link?: { commandFragments?: { fragment: string }[] };
}

interface CTestEntry {
  name: string;
  command?: string[];
  properties?: { name: string; value: unknown }[];
}

const LIST_TIMEOUT_MS = 30_000;

/** `filter` holds CTest's options that choose tests, such as `-R`. */
export async function listCMakeTests(request: ConfigureRequest, filter: string[]): Promise<Listing> {
  const { copy, folder } = request;
  await configureCMake({ ...request, args: [...settingsFor(folder), ...request.args] });
  const compiled = readDatabase(join(copy.build, DATABASE_NAME)).flatMap(compiledBy);
  const byTarget = groupedBy(compiled, ({ output }) => /CMakeFiles\/([^/]+)\.dir\//.exec(output)?.[1]);
  const programs = programsIn(copy.build, (name) => byTarget.get(name)?.map(({ command }) => command) ?? []);

  // CTest tells a test's command only if its program exists.
  for (const { path } of programs) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '#!/bin/sh\n', { mode: 0o755 });
  }
  const options = { cwd: copy.build, env: request.env, timeoutMs: LIST_TIMEOUT_MS };
  const { ok, stdout } = await runProcess('ctest', ['--show-only=json-v1', ...filter], options);
  const entries = ok ? ((JSON.parse(stdout) as { tests?: CTestEntry[] }).tests ?? []) : [];
  const tests: ProjectTest[] = [];
  const scripts: Invocation[] = [];
  const disabled = new Set<TestProgram>();
  for (const { name, command = [], properties = [] } of entries) {
    const property = <Value>(wanted: string): Value | undefined =>
      properties.find((each) => each.name === wanted)?.value as Value | undefined;
    const invocation = { directory: property<string>('WORKING_DIRECTORY') ?? copy.build, words: command };
    const test = testRunBy(invocation, programs);
    if (!test) scripts.push(invocation);
    else if (property('DISABLED')) disabled.add(test.program);
    else {
      tests.push({
        ...test,
        name,
        env: environmentOf(property<string[]>('ENVIRONMENT') ?? []),
        passesOn: property('PASS_REGULAR_EXPRESSION'),
        failsOn: property('FAIL_REGULAR_EXPRESSION'),
        shouldFail: property('WILL_FAIL'),
      });
    }
  }
  const commands = compiled.map(({ command }) => command);
  const listing = {
    programs: programs.filter((each) => !disabled.has(each)),
    tests,
    passedOver: [],
    commands,
  };
  return filter.length > 0 && tests.length > 0
    ? listing
    : withUnnamedPrograms(listing, scripts, copy.source, ({ path }) => dirname(path));
}

function settingsFor(folder: string): string[] {
  const scripts = globSync(['CMakeLists.txt', '*/CMakeLists.txt', 'cmake/*.cmake'], {
    cwd: folder,
    absolute: true,
  });
  const options = scripts.flatMap((script) => [
    ...readTextOrNothing(script).matchAll(/option\s*\(\s*([\w-]+)/gi),
  ]);
  const names = unique(['BUILD_TESTING', ...options.map((match) => match[1] ?? '').filter(switchesOnTests)]);
  // An installed test framework then stands in for one that the build would download.
  return [...names.sort().map((name) => `-D${name}=ON`), '-DFETCHCONTENT_TRY_FIND_PACKAGE_MODE=ALWAYS'];
}

function programsIn(build: string, sourcesOf: (target: string) => CompileCommand[]): TestProgram[] {
  const targets = globSync('.cmake/api/v1/reply/target-*.json', { cwd: build, absolute: true, dot: true })
    .sort()
    .map((path) => JSON.parse(readText(path)) as CMakeTarget);
  return targets
    .filter(({ type }) => type === 'EXECUTABLE')
    .map(({ name, artifacts, dependencies = [], link }) => {
      const used = targets.filter(({ id }) => dependencies.some((each) => each.id === id));
      const sourcesOfKind = (kind: RegExp): CompileCommand[] =>
        used.filter(({ type }) => kind.test(type)).flatMap((target) => sourcesOf(target.name));
      return {
        path: resolve(build, artifacts?.[0]?.path ?? name),
        sources: sourcesOf(name),
        linked: sourcesOfKind(/_LIBRARY$/),
        linkWords: (link?.commandFragments ?? []).flatMap(({ fragment }) => split(fragment)),
      };
    });
}
