import { installCommand, isInstalled } from '../../lib/build/frameworks.js';
import { explorerLinkArguments, instrumentationFor } from '../../lib/explore/explorer/support.js';
import { UserError } from '../../lib/model/errors.js';
import type { Framework } from '../../lib/model/options.js';
import type { Toolchain } from '../../lib/model/project.js';
import { guardKind } from '../../lib/project/guard.js';
import type { RunSelection } from '../../lib/run/context.js';
import { aheadOfNeed } from '../../lib/system/jobs.js';
import { compileRuntime } from '../../lib/verifier/runtime.js';
import { coverageFlagsOf } from '../../lib/verifier/workspace.js';

/** Compiles our own part of the explorers and test programs on the spare cores, as soon as the tools are known. */
export function compileAhead(findTools: () => Promise<{ toolchain: Toolchain; framework: Framework }>): void {
  aheadOfNeed(async () => {
    const { toolchain, framework } = await findTools();
    await explorerLinkArguments(toolchain);
    if (await isInstalled(toolchain, framework))
      await Promise.all([compileRuntime(toolchain, framework), coverageFlagsOf(toolchain)]);
  });
}

/** Fails early where no test could be built or run. `install` is tried first for a missing framework. */
export async function requireTools(
  toolchain: Toolchain,
  framework: Framework,
  install?: (framework: Framework) => Promise<void>,
): Promise<void> {
  await instrumentationFor(toolchain);
  if (await isInstalled(toolchain, framework)) return;
  await install?.(framework);
  if (await isInstalled(toolchain, framework)) return;
  throw new UserError(
    `The test framework ${framework} is not installed.`,
    `Install it with: sudo ${installCommand(framework).join(' ')}`,
  );
}

/** A warning for each protection that this machine cannot give. */
export async function missingProtections({ run, jobs }: RunSelection): Promise<string[]> {
  if (!run.options.run || jobs.length === 0) return [];
  const { toolchain } = run.project;
  const warnings: string[] = [];
  if (!(await instrumentationFor(toolchain)).sanitized) {
    warnings.push(
      'The compiler has no working sanitizers, so memory errors may go unnoticed. `askeleton doctor` says what to install.',
    );
  }
  if ((await guardKind(toolchain)) !== 'kernel') {
    warnings.push(
      'The kernel offers no seccomp filter here, so the guard intercepts calls to the C library instead.',
    );
  }
  return warnings;
}
