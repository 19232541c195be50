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
import { callSitesOf, placesOf, symbolsOf, type Place } from './sites.js';
import { EXPLORER, explorerLinkArguments, instrumentationFor, RUNTIME } from './support.js';
import { renderThunks } from './thunks.js';

export interface ExplorerProgram {
  executable: string;
  arguments: string[];
  /** A thunk's index is its operation's place here. */
  operations: Operation[];
  /** The line of each traced address. */
  sites: Map<number, Place>;
  /** The addresses among them at which a block of code begins. */
  blocks: number[];
  /** The project's other sources in it. Absolute. */
  linked: string[];
  missing: MissingSymbol[];
  locate(addresses: number[]): Promise<Map<number, Place>>;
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
    ...(await instrumentationFor(toolchain)).compileFlags,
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

  const projectFiles = new Set([...plan.unit.files, ...project.sources, ...project.headers]);
  const locate = (addresses: number[]): Promise<Map<number, Place>> =>
    placesOf(executable, addresses, root, (file) => projectFiles.has(file));
  const [symbols, ...ofObjects] = await Promise.all([executable, ...objects].map(symbolsOf));
  const hooks = (pattern: RegExp): Set<number> =>
    new Set(symbols?.filter(({ name }) => pattern.test(name)).map(({ address }) => address));
  const sites = await locate(callSitesOf(executable, hooks(/^__sanitizer_cov_trace_/)));
  const blocks = callSitesOf(executable, hooks(/^__sanitizer_cov_trace_pc$/)).filter((address) =>
    sites.has(address),
  );

  const isData = ({ type, name }: { type: string; name: string }): boolean =>
    'bBdDuVC'.includes(type) && !/^(__odr_asan|__asan|_ZT[VISTC]|DW\.ref)/.test(name);
  const variables = new Set(
    ofObjects
      .flat()
      .filter(isData)
      .map(({ name }) => name),
  );
  const globals = (symbols ?? []).filter((symbol) => isData(symbol) && variables.has(symbol.name));
  const tables = [
    write(
      'globals',
      globals.map(({ address, size }) => `${address.toString(16)} ${size.toString(16)}\n`).join(''),
    ),
    write('sites', [...sites.keys()].map((address) => `${address.toString(16)}\n`).join('')),
  ];
  return {
    executable,
    arguments: tables,
    operations,
    sites,
    blocks,
    linked: link.sources.map(({ file }) => file),
    missing: link.missing,
    locate,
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
