import { execFileSync, spawnSync } from 'node:child_process';
import { join, posix, resolve } from 'node:path';
import { sharedFiles, targetBuildFiles } from '../../src/lib/build/build-files.js';
import type { BuildContext } from '../../src/lib/build/context.js';
import { createRenderer } from '../../src/lib/build/templates.js';
import type { TargetBuild } from '../../src/lib/model/build.js';
import type { Framework } from '../../src/lib/model/options.js';
import type { Compiler, Project, Toolchain } from '../../src/lib/model/project.js';
import { childEnvironment } from '../../src/lib/system/environment.js';
import { writeTree, type Files } from '../support/files.js';

export function toolchainOf(family: Compiler['family']): Toolchain {
  const version = execFileSync(family, ['-dumpversion'], { encoding: 'utf8' }).trim() + '.0';
  return {
    c: { command: family, family, version },
    'c++': { command: family === 'gcc' ? 'g++' : 'clang++', family, version },
  };
}

export function contextOf(
  root: string,
  framework: Framework,
  flags: string[] = [],
  more: Partial<Project> = {},
): BuildContext {
  const project: Project = {
    root,
    toolchain: toolchainOf('gcc'),
    origin: 'inferred',
    sources: [],
    headers: [],
    linkCandidates: [],
    libraries: [],
    generatedFolders: [],
    commandFor: (file) => ({ file: resolve(root, file), language: file.endsWith('.c') ? 'c' : 'c++', flags }),
    ...more,
  };
  return { project, outDir: join(root, 'tests/generated'), framework, renderer: createRenderer() };
}

export function buildOf(
  { project, framework }: BuildContext,
  file: string,
  linked: string[] = [],
): TargetBuild {
  const { dir, name: stem } = posix.parse(file);
  return {
    target: { file, owns: [file], folder: posix.join(dir, stem), stem },
    command: project.commandFor(file),
    testFile: `${stem}_test.${framework === 'c' ? 'c' : 'cpp'}`,
    codeIn: 'source',
    link: { sources: linked.map(project.commandFor), libraries: ['-lm'], missing: [] },
    onMissingSymbol: 'fail',
  };
}

export function writeSuite(context: BuildContext, builds: TargetBuild[], files: Files) {
  const built = [sharedFiles(context), ...builds.map((build) => targetBuildFiles(context, build))];
  writeTree(context.outDir, { ...Object.fromEntries(built.flatMap((map) => [...map])), ...files });
}

export function run(cwd: string, command: string, args: string[] = [], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: childEnvironment(env),
    input: 'typed\n',
  });
  return { status, output: stdout + stderr };
}

/** A .cfg file from each case's lines, written `a=1 b=2`. */
export function cfgOf(cases: Record<string, string>) {
  const body = (lines: string) =>
    (lines.match(/(?:"[^"]*"|\S)+/g) ?? []).map((line) => `\t${line};\n`).join('');
  return Object.entries(cases)
    .map(([name, lines]) => `${name}:\n{\n${body(lines)}};\n`)
    .join('');
}

/** Reads and reports integers, in C and C++ alike. */
export const TEST_PRELUDE = `#include <stdio.h>
#include <stdlib.h>
#include "askeleton_case.h"
#ifdef __cplusplus
#include "askeleton_test.hpp"
#else
#include "askeleton_scenario.h"
#endif
__attribute__((unused)) static int number(const char *key) {
  const char *text = askeleton_input(key);
  if (!text) askeleton_reject(key, "is missing");
  return atoi(text);
}
static inline void result(const char *key, int value) {
  char text[16];
  snprintf(text, sizeof text, "%d", value);
  askeleton_observe(key, text, ASKELETON_EXACT);
}
`;
