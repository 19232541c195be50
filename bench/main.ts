import { basename } from 'node:path';
import { Command } from 'commander';
import { measure, type Outcome, type Subject } from './measure.js';
import { exitOnSignals, parseCheckout, parseCount, splitArguments } from './support/arguments.js';
import { renderTable } from './table.js';

function parseSubject(argument: string, earlier: Subject[] = []): Subject[] {
  const { checkout, items: paths } = parseCheckout(argument);
  return [...earlier, { name: [basename(checkout), ...paths].join(' '), checkout, paths }];
}

const { own, flags } = splitArguments();
const command = new Command('npm run bench --')
  .usage('<checkout>[:path,...] ... [--mutants N] [-- askeleton flags]')
  .argument('<checkout...>', 'a project, and the paths in it to test', parseSubject)
  .option('--mutants <n>', 'also score each suite on this many mutants, in a second run', parseCount, 0)
  .showHelpAfterError()
  .parse(own, { from: 'user' });
const [subjects] = command.processedArgs as [Subject[]];
const { mutants } = command.opts<{ mutants: number }>();

exitOnSignals();

const outcomes: Outcome[] = [];
for (const subject of subjects) {
  console.error(`Measuring ${subject.name}`);
  outcomes.push(await measure(subject, flags, mutants));
}
console.log(renderTable(outcomes));
process.exitCode = outcomes.some((outcome) => 'failure' in outcome) ? 1 : 0;
