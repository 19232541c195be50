// Programs for the search to start from, read from the project's tests and examples.
import { dataOf, inputsOf, withValue } from '../../explore/search/programs.js';
import { operationsOf, type Session } from '../../explore/session.js';
import { groupedBy, sortedBy, unique, uniqueBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import { simpleName } from '../../model/names.js';
import type { Operation } from '../../model/operation.js';
import type { Options } from '../../model/options.js';
import type { Project } from '../../model/project.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import { isWithin, relativeTo } from '../../project/paths.js';
import { isAuxiliary } from '../../project/selection.js';
import { readCode } from '../../changes/text-index.js';
import { perRun } from '../../system/run-state.js';
import { fitText } from '../../values/parts.js';
import { MAX_TEXT_LENGTH, Translator } from './programs.js';
import { readScript, type Script } from './script.js';

interface Source {
  words: Set<string>;
  script(): Script;
}

// Seeds run whatever the budget is, so each limit trades reach against the time of every run.
const MAX_SOURCES = 30;
const MAX_SOURCE_LENGTH = 500_000;
const MAX_SEQUENCES = { perOperation: 400, all: 2000 };
/** Literals that no call is seen to take, as in a table, are tried on the few operations that reach the most code. */
const LOOSE_TEXTS = { operations: 4, perOperation: 200 };

const sourcesOfRun = perRun(() => new Map<Project, Source[]>());

export function seedsFromTests(
  session: Session,
  callables: Callable[],
  { project, options }: { project: Project; options: Options },
): Program[] {
  if (!options.projectTests || session.fixture.types.options.budget === 0) return [];
  const tested = new Set(callables.flatMap((callable) => operationsOf(session.plan, callable)));
  const names = unique(callables.flatMap(({ name, owner }) => (owner ? [name, simpleName(owner)] : name)));
  const mentions = ({ words }: Source): number => names.filter((name) => words.has(name)).length;
  const related = memoised(sourcesOfRun(), project, () => sourcesOf(project)).filter(
    (source) => mentions(source) > 0,
  );
  const scripts = sortedBy(related, (source) => -mentions(source))
    .slice(0, MAX_SOURCES)
    .map((source) => source.script());

  const translator = new Translator(session.composer, session.explorer.program.operations);
  const sequences = scripts.flatMap((script) => script.sequences);
  const programs = uniqueBy(
    sequences.flatMap((calls) => translator.programsOf(calls, (each) => tested.has(each))),
    dataOf,
  );
  // Each operation's first comes before any operation's second.
  const ranked = [...groupedBy(programs, (program) => testStepOf(program).operation).values()].flatMap(
    (group) => evenlySpaced(group, MAX_SEQUENCES.perOperation).map((program, rank) => ({ program, rank })),
  );
  const written = sortedBy(ranked, ({ rank }) => rank)
    .slice(0, MAX_SEQUENCES.all)
    .map(({ program }) => program);
  const used = new Set(written.flatMap(inputsOf).map(({ value }) => value));
  const loose = unique(scripts.flatMap(({ texts }) => texts)).filter(
    (text) => !used.has(text) && text.length <= MAX_TEXT_LENGTH,
  );
  return [...written, ...withTexts([...tested], loose, session)];
}

function sourcesOf({ root, linkCandidates, sources, selection }: Project): Source[] {
  const own = new Set(sources);
  const files = linkCandidates
    .filter((file) => isWithin(root, file))
    .map((file) => relativeTo(root, file))
    .filter(
      (file) => !own.has(file) && isAuxiliary(file) && !(selection && isWithin(selection.outDir, file)),
    );
  return files.sort().flatMap((file) => {
    const text = readCode(root, file) ?? '';
    let script: Script | undefined;
    return text.length > MAX_SOURCE_LENGTH
      ? []
      : { words: new Set(text.match(/\w+/g)), script: () => (script ??= readScript(text)) };
  });
}

function withTexts(tested: Operation[], texts: string[], { composer, map }: Session): Program[] {
  const reach = ({ callable }: Operation): number =>
    callable && !callable.internal ? map.reachOf(callable).size : 0;
  const takers = sortedBy(texts.length > 0 ? tested : [], (operation) => -reach(operation)).flatMap(
    (operation) => {
      const program = composer.plain(operation) ?? [];
      const inputs = inputsOf(program).filter(({ shape }) => shape.kind === 'text');
      return inputs.length > 0 && composer.lifetimes.isSound(program) ? { program, inputs } : [];
    },
  );
  return takers
    .slice(0, LOOSE_TEXTS.operations)
    .flatMap(({ program, inputs }) =>
      inputs.flatMap(({ step, index, shape }) =>
        evenlySpaced(texts, Math.ceil(LOOSE_TEXTS.perOperation / inputs.length)).flatMap((text) =>
          shape.kind === 'text' ? [withValue(program, step, index, fitText(shape, text))] : [],
        ),
      ),
    );
}

const evenlySpaced = <Item>(items: Item[], most: number): Item[] =>
  items.filter((_, index) => index % Math.ceil(items.length / most) === 0);
