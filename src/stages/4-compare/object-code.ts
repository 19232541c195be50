// Equal optimised object code proves that an edit changes nothing, whether or not any input reaches it.
import { readFileSync } from 'node:fs';
import { FIXED_MACROS } from '../../lib/analyze/source/preprocess.js';
import { editedCodeOf, type Edit } from '../../lib/changes/edits.js';
import { memoised } from '../../lib/model/memo.js';
import type { Project } from '../../lib/model/project.js';
import { compileObject } from '../../lib/project/compiler.js';
import { rootHidingFlags } from '../../lib/project/object-cache.js';
import { isSource } from '../../lib/project/paths.js';
import type { RunContext, TargetJob } from '../../lib/run/context.js';
import { beforeDeadline } from '../../lib/system/deadline.js';
import { perRun } from '../../lib/system/run-state.js';

/** Calls of the library stay, or a lost `free` could vanish together with its `malloc`. */
const OPTIMISED = ['-O2', '-g0', '-w', '-fno-lto', '-fno-builtin', '-U_FORTIFY_SOURCE', ...FIXED_MACROS];

export type CompiledJob = Pick<TargetJob, 'target' | 'changes' | 'edits'>;

const objects = perRun(() => new Map<string, Promise<Buffer | undefined>>());

/** Whether the edited callable compiles to the same code in both versions. */
export async function compilesAlike(edit: Edit, job: CompiledJob, run: RunContext): Promise<boolean> {
  const { file, callable } = editedCodeOf(edit);
  // A header's function is in the object only if the source uses it, or the compiler is made to keep it.
  const object = callable.template ? undefined : await commonObjectOf(job, run, !isSource(file));
  return object !== undefined && (isSource(file) || object.includes(callable.name));
}

/** The object, if a target's source compiles to the same bytes in both versions. `keepsInline` also emits the inline functions that it does not call. */
export async function commonObjectOf(
  { target, changes, edits = [] }: CompiledJob,
  { project, base, options }: RunContext,
  keepsInline: boolean,
): Promise<Buffer | undefined> {
  if (!base || !options.run || !isSource(target.file) || edits.some(addsOrRemovesSymbol)) return undefined;
  const compileBoth = async (): Promise<Buffer | undefined> => {
    const [before, after] = await Promise.all([
      optimisedObjectOf(base, (changes?.baseTarget ?? target).file, keepsInline),
      optimisedObjectOf(project, target.file, keepsInline),
    ]);
    return before && after?.equals(before) ? before : undefined;
  };
  return memoised(objects(), `${keepsInline} ${target.file}`, () => beforeDeadline(compileBoth));
}

function addsOrRemovesSymbol(edit: Edit): boolean {
  const { file, callable } = editedCodeOf(edit);
  const isExported = isSource(file) && !callable.internal && !callable.owner && !callable.template;
  return isExported && !(edit.before && edit.after);
}

async function optimisedObjectOf(
  { toolchain, root, commandFor }: Project,
  file: string,
  keepsInline: boolean,
): Promise<Buffer | undefined> {
  const command = commandFor(file);
  const keeping =
    keepsInline && toolchain[command.language].family === 'gcc' ? ['-fkeep-inline-functions'] : [];
  const flags = [...OPTIMISED, ...keeping, ...rootHidingFlags(toolchain, root)];
  const result = await compileObject(toolchain, command, flags);
  return 'object' in result ? readFileSync(result.object) : undefined;
}
