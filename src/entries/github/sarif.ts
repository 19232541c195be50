// Code scanning closes every alert that an upload lacks. A run that looked at part of the code must therefore
// repeat the alerts of the rest, or upload under a category of its own.
import { fetchIfMissing } from '../../lib/git/history.js';
import type { Report } from '../../lib/model/report.js';
import type { SarifExtras } from '../../stages/7-report/index.js';
import { ifPermitted, type Alert } from '../../stages/8-publish/index.js';
import type { Context } from './context.js';

/** `isWhole`: the run had no base and missed no shard. */
export async function sarifExtras(
  context: Context,
  report: Report,
  head: string,
  isWhole: boolean,
): Promise<SarifExtras> {
  const { run, host, settings } = context;
  if (!settings.reports.sarif || isWhole) return {};
  // A pull request's upload is compared with the branch that it targets.
  const into = run.payload.pull_request?.base.ref;
  const alerts = await ifPermitted(host.openAlerts(into ? `refs/heads/${into}` : run.ref));
  if (!alerts)
    return { category: `askeleton/${report.findings.length > 0 ? head.slice(0, 12) : 'no-findings'}/` };
  const earlier: Alert[] = [];
  for (const alert of alerts) {
    const line = await lineAt(context, alert, head);
    if (line !== undefined && !wasExamined(report, { ...alert, line })) earlier.push({ ...alert, line });
  }
  return { earlier };
}

function wasExamined({ items, findings }: Report, { rule, file, line }: Alert): boolean {
  const isSearched = (item: Report['items'][number]): boolean =>
    item.status === 'generated' && item.change !== 'affected';
  return (
    findings.some((finding) => finding.file === file && finding.line === line && finding.kind === rule) ||
    items.some((item) => item.file === file && item.line <= line && line <= item.end_line && isSearched(item))
  );
}

/** Where the alert's line is at `head`. Nothing if it was deleted. */
async function lineAt(
  { git }: Context,
  { commit, file, line }: Alert,
  head: string,
): Promise<number | undefined> {
  if (!/^[\da-f]{40,64}$/.test(commit) || !(await fetchIfMissing(git, commit))) return line;
  const patch = await git.output([
    'diff-tree',
    '-r',
    '--patch',
    '--unified=0',
    '--text',
    commit,
    head,
    '--',
    file,
  ]);
  let shift = 0;
  for (const [, ...numbers] of patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)) {
    const [from = 0, removed = 1, to = 0, added = 1] = numbers.map((text) =>
      text === undefined ? 1 : Number(text),
    );
    if (line < from + (removed === 0 ? 1 : 0)) break;
    if (line < from + removed) return added === 0 ? undefined : to + Math.min(line - from, added - 1);
    shift += added - removed;
  }
  return line + shift;
}
