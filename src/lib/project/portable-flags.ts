import { memoised } from '../model/memo.js';
import type { Language, Toolchain } from '../model/project.js';
import type { Build } from './build.js';
import { runCompiler } from './compiler.js';

const DOUBTFUL = /^-(f|m|W|std=)/;
// The same standard, as compilers from before its publication name it.
const DRAFT_NAMES: [RegExp, string][] = [
  [/\+\+26$/, '++2c'],
  [/\+\+23$/, '++2b'],
  [/\+\+20$/, '++2a'],
  [/(c|gnu)23$/, '$12x'],
];

/** Drops the flags that our compiler rejects, since the build may have been written for another. */
export async function fitToCompiler(build: Build, toolchain: Toolchain): Promise<Build> {
  const verdicts = new Map<string, Promise<boolean>>();
  const accepts = (language: Language, flags: string[]): Promise<boolean> =>
    memoised(verdicts, [language, ...flags].join(' '), async () => {
      const { ok, stderr } = await runCompiler(toolchain, language, [
        ...flags,
        '-E',
        '-x',
        language,
        '/dev/null',
      ]);
      return ok && !/but not for|is not valid for|unknown warning option/.test(stderr);
    });
  const fit = async (language: Language, flag: string): Promise<string[]> => {
    if (!DOUBTFUL.test(flag) || (await accepts(language, [flag]))) return [flag];
    const draft = DRAFT_NAMES.reduce((name, [final, early]) => name.replace(final, early), flag);
    return draft !== flag && (await accepts(language, [draft])) ? [draft] : [];
  };

  const commands = await Promise.all(
    [...build.commands.values()].map(async (command) => {
      const { language } = command;
      const doubtful = command.flags.filter((flag) => DOUBTFUL.test(flag));
      const allFit = doubtful.length === 0 || (await accepts(language, doubtful));
      const flags = allFit
        ? command.flags
        : (await Promise.all(command.flags.map((flag) => fit(language, flag)))).flat();
      // Named outright, so that the delivered suite means the same to a compiler with another default.
      const lacksStandard = language === 'c++' && !flags.some((flag) => /^-(std=|ansi$)/.test(flag));
      return { ...command, flags: lacksStandard ? [defaultStandard(toolchain), ...flags] : flags };
    }),
  );
  return { ...build, commands: new Map(commands.map((command) => [command.file, command])) };
}

function defaultStandard({ 'c++': { family, version } }: Toolchain): string {
  return family === 'gcc' && parseInt(version) >= 16 ? '-std=gnu++20' : '-std=gnu++17';
}
