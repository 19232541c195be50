import { readdirSync } from 'node:fs';
import type { Style } from '../model/build.js';
import type { Framework } from '../model/options.js';
import { assetPath } from '../system/assets.js';
import { RUNTIME_FOLDER } from './context.js';
import { isWrittenInC } from './frameworks/table.js';

/** A file that ships with the tool, and its path within a suite. */
export interface RuntimeFile {
  asset: string;
  path: string;
}

export const LOCATION_FILE = `${RUNTIME_FOLDER}/askeleton_location.c`;

const projectScript = (): RuntimeFile => ({
  asset: assetPath('templates', 'build', 'askeleton_project.cmake'),
  path: `${RUNTIME_FOLDER}/askeleton_project.cmake`,
});

const ONLY_FOR_CPP = /\.hpp$|^askeleton_bridge\.h$/;

/** What a suite of this framework needs, and no more. The framework's main comes first. */
export function runtimeFiles(framework: Framework, style: Style = 'cfg'): RuntimeFile[] {
  if (style === 'plain') return plainFiles(framework);
  const main = isWrittenInC(framework) ? 'main.c' : 'main.cpp';
  const filesIn = (folder: string): RuntimeFile[] =>
    readdirSync(assetPath('templates', folder))
      .filter(
        (name) => name.startsWith('askeleton_') && !(isWrittenInC(framework) && ONLY_FOR_CPP.test(name)),
      )
      .sort()
      .map((name) => ({ asset: assetPath('templates', folder, name), path: `${RUNTIME_FOLDER}/${name}` }));
  return [
    { asset: assetPath('templates', framework, main), path: `${RUNTIME_FOLDER}/askeleton_${main}` },
    ...filesIn(framework),
    ...filesIn('runtime'),
    { asset: assetPath('templates', 'build', 'askeleton_location.c'), path: LOCATION_FILE },
    projectScript(),
    { asset: assetPath('templates', 'runtime', 'gitattributes'), path: `${RUNTIME_FOLDER}/.gitattributes` },
  ];
}

function plainFiles(framework: Framework): RuntimeFile[] {
  const [ending, folder, header] = isWrittenInC(framework)
    ? ['c', 'plain', 'askeleton_check.h']
    : ['cpp', 'runtime', 'askeleton_bridge.h'];
  const plain = (name: string): string => assetPath('templates', 'plain', name);
  return [
    { asset: plain(`${framework}.${ending}`), path: `${RUNTIME_FOLDER}/askeleton_main.${ending}` },
    { asset: assetPath('templates', folder, header), path: `${RUNTIME_FOLDER}/${header}` },
    projectScript(),
    { asset: assetPath('templates', 'runtime', 'gitattributes'), path: `${RUNTIME_FOLDER}/.gitattributes` },
    { asset: plain('clang-format'), path: `${RUNTIME_FOLDER}/.clang-format` },
    { asset: plain('gitattributes'), path: '.gitattributes' },
  ];
}
