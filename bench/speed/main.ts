// Times each kind of run beside its baseline.
// Usage: npm run bench:speed -- [--rounds N] [--growth] [<checkout>:<source> ...] [<checkout>:<folder> ...]
import { statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scratchFolder } from '../../src/lib/system/scratch.js';
import { timeGrowth } from './growth.js';
import { timeChange, timeScaffold } from './subjects.js';
import { git, HEADER } from './timing.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, growth: { type: 'boolean', default: false } },
});
const rounds = Number(values.rounds);

console.log(HEADER);
for (const argument of positionals) {
  const [checkout = '', path = ''] = argument.split(':');
  const root = join(scratchFolder('clone'), basename(checkout));
  await git(resolve(process.env.INIT_CWD ?? '.', checkout), 'clone', '.', root);
  const timeSubject = statSync(join(root, path)).isDirectory() ? timeScaffold : timeChange;
  await timeSubject(`${basename(checkout)} ${path}`, root, path, rounds);
}
if (values.growth || positionals.length === 0) await timeGrowth(rounds);
