import type { TargetBuild } from '../model/build.js';
import type { LinkPlan } from '../model/project.js';
import type { Renderer } from './templates.js';

type Lacking = Pick<LinkPlan, 'missing' | 'skipsFailedInitialisers'>;

export const needsStubs = ({ missing, skipsFailedInitialisers }: Lacking): boolean =>
  missing.length > 0 || skipsFailedInitialisers === true;

/**
 * C source with a weak definition of each symbol that the project uses and nothing defines, and with the
 * code that gets past a failing static initialiser. If `traced`, that code prints which one it runs.
 */
export function renderStubs(
  renderer: Renderer,
  { missing, skipsFailedInitialisers = false }: Lacking,
  onMissingSymbol: TargetBuild['onMissingSymbol'],
  traced = false,
): string {
  const symbols = missing
    .toSorted((a, b) => (a.symbol < b.symbol ? -1 : 1))
    .map(({ symbol, name, kind, threadLocal = false }) => ({
      symbol: JSON.stringify(symbol),
      name: JSON.stringify(name),
      kind,
      threadLocal,
    }));
  const data = { symbols, returnsZero: onMissingSymbol === 'return-zero', skipsFailedInitialisers };
  return [
    skipsFailedInitialisers ? renderer.render('build/startup.c', { traced }) : '',
    missing.length > 0 ? renderer.render('build/stubs.c', data) : '',
  ].join('');
}
