import { posix } from 'node:path';
import type { Style, TargetBuild } from '../model/build.js';
import type { Framework } from '../model/options.js';
import type { CompileCommand, Language, Project } from '../model/project.js';
import { testFlags } from '../project/flags.js';
import { isSource, languageByName } from '../project/paths.js';
import { hashOf } from '../system/hash.js';
import { RUNTIME_FOLDER, type BuildContext } from './context.js';
import { isWrittenInC } from './frameworks/table.js';
import { LOCATION_FILE, runtimeFiles, type RuntimeFile } from './runtime-files.js';
import { needsStubs } from './stubs.js';
import { plainWord, portableWord, suiteWord, type Word } from './words.js';

/** One compilation. Equal ones have equal names, so targets share them. */
export interface SuiteObject {
  /** Safe in any build file. Ends with `.c.o` or `.cpp.o`, by language. */
  name: string;
  role: 'test' | 'bridge' | 'source' | 'linked' | 'support';
  language: Language;
  source: Word;
  flags: Word[];
}

/** A target's test program, without the runtime. */
export interface Program {
  /** Its path within the build folder; safe in any build file. */
  name: string;
  /** The compiler that links it. */
  language: Language;
  objects: SuiteObject[];
  libraries: Word[];
}

export function programOf({ project, framework, style }: BuildContext, build: TargetBuild): Program {
  const { folder, stem } = build.target;
  const includes: Word[] = [
    suiteWord(folder, '-I'),
    suiteWord(RUNTIME_FOLDER, '-I'),
    { before: '-iquote', base: 'root', after: '' },
  ];
  const ours = (
    role: SuiteObject['role'],
    file: string,
    language: Language,
    flags: string[],
  ): SuiteObject => {
    const words = flags.map((flag) => portableWord(project, flag));
    return objectOf(role, language, suiteWord(`${folder}/${file}`), [...includes, ...words]);
  };
  const testLanguage = languageByName(build.testFile);
  const flagsForTest = testLanguage === 'c' ? build.command.flags : testFlags(build.command);
  const cfgPath = JSON.stringify(`/${folder}/${stem}.cfg`).slice(1);
  const location = objectOf('support', 'c', suiteWord(LOCATION_FILE), [
    { before: '-DASKELETON_CFG_PATH="', base: 'suite', absolute: true, after: cfgPath },
  ]);

  const objects = [
    ours('test', build.testFile, testLanguage, flagsForTest),
    ...(build.bridgeFile ? [ours('bridge', build.bridgeFile, 'c', build.command.flags)] : []),
    ...(build.codeIn === 'source' ? [projectObject('source', project, build.command)] : []),
    ...build.link.sources.map((command) => projectObject('linked', project, command)),
    ...(needsStubs(build.link) ? [ours('support', stubsFileOf(build), 'c', [])] : []),
    ...(style === 'plain' ? [] : [location]),
  ];
  const path = `${folder}/${stem}`;
  return {
    name: `${safeName(path)}${safeName(path) === path ? '' : `-${hashOf(path).slice(0, 8)}`}_test`,
    language: isWrittenInC(framework) && objects.every(({ language }) => language === 'c') ? 'c' : 'c++',
    objects: objects.map((object) => withAbi(project, object)),
    libraries: [
      ...abiWords(project),
      ...build.link.libraries.map((library) => portableWord(project, library)),
    ],
  };
}

const abiWords = ({ toolchain }: Project): Word[] => (toolchain.c.abiFlags ?? []).map(plainWord);

/** With the flags that all objects of a program must agree on. */
export function withAbi<Object extends SuiteObject>(project: Project, object: Object): Object {
  const lacking = abiWords(project).filter(
    (word) => !object.flags.some(({ before }) => before === word.before),
  );
  return { ...object, flags: [...lacking, ...object.flags] };
}

export function stubsFileOf({ target }: Pick<TargetBuild, 'target'>): string {
  return `${target.stem}_stubs.c`;
}

/** What is compiled once for all of a suite's programs. The framework's main comes first. */
export function runtimeObjects(framework: Framework, style?: Style): (SuiteObject & RuntimeFile)[] {
  return runtimeFiles(framework, style)
    .filter(({ path }) => isSource(path) && path !== LOCATION_FILE)
    .map((file) => {
      const language = languageByName(file.path);
      const standard = plainWord(language === 'c' ? '-std=gnu11' : '-std=gnu++17');
      const object = objectOf('support', language, suiteWord(file.path), [standard]);
      return { ...file, ...object, name: `${posix.basename(file.path)}.o` };
    });
}

function projectObject(role: SuiteObject['role'], project: Project, command: CompileCommand): SuiteObject {
  const flags = command.flags.map((flag) => portableWord(project, flag));
  const misleadingName = !isSource(command.file) || languageByName(command.file) !== command.language;
  if (misleadingName) flags.push(plainWord(`-x${command.language}`));
  return objectOf(role, command.language, portableWord(project, command.file), flags);
}

function objectOf(role: SuiteObject['role'], language: Language, source: Word, flags: Word[]): SuiteObject {
  const stem = safeName(posix.parse(source.before + source.after).name);
  const digest = hashOf(JSON.stringify([source, flags])).slice(0, 8);
  return { name: `${stem}-${digest}.${language === 'c' ? 'c' : 'cpp'}.o`, role, language, source, flags };
}

function safeName(path: string): string {
  return path.replace(/[^\w/-]/g, '_');
}
