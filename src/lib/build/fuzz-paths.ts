import { posix } from 'node:path';

// A project may have a folder or a source called `fuzz`, so the files are known by their whole names.
const FUZZ_FILE =
  /\/fuzz\/(targets(\.mk|_fixture\.hpp|_bridge\.c)|\.gitattributes|\w+_fuzz\.cpp|seeds\/\w+\/\w+_\w+)$/;

/** The folder of the target that a file of the suite belongs to, which for fuzz targets is not their own. */
export function targetFolderOf(path: string): string {
  return FUZZ_FILE.test(path) ? path.replace(FUZZ_FILE, '') : posix.dirname(path);
}
