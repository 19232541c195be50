import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { measure, type Outcome, type Subject } from './measure.js';
import { renderTable } from './table.js';

function parseSubject(argument: string, earlier: Subject[] = []): Subject[] {
  const [folder = '', list = ''] = argument.split(/:(.*)/s);
  // npm runs a script in the package's folder, and says here where the user was.
  const checkout = resolve(process.env.INIT_CWD ?? '.', folder);
  if (!statSync(checkout, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InvalidArgumentError(`${checkout} is not a folder.`);
  }
  const paths = list.split(',').filter(Boolean);
  return [...earlier, { name: [basename(checkout), ...paths].join(' '), checkout, paths }];
}

function parseCount(argument: string): number {
  if (!/^\d+$/.test(argument)) throw new InvalidArgumentError('Give a whole number.');
  return Number(argument);
}

const argv = process.argv.slice(2);
const divider = argv.includes('--') ? argv.indexOf('--') : argv.length;
const command = new Command('npm run bench --')
  .usage('<checkout>[:path,...] ... [--mutants N] [-- askeleton flags]')
  .argument('<checkout...>', 'a project, and the paths in it to test', parseSubject)
  .option('--mutants <n>', 'also score each suite on this many mutants, in a second run', parseCount, 0)
  .showHelpAfterError()
  .parse(argv.slice(0, divider), { from: 'user' });
const [subjects] = command.processedArgs as [Subject[]];
const { mutants } = command.opts<{ mutants: number }>();

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const outcomes: Outcome[] = [];
for (const subject of subjects) {
  console.error(`Measuring ${subject.name}`);
  outcomes.push(await measure(subject, argv.slice(divider + 1), mutants));
}
console.log(renderTable(outcomes));
process.exitCode = outcomes.some((outcome) => 'failure' in outcome) ? 1 : 0;
