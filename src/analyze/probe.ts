import type { Language } from '../model/project.js';
import { runCompiler } from '../project/compiler.js';
import type { UnitSource } from './source/preprocess.js';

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
  gcc: ['-fmax-errors=0', '-fno-diagnostics-show-caret'],
  clang: ['-ferror-limit=0', '-fno-caret-diagnostics', '-fno-spell-checking'],
};

/**
 * What only the compiler knows. Each question is a line that cannot compile, written so that the
 * error spells a type out in full. So one `-fsyntax-only` run checks the unit and answers them all,
 * no code is generated, and a question that makes no sense costs only its own answer.
 */
export class Probe {
  private readonly answers = new Map<string, string | undefined>();
  private readonly waiting = new Set<string>();

  constructor(private readonly source: UnitSource) {}

  get hasQuestions(): boolean {
    return this.waiting.size > 0;
  }

  /** The type without typedefs; in C, a pointer to it. Undefined until `run`, and if it is no type. */
  type(spelling: string): string | undefined {
    if (!this.answers.has(spelling)) this.waiting.add(spelling);
    return this.answers.get(spelling);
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
    const [negative, high, low] = this.counts([sign, `${bits} >> 32`, `${bits} & 0xffffffff`]) ?? [];
    if (high === undefined || low === undefined) return undefined;
    const value = (BigInt(high) << 32n) | BigInt(low);
    return negative ? BigInt.asIntN(64, value) : value;
  }

  /** Answers the waiting questions. Returns the compiler's messages if the unit itself has an error. */
  async run(): Promise<string | undefined> {
    const { project, command } = this.source;
    const { language } = command;
    // The first and last lines mark where the messages about the questions begin and end.
    const questions = ['int', ...this.waiting, 'int'];
    this.waiting.clear();
    const args = [
      ...command.flags,
      ...DIAGNOSTIC_FLAGS[project.toolchain[language].family],
      ...['-w', '-fdiagnostics-color=never', '-fmessage-length=0', '-fsyntax-only', '-x', language, '-'],
    ];
    const { stderr } = await runCompiler(project.toolchain, language, args, {
      input: this.program(questions),
    });
    const lines = stderr.split('\n');
    const errors = questions.map((): string[] => []);
    let first = -1;
    let last = lines.length;
    lines.forEach((line, at) => {
      const [, number, message = ''] = /^askeleton-probe:(\d+):\d+: error: (.*)/.exec(line) ?? [];
      if (number === undefined) return;
      errors[Number(number) - 1]?.push(message);
      if (first < 0) first = at;
      if (Number(number) === questions.length) last = at;
    });
    questions.forEach((question, at) => this.answers.set(question, readAnswer(errors[at] ?? [], language)));
    if (first < 0) return stderr;
    return ownErrors(lines.slice(0, first)) ?? ownErrors(lines.slice(last + 1));
  }

  private program(questions: string[]): string {
    const { language } = this.source.command;
    // The questions are made of preprocessed tokens, which must not be expanded again.
    const names = new Set(questions.join(' ').match(/\b(?!defined\b|__|(?:and|or|not)\b)[A-Za-z_]\w*/g));
    const ask = (type: string, at: number): string =>
      language === 'c'
        ? `double askeleton_${at} = (__typeof__(${type}) *)0;`
        : `askeleton_is< ${type} > askeleton_${at};`;
    return [
      this.source.text,
      ...[...names].map((name) => `#undef ${name}`),
      PRELUDE[language],
      `#line 1 "${PROBE_FILE}"`,
      ...questions.map(ask),
      '',
    ].join('\n');
  }
}

/** Templates are instantiated after the last question, for the unit and for the questions alike. */
function ownErrors(lines: string[]): string | undefined {
  const [first, second] = lines.flatMap((line, at) => (/\berror: /.test(line) ? [at] : []));
  if (first === undefined) return undefined;
  const about = lines.slice(0, second).join('\n');
  return about.includes(PROBE_FILE) ? undefined : about;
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
