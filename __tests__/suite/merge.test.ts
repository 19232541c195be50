import fc from 'fast-check';
import { expect, it } from 'vitest';
import { emptyDocument, pinnedCase, recordedCase, type CfgDocument } from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { removeRecordedCases, retireScenario, retireSection } from '../../src/lib/suite/merge.js';
import { allCasesOf, printCaseFile, caseFileOf, type CaseFile } from '../../src/lib/suite/case-file.js';
import { quote } from '../../src/lib/values/text.js';

const text = fc.uint8Array({ maxLength: 12 }).map((bytes) => quote(Buffer.from(bytes).toString('latin1')));
const cases = fc.array(fc.record({ pinned: fc.boolean(), input: text, result: text }), {
  minLength: 1,
  maxLength: 4,
});

const caseFiles = fc
  .array(fc.array(cases, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 })
  .map((callables): CaseFile => ({
    document: emptyDocument(),
    head: [],
    sections: callables.map((scenarios, callable) => ({
      callable: `ns::f${callable}(const char*, int) const`,
      fingerprint: '0123abcd.4567',
      blocks: [],
      scenarios: scenarios.map((own, scenario) => {
        const name = `f${callable}${'_again'.repeat(scenario)}`;
        const blocks = own.map(({ pinned, input, result }, index) =>
          (pinned ? pinnedCase : recordedCase)(`${name}_${index + 1}`, [
            { key: 'value', text: input },
            { key: 'expected', text: result },
          ]),
        );
        return { name, steps: [`test ns::f${callable}(const char*, int) const <- value`], blocks };
      }),
    })),
  }));

const reopened = (caseFile: CaseFile) =>
  caseFileOf(parseCfg(printCaseFile(caseFile, 'a.c'), 'a.cfg') as CfgDocument);

const pinnedIn = (caseFile: CaseFile) =>
  allCasesOf(caseFile)
    .filter(({ pinned }) => pinned)
    .map(({ name, entries }) => JSON.stringify([name, entries.filter(({ key }) => key !== 'case.enabled')]))
    .sort();

it('a case file is the same after it is written and read', () => {
  fc.assert(
    fc.property(caseFiles, (caseFile) => {
      expect(printCaseFile(reopened(caseFile), 'a.c')).toEqual(printCaseFile(caseFile, 'a.c'));
      expect(pinnedIn(reopened(caseFile))).toEqual(pinnedIn(caseFile));
    }),
    { seed: 1 },
  );
});

it("no sequence of our edits loses or changes a person's case", () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('section', 'scenario', 'recorded'), fc.nat()), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(caseFiles, edits, (original, steps) => {
      const expected = pinnedIn(original);
      let caseFile = reopened(original);
      for (const [edit, place] of steps) {
        const section = caseFile.sections[place % caseFile.sections.length];
        if (section && edit === 'section') retireSection(caseFile, section, 'It is gone.');
        if (section?.scenarios[0] && edit === 'scenario')
          retireScenario(section, section.scenarios[0], 'It does not fit.');
        if (section && edit === 'recorded') removeRecordedCases(section);
        caseFile = reopened(caseFile);
      }
      expect(pinnedIn(caseFile)).toEqual(expected);
    }),
    { seed: 1 },
  );
});
