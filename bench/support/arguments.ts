import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';

/** npm runs a script in the package's folder, and says in INIT_CWD where the user was. */
export const parsePath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

/** Reads `<checkout>[:item,...]`. */
export function parseCheckout(argument: string): { checkout: string; items: string[] } {
  const [folder = '', list = ''] = argument.split(/:(.*)/s);
  const checkout = parsePath(folder);
  if (!statSync(checkout, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InvalidArgumentError(`${checkout} is not a folder.`);
  }
  return { checkout, items: list.split(',').filter(Boolean) };
}

export function parseCount(argument: string): number {
  if (!/^\d+$/.test(argument)) throw new InvalidArgumentError('Give a whole number.');
  return Number(argument);
}

/** The benchmark's own arguments, and those after `--`, which go to askeleton. */
export function splitArguments(): { own: string[]; flags: string[] } {
  const argv = process.argv.slice(2);
  const divider = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return { own: argv.slice(0, divider), flags: argv.slice(divider + 1) };
}

/** Only process.exit runs the handlers that stop children and remove the scratch folder. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
}
