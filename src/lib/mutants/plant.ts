// Mutant schemata: all faults of a unit are compiled at once, each behind a switch that is read at run time.
//
// The program that links the object defines `int askeleton_mutant(int id)`, which says whether that fault is on.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { syntaxOf } from '../analyze/source/syntax.js';
import { at } from '../model/lists.js';
import type { CompileCommand, Diagnostic, Project } from '../model/project.js';
import { runCompiler } from '../project/compiler.js';
import { parseErrors } from '../project/diagnostics.js';
import { readSymbols } from '../project/symbols.js';
import { assetPath } from '../system/assets.js';
import { scratchFolder } from '../system/scratch.js';
import { bodiesIn, type Body } from './bodies.js';
import { decisionsIn, type Decision } from './decisions.js';
import type { Mutant, Region, Schema } from './model.js';
import { schemataOf } from './schemata.js';

type Planted = Mutant & Schema;
/** What compiles, or is left out, as a whole. */
type Addition = Planted | Decision;

/** A fault's own text is given this file name, so that an error in it names the fault. */
const markOf = (each: Addition): string => `askeleton-${'probes' in each ? 'decision' : 'mutant'}-${each.id}`;
/** Checks of syntax to find faults that break other code than their own. After them, all suspects are left out. */
const MAX_BISECTIONS = 12;
const PROVING_FLAGS = ['-O2', '-g0', '-fno-lto', '-fno-builtin'];
const WITNESS_IDS = 1_000_000;

/** One translation unit, preprocessed, with the faults that its regions allow. */
export class MutableUnit {
  private readonly folder = scratchFolder('mutants');
  private files = 0;
  private bisections = 0;

  private constructor(
    private readonly project: Project,
    readonly command: CompileCommand,
    private readonly text: string,
    /** Not all of them need compile. */
    readonly mutants: Planted[],
    /** The lines of each region that hold code at which no switch can stand. */
    readonly fixedLines: Map<Region, number[]>,
    private readonly bodies: Body[],
  ) {}

  /** `idOf` numbers the faults, so that units which share a header can agree. Undefined if the unit cannot be read. */
  static async read(
    project: Project,
    command: CompileCommand,
    regions: Region[],
    idOf: (key: string) => number,
  ): Promise<MutableUnit | undefined> {
    const { language, flags, file } = command;
    const args = [...flags, '-w', '-E', '-x', language, file];
    const [{ ok, stdout }, syntax] = await Promise.all([
      runCompiler(project.toolchain, language, args, { encoding: 'latin1' }),
      syntaxOf(language),
    ]);
    if (!ok) return undefined;
    const fixedLines = new Map<Region, number[]>();
    const repeats = new Map<string, number>();
    const bodies = bodiesIn(stdout, regions, project.root, syntax);
    const mutants = bodies.flatMap((body) => {
      const found = schemataOf(body, language);
      // What stands before the braces are the initialisers of a constructor's members.
      const initialisers = [...(body.region.lines ?? [])].filter((line) => line < at(body.tokens, 0).line);
      fixedLines.set(body.region, [
        ...(fixedLines.get(body.region) ?? []),
        ...initialisers,
        ...found.fixedLines,
      ]);
      return found.schemata.map((schema) => {
        const key = `${schema.region.file}:${schema.line}:${schema.description}`;
        repeats.set(key, (repeats.get(key) ?? 0) + 1);
        return { ...schema, id: idOf(`${key}:${repeats.get(key)}`) };
      });
    });
    return new MutableUnit(project, command, stdout, mutants, fixedLines, bodies);
  }

  /** `idOf` numbers them, as it does the faults. */
  decisions(idOf: (key: string) => number): Decision[] {
    const repeats = new Map<string, number>();
    const all = this.bodies.flatMap((body) =>
      decisionsIn(body, this.command.language, (line) => {
        const key = `${body.region.file}:${line}`;
        repeats.set(key, (repeats.get(key) ?? 0) + 1);
        return idOf(`${key}:${repeats.get(key)}`);
      }),
    );
    return all.filter(
      ({ region: { lines }, line, endLine }) =>
        !lines || [...lines].some((each) => line <= each && each <= endLine),
    );
  }

  /** An object with those of the wanted faults, and of the probes of these decisions, that compile. */
  async compile(
    isWanted: (mutant: Mutant) => boolean,
    decisions: Decision[] = [],
  ): Promise<{ object: string; mutants: Mutant[]; decisions: Decision[] } | undefined> {
    for (let all: Addition[] = [...decisions, ...this.mutants.filter(isWanted)]; all.length > 0;) {
      const object = join(this.folder, `${++this.files}.o`);
      const errors = await this.errorsOf(this.switched(all), ['-c', '-o', object]);
      if (!errors)
        return {
          object,
          mutants: all.filter((each) => 'kind' in each),
          decisions: all.filter((each) => 'probes' in each),
        };
      const broken = await this.culprits(all, errors);
      if (broken.length === 0) return undefined;
      all = all.filter((each) => !broken.includes(each));
    }
    return undefined;
  }

  /**
   * The ids of those faults that cannot change what the code does. Each gets a switch of its own that has no side
   * effect, and the optimiser removes one only if both of its settings give the same code.
   */
  async equivalent(ids: Set<number>): Promise<number[]> {
    const mutants = this.mutants.filter(({ id }) => ids.has(id));
    // A function that is not emitted at all has no switch left either, so each gets a call that must stay.
    const witnesses = this.bodies
      .flatMap(openingOf)
      .filter(({ region }) => mutants.some((mutant) => mutant.region === region))
      .map((opening, index) => ({ ...opening, id: WITNESS_IDS + index }));
    const nameOf = (id: number): string => `askeleton_mutant_${id}`;
    const declarations = [
      ...mutants.map(({ id }) => `int ${nameOf(id)}(void) __attribute__((const, nothrow));`),
      ...witnesses.map(({ id }) => `int ${nameOf(id)}(void) __attribute__((leaf, nothrow));`),
    ];
    const object = join(this.folder, `${++this.files}.o`);
    const text = this.withSchemata(
      [...witnesses, ...mutants],
      declarations.join(''),
      (id) => `${nameOf(id)}()`,
    );
    if (mutants.length === 0 || (await this.errorsOf(text, [...PROVING_FLAGS, '-c', '-o', object], true)))
      return [];
    const used = (await readSymbols(object)).undefined;
    const emitted = new Set(witnesses.filter(({ id }) => used.has(nameOf(id))).map(({ region }) => region));
    return mutants
      .filter(({ id, region }) => emitted.has(region) && !used.has(nameOf(id)))
      .map(({ id }) => id);
  }

  private switched(additions: Addition[]): string {
    const declarations = 'int askeleton_mutant(int); void askeleton_decided(int, unsigned long long);';
    return this.withSchemata(additions, declarations, (id) => `askeleton_mutant(${id})`);
  }

  private withSchemata(additions: Addition[], declarations: string, callFor: (id: number) => string): string {
    const isC = this.command.language === 'c';
    // A `constexpr` function stays one.
    const isOn = (id: number): string =>
      isC ? `(${callFor(id)} != 0)` : `(!__builtin_is_constant_evaluated() && ${callFor(id)})`;
    const wrappers = additions.flatMap((owner) =>
      ('probes' in owner ? owner.probes : [owner]).map((wrapper) => ({ owner, wrapper })),
    );
    const insertions = wrappers.flatMap(({ owner, wrapper }, order) => {
      const [{ id, region }, { start, end, line }] = [owner, wrapper];
      const marked = (code: string): string =>
        `\n# 1 "${markOf(owner)}"\n${code}\n# ${line} ${JSON.stringify(join(this.project.root, region.file))}\n`;
      const [before, after] = wrapper.around(isOn(id));
      // At one place what ends comes before what begins, and the outer encloses the inner.
      return [
        { offset: start, rank: [1, -end, order], text: marked(before) },
        { offset: end, rank: [0, -start, -order], text: marked(after) },
      ];
    });
    insertions.sort(
      (a, b) =>
        a.offset - b.offset || (a.rank.map((each, index) => each - at(b.rank, index)).find(Boolean) ?? 0),
    );
    const parts = insertions.map(
      ({ offset, text }, index) => this.text.slice(insertions[index - 1]?.offset ?? 0, offset) + text,
    );
    const helpers = isC
      ? ''
      : readFileSync(assetPath('templates', 'mutants', 'other.hpp'), 'latin1').replace(/^\/\/.*/gm, '');
    const prelude = isC ? declarations : `extern "C" { ${declarations} }\n${helpers}`;
    return `${prelude}\n${parts.join('')}${this.text.slice(insertions.at(-1)?.offset ?? 0)}`;
  }

  /** Undefined if it compiles. */
  private async errorsOf(text: string, more: string[], isPlain = false): Promise<Diagnostic[] | undefined> {
    const { toolchain } = this.project;
    const { language, flags } = this.command;
    const file = join(this.folder, `${++this.files}.i`);
    writeFileSync(file, text, 'latin1');
    const everyError = toolchain[language].family === 'clang' ? '-ferror-limit=0' : '-fmax-errors=0';
    const own = flags.filter((flag) => !isPlain || !flag.startsWith('-fsanitize'));
    const args = [
      ...own,
      ...more,
      '-w',
      everyError,
      '-x',
      language === 'c' ? 'cpp-output' : 'c++-cpp-output',
      file,
    ];
    const { ok, stderr } = await runCompiler(toolchain, language, args);
    return ok ? undefined : parseErrors(stderr);
  }

  private async culprits(all: Addition[], errors: Diagnostic[]): Promise<Addition[]> {
    const places = errors.flatMap((error) => [error, ...error.context]);
    const named = all.filter((each) => places.some(({ file }) => file.endsWith(markOf(each))));
    const nearby = all.filter(({ region, line, endLine }) =>
      errors.some(
        (error) => error.file.endsWith(`/${region.file}`) && line <= error.line && error.line <= endLine,
      ),
    );
    // A `0` that stands for a null pointer is none once it has a switch, and the error is in the code around it.
    const zeros = nearby.filter(
      (each) => 'kind' in each && /^0[lL]*$/.test(this.text.slice(each.start, each.end)),
    );
    if (named.length + zeros.length > 0) return [...named, ...zeros];
    const canBisect = this.bisections + 2 * Math.log2(all.length) <= MAX_BISECTIONS;
    return nearby.length > 0 && !canBisect ? nearby : this.bisect(all);
  }

  private async bisect(suspects: Addition[]): Promise<Addition[]> {
    if (suspects.length <= 1 || this.bisections >= MAX_BISECTIONS) return suspects;
    const middle = suspects.length >> 1;
    for (const half of [suspects.slice(0, middle), suspects.slice(middle)]) {
      this.bisections++;
      if (await this.errorsOf(this.switched(half), ['-fsyntax-only'])) return this.bisect(half);
    }
    return suspects;
  }
}

/** Asks a switch as the body begins, and does nothing with the answer. */
function openingOf({ region, tokens }: Body): Schema[] {
  const { offset, line } = at(tokens, 0);
  const around: Schema['around'] = (isOn) => ['', `(void)${isOn};`];
  const isBody = tokens.some(({ text }) => text === ';');
  return isBody
    ? [
        {
          kind: 'statement',
          region,
          line,
          endLine: line,
          description: '',
          start: offset,
          end: offset + 1,
          around,
        },
      ]
    : [];
}
