import type { Finding, Report } from '../../lib/model/report.js';
import { toolVersion } from '../../lib/system/version.js';

/** For a run that looked at only part of the code, so that its upload closes no alert about the rest. */
export interface SarifExtras {
  /** Open alerts to repeat. */
  earlier?: { rule: string; message: string; file: string; line: number }[];
  /** Code scanning keeps the alerts of each category apart. */
  category?: string;
}

/** The findings as a SARIF 2.1.0 log. */
export function toSarif({ findings }: Report, { earlier = [], category }: SarifExtras = {}): object {
  const kinds = [
    ...new Set([...findings.map(({ kind }) => kind), ...earlier.map(({ rule }) => rule)]),
  ].sort();
  const repeated = earlier.map(({ rule, message, file, line }) => ({
    ruleId: rule,
    ruleIndex: kinds.indexOf(rule),
    level: 'error',
    message: { text: message || rule },
    locations: [{ physicalLocation: placeOf(file, line) }],
  }));
  const rules = kinds.map((kind) => ({
    id: kind,
    shortDescription: { text: kind.replaceAll('-', ' ') },
    fullDescription: { text: `A call with reasonable arguments ends in: ${kind}.` },
    help: { text: 'Build the reproducer with -fsanitize=address,undefined and run it.' },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'askeleton', version: toolVersion(), rules } },
        ...(category && { automationDetails: { id: category } }),
        results: [...findings.map((finding) => toResult(finding, kinds.indexOf(finding.kind))), ...repeated],
      },
    ],
  };
}

function placeOf(file: string, line: number): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region: { startLine: Math.max(line, 1) } };
}

function toResult({ kind, call, callable, file, line, reproducer }: Finding, ruleIndex: number): object {
  // In a SARIF message, brackets make a link and braces a placeholder.
  const text = `${kind} in ${call}`.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
  return {
    ruleId: kind,
    ruleIndex,
    level: 'error',
    message: { text },
    locations: [
      {
        physicalLocation: placeOf(file, line),
        logicalLocations: [{ fullyQualifiedName: callable, kind: 'function' }],
      },
    ],
    properties: { reproducer },
  };
}
