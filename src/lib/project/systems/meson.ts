import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readTextOrNothing } from '../paths.js';
import {
  DOWNLOAD_TIMEOUT_MS,
  failureIn,
  runTool,
  type Configure,
  type ConfigureFailure,
} from './configure.js';
import { generateWithNinja, readConfigured } from './ninja.js';
import { emptyAuxiliaryScripts, namesOptionalPart, valueWithout } from './optional-parts.js';

const OPTION = /\boption\(\s*'([\w-]+)'[^)]*?\btype\s*:\s*'(boolean|feature)'/g;
const FAILED_DOWNLOAD = /wrap-based|download/i;

export const configureMeson: Configure = async (request) => {
  const { folder, copy } = request;
  const ours: string[] = [];
  const setUp = (downloadMs?: number): Promise<ConfigureFailure | undefined> => {
    rmSync(copy.build, { recursive: true, force: true });
    const offline = downloadMs === undefined ? ['--wrap-mode=nodownload'] : [];
    // Meson refuses an option that is given in both of its spellings.
    const usual = ['--buildtype=debug', '--unity=off', ...offline].filter((setting) => {
      const name = setting.slice(2, setting.indexOf('=')).replace('-', '[-_]');
      return !request.args.some((arg) => new RegExp(`^-[-D]${name}\\b`).test(arg));
    });
    const args = ['setup', ...usual, ...ours, ...request.args, copy.build, folder];
    return failureIn(runTool('meson', args, request, downloadMs));
  };
  const retryWith = async (more: string[]): Promise<void> => {
    ours.push(...more);
    if (more.length > 0) failure = await setUp();
  };

  let failure = await setUp();
  if (
    failure &&
    /cross/i.test(failure.message) &&
    !request.args.some((arg) => arg.includes('--cross-file'))
  ) {
    // A Makefile names its own machine, which is better than our guess.
    if (existsSync(join(folder, 'Makefile'))) throw failure;
    await retryWith(firstCrossFile(folder));
  }
  if (failure) await retryWith(withoutOptionalParts(folder));
  const emptied = failure ? emptyAuxiliaryScripts(folder, 'meson.build') : [];
  if (emptied.length > 0) failure = await setUp();
  if (failure && FAILED_DOWNLOAD.test(failure.output)) failure = await setUp(DOWNLOAD_TIMEOUT_MS);
  if (failure) throw failure;

  await generateWithNinja(request);
  const linkLines = readTextOrNothing(join(copy.build, 'build.ninja')).matchAll(/^ LINK_ARGS = (.*)$/gm);
  const linkWords = [...linkLines].flatMap((match) => (match[1] ?? '').split(' '));
  const parts = [
    [...ours, ...request.args].join(' '),
    emptied.length > 0 ? `without ${emptied.join(', ')}` : '',
  ];
  return { ...readConfigured('meson', copy, linkWords), configuration: parts.filter(Boolean) };
};

/** The project's options that switch something on or off. A feature is `enabled` where a boolean is `true`. */
export function mesonSwitchesIn(folder: string): { name: string; isFeature: boolean }[] {
  const texts = ['meson.options', 'meson_options.txt'].map((name) => readTextOrNothing(join(folder, name)));
  return [...texts.join('\n').matchAll(OPTION)].map(([, name = '', type]) => ({
    name,
    isFeature: type === 'feature',
  }));
}

function withoutOptionalParts(folder: string): string[] {
  return mesonSwitchesIn(folder)
    .filter(({ name }) => namesOptionalPart(name))
    .map(({ name, isFeature }) => `-D${name}=${isFeature ? 'disabled' : String(valueWithout(name))}`);
}

function firstCrossFile(folder: string): string[] {
  const file = globSync(['**/*.{ini,txt,cross}'], { cwd: folder, deep: 3, followSymbolicLinks: false })
    .sort()
    .find((path) => readTextOrNothing(join(folder, path)).includes('[host_machine]'));
  return file ? [`--cross-file=${file}`] : [];
}
