// The programs and tests of a Meson project, from its introspection files. Nothing is built.
import { join, resolve } from 'node:path';
import { groupedBy } from '../../model/lists.js';
import type { Invocation } from '../../project/build.js';
import { DATABASE_NAME, readDatabase } from '../../project/database.js';
import { readText, readTextOrNothing } from '../../project/paths.js';
import type { ConfigureRequest } from '../../project/systems/configure.js';
import { configureMeson, mesonSwitchesIn } from '../../project/systems/meson.js';
import type { Listing, ProjectTest, TestProgram } from '../model.js';
import { compiledBy, testRunBy, withUnnamedPrograms } from './programs.js';
import { switchesOnTests } from './switches.js';

interface MesonTest {
  name: string;
  cmd: string[];
  env: Record<string, string>;
  workdir: string | null;
}

export async function listMesonTests(request: ConfigureRequest): Promise<Listing> {
  const { copy } = request;
  await configureMeson({ ...request, args: [...settingsFor(request), ...request.args] });
  const introspect = <Entry>(name: string): Entry[] =>
    JSON.parse(readText(join(copy.build, 'meson-info', `intro-${name}.json`))) as Entry[];
  const compiled = readDatabase(join(copy.build, DATABASE_NAME)).flatMap(compiledBy);
  // The objects of `tests/unit` lie in `tests/unit.p`.
  const byTarget = groupedBy(compiled, ({ output }) => /^(.*)\.p\//.exec(output)?.[1]);
  const rules = readTextOrNothing(join(copy.build, 'build.ninja')).matchAll(
    /^build (\S+):.*\n LINK_ARGS = (.*)$/gm,
  );
  const links = new Map(
    [...rules].map(([, output = '', words = '']) => [resolve(copy.build, output), words]),
  );
  const programs = introspect<{ type: string; filename: string[] }>('targets')
    .filter(({ type }) => type === 'executable')
    .map(({ filename: [path = ''] }): TestProgram => ({
      path,
      sources: byTarget.get(path)?.map(({ command }) => command) ?? [],
      linkWords: links.get(path)?.split(' ') ?? [],
    }));

  const tests: ProjectTest[] = [];
  const scripts: Invocation[] = [];
  for (const { name, cmd, env, workdir } of introspect<MesonTest>('tests')) {
    const invocation = { directory: workdir ?? copy.build, words: cmd };
    const test = testRunBy(invocation, programs);
    if (test) tests.push({ ...test, name, env });
    else scripts.push(invocation);
  }
  const listing = { programs, tests, passedOver: [], commands: compiled.map(({ command }) => command) };
  return withUnnamedPrograms(listing, scripts, copy.source, () => copy.build);
}

function settingsFor({ folder, args }: ConfigureRequest): string[] {
  return mesonSwitchesIn(folder)
    .filter(({ name }) => switchesOnTests(name) && !args.some((arg) => arg.startsWith(`-D${name}=`)))
    .map(({ name, isFeature }) => `-D${name}=${isFeature ? 'enabled' : 'true'}`);
}
