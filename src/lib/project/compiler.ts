import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { join, parse } from 'node:path';
import pLimit, { type LimitFunction } from 'p-limit';
import { memoised } from '../model/memo.js';
import type { CompileCommand, Diagnostic, Language, Toolchain } from '../model/project.js';
import { hashOf } from '../system/hash.js';
import { asJob } from '../system/jobs.js';
import { runProcess, type ProcessOptions, type ProcessResult } from '../system/process.js';
import { scratchEnvironment, scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';
import { parseErrors } from './diagnostics.js';
import { CachedObject, digestOfFiles, parseDependencies } from './object-cache.js';
import { describeCompiler, missingCompiler, wordsOfCompiler } from './toolchain.js';

export type CompileResult = { object: string } | { errors: Diagnostic[]; output: string };

interface Compilation {
  result: CompileResult;
  /** The source and every header that it read, and their digest at that time. */
  inputs: string[];
  digest: string;
}

// These leave files beside the object and name its path within it.
const HAS_SIDE_FILES = /^(--coverage|-ftest-coverage|-fprofile-arcs|-gsplit-dwarf)$/;

const supported = perRun(() => new Map<string, Promise<boolean>>());
const turns = perRun(() => new Map<string, LimitFunction>());
const compilations = perRun(() => new Map<string, Promise<Compilation>>());
const inputsByObject = perRun(() => new Map<string, string[]>());
let objectFolder: string | undefined;
let objectCount = 0;

export async function runCompiler(
  toolchain: Toolchain,
  language: Language,
  args: string[],
  options: Pick<ProcessOptions, 'input' | 'encoding' | 'cwd'> = {},
): Promise<ProcessResult> {
  const { command, abiFlags = [] } = toolchain[language];
  const result = await asJob(() =>
    runProcess(command, [...abiFlags, ...args], { ...options, env: scratchEnvironment(), spooled: true }),
  );
  const neverStarted = result.code === 127 && result.stderr.includes('ENOENT');
  if (neverStarted && existsSync(options.cwd ?? '.')) throw missingCompiler(language, command);
  return result;
}

/** Whether a program compiles and links with these flags. */
export function supportsFlags(toolchain: Toolchain, language: Language, flags: string[]): Promise<boolean> {
  return memoised(
    supported(),
    hashOf(...wordsOfCompiler(toolchain[language]), language, ...flags),
    async () => {
      const cwd = scratchFolder('probe');
      const source = language === 'c' ? 'probe.c' : 'probe.cpp';
      await writeFile(join(cwd, source), 'int main(void) { return 0; }\n');
      return (await runCompiler(toolchain, language, [source, ...flags, '-o', 'probe'], { cwd })).ok;
    },
  );
}

/** Compiles a source, unless this run or an earlier one did so with the same flags and files. */
export async function compileObject(
  toolchain: Toolchain,
  command: CompileCommand,
  extraFlags: string[],
): Promise<CompileResult> {
  const args = [...command.flags, ...extraFlags, '-x', command.language, command.file];
  const key = hashOf(...wordsOfCompiler(toolchain[command.language]), ...args);
  const earlier = compilations().get(key);
  if (earlier) {
    const { result, inputs, digest } = await earlier;
    // A caller may have rewritten a generated file since.
    if (digestOfFiles(inputs) === digest) return result;
    if (compilations().get(key) === earlier) compilations().delete(key);
  }
  const { result, inputs } = await memoised(compilations(), key, () =>
    restoreOrCompile(toolchain, command, args),
  );
  if ('object' in result) inputsByObject().set(result.object, inputs);
  return result;
}

/** The source and headers of an object that `compileObject` made. */
export function inputsOf(object: string): string[] {
  return inputsByObject().get(object) ?? [];
}

async function restoreOrCompile(
  toolchain: Toolchain,
  { file, language }: CompileCommand,
  args: string[],
): Promise<Compilation> {
  objectFolder ??= scratchFolder('objects');
  const object = join(objectFolder, `${++objectCount}-${parse(file).name}.o`);
  const run = (...more: string[]): Promise<ProcessResult> =>
    runCompiler(toolchain, language, [...args, ...more], { cwd: '/' });
  const cached = args.some((flag) => HAS_SIDE_FILES.test(flag))
    ? undefined
    : new CachedObject(await identityOf(toolchain, language, args), args, file, objectFolder);

  const compile = async (): Promise<Compilation> => {
    const started = Date.now();
    const { ok, stderr } = await run('-c', '-o', object, '-MD', '-MT', 'object', '-MF', `${object}.d`);
    const rule = await readFile(`${object}.d`, 'utf8').catch(() => '');
    const inputs = parseDependencies(rule, file);
    // With no list of what was read, nothing shows that a second attempt would end the same way.
    const digest = rule ? digestOfFiles(inputs) : '';
    if (!ok) return { result: { errors: parseErrors(stderr), output: stderr }, inputs, digest };
    if (rule) await cached?.write(inputs, await readFile(object), started);
    return { result: { object }, inputs, digest };
  };
  if (!cached || !(await cached.mayExist())) return compile();

  // Asking again, and not trusting a stored list, notices a new header that hides an old one.
  const listing = await run('-M', '-MT', 'object');
  if (!listing.ok) return compile();
  const inputs = parseDependencies(listing.stdout, file);
  // Where both commits of a change want the same object, the second waits and finds it stored.
  const inTurn = memoised(turns(), cached.keyWith(inputs), () => pLimit(1));
  return inTurn(async () => {
    const bytes = await cached.read(inputs);
    if (!bytes) return compile();
    await writeFile(object, bytes);
    return { result: { object }, inputs, digest: digestOfFiles(inputs) };
  });
}

async function identityOf(toolchain: Toolchain, language: Language, args: string[]): Promise<string> {
  const { command } = toolchain[language];
  const processor = args.some((flag) => flag.endsWith('=native')) ? (cpus()[0]?.model ?? '') : '';
  return hashOf(...wordsOfCompiler(toolchain[language]), await describeCompiler(command), processor);
}
