import type { Language } from '../model/project.js';
import { runCompiler } from '../project/compiler.js';
import { readCache, writeCache } from '../system/cache.js';
import type { ProcessResult } from '../system/process.js';
import { toolVersion } from '../system/version.js';
import type { UnitSource } from './source/preprocess.js';
import type { Shortcut } from './standard-headers.js';

const PROBE_FILE = 'askeleton-probe';

const PRELUDE: Record<Language, string> = {
  c: '',
  'c++': [
    'template <class T> struct askeleton_is;',
    'template <class T> T&& askeleton_value();',
    'template <class T> char askeleton_destroys(__decltype(askeleton_value<T&>().~T())*);',
    'template <class T> long askeleton_destroys(...);',
  ].join(' '),
};

const DIAGNOSTIC_FLAGS = {
  gcc: ['-fno-diagnostics-show-caret'],
  clang: ['-fno-caret-diagnostics', '-fno-spell-checking'],
};
const ERROR_LIMIT_FLAG = { gcc: '-fmax-errors=', clang: '-ferror-limit=' };
const NO_LIMIT = 0;
const FIRST_ERROR = 1;
/** A question that makes no sense gives several. */
const ERRORS_PER_QUESTION = 3;

interface Reply {
  /** One for each question, empty where there is none. */
  answers: string[];
  errors?: string;
}

interface Attempt {
  answers: string[];
  /** Every error was about a question, so the unit itself compiles. */
  isUnitValid: boolean;
}

/**
 * What only the compiler knows. Each question is a line that cannot compile, written so that the
 * error spells a type out in full. So one `-fsyntax-only` run checks the unit and answers them all,
 * no code is generated, and a question that makes no sense costs only its own answer.
 */
export class Probe {
  private readonly answers = new Map<string, string | undefined>();
  private readonly waiting = new Set<string>();
  private isNeeded = false;

  /** `digest` stands for the unit's preprocessed text. */
  constructor(
    private readonly source: UnitSource,
    private readonly digest: string,
    private readonly shortcut?: Shortcut,
  ) {}

  get hasQuestions(): boolean {
    return this.isNeeded;
  }

  /** The type without typedefs; in C, a pointer to it. Undefined until `run`, and if it is no type. */
  type(spelling: string): string | undefined {
    if (!this.answers.has(spelling)) {
      this.waiting.add(spelling);
      this.isNeeded = true;
    }
    return this.answers.get(spelling);
  }

  /** Runs `work`. Its questions are asked only if other questions make the compiler run anyway. */
  withoutForcingRun<Result>(work: () => Result): Result {
    const { isNeeded } = this;
    const result = work();
    this.isNeeded = isNeeded;
    return result;
  }

  /** Whether the compiler was asked, and knows no such type. */
  refused(spelling: string): boolean {
    return this.answers.has(spelling) && this.answers.get(spelling) === undefined;
  }

  /** An answer that is already there. */
  knownType(spelling: string): string | undefined {
    return this.answers.get(spelling);
  }

  /** The values of constant expressions from 0 to 2^32, which travel as array lengths. */
  counts(expressions: string[]): number[] | undefined {
    const arrays = expressions.map((expression) => `char (*)[(${expression}) + 1ull]`);
    const lengths = [...(this.type(`void (${arrays.join(', ')})`) ?? '').matchAll(/\[(\d+)\w*\]/g)];
    return lengths.length === expressions.length
      ? lengths.map(([, length]) => Number(length) - 1)
      : undefined;
  }

  integer(expression: string): bigint | undefined {
    const bits = `(unsigned long long)(${expression})`;
    const isNegative = `${bits} != 0 && (double)(${expression}) < 0`;
    const sign = this.source.command.language === 'c' ? `(${expression}) < 0` : isNegative;
    // In three parts, since an array of 32-bit code holds fewer than 2^31 bytes.
    const parts = [`${bits} >> 48`, `${bits} >> 24 & 0xffffff`, `${bits} & 0xffffff`];
    const [negative, ...digits] = this.counts([sign, ...parts]) ?? [];
    if (digits.length === 0) return undefined;
    const value = digits.reduce((sum, digit) => (sum << 24n) | BigInt(digit), 0n);
    return negative ? BigInt.asIntN(64, value) : value;
  }

  /** Answers the waiting questions. Returns the compiler's messages if the unit itself has an error. */
  async run(): Promise<string | undefined> {
    // The first and last lines mark where the messages about the questions begin and end.
    const questions = ['int', ...this.waiting, 'int'];
    this.waiting.clear();
    this.isNeeded = false;
    const { project, command } = this.source;
    const flags = command.flags.map((flag) => flag.replace(project.root, ''));
    const key = JSON.stringify([
      PROBE_FILE,
      toolVersion(),
      project.toolchain[command.language],
      flags,
      this.digest,
      this.shortcut !== undefined,
      questions,
    ]);
    const stored = await readCache(key);
    const { answers, errors } = stored ? (JSON.parse(stored.toString()) as Reply) : await this.ask(questions);
    questions.forEach((question, at) => this.answers.set(question, answers[at] || undefined));
    if (!stored && errors === undefined) await writeCache(key, JSON.stringify({ answers }));
    return errors;
  }

  private compile(input: string, extraFlags: string[] = [], errorLimit = NO_LIMIT): Promise<ProcessResult> {
    const { toolchain } = this.source.project;
    const { language, flags } = this.source.command;
    const { family } = toolchain[language];
    const plain = ['-w', '-fdiagnostics-color=never', '-fmessage-length=0', ...DIAGNOSTIC_FLAGS[family]];
    const args = [...flags, ...extraFlags, ...plain, ERROR_LIMIT_FLAG[family] + errorLimit, '-fsyntax-only'];
    return runCompiler(toolchain, language, [...args, '-x', language, '-'], { input });
  }

  private async ask(questions: string[]): Promise<Reply> {
    const askInFull = async (): Promise<Attempt> =>
      this.readReply(questions, await this.compile(this.program(questions)));
    const first = this.shortcut ? await this.askQuickly(questions, await this.shortcut()) : await askInFull();
    if (first.isUnitValid) return { answers: first.answers };
    // On its own, the unit gives its error with no question in the way.
    const { ok, stderr } = await this.compile(this.source.text, [], FIRST_ERROR);
    if (!ok) return { answers: first.answers, errors: stderr };
    return { answers: (this.shortcut ? await askInFull() : first).answers };
  }

  /**
   * Half of the compiler's time goes to instantiating templates at the end of the unit, which answers
   * nothing. So errors follow the last question until their limit stops it. Building the tests finds what
   * that leaves unseen, except in a header, where an error decides how it is included.
   */
  private async askQuickly(questions: string[], flags: string[]): Promise<Attempt> {
    const limit = this.source.headers ? NO_LIMIT : ERRORS_PER_QUESTION * (questions.length + 5);
    const padding = 'static_assert(false, "");\n'.repeat(limit);
    return this.readReply(questions, await this.compile(this.program(questions) + padding, flags, limit));
  }

  private readReply(questions: string[], { stderr }: ProcessResult): Attempt {
    const lines = stderr.split('\n');
    const messages = questions.map((): string[] => []);
    const places: number[] = [];
    lines.forEach((line, at) => {
      const [, number, message = ''] = /^askeleton-probe:(\d+):\d+: error: (.*)/.exec(line) ?? [];
      if (number === undefined) return;
      messages[Number(number) - 1]?.push(message);
      if (Number(number) === 1 || Number(number) === questions.length) places.push(at);
    });
    const answers = messages.map((about) => readAnswer(about, this.source.command.language) ?? '');
    const [first = 0, last = 0] = places;
    const isUnitValid =
      !!answers[0] &&
      !!answers.at(-1) &&
      !lines.slice(0, first).some(isError) &&
      !blamesUnit(lines.slice(last + 1));
    return { answers, isUnitValid };
  }

  private program(questions: string[]): string {
    const { language } = this.source.command;
    // The questions are made of preprocessed tokens, which must not be expanded again.
    const names = new Set(questions.join(' ').match(/\b(?!defined\b|__|(?:and|or|not)\b)[A-Za-z_]\w*/g));
    const question = (type: string, at: number): string =>
      language === 'c'
        ? `double askeleton_${at} = (__typeof__(${type}) *)0;`
        : `askeleton_is< ${type} > askeleton_${at};`;
    return [
      this.source.text,
      ...[...names].map((name) => `#undef ${name}`),
      PRELUDE[language],
      `#line 1 "${PROBE_FILE}"`,
      ...questions.map(question),
      '',
    ].join('\n');
  }
}

const isError = (line: string): boolean => /\berror: /.test(line);

/** Templates are instantiated after the last question, for the unit and for the questions alike. */
function blamesUnit(lines: string[]): boolean {
  const [first, second] = lines.flatMap((line, at) => (isError(line) ? [at] : []));
  return first !== undefined && !lines.slice(0, second).some((line) => line.includes(PROBE_FILE));
}

function readAnswer(messages: string[], language: Language): string | undefined {
  const [message] = messages;
  if (message === undefined || messages.length > 1) return undefined;
  const answer =
    language === 'c'
      ? /^(?:incompatible types when )?initializing .*'([^']+)'[)}]?$/.exec(message)
      : /'askeleton_is<(.*)>(?: askeleton_\d+' has incomplete|'$)/.exec(message);
  return answer?.[1]?.replace(/(\{anonymous\}|\(anonymous namespace\))::/g, '').trim();
}
