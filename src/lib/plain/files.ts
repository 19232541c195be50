// The files of a target in the plain style, before a person's edits are joined with them.
import { join } from 'node:path';
import type { BuildContext } from '../build/context.js';
import { FRAMEWORKS, isWrittenInC } from '../build/frameworks/table.js';
import type { Renderer } from '../build/templates.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { identifierFrom } from '../model/names.js';
import type { Operation } from '../model/operation.js';
import type { Framework } from '../model/options.js';
import type { Target } from '../model/project.js';
import { renderCFixture } from '../render/c/fixture.js';
import { renderFixture, type Fixture, type FixtureContext } from '../render/fixture.js';
import { namesFor } from '../render/reach.js';
import { wrappersCalledBy } from '../render/variadic-wrappers.js';
import { toUtf8 } from '../values/text.js';
import { formatted } from './format.js';
import { SYNTAX, withoutLiterals } from './syntax.js';
import { piecesOf, signed, unsignedMark, type Piece } from './test-file.js';

export interface PlainTest {
  name: string;
  lines: string[];
  operations: Operation[];
}

export interface PlainFiles extends Pick<TargetBuild, 'testFile' | 'bridgeFile' | 'codeIn'> {
  /** The test file, with a character for each byte. */
  pieces: Piece[];
  /** The fixture, and the bridge if there is one. */
  files: SuiteFiles;
  /** Why clang-format failed. */
  problem?: string;
}

/** The standard headers that a test's own lines may need. */
const HEADERS: [RegExp, { c?: string; cpp: string }][] = [
  [/\bvariadic_/, { c: 'stdarg.h', cpp: 'cstdarg' }],
  [/\berrno\b/, { c: 'errno.h', cpp: 'cerrno' }],
  [/\b(isnan|fabs|INFINITY)\b/, { c: 'math.h', cpp: 'cmath' }],
  [/\bFILE\b/, { c: 'stdio.h', cpp: 'cstdio' }],
  [/\b(setenv|unsetenv|free)\(/, { c: 'stdlib.h', cpp: 'cstdlib' }],
  [/\bmemcmp\(/, { c: 'string.h', cpp: 'cstring' }],
  [/\b(true|false|bool)\b/, { c: 'stdbool.h', cpp: '' }],
  [/\bstd::string\b/, { cpp: 'string' }],
  [/\bstd::(move|as_const)\b/, { cpp: 'utility' }],
];

export const testFileOf = ({ stem }: Target, framework: Framework): string =>
  `${stem}_test.${isWrittenInC(framework) ? 'c' : 'cpp'}`;

export const fixtureFileOf = ({ stem }: Target, framework: Framework): string =>
  `${stem}_fixture.${isWrittenInC(framework) ? 'h' : 'hpp'}`;

/** What stands above the tests of a new file. */
export function headOf(target: Target, { framework, renderer }: BuildContext): string {
  return renderer.render('plain/head', {
    target: { file: target.file, stem: target.stem },
    framework: { name: framework, title: FRAMEWORKS[framework].title },
    includes: SYNTAX[framework].includes,
    fixture: fixtureFileOf(target, framework),
  });
}

/** `ownCode` is what a person wrote in the test file, whose headers the fixture goes on including. */
export async function renderPlainFiles(
  tests: PlainTest[],
  ownCode: string,
  context: FixtureContext,
  build: BuildContext,
): Promise<PlainFiles> {
  const { target } = context;
  const { framework, outDir, project } = build;
  const format = (code: string, name: string): ReturnType<typeof formatted> =>
    formatted(code, join(outDir, target.folder, name), project.root);
  const group = identifierFrom(`${target.stem}_test`).replace(/^\d/, 'n$&');
  const blocks = tests.map(({ name, lines }) =>
    [
      unsignedMark(isWrittenInC(framework)),
      `${SYNTAX[framework].header(group, name)} {`,
      ...lines.map((line) => line && `  ${line}`),
      '}\n',
    ].join('\n'),
  );
  const testFile = testFileOf(target, framework);
  const { code, problem } = await format([headOf(target, build), ...blocks].join('\n'), testFile);

  const { header, bridge, codeIn } = fixtureOf(tests, ownCode, context, framework);
  const bridgeFile = bridge && `${target.stem}_bridge.c`;
  const files: SuiteFiles = new Map();
  for (const [name, text] of [
    [fixtureFileOf(target, framework), header],
    [bridgeFile, bridge],
  ]) {
    if (name && text) files.set(`${target.folder}/${name}`, (await format(text, name)).code);
  }
  return { pieces: piecesOf(toUtf8(code)).map(signed), files, testFile, bridgeFile, codeIn, problem };
}

/** It finds the code under test as the `cfg` style's fixture does, and has none of the runtime. */
function fixtureOf(
  tests: PlainTest[],
  ownCode: string,
  context: FixtureContext,
  framework: Framework,
): Fixture {
  const isC = isWrittenInC(framework);
  const lines = [...tests.flatMap((test) => test.lines), ownCode];
  const code = withoutLiterals(lines.join('\n'));
  const standardIncludes = HEADERS.flatMap(([use, { c, cpp }]) => (use.test(code) && (isC ? c : cpp)) || []);
  const wrappers = wrappersCalledBy(lines, namesFor(context.types.unit, isC));
  const renderer: Renderer = {
    render: (name, data) =>
      context.renderer.render(name.replace('test/fixture', 'plain/fixture'), {
        ...data,
        standardIncludes,
        wrappers,
      }),
  };
  const plain = { ...context, renderer };
  if (isC) return { header: renderCFixture(lines, [], plain), codeIn: 'test' };
  return renderFixture(
    tests.flatMap(({ operations }) => operations),
    plain,
  );
}
