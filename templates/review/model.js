// The page's data, which src/review/data.ts describes, arranged for the views.
import { groupBy } from './dom.js';

const data = JSON.parse(document.getElementById('data').textContent);

export const { report, heading, notes } = data;
export const unverified = (report.unverified ?? []).map((edit, index) => ({
  ...edit,
  label: data.unverified[index],
}));
export const changes = report.behavior_changes.map((change, index) => ({
  ...change,
  sentence: data.changes[index],
}));

/** `touched` holds the cases that a person has had a hand on, with where each is shown. */
export const caseFiles = data.caseFiles.map((caseFile) => ({
  ...caseFile,
  names: new Set(caseFile.names),
  rules: new Map(caseFile.rules),
  touched: new Map(),
}));

const byCallable = (list) => groupBy(list, ({ callable }) => callable);
const [changesOf, findingsOf, failuresOf] = [changes, report.findings, report.failing_tests].map(byCallable);

const namesakes = groupBy(report.items, (item) => item.qualified_name);

export const callables = report.items.map((item, index) => {
  const scenarios = data.places[index].flatMap(([caseFile, section]) =>
    caseFiles[caseFile].sections[section].scenarios.map((scenario) => ({
      caseFile: caseFiles[caseFile],
      scenario,
    })),
  );
  const hasCase = (name) =>
    scenarios.some(({ scenario }) => scenario.cases.some((each) => each.name === name));
  // Overloads share a name, so a case or a line must tell them apart.
  const isOwn = ({ case: name, file, line }) =>
    hasCase(name) || (file === item.file && line >= item.line && line <= item.end_line);
  const own = (groups) => groups.get(item.qualified_name) ?? [];
  const alerts = {
    changes: own(changesOf).filter(isOwn),
    findings: own(findingsOf),
    failures: own(failuresOf).filter(isOwn),
  };
  const needsAttention = Object.values(alerts).some((list) => list.length > 0);
  const isOverloaded = namesakes.get(item.qualified_name).length > 1;
  const isOnlyCompared = item.reason === 'not_changed';
  const status = isOnlyCompared ? 'compared' : item.status;
  return { ...item, status, href: `#callable/${index}`, scenarios, alerts, needsAttention, isOverloaded };
});

const coverageOf = new Map(report.files.map((each) => [each.file, each]));
const callablesOf = groupBy(callables, ({ file }) => file);

export const files = data.sources.map(([name, text], index) => ({
  name,
  text,
  href: `#file/${index}`,
  coverage: coverageOf.get(name),
  covered: new Set(coverageOf.get(name)?.covered_lines),
  uncovered: new Set(coverageOf.get(name)?.uncovered_lines),
  callables: callablesOf.get(name) ?? [],
}));

export const filesByName = new Map(files.map((file) => [file.name, file]));
