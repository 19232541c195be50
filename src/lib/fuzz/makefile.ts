import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { makeObject } from '../build/build-files.js';
import { RUNTIME_FOLDER, type BuildContext } from '../build/context.js';
import { isPrivateHeader, withPrivateHeaders } from '../build/joined.js';
import { programOf, type Program } from '../build/program.js';
import { makeWord } from '../build/quoting.js';
import { runtimeFiles } from '../build/runtime-files.js';
import { plainWord } from '../build/words.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { at } from '../model/lists.js';
import type { Framework } from '../model/options.js';
import { isWrapFlag } from '../project/wrapping.js';
import { assetPath } from '../system/assets.js';
import type { LeftOut } from './choose.js';

/** The fuzz targets' part of the runtime. It is the same for every target. */
export function fuzzRuntime(framework: Framework): SuiteFiles {
  const assetsIn = (folder: string): string[] =>
    readdirSync(assetPath('templates', folder))
      .sort()
      .map((name) => assetPath('templates', folder, name));
  const delivered = new Set(runtimeFiles(framework).map(({ asset }) => asset));
  const assets = [
    ...assetsIn('fuzz').filter((asset) => !asset.endsWith('.liquid')),
    // A fuzz target is C++ even where the tests are plain C.
    ...assetsIn('runtime').filter(
      (asset) => /\.h(pp)?$/.test(asset) && !delivered.has(asset) && !isPrivateHeader(basename(asset)),
    ),
  ];
  return new Map(
    assets.map((asset) => [`${RUNTIME_FOLDER}/fuzz/${basename(asset)}`, withPrivateHeaders(asset)]),
  );
}

/** `fuzz/targets.mk`. Each target is built as the tests are, with its own source in place of theirs. */
export function renderTargetsMakefile(
  context: BuildContext,
  build: TargetBuild,
  fuzzers: { name: string; file: string }[],
  leftOut: LeftOut[],
): string {
  const programFor = (file: string): Program => programOf(context, { ...build, testFile: `fuzz/${file}` });
  const { name, objects, libraries } = programOf(context, {
    ...build,
    // A fuzz target has no fakes to send system calls to.
    link: { ...build.link, libraries: build.link.libraries.filter((word) => !isWrapFlag(word)) },
  });
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
  return context.renderer.render('fuzz/targets.mk', {
    // The program's folder, with the hash that keeps a name of unusual characters apart.
    group: name.replace(/\/[^/]*?(-[\da-f]{8})?_test$/, '$1'),
    folder: makeWord(plainWord(`${build.target.folder}/fuzz`)),
    libraries: libraries.map(makeWord),
    objects: objects.filter(({ role }) => role !== 'test').map(makeObject),
    fuzzers: fuzzers.map((each) => ({ ...each, object: makeObject(at(programFor(each.file).objects, 0)) })),
    leftOut: leftOut.map(({ callable, why }) => ({ callable: oneLine(callable.id), why: oneLine(why) })),
  });
}
