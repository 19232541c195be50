import { installCommand, isInstalled } from '../build/frameworks.js';
import { explorerLinkArguments, instrumentationFor } from '../explore/explorer/support.js';
import { UserError } from '../model/errors.js';
import type { Framework } from '../model/options.js';
import type { Toolchain } from '../model/project.js';
import { guardKind } from '../project/guard.js';
import { aheadOfNeed } from '../system/jobs.js';
import { compileRuntime } from '../verify/runtime.js';
import { coverageFlagsOf } from '../verify/workspace.js';

/** Begins to compile our own part of the explorers and test programs, in the order in which it is needed. */
export function compileAhead(toolchain: Toolchain, framework: Framework): void {
  aheadOfNeed(async () => {
    await explorerLinkArguments(toolchain);
    if (await isInstalled(toolchain, framework))
      await Promise.all([compileRuntime(toolchain, framework), coverageFlagsOf(toolchain)]);
  });
}

/** Fails early where no test could be built or run. `install` is tried first for a missing framework. */
export async function requireMeansToRun(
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
export async function missingProtections(toolchain: Toolchain): Promise<string[]> {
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
