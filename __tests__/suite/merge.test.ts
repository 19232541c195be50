import fc from 'fast-check';
import { expect, it } from 'vitest';
import { emptyDocument, pinnedCase, recordedCase, type CfgDocument } from '../../src/cfg/document.js';
import { parseCfg } from '../../src/cfg/parse.js';
import { removeRecordedCases, retireScenario, retireSection } from '../../src/suite/merge.js';
import { allCasesOf, printSheet, sheetOf, type Sheet } from '../../src/suite/sheet.js';
import { quote } from '../../src/values/text.js';

const text = fc.uint8Array({ maxLength: 12 }).map((bytes) => quote(Buffer.from(bytes).toString('latin1')));
const cases = fc.array(fc.record({ pinned: fc.boolean(), input: text, result: text }), {
  minLength: 1,
  maxLength: 4,
});

const sheets = fc
  .array(fc.array(cases, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 })
  .map((callables): Sheet => ({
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

const reopened = (sheet: Sheet) => sheetOf(parseCfg(printSheet(sheet, 'a.c'), 'a.cfg') as CfgDocument);

const pinnedIn = (sheet: Sheet) =>
  allCasesOf(sheet)
    .filter(({ pinned }) => pinned)
    .map(({ name, entries }) => JSON.stringify([name, entries.filter(({ key }) => key !== 'case.enabled')]))
    .sort();

it('a sheet is the same after it is written and read', () => {
  fc.assert(
    fc.property(sheets, (sheet) => {
      expect(printSheet(reopened(sheet), 'a.c')).toEqual(printSheet(sheet, 'a.c'));
      expect(pinnedIn(reopened(sheet))).toEqual(pinnedIn(sheet));
    }),
    { seed: 1 },
  );
});

it("no sequence of our edits loses or changes a person's case", () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('section', 'scenario', 'recorded'), fc.nat()), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(sheets, edits, (original, steps) => {
      const expected = pinnedIn(original);
      let sheet = reopened(original);
      for (const [edit, place] of steps) {
        const section = sheet.sections[place % sheet.sections.length];
        if (section && edit === 'section') retireSection(sheet, section, 'It is gone.');
        if (section?.scenarios[0] && edit === 'scenario')
          retireScenario(section, section.scenarios[0], 'It does not fit.');
        if (section && edit === 'recorded') removeRecordedCases(section);
        sheet = reopened(sheet);
      }
      expect(pinnedIn(sheet)).toEqual(expected);
    }),
    { seed: 1 },
  );
});
