// Which test programs are worth building, and in what order. Counts decide and no clock, so runs repeat.
import { parse } from 'node:path';
import { groupedBy, sortedBy, sumOf, uniqueBy } from '../model/lists.js';
import type { CompileCommand, Project } from '../model/project.js';
import { relativeTo } from '../project/paths.js';
import { registersCases, textOf } from './frameworks.js';
import type { Listing, ProjectTest, TestProgram } from './model.js';

/** What the tests should reach. */
export interface Interest {
  /** The simple names of the callables in question and their classes, and of those that use them. */
  names: Set<string>;
  callers: Set<string>;
  /** The files that define them, and all that the change edited. Relative to the root. */
  files: Set<string>;
  editedFiles: Set<string>;
}

export interface ChosenProgram {
  /** With only those sources of self-registering cases that are of interest. */
  program: TestProgram;
  tests: ProjectTest[];
}

const SCORE = { edited: 100, namesake: 40, name: 10, caller: 1, mostForCallers: 9 };
/** A C++ test, with its framework's header, compiles about this much slower than a C one. */
const COST = { c: 1, 'c++': 8 };
/** Of the best score, what a costly test needs. Less finds a test that reaches the edit by the way, at seconds for each. */
const PROMISING = 0.3;
/** Compiling may cost this much in any project, and more in proportion to the project's own sources. */
const ALLOWANCE = { least: 24, perSource: 2 };

export function choosePrograms(listing: Listing, interest: Interest, project: Project): ChosenProgram[] {
  const stems = [...interest.files].map((file) => parse(file).name.toLowerCase());
  const scoreOf = (source: CompileCommand): number => {
    const words = new Set(textOf(source).match(/\w+/g));
    const among = (names: Set<string>): number => [...names].filter((name) => words.has(name)).length;
    const subject = parse(source.file)
      .name.toLowerCase()
      .replace(/^(test|check)s?[-_]?|[-_.]?(unit)?tests?$/g, '');
    return (
      (interest.editedFiles.has(relativeTo(project.root, source.file)) ? SCORE.edited : 0) +
      (stems.includes(subject) ? SCORE.namesake : 0) +
      SCORE.name * among(interest.names) +
      Math.min(SCORE.mostForCallers, SCORE.caller * among(interest.callers))
    );
  };
  const own = new Set(project.sources);
  const isProduct = ({ file }: CompileCommand): boolean => own.has(relativeTo(project.root, file));
  const testsOf = groupedBy(listing.tests, ({ program }) => program);
  // A unit is a source of self-registering cases, or a whole program that has none.
  const units = [...testsOf.keys()].flatMap((program) => {
    const sources = [...program.sources, ...(program.linked ?? []).filter(holdsCases)];
    const [cases, others] = [sources.filter(holdsCases), sources.filter((each) => !isProduct(each))];
    return (cases.length > 0 ? cases.map((each) => [each]) : [others]).map((part) => ({
      program,
      part,
      score: Math.max(0, ...part.map(scoreOf)),
    }));
  });

  let allowance = Math.max(ALLOWANCE.least, ALLOWANCE.perSource * project.sources.length);
  const best = Math.max(0, ...units.map(({ score }) => score));
  const paidFor = new Set<string>();
  const taken = sortedBy(units, ({ score }) => -score).filter(({ part, score }, rank) => {
    const cost = sumOf(part, ({ file, language }) => (paidFor.has(file) ? 0 : COST[language]));
    // A test that names little of interest may still reach it, which is worth finding out only where it is cheap.
    const isWorthIt = rank === 0 || (cost <= allowance && (score > best * PROMISING || cost < COST['c++']));
    if (!isWorthIt) return false;
    allowance -= cost;
    for (const { file } of part) paidFor.add(file);
    return true;
  });
  return [...groupedBy(taken, ({ program }) => program)].map(([program, parts]) => {
    const sources = [
      ...program.sources.filter((each) => !holdsCases(each)),
      ...parts.flatMap(({ part }) => part),
    ];
    return {
      program: { ...program, sources: uniqueBy(sources, ({ file }) => file) },
      tests: testsOf.get(program) ?? [],
    };
  });
}

function holdsCases(source: CompileCommand): boolean {
  const text = textOf(source);
  // In C, and beside a `main`, something names each case.
  return (
    source.language === 'c++' &&
    registersCases(text) &&
    !/\bmain\s*\(|CONFIG_(IMPLEMENT_WITH_)?MAIN/.test(text)
  );
}
