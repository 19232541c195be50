export type Language = 'c' | 'c++';

export interface Compiler {
  /** What to run: a name on PATH or a path. */
  command: string;
  family: 'gcc' | 'clang';
  version: string;
  /** What all code of a program must be compiled and linked with, ours too: `-m32`, `-fshort-enums`. */
  abiFlags?: string[];
}

export type Toolchain = Record<Language, Compiler>;

export interface CompileCommand {
  /** Absolute. */
  file: string;
  language: Language;
  /**
   * The flags that decide what the code means (`-I`, `-D`, `-std`, `-include`, `-f…`, `-m…`), with
   * absolute paths and each option joined to its value where the compiler allows. No output,
   * optimisation, warning, visibility or instrumentation flags.
   */
  flags: string[];
}

/** A tree of C and C++ and how to compile it. Paths are relative to `root`, with forward slashes. */
export interface Project {
  root: string;
  toolchain: Toolchain;
  /** Where the flags came from. */
  origin: 'database' | 'cmake' | 'meson' | 'autotools' | 'make' | 'inferred';
  /** Which configuration of the build that was: `CMake, preset default`. */
  configuration?: string;
  /** Whether the build compiles for another machine, so that `toolchain` only stands in for its compilers. */
  isCrossBuild?: boolean;
  /** How the tested code may differ from what the project's own build makes. */
  warnings?: string[];
  /** The project's own code: no tests, vendored code, build folders or output of ours, unless a path names them. */
  sources: string[];
  headers: string[];
  /** The headers of its tests and examples, whose helpers may make objects for ours. */
  testHeaders?: string[];
  /** Every source that may supply a symbol, vendored and generated ones included. Absolute. */
  linkCandidates: string[];
  /** The link candidates that the build does not compile, such as those for another platform. */
  unbuilt?: string[];
  /** Linker arguments that the project's build names: `-lm`, `-pthread`. */
  libraries: string[];
  /** Absolute folders whose files the build generates and a fresh clone lacks. */
  generatedFolders: string[];
  selection?: Selection;
  /** The targets that the suite has already. They keep their folders. */
  tested?: Target[];
  /** Works for any source or header, given absolute or relative to the root. */
  commandFor(file: string): CompileCommand;
}

/** What decided a project's `sources` and `headers`. Paths are relative to the root. */
export interface Selection {
  paths: string[];
  outDir: string;
  includeImplUnderInclude: boolean;
}

/** A source file with the header of the same name beside it, or a header with no source. */
export interface Target {
  /** Relative to the root. */
  file: string;
  /** The files whose definitions it tests: `file`, its header, and included fragments such as `.inl`. */
  owns: string[];
  /** Its folder within the suite: `src/stack`. */
  folder: string;
  /** What its files are named after: `stack`. */
  stem: string;
}

/** What a program needs beside its own objects. */
export interface LinkPlan {
  sources: CompileCommand[];
  libraries: string[];
  /** What nothing defines. */
  missing: MissingSymbol[];
  /** The program goes on after a static initialiser fails. */
  skipsFailedInitialisers?: boolean;
}

/** What it takes for a target's programs to start, where a static initialiser fails. */
export interface Startup {
  /** Other sources whose initialisers fail. They are not linked, so what they define is missing. */
  excluded: { file: string; symbols: string[]; problem: string }[];
  /** How an initialiser of the target itself fails, if one does. */
  ownProblem?: string;
}

export interface MissingSymbol {
  /** As the linker knows it. */
  symbol: string;
  /** Demangled. */
  name: string;
  kind: 'function' | 'data';
  threadLocal?: boolean;
  /** Why the source that defines it is not linked, if there is one. */
  problem?: string;
}

export interface Diagnostic {
  /** Absolute, or the name that a `#line` gave. */
  file: string;
  line: number;
  column: number;
  message: string;
  /** The places that led here: "required from", "in instantiation of", "in expansion of". */
  context: { file: string; line: number }[];
}
