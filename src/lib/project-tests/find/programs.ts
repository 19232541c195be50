// From a build's commands to its programs, and from a test's command to the program that it runs.
import { basename, resolve } from 'node:path';
import { uniqueBy } from '../../model/lists.js';
import type { CompileCommand } from '../../model/project.js';
import { parseArguments } from '../../project/arguments.js';
import type { Invocation } from '../../project/build.js';
import { isSource, languageByName, readTextOrNothing, relativeTo } from '../../project/paths.js';
import { isAuxiliary } from '../../project/selection.js';
import { withoutLaunchers } from '../../project/toolchain.js';
import { textOf } from '../frameworks.js';
import type { Listing, PassedOver, ProjectTest, TestProgram } from '../model.js';

/** One source as one run of the compiler compiles it. */
export interface Compiled {
  command: CompileCommand;
  output: string;
}

const LAUNCHER = /^(\w+=.*|do|then|else|if|!|\{|exec|env|time|timeout|nice|valgrind|\d+[sm]?|-.*)$/;
const NEEDS_SERVER = /\b(docker|server|daemon)\b/i;
const USES_NETWORK = /#\s*include\s*<(sys\/socket|netdb|arpa\/inet|netinet\/\w+)\.h>/;

/** `path` is relative to the root. */
export const isTestSource = (path: string): boolean =>
  isSource(path) &&
  isAuxiliary(path) &&
  /test/i.test(path) &&
  !/fuzz|bench|perf|(^|\/)(examples?|samples?|demos?|docs?|third.?party|vendor|extern(al)?|deps)\//i.test(
    path,
  );

export function compiledBy({ directory, words, file }: Invocation): Compiled[] {
  const [compiler = '', ...rest] = withoutLaunchers(words);
  const { flags, inputs, output, language } = parseArguments(rest, directory);
  return (file ? [file] : inputs).filter(isSource).map((name) => ({
    command: {
      file: resolve(directory, name),
      language: language ?? (basename(compiler).includes('++') ? 'c++' : languageByName(name)),
      flags,
    },
    output: resolve(directory, output ?? basename(name).replace(/\.\w+$/, '.o')),
  }));
}

/** The executables that these runs of a compiler link. */
export function programsLinkedBy(invocations: Invocation[]): TestProgram[] {
  const stem = (object: string): string => object.replace(/\.l?o$/, '');
  const objects = new Map(invocations.flatMap(compiledBy).map((each) => [stem(each.output), each.command]));
  const links = invocations.filter(({ words }) => !words.some((word) => /^-(c|S|shared|r)$/.test(word)));
  const programs = links.map((link): TestProgram => {
    const { inputs, output = 'a.out' } = parseArguments(link.words.slice(1), link.directory);
    const fromObjects = inputs
      .filter((name) => /\.l?o$/.test(name))
      .flatMap((name) => objects.get(stem(resolve(link.directory, name))) ?? []);
    return {
      path: resolve(link.directory, output),
      sources: [...compiledBy(link).map(({ command }) => command), ...fromObjects],
      linkWords: link.words.slice(1),
    };
  });
  return uniqueBy(
    programs.filter(({ path, sources }) => sources.length > 0 && !path.endsWith('.la')),
    ({ path }) => path,
  );
}

/** The test that a command is, if it starts one of the programs, directly or through a tool such as `valgrind`. */
export function testRunBy(
  { directory, words }: Invocation,
  programs: TestProgram[],
): ProjectTest | undefined {
  const start = words.findIndex((word) => !LAUNCHER.test(word) && !LAUNCHER.test(basename(word)));
  const word = words[start] ?? '';
  const program =
    programs.find(({ path }) => path === resolve(directory, word)) ??
    programs.find(({ path }) => basename(path) === basename(word) && word.includes('/'));
  if (!program) return undefined;
  const settings = words.slice(0, start).filter((each) => /^\w+=[^$]*$/.test(each));
  const { args, input } = withoutRedirections(words.slice(start + 1));
  return {
    name: [basename(program.path), ...args].join(' '),
    program,
    args,
    cwd: directory,
    env: environmentOf(settings),
    input: input && resolve(directory, input),
  };
}

export const environmentOf = (settings: string[]): Record<string, string> =>
  Object.fromEntries(
    settings.map((each) => [each.split('=', 1)[0] ?? '', each.slice(each.indexOf('=') + 1)]),
  );

function withoutRedirections(words: string[]): { args: string[]; input?: string } {
  const args: string[] = [];
  let input: string | undefined;
  for (let at = 0; at < words.length; at++) {
    const [, operator, joined] = /^\d?(<|>>?)(.*)$/.exec(words[at] ?? '') ?? [];
    const file = operator && (joined || words[++at]);
    if (operator === '<') input = file;
    if (!operator) args.push(words[at] ?? '');
  }
  return { args, input };
}

/**
 * Adds a run with no arguments of each test program that no test names. A loop, a script or a step after the build
 * would have started it, and the guard can watch none of those. `scripts` are the commands that start no program.
 */
export function withUnnamedPrograms(
  listing: Listing,
  scripts: Invocation[],
  root: string,
  cwdOf: (program: TestProgram) => string,
): Listing {
  const named = new Set(listing.tests.map(({ program }) => program));
  const unnamed = listing.programs.filter(
    (program) =>
      !named.has(program) && program.sources.some(({ file }) => isTestSource(relativeTo(root, file))),
  );
  const scriptTexts = scripts.flatMap(({ directory, words }) =>
    words
      .filter((word) => /\.(sh|bash|py|pl)$/.test(word))
      .map((word) => readTextOrNothing(resolve(directory, word))),
  );
  const tests: ProjectTest[] = [];
  const passedOver: PassedOver[] = [];
  for (const program of unnamed) {
    const name = basename(program.path);
    const needsServer =
      scriptTexts.some((text) => text.includes(name) && NEEDS_SERVER.test(text)) ||
      program.sources.some(
        (source) => isAuxiliary(relativeTo(root, source.file)) && USES_NETWORK.test(textOf(source)),
      );
    if (needsServer) passedOver.push({ name, why: 'needs a server or the network, which the guard forbids' });
    else tests.push({ name, program, args: [], cwd: cwdOf(program) });
  }
  return {
    ...listing,
    tests: [...listing.tests, ...tests],
    passedOver: [...listing.passedOver, ...passedOver],
  };
}
