import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Style } from '../model/build.js';
import type { Framework } from '../model/options.js';
import { assetPath } from '../system/assets.js';
import { RUNTIME_FOLDER } from './context.js';
import { isWrittenInC } from './frameworks/table.js';
import { isPrivateHeader, joinedSources, withPrivateHeaders } from './joined.js';

/** A file of a suite, and those that ship with the tool of which it is made. */
export interface RuntimeFile {
  asset: string;
  /** The C sources that are joined with `asset`. */
  joined?: string[];
  path: string;
}

export const LOCATION_FILE = `${RUNTIME_FOLDER}/askeleton_location.c`;

const projectScript = (): RuntimeFile => ({
  asset: assetPath('templates', 'build', 'askeleton_project.cmake'),
  path: `${RUNTIME_FOLDER}/askeleton_project.cmake`,
});

const ONLY_FOR_CPP = /\.hpp$|^askeleton_bridge\.h$/;

/** The codecs and the runner are separate libraries, whose private names may clash. */
export const isCodec = (file: string): boolean => basename(file).startsWith('askeleton_value');

export const contentOf = ({ asset, joined }: RuntimeFile): string =>
  joined ? joinedSources([asset, ...joined]) : withPrivateHeaders(asset);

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
  const files = [...filesIn(framework), ...filesIn('runtime')];
  const sources = files.map(({ asset }) => asset).filter((asset) => asset.endsWith('.c'));
  const library = (name: string, [asset = '', ...joined]: string[]): RuntimeFile => ({
    asset,
    joined,
    path: `${RUNTIME_FOLDER}/${name}`,
  });
  return [
    { asset: assetPath('templates', framework, main), path: `${RUNTIME_FOLDER}/askeleton_${main}` },
    library(
      'askeleton_runner.c',
      sources.filter((asset) => !isCodec(asset)),
    ),
    library('askeleton_values.c', sources.filter(isCodec)),
    ...files.filter(({ asset }) => !sources.includes(asset) && !isPrivateHeader(basename(asset))),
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
