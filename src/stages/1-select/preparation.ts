import { installCommand, isInstalled } from '../../lib/build/frameworks.js';
import { explorerLinkArguments, instrumentationFor } from '../../lib/explore/explorer/support.js';
import { UserError } from '../../lib/model/errors.js';
import type { Framework } from '../../lib/model/options.js';
import type { Toolchain } from '../../lib/model/project.js';
import { guardKind } from '../../lib/project/guard.js';
import { aheadOfNeed } from '../../lib/system/jobs.js';
import { compileRuntime } from '../../lib/verifier/runtime.js';
import { coverageFlagsOf } from '../../lib/verifier/workspace.js';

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
