import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  detectFramework,
  frameworkOfSuite,
  installCommand,
  isInstalled,
} from '../../src/lib/build/frameworks.js';
import { runtimeFiles } from '../../src/lib/build/runtime-files.js';
import { FRAMEWORK_NAMES } from '../../src/lib/model/options.js';
import { contextOf, toolchainOf } from '../build/suite.js';
import { makeTree, type Files } from '../support/files.js';

describe('with no suite', () => {
  const detect = (files: Files) => {
    const { project, outDir } = contextOf(makeTree(files), 'gtest');
    return detectFramework(project.root, outDir);
  };

  it('follows the project, then takes GoogleTest', async () => {
    expect(await detect({ 'test/a.cpp': '#include <boost/test/unit_test.hpp>' })).toBe('boost');
    expect(await detect({ 'CMakeLists.txt': 'find_package(Catch2 3)' })).toBe('catch');
    expect(await detect({ 'a.c': '' })).toBe('gtest');
  });

  it('takes no notice of a suite beside or within the project', async () => {
    const boost = '#include <boost/test/unit_test.hpp>';
    const top = makeTree({ 'project/tests/a_test.cpp': boost, 'project/a.c': '', 'test/b.cpp': boost });
    expect(await detectFramework(`${top}/project`, `${top}/project/tests`)).toBe('gtest');
    expect(await detectFramework(`${top}/project`, `${top}/elsewhere`)).toBe('boost');
  });

  it('names what to install', async () => {
    const toolchain = toolchainOf('gcc');
    toolchain['c++'].command = 'no-such-compiler';
    expect([await isInstalled(toolchain, 'gtest'), await isInstalled(toolchain, 'c')]).toEqual([false, true]);
    expect(installCommand('boost').at(-1)).toContain('boost');
    expect(installCommand('c')).toEqual([]);
  });
});

it.each(FRAMEWORK_NAMES)('tells a suite of %s by its main', (framework) => {
  const { asset, path } = runtimeFiles(framework)[0]!;
  expect(frameworkOfSuite(makeTree({ [path]: readFileSync(asset, 'utf8') }))).toBe(framework);
});
