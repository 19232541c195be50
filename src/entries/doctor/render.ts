import { groupedBy, unique } from '../../lib/model/lists.js';
import type { Check } from './check.js';

export function isReady(checks: Check[]): boolean {
  return checks.every((check) => check.ok || !check.required);
}

export function renderChecks(checks: Check[]): string {
  const isRoot = process.getuid?.() === 0;
  const width = Math.max(...checks.map((check) => check.name.length));
  const rows = checks.map(({ ok, required, name, note }) => {
    const state = ok ? 'ok' : required ? 'MISSING' : 'absent';
    return `${state.padEnd(7)}  ${name.padEnd(width)}  ${note}`;
  });
  const advice = (title: string, required: boolean): string[] => {
    const commands = installCommands(checks.filter((check) => !check.ok && check.required === required));
    const asRoot = (command: string): string =>
      isRoot || command.startsWith('brew') ? command : `sudo ${command}`;
    return commands.length > 0 ? ['', title, ...commands.map((command) => `  ${asRoot(command)}`)] : [];
  };
  const verdict = isReady(checks)
    ? ['', 'Ready to run.']
    : advice('Not ready. Install what is missing:', true);
  return [...rows, ...verdict, ...advice('For the optional parts:', false)].join('\n');
}

/** One command for each package manager. */
function installCommands(checks: Check[]): string[] {
  const byInstaller = groupedBy(checks, ({ install }) => install.slice(0, -1).join(' '));
  return [...byInstaller].map(([installer, group]) =>
    [installer, ...unique(group.map(({ install }) => install.at(-1)))].join(' '),
  );
}
