import type { TargetBuild } from '../model/build.js';
import type { MissingSymbol } from '../model/project.js';
import type { Renderer } from './templates.js';

/** C source with a weak definition of each symbol that the project uses and nothing defines. */
export function renderStubs(
  renderer: Renderer,
  missing: MissingSymbol[],
  onMissingSymbol: TargetBuild['onMissingSymbol'],
): string {
  const symbols = missing
    .toSorted((a, b) => (a.symbol < b.symbol ? -1 : 1))
    .map(({ symbol, name, kind }) => ({ symbol: JSON.stringify(symbol), name: JSON.stringify(name), kind }));
  return renderer.render('build/stubs.c', { symbols, returnsZero: onMissingSymbol === 'return-zero' });
}
