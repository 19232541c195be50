import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { needsStubs, renderStubs } from '../../build/stubs.js';
import type { TargetBuild } from '../../model/build.js';
import { at } from '../../model/lists.js';
import type { Operation, Plan } from '../../model/operation.js';
import type { CompileCommand, Diagnostic, MissingSymbol, Project } from '../../model/project.js';
import { spellResolved } from '../../model/spelling.js';
import type { Unit } from '../../model/unit.js';
import { compileObject, runCompiler } from '../../project/compiler.js';
import { testFlags } from '../../project/flags.js';
import { planLink } from '../../project/link.js';
import { fakesPlatform } from '../../project/platform.js';
import { renderFixture, type Fixture, type FixtureContext } from '../../render/fixture.js';
import { scratchFolder } from '../../system/scratch.js';
import { inspectExplorer, type CodeLayout } from './layout.js';
import { EXPLORER, explorerFlags, explorerLinkArguments, fixedAddresses, RUNTIME } from './support.js';
import { renderThunks } from './thunks.js';

export interface ExplorerProgram extends CodeLayout {
  /** The words that start it. */
  command: string[];
  /** A thunk's index is its operation's place here. */
  operations: Operation[];
  /** The project's other sources in it. Absolute. */
  linked: string[];
  /** Their objects, in the same order. */
  linkedObjects: string[];
  executable: string;
  missing: MissingSymbol[];
  /** The thunks, and then what holds the unit's code, each with all the flags that it was compiled with. */
  own: { command: CompileCommand; object: string }[];
  /** Another program, with other objects in place of some of its own. */
  relink(replaced: Map<string, string>): Promise<ExplorerProgram | { errors: Diagnostic[] }>;
}

export interface ExplorerRequest {
  project: Project;
  plan: Plan;
  operations: Operation[];
  fixture: FixtureContext;
  /** Where the target's hooks file is. */
  hooksFolder: string;
  onMissingSymbol: TargetBuild['onMissingSymbol'];
}

export const SUPPLIED_BY_RUNTIME = /^askeleton_/;

/** The source's flags, and the renaming that lets a file with `main` be linked into another program. */
export function commandWithoutMain(project: Project, file: string, definesMain: boolean): CompileCommand {
  const command = project.commandFor(file);
  return definesMain ? { ...command, flags: [...command.flags, '-Dmain=askeleton_replaced_main'] } : command;
}

const [FIXTURE, BRIDGE] = ['fixture.hpp', 'bridge.c'];

/** The files that the thunks of these operations share. */
export function sharedCodeOf(operations: Operation[], context: FixtureContext): Map<string, string> {
  const fixture = renderFixture(operations, context);
  return new Map([
    [FIXTURE, withSizeChecks(fixture, context.types.unit)],
    [BRIDGE, fixture.bridge ?? ''],
  ]);
}

/** A program refuses to start if its copy of a struct has another size. As a compiler's error, that names the struct's users. */
function withSizeChecks({ header, redeclared = [] }: Fixture, { records }: Unit): string {
  const checks = redeclared.flatMap((name) => {
    const size = records.get(name)?.traits?.size;
    return size === undefined
      ? []
      : `static_assert(sizeof(${name}) == ${size}, "${name} has another size in C++");\n`;
  });
  return header + checks.join('');
}

export async function buildExplorer(
  request: ExplorerRequest,
): Promise<ExplorerProgram | { errors: Diagnostic[] }> {
  const { project, plan, operations } = request;
  const { toolchain, root } = project;
  const folder = scratchFolder('explorer');
  const write = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const compileFlags = [
    ...(await explorerFlags(project)),
    ...(wrapsNodeIterators(plan.unit) ? ['-D_GLIBCXX_DEBUG'] : []),
  ];
  const source = project.commandFor(plan.unit.file);
  const fixture = renderFixture(operations, request.fixture);
  write(FIXTURE, withSizeChecks(fixture, plan.unit));
  const paths = [
    `-iquote${root}`,
    `-I${RUNTIME}`,
    `-I${EXPLORER}`,
    ...(request.fixture.hooks ? [`-iquote${request.hooksFolder}`] : []),
  ];
  const everyError = toolchain['c++'].family === 'clang' ? ['-ferror-limit=0'] : [];
  const commands: CompileCommand[] = [
    {
      file: write('thunks.cpp', renderThunks(operations, plan, request.fixture.renderer)),
      language: 'c++',
      flags: [...testFlags(source), ...paths, ...everyError],
    },
    ...(fixture.bridge
      ? [{ ...source, file: write(BRIDGE, fixture.bridge), flags: [...source.flags, ...paths] }]
      : []),
    ...(fixture.codeIn === 'source'
      ? [commandWithoutMain(project, plan.unit.file, plan.unit.definesMain)]
      : []),
  ];
  const [support, ...compiled] = await Promise.all([
    explorerLinkArguments(toolchain),
    ...commands.map((command) => compileObject(toolchain, command, compileFlags)),
  ]);
  const failure = compiled.find((result) => 'errors' in result);
  if (failure) return { errors: failure.errors.length > 0 ? failure.errors : [unplaced(failure.output)] };

  const own = compiled.flatMap((result) => ('object' in result ? [result.object] : []));
  const link = await planLink(project, own, {
    own: [source.file],
    extraFlags: compileFlags,
    runtimePrefix: SUPPLIED_BY_RUNTIME,
    startup: request.fixture.startup,
    withoutPlatform: fakesPlatform(plan.unit.file, request.fixture.types.options),
  });
  const stubs = needsStubs(link)
    ? [write('stubs.c', renderStubs(request.fixture.renderer, link, request.onMissingSymbol, true))]
    : [];
  const relink: ExplorerProgram['relink'] = async (replaced) => {
    const executable = join(scratchFolder('explorer'), 'explorer');
    const objects = [...own.map((object) => replaced.get(object) ?? object), ...link.objects];
    const args = [
      ...objects,
      `-I${RUNTIME}`,
      ...stubs.flatMap((file) => ['-x', 'c', file, '-x', 'none']),
      ...support,
      ...link.libraries,
      '-o',
      executable,
    ];
    const linked = await runCompiler(toolchain, 'c++', args);
    if (!linked.ok) return { errors: [unplaced(linked.stderr)] };

    const { tables, ...found } = await inspectExplorer(executable, objects, project, plan.unit);
    const table = (name: keyof typeof tables): string => {
      writeFileSync(`${executable}.${name}`, tables[name]);
      return `${executable}.${name}`;
    };
    return {
      command: [...(await fixedAddresses()), executable, table('globals'), table('sites')],
      operations,
      ...found,
      linked: link.sources.map(({ file }) => file),
      linkedObjects: link.objects,
      executable,
      missing: link.missing,
      own: commands.map((command, index) => ({
        command: { ...command, flags: [...command.flags, ...compileFlags] },
        object: at(own, index),
      })),
      relink,
    };
  };
  return relink(new Map());
}

/** No sanitizer sees such an iterator leave its container. The library's debug mode does, but is too slow to use always. */
function wrapsNodeIterators({ records }: Unit): boolean {
  return [...records.values()].some(({ fields }) =>
    fields.some(({ type }) => /^std::.*(map|set|list|tree).*iterator/i.test(spellResolved(type))),
  );
}

/** The names of temporary objects differ from run to run, and a report must not. */
const TEMPORARY_OBJECT = /\S*\b(cc\w{6}|\d+-[\w.-]+|\w+-[\da-f]{6})\.o\b/g;

function unplaced(output: string): Diagnostic {
  const lines = output.trim().split('\n');
  const line = lines.find((each) => /error|undefined|multiple|mismatch|relocation/i.test(each)) ?? lines[0];
  return {
    file: '',
    line: 0,
    column: 0,
    message: line?.replace(TEMPORARY_OBJECT, 'an object') ?? '',
    context: [],
  };
}
