// Usage: npm run bench:team -- [first seed] [last seed] [steps for each]
import setUpTemporaryFolder from '../../support/temporary-folder.js';
import { simulate } from './simulate.js';

const [first = 1, last = 10, steps = 50] = process.argv.slice(2).map(Number);
const removeFolder = setUpTemporaryFolder();
for (let seed = first; seed <= last; seed++) {
  try {
    console.log(`Seed ${seed}: ${JSON.stringify(await simulate(seed, steps))}`);
  } catch (error) {
    console.log((error as Error).message);
    process.exitCode = 1;
  }
}
// The repository of a seed that failed is kept, to be looked at.
if (!process.exitCode) removeFolder();
