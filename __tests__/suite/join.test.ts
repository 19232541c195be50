import { expect, it } from 'vitest';
import { recordedCase } from '../../src/lib/cfg/document.js';
import { joinCaseFiles } from '../../src/lib/suite/join.js';

const TITLE =
  '//// askeleton format 1: the cases of a.c. Edit or add a case and it is yours; leave these lines.\n';
const recorded = (name: string, x: number, expected: number) =>
  recordedCase(name, [
    { key: 'x', text: String(x) },
    { key: 'expected', text: String(expected) },
  ]).text;
const pinned = (name: string, note: string) => `# ${note}\n${name}:\n{\n\tx=1;\n\texpected=1;\n};\n`;
const scenario = (name: string, step: string, ...cases: string[]) =>
  `//// scenario ${name}\n////   test ${step}\n${cases.join('\n')}`;
const section = (name: string, ...cases: string[]) =>
  `//// callable ${name} @1.1\n${scenario(name, `${name} <- x`, ...cases)}`;
const file = (...sections: string[]) => TITLE + sections.join('\n\n');

function join(...texts: (string | undefined)[]) {
  const [base, first, second] = texts.map((text) => (text === undefined ? text : Buffer.from(text)));
  return joinCaseFiles({ base, first, second })?.toString();
}

const [F1, G1] = [recorded('f_1', 1, 1), recorded('g_1', 1, 1)];

it('takes the callables of both sides, where neither had the file before', () => {
  expect(join(undefined, file(section('f', F1)), file(section('g', G1)))).toBe(
    file(section('g', G1), section('f', F1)),
  );
});

it('renumbers a case whose name both sides gave, and keeps equal inputs once', () => {
  const first = file(section('f', F1, recorded('f_2', 2, 2)));
  const second = file(section('f', F1, recorded('f_2', 3, 3), recorded('f_3', 2, 2)));
  expect(join(file(section('f', F1)), first, second)).toBe(
    file(section('f', F1, recorded('f_2', 2, 2), recorded('f_4', 3, 3))),
  );
});

it("prefers a person's edit to a new recording and to a deletion, on either side", () => {
  const [base, edited] = [file(section('f', F1)), file(section('f', pinned('f_1', 'mine')))];
  for (const other of [file(section('f', recorded('f_1', 1, 9))), undefined]) {
    expect(join(base, edited, other)).toBe(edited);
    expect(join(base, other, edited)).toBe(edited);
  }
});

it('keeps both versions of a case that two people edited', () => {
  const [first, second] = ['mine', 'yours'].map((note) => file(section('f', pinned('f_1', note))));
  expect(join(file(section('f', F1)), first, second)).toBe(
    file(section('f', pinned('f_1', 'mine'), pinned('f_2', 'yours'))),
  );
});

it('lets a deletion stand against a new recording', () => {
  expect(join(file(section('f', F1)), undefined, file(section('f', recorded('f_1', 1, 9))))).toBe('');
});

it('renames a scenario whose name both sides gave to other steps, with its cases', () => {
  const withSteps = (step: string, note: string) =>
    file(`//// callable f @1.1\n${scenario('f', step, pinned('f_1', note))}`);
  expect(join(undefined, withSteps('f <- x', 'mine'), withSteps('f <- nullptr', 'yours'))).toContain(
    scenario('f_v2', 'f <- nullptr', pinned('f_v2_1', 'yours')),
  );
});

it("keeps the first side's line ends", () => {
  const joined = join(undefined, file(section('f', F1)).replaceAll('\n', '\r\n'), file(section('g', G1)));
  expect(joined).not.toMatch(/[^\r]\n/);
});

it('gives up on a version that cannot be read', () => {
  expect(join(undefined, file(section('f', F1)), 'f_1:\n{\n')).toBeUndefined();
});
