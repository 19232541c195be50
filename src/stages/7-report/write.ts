import { join } from 'node:path';
import type { Report } from '../../lib/model/report.js';
import type { Settings } from '../../lib/model/settings.js';
import { writeFileAtomically } from '../../lib/system/files.js';
import { toolVersion } from '../../lib/system/version.js';
import { toLcov } from './lcov.js';
import { toSarif, type SarifExtras } from './sarif.js';
import type { Stages } from './timings.js';

/** Writes each file that the settings ask for. */
export function writeReports(
  report: Report,
  settings: Settings,
  stages: Stages = [],
  sarif: SarifExtras = {},
): void {
  const { reports, options } = settings;
  if (reports.report) writeJson(reports.report, report);
  if (reports.reportJson && !options.output.preview)
    writeJson(join(options.output.outDir, 'askeleton_report.json'), report);
  if (reports.sarif) writeJson(reports.sarif, toSarif(report, sarif));
  if (reports.lcov) writeFileAtomically(reports.lcov, toLcov(report));
  if (reports.logJson) writeJson(reports.logJson, toLog(report, settings, stages));
}

// `settings.action` stays out: it holds the token.
function toLog(report: Report, { options }: Settings, stages: Stages): object {
  const { found, generated, skipped } = report.summary.coverage;
  return {
    generated_at: report.generated_at,
    version: toolVersion(),
    inputs: { sources: report.sources, framework: report.framework, options },
    counts: {
      found,
      generated,
      skipped,
      ...report.summary.tests,
      behavior_changes: report.behavior_changes.length,
      findings: report.findings.length,
      errors: report.errors.length,
    },
    warnings: report.warnings,
    timings: { total_ms: Math.round(performance.now()), stages },
  };
}

function writeJson(path: string, value: object): void {
  const withPatterns = (_: string, each: unknown): unknown =>
    each instanceof RegExp ? each.source : each instanceof Map ? Object.fromEntries(each) : each;
  writeFileAtomically(path, `${JSON.stringify(value, withPatterns, 2)}\n`);
}
