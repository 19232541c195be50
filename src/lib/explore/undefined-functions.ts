// Finds the functions that a unit declares and that nothing in the project or its libraries defines.
import type { FakedFunction } from '../model/faked.js';
import { CPP_KEYWORDS } from '../model/names.js';
import type { CoverageMode } from '../model/options.js';
import type { MissingSymbol, Project } from '../model/project.js';
import type { Callable, Unit } from '../model/unit.js';
import { compileObject } from '../project/compiler.js';
import { withoutComments } from '../project/language.js';
import { definerSearchOf, planLink } from '../project/link.js';
import { isSource } from '../project/paths.js';
import { readSymbols } from '../project/symbols.js';
import { commandWithoutMain, SUPPLIED_BY_RUNTIME } from './explorer/build.js';
import { explorerFlags } from './explorer/support.js';

export interface FakeRequest {
  project: Project;
  unit: Unit;
  mode: CoverageMode;
  /** The text of the person's hooks file. What it defines is not faked. */
  hooks: string;
  /** With `--no-run`, where no linker is asked: the fixture that the suite has. Its fakes stay. */
  storedFixture?: string;
}

const canBeFaked = (callable: Callable): boolean =>
  !(callable.definition || callable.pure || callable.deleted || callable.internal || callable.template) &&
  callable.kind !== 'constructor' &&
  !callable.unusable &&
  !CPP_KEYWORDS.has(callable.name) &&
  /^\w+$/.test(callable.name);

/** The functions that the unit's tests must fake, in the order of their declarations. */
export async function functionsToFake(request: FakeRequest): Promise<FakedFunction[]> {
  const { project, unit, mode, storedFixture } = request;
  if (mode === 'strict') return [];
  const called = new Set(unit.callables.flatMap(({ definition }) => definition?.facts.calls ?? []));
  const hooks = withoutComments(request.hooks);
  const { file } = project.commandFor(unit.file);
  const isFakeable = ({ name, qualifiedName }: Callable): boolean =>
    !new RegExp(`\\w[\\s*&:]+\\(?${name}\\)?\\s*\\([^;{}]*\\)[\\w\\s]*\\{`).test(hooks) &&
    // A source that seems to define it did not compile or link. That is for a person to see, unless the
    // source is for another machine.
    (mode === 'aggressive' ||
      !!project.isCrossBuild ||
      definerSearchOf(project)
        .likely(qualifiedName, file)
        .every((definer) => definer === file));

  const declared = unit.callables.filter(canBeFaked);
  const suspects = declared.filter((each) => called.has(each.id) && isFakeable(each));
  const isC = unit.language === 'c';
  if (storedFixture !== undefined) {
    return suspects
      .filter(({ name }) =>
        new RegExp(`__attribute__\\(\\(weak\\)\\)[^;{]*\\b${name}\\)?\\(`).test(storedFixture),
      )
      .map((callable) => ({ callable, hasCLinkage: isC, isCalledElsewhere: false }));
  }
  if (suspects.length === 0) return [];

  const { missing, own } = await missingSymbols(project, unit);
  return declared.flatMap((callable): FakedFunction[] => {
    const symbol = symbolOf(callable, missing, declared, called);
    if (!symbol || !isFakeable(callable)) return [];
    return [
      { callable, hasCLinkage: !symbol.symbol.startsWith('_Z'), isCalledElsewhere: !own.has(symbol.symbol) },
    ];
  });
}

/** `own` are the symbols that the unit's own code uses. */
async function missingSymbols(
  project: Project,
  unit: Unit,
): Promise<{ missing: MissingSymbol[]; own: Set<string> }> {
  const command = commandWithoutMain(project, unit.file, unit.definesMain);
  const extraFlags = await explorerFlags(project);
  // A header's inline functions use nothing until something calls them.
  const ofHeader = [`-x${command.language}`, '-fkeep-inline-functions', '-fkeep-static-functions'];
  const isClang = project.toolchain[command.language].family === 'clang';
  const more = isSource(unit.file) ? [] : isClang ? [`-x${command.language}`, '-femit-all-decls'] : ofHeader;
  const result = await compileObject(
    project.toolchain,
    { ...command, flags: [...command.flags, ...more] },
    extraFlags,
  );
  if (!('object' in result)) return { missing: [], own: new Set() };
  const options = { own: [command.file], extraFlags, runtimePrefix: SUPPLIED_BY_RUNTIME };
  const [{ missing }, symbols] = await Promise.all([
    planLink(project, [result.object], options),
    readSymbols(result.object),
  ]);
  return { missing, own: new Set(symbols.undefined.keys()) };
}

/** The missing symbol that a definition of the callable supplies. */
function symbolOf(
  callable: Callable,
  missing: MissingSymbol[],
  declared: Callable[],
  called: Set<string>,
): MissingSymbol | undefined {
  const { name, qualifiedName, owner } = callable;
  // A class's table of virtual functions comes with the first of them, and needs them all.
  const table = callable.virtual && missing.find((each) => each.name === `vtable for ${owner}`);
  const namesakes = missing.filter((each) =>
    each.symbol === name ? !owner : each.name.replace(/\[abi:\w+\]/g, '').startsWith(`${qualifiedName}(`),
  );
  const overloads = declared.filter((other) => other.qualifiedName === qualifiedName);
  const isCertain = namesakes.length >= overloads.length || called.has(callable.id);
  return table || (isCertain ? namesakes[0] : undefined);
}
