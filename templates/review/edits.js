// A person's edits, and the .cfg that results. An entry's `text` is the file's, and its `value` the edited one.
import { fittingRule, lineProblem, valueProblem } from './values.js';

const WINDOWS_1252 = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);

export const isResult = ({ key }) => /^expected($|\.)/.test(key);
export const isAboutCase = ({ key }) => key.startsWith('case.');
export const valueOf = (entry) => entry.value ?? entry.text;
export const isOn = (testCase) => testCase.on ?? testCase.enabled;

export const isEdited = (testCase) =>
  testCase.isNew ||
  isOn(testCase) !== testCase.enabled ||
  testCase.entries.some((entry) => valueOf(entry) !== entry.text);

/** An input that decides which other lines its case must have. */
export function isStructural(caseFile, testCase, entry) {
  if (isResult(entry)) return false;
  const [, parent] = /^(.*)\.index$/.exec(entry.key) ?? [];
  const siblings = testCase.entries.filter(({ key }) => key.startsWith(`${parent}.`) && key !== entry.key);
  const isVariant =
    parent && entry.type === 'size_t' && siblings.every(({ key }) => key.startsWith(`${parent}.value`));
  const hasOneLine = ['text', 'stub'].includes(caseFile.rules.get(entry.type)?.kind);
  return isVariant || entry.key.endsWith('.has_value') || (entry.text === 'nullptr' && !hasOneLine);
}

export function problemOf(caseFile, scenario, entry) {
  const value = valueOf(entry);
  if (value === entry.text) return undefined;
  if (value === '')
    return isResult(entry) || isAboutCase(entry) ? undefined : 'Give a value. Empty text is "".';
  const foreign =
    caseFile.encoding === 'windows-1252' && [...value].find((each) => !WINDOWS_1252.includes(each));
  if (foreign) return `The file's encoding has no ${foreign}. Write its UTF-8 bytes as \\xHH within quotes.`;
  if (isAboutCase(entry)) return lineProblem(value);
  const recorded = scenario.cases.flatMap(({ entries }) =>
    entries.filter(({ key, type }) => key === entry.key && type === entry.type).map(({ text }) => text),
  );
  const declared = caseFile.rules.get(entry.type) ?? { kind: 'any' };
  // With no type, a result that looks like a number may as well be text.
  return lineProblem(value) ?? valueProblem(entry.type ? fittingRule(declared, recorded) : declared, value);
}

/** A new case of the scenario, with the values that `model` has now. */
export function addCase(caseFile, scenario, model) {
  let number = scenario.cases.length + 1;
  while (caseFile.names.has(`${scenario.name}_${number}`)) number++;
  const copied = model.entries
    .filter((entry) => !isAboutCase(entry) || ['case.smoke', 'case.leaks'].includes(entry.key))
    .map(({ key, text, type, value }) => ({ key, text, type, value }));
  const entries = [{ key: 'case.name', text: '' }, ...copied];
  const added = { name: `${scenario.name}_${number}`, isNew: true, pinned: true, enabled: true, entries };
  caseFile.names.add(added.name);
  scenario.cases.push(added);
  return added;
}

export function undoCase(caseFile, scenario, testCase) {
  if (testCase.isNew) {
    caseFile.names.delete(testCase.name);
    scenario.cases.splice(scenario.cases.indexOf(testCase), 1);
    testCase.isNew = false;
  }
  delete testCase.on;
  for (const entry of testCase.entries) delete entry.value;
}

/** The file with the edits of `changes`, a list of `{ scenario, testCase }`. Every other byte is as it was. */
export function editedBytes(caseFile, changes) {
  const splices = changes.flatMap(({ scenario, testCase }) =>
    testCase.isNew ? [additionOf(caseFile, scenario, testCase)] : splicesOf(caseFile, testCase),
  );
  splices.sort(([from, to], [otherFrom, otherTo]) => from - otherFrom || to - otherTo);
  let [text, done] = [caseFile.byteOrderMark ? '\ufeff' : '', 0];
  for (const [from, to, replacement] of splices) {
    text += caseFile.text.slice(done, from);
    // Only the file's last line can lack its end.
    if (from === caseFile.text.length && !/[\r\n]$/.test(text)) text += caseFile.lineEnd;
    text += replacement;
    done = to;
  }
  return encoded(text + caseFile.text.slice(done), caseFile.encoding);
}

function splicesOf(caseFile, testCase) {
  const replace = (entry, value) =>
    value === '' ? [...entry.line, ''] : [entry.at, entry.at + entry.text.length, value];
  const splices = testCase.entries
    .filter((entry) => valueOf(entry) !== entry.text)
    .map((entry) => replace(entry, entry.value));
  // A case with no mark is pinned.
  if (testCase.mark) splices.push([...testCase.mark, '']);
  if (isOn(testCase) === testCase.enabled) return splices;

  const existing = testCase.entries.find(({ key }) => key === 'case.enabled');
  if (existing) return [...splices, replace(existing, String(isOn(testCase)))];
  const { body } = testCase;
  return [...splices, [body, body, `${indentOf(caseFile, testCase)}case.enabled=false;${caseFile.lineEnd}`]];
}

function additionOf(caseFile, scenario, testCase) {
  const last = scenario.cases.findLast(({ isNew }) => !isNew);
  const indent = indentOf(caseFile, last);
  const linesOf = (entries) =>
    entries
      .filter((entry) => valueOf(entry) !== '' || (entry.text === '' && !isAboutCase(entry)))
      .map((entry) => `${indent}${entry.key}=${valueOf(entry)};${entry.type ? `#${entry.type}` : ''}`);
  const switchedOff = isOn(testCase) ? [] : [{ key: 'case.enabled', text: 'false' }];
  const inputs = linesOf([...switchedOff, ...testCase.entries.filter((entry) => !isResult(entry))]);
  const results = linesOf(testCase.entries.filter(isResult));
  const gap = inputs.length > 0 && results.length > 0 ? [''] : [];
  const lines = ['', `${testCase.name}:`, '{', ...inputs, ...gap, ...results, '};', ''];
  return [last.end, last.end, lines.join(caseFile.lineEnd)];
}

function indentOf({ text }, { entries: [first] }) {
  return first ? /^[ \t]*/.exec(text.slice(...first.line))[0] : '\t';
}

function encoded(text, encoding) {
  if (encoding === 'utf8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') return Uint8Array.from(text, (each) => WINDOWS_1252.indexOf(each));
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf16le');
  return new Uint8Array(view.buffer);
}
