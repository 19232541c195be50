import { posix } from 'node:path';
import { suggests } from '../model/guesses.js';
import type { Selection } from '../model/project.js';
import { isHeader, isSource, isWithin, withoutExtension } from './paths.js';
import { ancestry, type Tree } from './tree.js';

const TEST_FOLDER =
  /^(_*(unit|integration|regression)?[-_]?tests?_*|testing|testsuite|testdata|tests?[-_].*|.*[-_]tests?)$/i;
const EXTRA_FOLDER =
  /^(examples?|samples?|demos?|bench(es|marks?)?|(oss-?)?fuzz(ers?|ing)?|contrib|docs?|mocks?)$/i;
const VENDOR_FOLDER =
  /^(_?(third|3rd)[-_]?party|vendor(ed)?|externals?|extern|_?deps|dependencies|subprojects|submodules|vcpkg_installed|googletest|gtest|catch2|doctest)$/i;
// Only at the top: `src/build` may well be code.
const OUTPUT_FOLDER = /^(_?build(dir|[-_.].*)?|cmake(-build-.*)?|bazel-.*|out|dist|single_include)$/;
const TEST_STEM =
  /^((unit_?)?tests?([-_].*|\d*|help(ers?)?|main|suite|runner|utils?)|.*[-_.]((unit)?tests?|bench(mark)?|fuzz(er)?)|(bench(mark)?|fuzz(er)?)s?(_.*|\d*)|catch(_amalgamated)?|doctest)$/i;
const CAMEL_TEST_STEM = /^Test[A-Z]|[a-z\d]Tests?$/;
// `xmltest.cpp` is a test; `latest.c` is not.
const JOINED_TEST_STEM =
  /(?<!la|con|pro|at|de|short|fas|grea|smar|ligh|brigh|hot|fit|hit|ray|depth|[^a-z]t|^t)tests?$/;

/** Whether a file, given relative to the folder that was asked for, is a test, an example or the like. */
export function isAuxiliary(path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  const stem = withoutExtension(posix.basename(path));
  return (
    folders.some((name) => TEST_FOLDER.test(name) || EXTRA_FOLDER.test(name)) ||
    [TEST_STEM, CAMEL_TEST_STEM, JOINED_TEST_STEM].some((pattern) => pattern.test(stem))
  );
}

/** The files that get tests: the project's own, and whatever a path names. */
export function selectFiles(tree: Tree, selection: Selection): { sources: string[]; headers: string[] } {
  const named = new Set(selection.paths);
  const isOwnBelow = (top: string, file: string): boolean => {
    const path = posix.relative(top, file);
    const folders = path.split('/').slice(0, -1);
    const isForeign = (part: string): boolean =>
      part !== top && isWithin(top, part) && tree.foreign.has(part);
    if (ancestry(file).some(isForeign) || isAuxiliary(path) || suggests(path, 'platformFolder')) return false;
    if (folders.some((name) => VENDOR_FOLDER.test(name)) || OUTPUT_FOLDER.test(folders[0] ?? ''))
      return false;
    return selection.includeImplUnderInclude || !isSource(file) || !folders.includes('include');
  };
  const own = tree.files.filter(
    (file) =>
      named.has(file) ||
      ['.', ...ancestry(file).filter((folder) => named.has(folder))].some((top) => isOwnBelow(top, file)),
  );
  // A header and the source beside it make one target, so naming either brings in both.
  const namedStems = new Set(
    selection.paths.filter((path) => isSource(path) || isHeader(path)).map(withoutExtension),
  );
  const partners = tree.files.filter((file) => namedStems.has(withoutExtension(file)));
  const files = [...new Set([...own, ...partners])].sort();
  return { sources: files.filter(isSource), headers: files.filter(isHeader) };
}
