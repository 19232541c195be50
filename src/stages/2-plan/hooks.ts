import { isWrittenInC } from '../../lib/build/frameworks/table.js';
import type { Target } from '../../lib/model/project.js';
import type { RunContext, TargetJob } from '../../lib/run/context.js';

/**
 * The name of the target's hooks file, if it has one. A file that is asked for, or that a renamed source
 * had, is written at once, since recording already reads it.
 */
export function hooksFileFor(
  { target, changes }: TargetJob,
  isAskedFor: boolean,
  run: RunContext,
): string | undefined {
  const { store, renderer } = run;
  const isC = isWrittenInC(run.framework);
  const extensions = isC ? ['h', 'hpp'] : ['hpp', 'h'];
  const pathOf = ({ folder, stem }: Target, extension?: string): string =>
    `${folder}/${stem}_hooks.${extension}`;
  const extensionIn = (holder: Target): string | undefined =>
    extensions.find((each) => store.has(pathOf(holder, each)));

  if (!extensionIn(target)) {
    const earlier = changes?.baseTarget;
    const extension = earlier && extensionIn(earlier);
    const carried = extension && store.read(pathOf(earlier, extension));
    if (carried) store.write(new Map([[pathOf(target, extension), carried]]));
    else if (isAskedFor) {
      const text = renderer.render('hooks/hooks', { target: { file: target.file, stem: target.stem }, isC });
      store.write(new Map([[pathOf(target, extensions[0]), text]]));
    }
  }
  const extension = extensionIn(target);
  return extension && `${target.stem}_hooks.${extension}`;
}
