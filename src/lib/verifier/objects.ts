import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { SuiteObject } from '../build/program.js';
import type { TargetBuild } from '../model/build.js';
import { memoised } from '../model/memo.js';
import { runCompiler } from '../project/compiler.js';
import { digestOfFiles, parseDependencies } from '../project/object-cache.js';
import { readCache, writeCache } from '../system/cache.js';
import { hashOf } from '../system/hash.js';
import { perRun } from '../system/run-state.js';
import { BUILD, type Workspace } from './workspace.js';

export interface BuiltObject {
  /** As make names it. */
  path: string;
  /** The source and every header, as the compiler named them. */
  inputs: string[];
  /** Of the inputs' content. */
  digest: string;
  /** What the compiler printed, if it failed. */
  failure?: string;
}

const builds = perRun(() => new WeakMap<Workspace, Map<string, Promise<BuiltObject>>>());

export const OBJECT_FOLDER = `${BUILD}/objects`;

/**
 * Compiles an object with the delivered Makefile: once for all the targets that share it, and again
 * only when the content of an input has changed.
 */
export function buildObject(
  workspace: Workspace,
  build: TargetBuild,
  object: SuiteObject,
): Promise<BuiltObject> {
  const known = memoised(builds(), workspace, () => new Map());
  const isCurrent = (earlier: BuiltObject): boolean =>
    earlier.failure === undefined && digestOf(workspace, earlier.inputs) === earlier.digest;
  const compile = (): Promise<BuiltObject> => restoreOrCompile(workspace, build, object);
  const result =
    known.get(object.name)?.then((earlier) => (isCurrent(earlier) ? earlier : compile())) ?? compile();
  known.set(object.name, result);
  return result;
}

async function restoreOrCompile(
  workspace: Workspace,
  build: TargetBuild,
  object: SuiteObject,
): Promise<BuiltObject> {
  const path = `${OBJECT_FOLDER}/${object.name}`;
  const fileOf = (extension: string): string => workspace.path(path.replace(/\.o$/, extension));
  const products = ['.o', ...((await workspace.coverageFlags()).length > 0 ? ['.gcno'] : [])];
  const args = workspace.argumentsOf(object);
  const source = args.at(-1) ?? '';
  const { toolchain } = workspace.context.project;
  const described = (rule: string): BuiltObject => {
    // The rules after the first are the empty ones of -MP.
    const inputs = parseDependencies(rule.split(/(?<!\\)\n/)[0] ?? '', source);
    return { path, inputs, digest: digestOf(workspace, inputs) };
  };
  // Generated support files are not cached: they are small, and one names this run's scratch folder.
  const isCached = object.role !== 'support' && !args.some((flag) => flag.endsWith('=native'));
  const makefile = readFileSync(workspace.path('Makefile'));
  const key = hashOf(
    'verify',
    JSON.stringify(toolchain),
    makefile,
    digestOf(workspace, [source]),
    ...products,
    ...args,
  );
  const keyOf = ({ inputs, digest }: BuiltObject, extension: string): string =>
    hashOf(key, digest, extension, ...inputs);

  if (isCached && (await readCache(key))) {
    const listing = await runCompiler(toolchain, object.language, [...args, '-M', '-MT', 'object'], {
      cwd: workspace.suite,
    });
    const built = described(listing.stdout);
    const stored = await Promise.all(products.map((extension) => readCache(keyOf(built, extension))));
    if (listing.ok && stored.every((bytes) => bytes !== undefined)) {
      mkdirSync(workspace.path(OBJECT_FOLDER), { recursive: true });
      stored.forEach((bytes, index) => writeFileSync(fileOf(products[index] ?? ''), bytes));
      return built;
    }
  }

  for (const extension of ['.o', '.d']) rmSync(fileOf(extension), { force: true });
  // Naming the objects keeps this make from reading a .d file that another is still writing.
  const { ok, stderr } = await workspace.make(build, [`objects=${path}`, path]);
  if (!ok) return { path, inputs: [], digest: '', failure: stderr };
  // A user's own template may write the .d file alone.
  const built = described(readFileSync(fileOf(existsSync(fileOf('.o.inputs')) ? '.o.inputs' : '.d'), 'utf8'));
  if (isCached) {
    await Promise.all(
      products.map((extension) => writeCache(keyOf(built, extension), readFileSync(fileOf(extension)))),
    );
    await writeCache(key, '');
  }
  return built;
}

function digestOf(workspace: Workspace, inputs: string[]): string {
  // Not normalised: `..` after a link leads elsewhere than it seems to.
  return digestOfFiles(
    inputs.map((input) => (input.startsWith('/') ? input : `${workspace.suite}/${input}`)),
  );
}
