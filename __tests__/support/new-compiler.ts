import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where `scripts/test` installs a recent GCC: see `need_new_gcc` in `scripts/install.sh`. */
const FOLDER = process.env.ASKELETON_NEW_GCC ?? join(homedir(), '.cache/askeleton-dev/gcc');

export const NEW_GCC = { cc: join(FOLDER, 'bin/gcc'), cxx: join(FOLDER, 'bin/g++') };
