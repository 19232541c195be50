import { createHash } from 'node:crypto';

/** A hexadecimal digest of the parts, which keeps them apart: `['ab', 'c']` differs from `['a', 'bc']`. */
export function hashOf(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 32);
}
