// Finds the functions that a unit reaches and that nothing in the project or its libraries defines.
// A copy of a HAL or an RTOS does not count.
import type { FakedFunction } from '../model/faked.js';
import { unique } from '../model/lists.js';
import { CPP_KEYWORDS } from '../model/names.js';
import type { CaseOptions } from '../model/options.js';
import type { LinkPlan, MissingSymbol, Project } from '../model/project.js';
import type { Callable, Unit } from '../model/unit.js';
import { compileObject } from '../project/compiler.js';
import { withoutComments } from '../project/language.js';
import { definerSearchOf, planLink, type LinkOptions } from '../project/link.js';
import { isSource } from '../project/paths.js';
import { isPlatformSource } from '../project/platform.js';
import { readSymbols } from '../project/symbols.js';
import { commandWithoutMain, SUPPLIED_BY_RUNTIME } from './explorer/build.js';
import { explorerFlags } from './explorer/support.js';
import { foreignUses } from './foreign-declarations.js';

export interface FakeRequest {
  project: Project;
  unit: Unit;
  options: CaseOptions;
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
  const { project, unit, options, storedFixture } = request;
  const mode = options.coverageMode;
  if (mode === 'strict') return [];
  const called = new Set(unit.callables.flatMap(({ definition }) => definition?.facts.calls ?? []));
  const hooks = withoutComments(request.hooks);
  const { file } = project.commandFor(unit.file);
  const isFakeable = ({ name, qualifiedName }: Callable): boolean =>
    !new RegExp(`\\w[\\s*&:]+(${name}|\\(${name}\\))\\s*\\([^;{}]*\\)[\\w\\s]*\\{`).test(hooks) &&
    // A source that seems to define it did not compile or link. That is for a person to see, unless the
    // source is for another machine.
    (mode === 'aggressive' ||
      !!project.isCrossBuild ||
      definersOf(qualifiedName, file, project).every((definer) => definer === file));

  const declared = unit.callables.filter(canBeFaked);
  const suspects = declared.filter((each) => called.has(each.id) && isFakeable(each));
  const isC = unit.language === 'c';
  if (storedFixture !== undefined) {
    return suspects
      .filter(({ name }) =>
        new RegExp(`__attribute__\\(\\(weak\\)\\)[^;{]*\\b${name}\\)?\\(`).test(storedFixture),
      )
      .map((callable) => ({ callable, hasCLinkage: isC, through: [] }));
  }
  const elsewhere = declared.filter(({ id }) => called.has(id));
  if (suspects.length === 0 && !(isC && (await othersLackFunctions(project, unit, elsewhere)))) return [];

  const link = await linkOf(project, unit);
  if (!link) return [];
  const foreign = isC ? await foreignUses([...link.used], link, project, options) : undefined;
  const own = declared.flatMap((callable): FakedFunction[] => {
    const { symbol } = symbolOf(callable, link.missing, declared, called) ?? {};
    if (!symbol || !isFakeable(callable)) return [];
    const [isUsed, through] = [link.used.has(symbol), foreign?.get(symbol)?.through];
    if (foreign && !isUsed && !through) return [];
    return [{ callable, hasCLinkage: !symbol.startsWith('_Z'), through: through ?? (isUsed ? [] : 'any') }];
  });
  const undeclared = [...(foreign ?? [])].flatMap(([symbol, { callable, through }]) =>
    callable &&
    canBeFaked(callable) &&
    isFakeable(callable) &&
    !unit.callables.some(({ name }) => name === symbol)
      ? [{ callable, hasCLinkage: true, through }]
      : [],
  );
  return [...own, ...undeclared];
}

const definersOf = (name: string, user: string, project: Project): string[] =>
  definerSearchOf(project)
    .likely(name, user)
    .filter((definer) => isPlatformSource(project.root, user) || !isPlatformSource(project.root, definer));

async function linkOptions(project: Project, unit: Unit): Promise<LinkOptions> {
  const { file } = project.commandFor(unit.file);
  return {
    own: [file],
    extraFlags: await explorerFlags(project),
    runtimePrefix: SUPPLIED_BY_RUNTIME,
    withoutPlatform: !isPlatformSource(project.root, file),
  };
}

/** Asks the sources that define what the unit calls. The explorer needs their objects anyway, so this costs little. */
async function othersLackFunctions(project: Project, unit: Unit, called: Callable[]): Promise<boolean> {
  const { file } = project.commandFor(unit.file);
  const definers = unique(called.flatMap(({ name }) => definersOf(name, file, project).slice(0, 1)));
  if (definers.length === 0) return false;
  const options = await linkOptions(project, unit);
  const compiled = await Promise.all(
    definers.map((definer) =>
      compileObject(project.toolchain, project.commandFor(definer), options.extraFlags),
    ),
  );
  const objects = compiled.flatMap((result) => ('object' in result ? result.object : []));
  const { missing } = await planLink(project, objects, { ...options, own: [file, ...definers] });
  const defined = new Set(unit.callables.flatMap(({ name, definition }) => (definition ? name : [])));
  return missing.some(({ symbol, kind }) => kind === 'function' && !defined.has(symbol));
}

/** `used` are the symbols that the unit's own code needs. Undefined if it does not compile. */
async function linkOf(
  project: Project,
  unit: Unit,
): Promise<(LinkPlan & { objects: string[]; used: Set<string> }) | undefined> {
  const command = commandWithoutMain(project, unit.file, unit.definesMain);
  const options = await linkOptions(project, unit);
  // A header's inline functions use nothing until something calls them.
  const keeping =
    project.toolchain[command.language].family === 'clang'
      ? ['-femit-all-decls']
      : ['-fkeep-inline-functions', '-fkeep-static-functions'];
  const flags = isSource(unit.file) ? command.flags : [...command.flags, `-x${command.language}`, ...keeping];
  const result = await compileObject(project.toolchain, { ...command, flags }, options.extraFlags);
  if (!('object' in result)) return undefined;
  const [link, symbols] = await Promise.all([
    planLink(project, [result.object], options),
    readSymbols(result.object),
  ]);
  return { ...link, used: new Set(symbols.undefined.keys()) };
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
