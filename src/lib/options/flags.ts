import { Command, CommanderError, Option } from 'commander';
import { UserError } from '../model/errors.js';
import { readLayer } from './layer.js';
import { GROUPS, rowsFor, type Layer, type Name, type Row } from './table.js';

const FOOTER = `
Exit codes: 0 done, skips included; 1 a --fail-on condition holds; 2 the job could not be done.
Options are also keys of .askeleton/config.yml. A switch is turned off with =false.`;

/** What follows `--` is no flag of ours. */
export const endOfFlags = (argv: string[]): number =>
  argv.includes('--') ? argv.indexOf('--') : argv.length;

/** `-p, --build-dir <dir>` */
export function flagSyntax(name: string, { short, kind }: Row): string {
  return `${short ? `-${short}, ` : ''}--${name}${kind.placeholder ? ` <${kind.placeholder}>` : ''}`;
}

function helpFor({ about, kind, default: value }: Row): string {
  const notes = [kind.choices?.join(', '), kind.repeatable && 'repeatable', value && `default: ${value}`];
  const note = notes.filter(Boolean).join('; ');
  return about.replaceAll('`', '') + (note && ` (${note})`);
}

function createCommand(onFlag: (name: Name, row: Row, value: string) => void = () => undefined): Command {
  const command = new Command('askeleton')
    .usage(
      [
        '[options] [path ...]',
        'askeleton record --driver <file> [options] [path ...] -- [arguments]',
        'askeleton resolve [options]',
        'askeleton doctor [options]',
      ].join('\n       '),
    )
    .description(
      'Generates, builds and runs unit tests for C and C++. Paths are files, folders or file:line; the ' +
        'default is the whole project. "record" also turns the real calls of a program into cases. ' +
        '"resolve" settles the conflicts that a merge or a rebase has left in the suite. ' +
        '"doctor" checks the compilers, tools and frameworks of this machine.',
    )
    .allowExcessArguments()
    .option('-V, --version', 'Print the version.')
    .helpOption('-h, --help', 'Print this help.')
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  for (const [heading, rows] of Object.entries(GROUPS)) {
    for (const [name, row] of rowsFor('flag', rows).filter(([name]) => name !== 'paths')) {
      command.addOption(new Option(flagSyntax(name, row), helpFor(row)).helpGroup(`${heading}:`));
      command.on(`option:${name}`, (value?: string) => onFlag(name, row, value ?? 'true'));
    }
  }
  return command;
}

export function helpText(): string {
  return createCommand().helpInformation() + FOOTER;
}

export function flagLayer(argv: string[], cwd: string): Layer {
  const written = new Map<Name, string | string[]>();
  const command = createCommand((name, row, value) =>
    written.set(name, row.kind.repeatable ? [written.get(name) ?? [], value].flat() : value),
  );
  try {
    command.parse(takeAssignedForms(argv, written), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const cause = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
    throw new UserError(cause.replace('\n', ' '), 'Run askeleton --help to see the options.');
  }
  if (command.args.length > 0) written.set('paths', command.args);
  return readLayer([...written], cwd, (name) => (name === 'paths' ? 'A path' : `--${name}`));
}

/** ASkeleTon 1.1 also accepts `-p=build` and `--switch=false`, which Commander does not. */
function takeAssignedForms(argv: string[], written: Map<Name, unknown>): string[] {
  const rows = rowsFor('flag');
  const end = endOfFlags(argv);
  const rowOf = (flag = ''): [Name, Row] | undefined =>
    rows.find(([name, { short }]) => flag === `--${name}` || (short && flag === `-${short}`));
  return argv.flatMap((argument, index) => {
    const isValue = rowOf(argv[index - 1])?.[1].kind.placeholder !== undefined;
    const [, flag = '', value = ''] = /^(-[^=]+)=(.*)$/s.exec(argument) ?? [];
    const found = rowOf(flag);
    if (!found || isValue || index > end) return [argument];
    if (found[1].kind.placeholder) return [flag, value];
    written.set(found[0], value);
    return [];
  });
}
