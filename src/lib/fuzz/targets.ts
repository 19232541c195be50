import type { BuildContext } from '../build/context.js';
import { commandWithoutMain } from '../explore/explorer/build.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { at, uniqueBy } from '../model/lists.js';
import { claimName, identifierFrom, simpleName } from '../model/names.js';
import type { Plan } from '../model/operation.js';
import { testStepOf } from '../model/scenario.js';
import { renderFixture, type Fixture, type FixtureContext } from '../render/fixture.js';
import { bodyOf, INPUT, type Body } from './body.js';
import { seedOf } from './bytes.js';
import { chooseCalls, type FuzzCase, type LeftOut, type FuzzedCall } from './choose.js';
import { compileErrors } from './compile.js';
import { fuzzRuntime, renderTargetsMakefile } from './makefile.js';

export interface FuzzRequest {
  context: BuildContext;
  build: TargetBuild;
  plan: Plan;
  fixture: FixtureContext;
  /** The target's passing cases, with their checks and releases. */
  cases: FuzzCase[];
}

interface Fuzzer extends FuzzedCall, Body {
  name: string;
  file: string;
}

const FIXTURE_FILE = 'targets_fixture.hpp';

/** A libFuzzer target and a seed corpus for each callable whose inputs can be made from bytes. */
export async function fuzzFiles(request: FuzzRequest): Promise<SuiteFiles> {
  const { context, build, plan } = request;
  const chosen = chooseCalls(plan, request.cases);
  const leftOut = chosen.filter((each) => 'why' in each);
  const names = new Set<string>();
  const drafts = chosen
    .filter((each) => 'program' in each)
    .map((subject): Fuzzer => {
      const name = claimName(names, nameFor(subject));
      return { ...subject, ...bodyOf(subject.program, plan.unit), name, file: `${name}_fuzz.cpp` };
    });
  const { fuzzers, fixture, sources } = await compilable(request, drafts, leftOut);

  const { file, folder } = build.target;
  const { bridge, codeIn } = fixture ?? { codeIn: build.codeIn };
  const bridgeFile = bridge && 'fuzz/targets_bridge.c';
  const command = commandWithoutMain(context.project, file, plan.unit.definesMain && codeIn === 'source');
  const makefile = renderTargetsMakefile(
    context,
    { ...build, command, codeIn, bridgeFile },
    fuzzers,
    leftOut,
  );

  const files = fuzzRuntime(context.framework);
  const own = [...sources, ...fuzzers.flatMap(seedsOf), ['targets.mk', makefile] as const];
  for (const [name, content] of own) files.set(`${folder}/fuzz/${name}`, content);
  if (bridge) files.set(`${folder}/${bridgeFile}`, bridge);
  // Git must not convert the line ends within a seed.
  if (fuzzers.length > 0) files.set(`${folder}/fuzz/.gitattributes`, 'seeds/** -text\n');
  return files;
}

function nameFor({ callable, program }: FuzzedCall): string {
  const owner = callable.kind === 'method' ? simpleName(callable.owner ?? '') : '';
  return identifierFrom(`${owner}_${testStepOf(program).operation.name}`) || 'callable';
}

/** Moves targets to `leftOut` until the rest compile. */
async function compilable(
  request: FuzzRequest,
  fuzzers: Fuzzer[],
  leftOut: LeftOut[],
): Promise<{ fuzzers: Fuzzer[]; fixture?: Fixture; sources: Map<string, string> }> {
  if (fuzzers.length === 0) return { fuzzers, sources: new Map() };
  const { context, build } = request;
  const operations = fuzzers.flatMap(({ program }) => program.map(({ operation }) => operation));
  const fixture = renderFixture(operations, { ...request.fixture, hasNoFakes: true });
  const sources = new Map([[FIXTURE_FILE, fixture.header]]);
  for (const { file, name, lines, callable } of fuzzers) {
    const data = { name, lines, signature: callable.signature, fixture: FIXTURE_FILE, input: INPUT };
    sources.set(file, context.renderer.render('fuzz/target.cpp', data));
  }

  const files = fuzzers.map(({ file }) => file);
  const errors = await compileErrors(context, build, sources, files);
  if (errors.size === 0) return { fuzzers, fixture, sources };
  for (const { callable, file } of fuzzers.filter((each) => errors.has(each.file)))
    leftOut.push({ callable, why: `its target does not compile: ${errors.get(file)}` });
  const rest = fuzzers.filter(({ file }) => !errors.has(file));
  return compilable(request, rest, leftOut);
}

function seedsOf({ name, cases, taken }: Fuzzer): (readonly [string, Buffer])[] {
  const seeds = cases.flatMap((each) => {
    const seed = seedOf(
      taken.map(({ step, index, reading }) => ({
        reading,
        value: at(each.program, step).values[index] ?? null,
      })),
    );
    return seed ? [[`seeds/${name}/${each.name.replace(/\W/g, '_')}`, seed] as const] : [];
  });
  return uniqueBy(seeds, ([, seed]) => seed.toString('hex'));
}
