// What differs between the frameworks that a project's tests may use. A bare `main` needs no entry.
import type { CompileCommand } from '../model/project.js';
import { plainlyDefinesMain } from '../project/language.js';
import { readTextOrNothing } from '../project/paths.js';

export interface TestFramework {
  /** Matches a source that uses it. */
  marker: RegExp;
  /** The installed libraries that it may need, and those that supply a `main`. */
  libraries: string[];
  mainLibraries?: string[];
  /** Present if a program can run one case at a time. */
  cases?: { list: string[]; namesIn(output: string): string[]; only(name: string): string[] };
  /** The cases that failed, for a framework that only runs all at once. */
  failedIn?(output: string): string[];
}

const linesOf = (output: string): string[] => output.split('\n').filter((line) => line.trim() !== '');
const captures = (output: string, pattern: RegExp): string[] =>
  [...output.matchAll(pattern)].map((match) => match[1] ?? '');

function googleTestNames(output: string): string[] {
  let suite = '';
  return linesOf(output).flatMap((line) => {
    suite = /^(\S+\.)(\s|$)/.exec(line)?.[1] ?? suite;
    const name = /^ {2}(\S+)/.exec(line)?.[1];
    return name && !(suite + name).includes('DISABLED_') ? [suite + name] : [];
  });
}

const FRAMEWORKS: TestFramework[] = [
  {
    marker: /#\s*include\s*[<"](gtest|gmock)\//,
    libraries: ['-lgmock', '-lgtest'],
    mainLibraries: ['-lgtest_main', '-lgtest', '-pthread'],
    cases: {
      list: ['--gtest_list_tests'],
      namesIn: googleTestNames,
      only: (name) => [`--gtest_filter=${name}`],
    },
  },
  {
    marker: /#\s*include\s*[<"](.*\/)?doctest\.h/,
    libraries: [],
    cases: {
      list: ['--list-test-cases'],
      namesIn: (output) => linesOf(output).filter((line) => !/^(\[doctest\]|=====)/.test(line)),
      only: (name) => [`--test-case=${name.replace(/[\\,]/g, '\\$&')}`],
    },
  },
  {
    marker: /#\s*include\s*[<"]((.*\/)?catch(_amalgamated)?\.hpp|catch2\/)/,
    libraries: ['-lCatch2'],
    mainLibraries: ['-lCatch2Main', '-lCatch2'],
    cases: {
      list: ['--list-tests'],
      namesIn: (output) => captures(output, /^ {2}(\S.*)$/gm),
      // A long name is listed in part, so the rest is a wildcard.
      only: (name) => [name.replace(/[\\,[\]~"]/g, '\\$&') + (name.length > 50 ? '*' : '')],
    },
  },
  {
    marker: /#\s*include\s*[<"](.*\/)?unity(_fixture)?\.h/,
    libraries: [],
    failedIn: (output) => captures(output, /^.*:\d+:(.+?):FAIL\b/gm),
  },
  {
    marker: /#\s*include\s*<check\.h>/,
    libraries: ['-lcheck_pic', '-lcheck', '-lsubunit', '-lrt', '-lm'],
    failedIn: (output) => captures(output, /^.*:\d+:[FE]:[^:]*:([^:]+):\d+:/gm),
  },
];

/** Check starts a process for each case unless told otherwise, which the guard would stop. */
export const FRAMEWORK_ENVIRONMENT = { CK_FORK: 'no' };

export const frameworkIn = (texts: string[]): TestFramework | undefined =>
  FRAMEWORKS.find(({ marker }) => texts.some((text) => marker.test(text)));

export const textOf = ({ file }: CompileCommand): string => readTextOrNothing(file);

const MAIN_BY_MACRO = /#\s*define\s+(CATCH_CONFIG_MAIN|DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN)\b/;
const MAIN = /^[ \t]*(?:\w+[ \t]+)*int(?:[ \t]+\w+)?\s+main\s*\([^;]*\{/m;

export const hasMain = (text: string): boolean =>
  plainlyDefinesMain(text) || MAIN.test(text) || MAIN_BY_MACRO.test(text);

/** Whether its cases register themselves, so that a program works with or without it. */
export const registersCases = (text: string): boolean =>
  /^[ \t]*(TEST(_[FP])?|TYPED_TEST|(TEMPLATE_)?TEST_CASE(_\w+)?|SCENARIO)\s*\(/m.test(text);
