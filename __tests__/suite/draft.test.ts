import { expect, it } from 'vitest';
import { emptyDocument, pinnedCase, recordedCase } from '../../src/lib/cfg/document.js';
import { printCaseFile, type CaseFile } from '../../src/lib/suite/case-file.js';
import { Draft } from '../../src/lib/suite/draft.js';

const entries = [{ key: 'x', text: '1' }];

function draftWithCases(): Draft {
  const blocks = [recordedCase('twice_1', entries), pinnedCase('twice_2', entries)];
  const scenarios = [{ name: 'twice', steps: ['test twice <- x'], blocks }];
  const caseFile: CaseFile = {
    document: emptyDocument(),
    head: [],
    sections: [{ callable: 'twice', fingerprint: '0123abcd.4567', blocks: [], scenarios }],
  };
  const draft = new Draft(caseFile, [], new Map());
  draft.added.add('twice_1');
  draft.trimmed.add('twice');
  draft.removed.push('half');
  draft.skips.set('thrice', { reason: 'no_valid_case', detail: 'It never returns.' });
  return draft;
}

it('a copy of a draft holds all that the draft does', () => {
  expect(draftWithCases().copy()).toEqual(draftWithCases());
});

it('editing a copy leaves the draft as it was', () => {
  const draft = draftWithCases();
  const copy = draft.copy();
  copy.caseFile.sections[0]!.scenarios[0]!.blocks.push(recordedCase('twice_3', entries));
  copy.retire('twice', 'it does not compile.');
  copy.caseFile.head.push({ kind: 'banner', text: 'a note' });
  copy.added.clear();
  copy.skips.clear();
  copy.trimmed.clear();
  copy.removed.push('twice');

  expect(printCaseFile(copy.caseFile, 'a.c').toString()).not.toContain('twice_1');
  expect(draft).toEqual(draftWithCases());
});
