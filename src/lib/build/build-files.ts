import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import type { Language } from '../model/project.js';
import { relativeTo } from '../project/paths.js';
import type { BuildContext } from './context.js';
import { FRAMEWORKS } from './frameworks/table.js';
import { generatedFiles } from './generated.js';
import { programOf, runtimeObjects, stubsFileOf, withAbi, type SuiteObject } from './program.js';
import { cmakeText, cmakeWord, makeText, makeWord, recipeWord } from './quoting.js';
import { contentOf, runtimeFiles } from './runtime-files.js';
import { needsStubs, renderStubs } from './stubs.js';
import type { Renderer } from './templates.js';
import { plainWord } from './words.js';

/** What all targets share. It names none of them, so it is the same whichever targets a run covers. */
export function sharedFiles({ project, outDir, framework, renderer, style }: BuildContext): SuiteFiles {
  const root = relativeTo(physicalPath(outDir), physicalPath(project.root));
  const runtime = runtimeObjects(framework, style).map((object) => withAbi(project, object));
  const { language, libraries, junitOption, findInMake, findInCmake } = FRAMEWORKS[framework];
  const forMake = {
    framework,
    libraries,
    junitOption,
    findFramework: findInMake,
    root: makeText(root),
    runtime: runtime.map(makeObject),
  };
  const forCmake = {
    framework,
    testLanguage: cmakeLanguage(language),
    findFramework: findInCmake,
    root: cmakeText(root),
    runtime: runtime.map(cmakeObject),
    main: runtime[0]?.name,
    isPlain: style === 'plain',
  };
  return new Map<string, string | Buffer>([
    ['Makefile', renderer.render('build/Makefile', forMake)],
    ['CMakeLists.txt', renderer.render('build/CMakeLists.txt', forCmake)],
    ['.gitignore', renderer.render('build/gitignore', { framework, isPlain: style === 'plain' })],
    ...runtimeFiles(framework, style).map((file) => [file.path, contentOf(file)] as const),
  ]);
}

/** A target's part of the build. Copies of generated code go under `.askeleton/generated`, for all targets. */
export function targetBuildFiles(context: BuildContext, build: TargetBuild): SuiteFiles {
  const { framework, renderer } = context;
  const { folder } = build.target;
  const program = programOf(context, build);
  const forMake = {
    framework,
    suite: relative(`/${folder}`, '/'),
    folder: recipeWord(folder),
    program: program.name,
    language: program.language === 'c' ? 'c' : 'cpp',
    objects: program.objects.map(makeObject),
    libraries: program.libraries.map(makeWord),
  };
  const forCmake = {
    framework,
    testLanguage: cmakeLanguage(FRAMEWORKS[framework].language),
    // CMake's names are global, and an enclosing project may have a `stack_test` of its own.
    program: `askeleton.${program.name.replaceAll('/', '.')}`,
    testName: cmakeWord(plainWord(folder)),
    language: cmakeLanguage(program.language),
    objects: program.objects.map(cmakeObject),
    libraries: program.libraries.map(cmakeWord),
  };
  const files = generatedFiles(context, build);
  files.set(`${folder}/Makefile`, renderer.render('build/target.mk', forMake));
  files.set(`${folder}/target.cmake`, renderer.render('build/target.cmake', forCmake));
  if (needsStubs(build.link)) {
    const isPlain = context.style === 'plain';
    const styled: Renderer = { render: (name, data) => renderer.render(name, { ...data, isPlain }) };
    files.set(`${folder}/${stubsFileOf(build)}`, renderStubs(styled, build.link, build.onMissingSymbol));
  }
  return files;
}

// `..` leads to a folder's real parent, and not back along a symbolic link.
function physicalPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(physicalPath(dirname(path)), basename(path));
}

export function makeObject({ name, role, source, flags }: SuiteObject): object {
  const isTest = role === 'test' || role === 'bridge';
  return { name, isTest, arguments: [...flags, source].map(makeWord).join(' ') };
}

function cmakeObject({ name, language, source, flags }: SuiteObject): object {
  return { name, language: cmakeLanguage(language), arguments: [source, ...flags].map(cmakeWord).join(' ') };
}

function cmakeLanguage(language: Language): string {
  return language === 'c' ? 'C' : 'CXX';
}
