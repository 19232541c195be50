// The output of ASkeleTon 1.1: a folder for each class, and one for each source's free functions.
import { decode } from '../system/encoding.js';

const textOf = (bytes: Buffer | undefined): string => (bytes && decode(bytes)?.text) ?? '';

/** Whether ASkeleTon 1.1 wrote these files. One banner is enough, since a person may have deleted the other. */
export function isLegacy(cfg: Buffer | undefined, fixture: Buffer | undefined): boolean {
  const hasBanner = (bytes?: Buffer): boolean =>
    /^\/\/+ File generated automatically by askeleton/im.test(textOf(bytes));
  return (
    cfg !== undefined &&
    !/^\/{4} askeleton format \d/m.test(textOf(cfg)) &&
    (hasBanner(cfg) || hasBanner(fixture))
  );
}
