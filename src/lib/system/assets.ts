import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This module runs from `src/lib/system` in tests and from `dist` once bundled.
function findPackageRoot(folder: string): string {
  const found = existsSync(join(folder, 'templates', 'runtime')) || folder === dirname(folder);
  return found ? folder : findPackageRoot(dirname(folder));
}

const packageRoot = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships with the tool: `assetPath('templates', 'runtime')`. */
export function assetPath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}
