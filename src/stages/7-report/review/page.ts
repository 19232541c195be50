import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRenderer } from '../../../lib/build/templates.js';
import type { Report, TargetEditRules } from '../../../lib/model/report.js';
import { assetPath } from '../../../lib/system/assets.js';
import { writeFileAtomically } from '../../../lib/system/files.js';
import { pageDataOf } from './data.js';

export interface ReviewRequest {
  report: Report;
  /** A type that has no rule is guessed from its recorded values. */
  editRules?: TargetEditRules[];
  root: string;
  suiteDir: string;
  file: string;
}

/** Each after those that it imports. They become one script, so their top-level names must differ. */
const MODULES = [
  'dom',
  'values',
  'edits',
  'code',
  'model',
  'cases',
  'alerts',
  'views',
  'downloads',
  'navigation',
  'main',
];

/** Writes one HTML file that needs no server and no network. */
export async function writeReviewPage({
  report,
  editRules = [],
  root,
  suiteDir,
  file,
}: ReviewRequest): Promise<void> {
  const [style, ...modules] = await Promise.all([
    readAsset('page.css'),
    ...MODULES.map((name) => readAsset(`${name}.js`)),
  ]);
  const script = modules.join('\n').replace(/^import [^;]*;\n|^export /gm, '');
  const page = createRenderer().render('review/page.html', {
    style,
    script,
    styleHash: policyHash(style),
    scriptHash: policyHash(script),
    // Without a `<`, no text can end its element.
    data: JSON.stringify(pageDataOf(report, editRules, root, suiteDir)).replaceAll('<', '\\u003c'),
  });
  writeFileAtomically(file, page);
}

// A browser hashes an element's text with its line ends normalised.
async function readAsset(name: string): Promise<string> {
  return (await readFile(assetPath('templates', 'review', name), 'utf8')).replaceAll('\r\n', '\n');
}

const policyHash = (text: string): string => `sha256-${createHash('sha256').update(text).digest('base64')}`;
