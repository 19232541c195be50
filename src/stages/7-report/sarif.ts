import type { Finding, Report } from '../../lib/model/report.js';
import { toolVersion } from '../../lib/system/version.js';

/** The findings as a SARIF 2.1.0 log. */
export function toSarif({ findings }: Report): object {
  const kinds = [...new Set(findings.map((finding) => finding.kind))].sort();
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
        results: findings.map((finding) => toResult(finding, kinds.indexOf(finding.kind))),
      },
    ],
  };
}

function toResult({ kind, call, callable, file, line, reproducer }: Finding, ruleIndex: number): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  // In a SARIF message, brackets make a link and braces a placeholder.
  const text = `${kind} in ${call}`.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
  return {
    ruleId: kind,
    ruleIndex,
    level: 'error',
    message: { text },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
          region: { startLine: Math.max(line, 1) },
        },
        logicalLocations: [{ fullyQualifiedName: callable, kind: 'function' }],
      },
    ],
    properties: { reproducer },
  };
}
