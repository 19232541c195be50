// Code that this build does not compile: another platform's, or that of a feature that is off. It is no error.
import { readCode } from '../../../lib/changes/text-index.js';
import { uniqueBy } from '../../../lib/model/lists.js';
import type { Project, Target } from '../../../lib/model/project.js';
import type { Item, NotBuilt, SourceError } from '../../../lib/model/report.js';
import { missingHeaderIn, withInstallAdvice } from '../../../lib/project/packages.js';
import { isCode, isSource } from '../../../lib/project/paths.js';
import type { TargetJob } from '../../../lib/run/context.js';
import { emptyResult, type TargetResult } from '../../../lib/run/result.js';
import type { SuiteStore } from '../../../lib/suite/store.js';
import { cfgPathOf } from '../../../lib/suite/store.js';
import { branchesIn, type Branch } from './branches.js';
import { BuildReach } from './build-reach.js';
import { isPlatformError, platformNamedBy } from '../../../lib/project/platforms.js';

/** `lexer.in.cc`, from which the build makes the real source. */
const TEMPLATE = /\.in\.\w+$/;
const DEAD_CODE = /^#if (0|false)$/;

export class NotBuiltCode {
  private readonly reach: BuildReach;
  /** By file: why none of it is built. */
  private readonly wholeFiles = new Map<string, string>();

  /** `edits` has the earlier text of each edited file in a change run, which lists nothing else. */
  constructor(
    private readonly project: Project,
    private readonly store: SuiteStore,
    private readonly edits?: Map<string, string>,
  ) {
    this.reach = new BuildReach(project);
  }

  /** Without the files that are not even worth a try: they may compile here, and yet mean nothing. */
  async jobsToTry(jobs: TargetJob[]): Promise<TargetJob[]> {
    const kept = await Promise.all(jobs.map(({ target }) => this.isWorthTrying(target)));
    return jobs.filter((_, index) => kept[index]);
  }

  /** Takes out the errors that only show code not to be built here, and lists that code. */
  async separate(all: TargetResult[]): Promise<{ results: TargetResult[]; notBuilt: NotBuilt[] }> {
    const results = await Promise.all(all.map((result) => this.withoutFalseErrors(result)));
    const items = results.flatMap((result) => result.items);
    const files = this.edits?.keys() ?? results.flatMap(({ target }) => target.owns);
    const parts = await Promise.all([...files].map((file) => this.partsOf(file, items)));
    const whole = [...this.wholeFiles]
      .filter(([file]) => this.edits?.has(file) ?? true)
      .map(([file, why]): NotBuilt => {
        const lines = readCode(this.project.root, file)?.trimEnd().split('\n').length ?? 1;
        return { kind: 'file', file, line: 1, end_line: lines, why };
      });
    const notBuilt = uniqueBy([...whole, ...parts.flat()], ({ file, line }) => `${file}:${line}`);
    return { results, notBuilt: notBuilt.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file)) };
  }

  private async isWorthTrying(target: Target): Promise<boolean> {
    // A person who named the file, or kept tests of it, expects it to build.
    if (this.project.selection?.paths.includes(target.file) || this.store.has(cfgPathOf(target))) return true;
    const why = await this.whyLeftOut(target.file);
    if (why) await this.note(target, why);
    return !why;
  }

  private async whyLeftOut(file: string): Promise<string | undefined> {
    const platform = platformNamedBy(file);
    const knowsWhatIsBuilt = (this.project.unbuilt?.length ?? 0) > 0;
    if (!knowsWhatIsBuilt || !(platform || TEMPLATE.test(file)) || (await this.reach.compiles(file)))
      return undefined;
    return platform
      ? `The build leaves out the code for ${platform}.`
      : 'It is the template of another source.';
  }

  private async note({ file, owns }: Target, why: string): Promise<void> {
    this.wholeFiles.set(file, why);
    // Its header may well serve other sources. In a whole run the source stands for both.
    for (const other of owns.filter((each) => each !== file && this.edits?.has(each)))
      if (!(await this.reach.compiles(other))) this.wholeFiles.set(other, why);
  }

  private async withoutFalseErrors(result: TargetResult): Promise<TargetResult> {
    const { target, errors, files } = result;
    const inCode = (error: SourceError): boolean =>
      isCode(error.file) && !error.file.startsWith(`${this.store.shownAs}/`);
    const [error] = errors;
    const why = error && errors.every(inCode) && !files?.size && (await this.whyNoError(target.file, error));
    if (!why) {
      const advised = errors.map((each) => ({ ...each, message: withInstallAdvice(each.message) }));
      return { ...result, errors: advised };
    }
    await this.note(target, `${why}: ${withInstallAdvice(error.message.split('\n')[0] ?? '')}`);
    return emptyResult(target);
  }

  private async whyNoError(file: string, { message }: SourceError): Promise<string | undefined> {
    const { reach, project } = this;
    if (project.isCrossBuild) return 'It is for another machine, and does not compile for this one';
    const looksForeign = isPlatformError(message) || platformNamedBy(file) !== undefined;
    if (project.origin === 'inferred') return looksForeign ? 'It is for another platform' : undefined;
    if (await reach.compiles(file)) {
      const host = await reach.soundHostOf(file);
      return host && `The build compiles it only within ${host}, and alone it fails`;
    }
    // A public header that no source includes is still the project's, and a fault in it is an error.
    const isExcused =
      isSource(file) ||
      looksForeign ||
      missingHeaderIn(message) !== undefined ||
      reach.includersOf(file).some((source) => project.sources.includes(source));
    return isExcused ? 'The build leaves it out, and it does not compile here' : undefined;
  }

  /** The branches that are off: in a change run those that were edited, and else those that hide a function. */
  private async partsOf(file: string, items: Item[]): Promise<NotBuilt[]> {
    const before = this.edits?.get(file);
    const edited = before !== undefined;
    if (this.wholeFiles.has(file)) return [];
    const why = edited && !items.some((item) => item.file === file) && (await this.whyLeftOut(file));
    if (why) this.wholeFiles.set(file, why);

    const unchanged = new Set(branchesIn(before ?? '').map(({ essence }) => essence));
    const matters = (branch: Branch): boolean =>
      branch.codeLines.length > 0 && (edited ? !unchanged.has(branch.essence) : branch.definesFunction);
    const holdsItem = ({ line, endLine }: Branch): boolean =>
      items.some((item) => item.file === file && item.line > line && item.line <= endLine);
    const doubtful = branchesIn(readCode(this.project.root, file) ?? '').filter(
      (branch) => matters(branch) && !holdsItem(branch),
    );
    if (why || doubtful.length === 0) return [];
    const macros = doubtful.flatMap(({ heading }) => heading.match(/\b[A-Z_]\w+/g) ?? []);
    const compiled = await this.reach.compiledLines(file, macros);
    const off = doubtful.filter(({ codeLines }) => compiled && !codeLines.some((line) => compiled.has(line)));
    return off
      .filter((branch) => !off.some((outer) => outer.line < branch.line && branch.line <= outer.endLine))
      .filter(({ heading }) => !DEAD_CODE.test(heading))
      .map(({ line, endLine, heading }) => ({
        kind: 'branch',
        file,
        line,
        end_line: endLine,
        why: `The build does not take the branch ${heading}.`,
      }));
  }
}
