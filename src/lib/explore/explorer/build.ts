import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderStubs } from '../../build/stubs.js';
import type { TargetBuild } from '../../model/build.js';
import type { Operation, Plan } from '../../model/operation.js';
import type { CompileCommand, Diagnostic, MissingSymbol, Project } from '../../model/project.js';
import { spellResolved } from '../../model/spelling.js';
import type { Unit } from '../../model/unit.js';
import { compileObject, runCompiler } from '../../project/compiler.js';
import { testFlags } from '../../project/flags.js';
import { planLink } from '../../project/link.js';
import { renderFixture, type FixtureContext } from '../../render/fixture.js';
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
  missing: MissingSymbol[];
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
  write('fixture.hpp', fixture.header);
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
      ? [{ ...source, file: write('bridge.c', fixture.bridge), flags: [...source.flags, ...paths] }]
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
  });
  const stubs =
    link.missing.length > 0
      ? [write('stubs.c', renderStubs(request.fixture.renderer, link.missing, request.onMissingSymbol))]
      : [];
  const executable = join(folder, 'explorer');
  const objects = [...own, ...link.objects];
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
  return {
    command: [
      ...(await fixedAddresses()),
      executable,
      write('globals', tables.globals),
      write('sites', tables.sites),
    ],
    operations,
    ...found,
    linked: link.sources.map(({ file }) => file),
    missing: link.missing,
  };
}

/** No sanitizer sees such an iterator leave its container. The library's debug mode does, but is too slow to use always. */
function wrapsNodeIterators({ records }: Unit): boolean {
  return [...records.values()].some(({ fields }) =>
    fields.some(({ type }) => /^std::.*(map|set|list|tree).*iterator/i.test(spellResolved(type))),
  );
}

function unplaced(output: string): Diagnostic {
  const lines = output.trim().split('\n');
  return {
    file: '',
    line: 0,
    column: 0,
    message: lines.find((line) => /error|undefined|multiple/.test(line)) ?? lines[0] ?? '',
    context: [],
  };
}
