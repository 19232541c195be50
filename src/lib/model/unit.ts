import type { Language } from './project.js';
import type { Skip } from './skip.js';
import type { Type } from './type.js';

/** What one translation unit declares in the project's own files. Paths are relative to the root. */
export interface Unit {
  file: string;
  language: Language;
  /** The project headers that the file itself includes, in order. */
  includes: string[];
  /** Headers that it does not include, and a test needs in order to make its callables' arguments. */
  completions?: string[];
  /** Every project file that the unit reads, itself included. */
  files: string[];
  /** The system headers that those files include, as written: `stdio.h`, `vector`. */
  systemIncludes: string[];
  /** Declared or defined, each once. Destructors and `main` are not callables. */
  callables: Callable[];
  records: Map<string, RecordType>;
  enums: Map<string, EnumType>;
  /** The project's typedefs, in the order of their declaration. */
  aliases: Map<string, Alias>;
  globals: Map<string, Global>;
  /** For the opaque types of other libraries that its callables take or give. */
  libraryMakers?: LibraryMaker[];
  definesMain: boolean;
  /** The values of the string literals in the unit's own code and of its string macros, a byte per character. */
  strings: string[];
  /** What its callables, destructors, types and variables are made of and use. Only where a change is followed. */
  symbols?: Map<string, UnitSymbol>;
  /** Of a C unit whose names were changed for C++: the unit as it was. */
  original?: Unit;
}

export interface LibraryMaker {
  /** The name of a `library` type, or of a record that the project only declares. */
  type: string;
  /** The call that gives a pointer to one, with `$0` for the object that it `needs`. */
  code: string;
  needs?: LibraryMaker;
  /** The function that releases it. */
  releaser: string;
}

/** A callable's key is its template's `pattern`, else its id. */
export interface UnitSymbol {
  /** Absent when another unit defines it. */
  fingerprint?: string;
  /** The key under which other units know it. */
  linkName?: string;
  uses: string[];
  /** Of a function: the preprocessed tokens of its body, and the line of each. */
  body?: { text: string[]; line: number[] };
  /** Of a function: what else its fingerprint covers, bar its types and the names of its parameters. */
  besidesBody?: string;
}

export type Access = 'public' | 'protected' | 'private';

export interface Callable {
  /** In C the name. In C++ the qualified name and resolved parameter types: `geo::Box::scale(double) const`. */
  id: string;
  kind: 'function' | 'method' | 'constructor';
  /** As a call writes it: `push`, `operator+=`, `operator bool`. A constructor has its class's simple name. */
  name: string;
  /** Anonymous namespaces are left out. An instance of a class template is named: `Stack<int>::push`. */
  qualifiedName: string;
  /** For people: `bool stack_pop(Stack* stack, int* top)`. */
  signature: string;
  /** The key in `Unit.records` of a method's or constructor's class. */
  owner?: string;
  parameters: Parameter[];
  returns: Type;
  variadic: boolean;
  /** The strictest of its own access and that of the classes around it. */
  access: Access;
  /** `static` at file level, or in an anonymous namespace. */
  internal: boolean;
  static?: boolean;
  const?: boolean;
  refQualifier?: '&' | '&&';
  noexcept?: boolean;
  virtual?: boolean;
  pure?: boolean;
  deleted?: boolean;
  /** Declared only inside a class, as a friend, so that only an unqualified call finds it. */
  hiddenFriend?: boolean;
  /** The first project header that declares or defines it. */
  header?: string;
  /** Absent when the body is in another unit, and for `= default`. */
  definition?: Definition;
  /** Set on an instance of a function template or a member of an instance of a class template. */
  template?: {
    /** Shared by all instances of one definition, which the report lists once. */
    pattern: string;
    /** The function's own template arguments, to be written in the call. */
    arguments: string[];
    /** A default of ours, not a type that the project or its configuration names. */
    guessed: boolean;
    /** It is a constructor that accepts any one argument, as `template <class T> C(T&&)` does. */
    forwards?: boolean;
  };
  /** Why no call can be written, such as a template with no usable arguments. */
  unusable?: Pick<Skip, 'reason' | 'detail'>;
  /** The text after each `@askeleton` in the comments before it. */
  annotations: string[];
}

export interface Parameter {
  /** The definition's name for it, else the declaration's, else `arg<n>`. */
  name: string;
  /** Arrays keep their declared type and do not decay. */
  type: Type;
  hasDefault: boolean;
}

export interface Definition {
  file: string;
  line: number;
  column: number;
  endLine: number;
  /** A hash of its preprocessed tokens, indifferent to comments, formatting and position. */
  fingerprint: string;
  facts: BodyFacts;
}

/** What a body shows without being run. */
export interface BodyFacts {
  /** The ids of the unit's callables that it may call or takes the address of. */
  calls: string[];
  /** The other functions that it calls, by simple name, and `new`, `new[]`, `delete`, `delete[]`, `throw`. */
  externalCalls: string[];
  /** It calls something that is named like an allocator, perhaps through a pointer. */
  allocates?: boolean;
  /** Keys in `Unit.globals`. */
  reads: string[];
  writes: string[];
  /** The variables that it names and that code gives their value before `main`, private ones too. */
  initialisedAtStart?: string[];
  /** The environment variables that it reads by name, itself or through a helper that takes the name. */
  environment?: string[];
  /** It assigns something other than 0 to `errno`. */
  setsErrno?: boolean;
  /** Its string literals, a byte per character. */
  strings: string[];
  /** Its number and character literals and the constants that it names. */
  numbers: (bigint | number)[];
  /** One for each parameter. */
  parameters: ParameterUse[];
}

export interface ParameterUse {
  /** Candidates from comparisons, `switch` labels, divisions and the default argument, best first. */
  rules: RuleValue[];
  nullChecked: boolean;
  /** Only ever assigned through (`*p = …`, `p->x = …`, `r = …`) or tested for null. */
  writtenOnly: boolean;
  /** Subscripted, stepped or offset, or handed to a function that treats it so. */
  indexed: boolean;
  /** The parameter that bounds its index or goes with it to `memcpy` and the like. */
  boundedBy?: number;
  /** Used as a subscript, a pointer offset or a shift count. */
  isIndex: boolean;
  /** The whole right side of a `/` or `%`. */
  isDivisor: boolean;
  /** A number that is cast to a pointer. */
  isAddress?: boolean;
  /** What a `void *` is cast or assigned to. */
  castTo?: Type;
}

export interface RuleValue {
  /** The members that lead to the compared value: `['size', 'width']` for `box->size.width`. Empty for the parameter. */
  path: string[];
  value: bigint | number | string;
  /** The value is the length of a string or container: `s.size() > 3`, `strlen(s) == 8`. */
  isLength?: boolean;
}

export interface RecordType {
  /** As a test writes it: `geo::Box`, `Stack<int>`; in C `struct node`, or the typedef of a struct with no tag. */
  name: string;
  keyword: 'struct' | 'class' | 'union';
  /** The project file that defines it. Absent when the unit only declares it. */
  file?: string;
  access: Access;
  /** It has no name that a test could write; `name` is made up. */
  anonymous?: boolean;
  packed?: boolean;
  /** In bytes, where C source asks for an alignment. */
  alignment?: number;
  /** C's bit-fields that have no name. `before` is the index of the field that follows. */
  padding?: { before: number; type: Type; bits: number }[];
  /** The members of an anonymous struct or union stand in one field whose name is empty. */
  fields: Field[];
  /** Direct public bases. */
  bases: Type[];
  /** The compiler's answers. Absent when it is incomplete or cannot be named. */
  traits?: RecordTraits;
}

export interface Field {
  name: string;
  type: Type;
  access: Access;
  bits?: number;
  /** In bytes, where C source asks for an alignment. */
  alignment?: number;
  hasInitializer: boolean;
}

export interface RecordTraits {
  size: number;
  abstract: boolean;
  polymorphic: boolean;
  aggregate: boolean;
  final: boolean;
  defaultConstructible: boolean;
  copyable: boolean;
  movable: boolean;
  destructible: boolean;
  /** Neither copying nor destroying it runs any code, so it owns nothing. */
  triviallyCopyable?: boolean;
}

export interface EnumType {
  /** As a test writes it: `geo::Color`; in C `enum color`, or the typedef of an enum with no tag. */
  name: string;
  file: string;
  access: Access;
  anonymous?: boolean;
  scoped: boolean;
  /** Any value of the underlying type is valid: it is scoped, or names that type. */
  fixed: boolean;
  /** Where the source names it, as in `enum level : uint8_t`, or narrows it by `packed`. */
  underlying?: Type;
  enumerators: { name: string; qualifiedName: string; value: bigint }[];
}

export interface Alias {
  name: string;
  file: string;
  type: Type;
}

/** A variable at file or namespace level, or a public static member. */
export interface Global {
  name: string;
  type: Type;
  internal: boolean;
  /** Another file defines it. */
  isForeign?: boolean;
  threadLocal?: boolean;
  header?: string;
}

/** Only its own file can call it. A `static` function in a header is there for every file that includes it. */
export const isFileLocal = (callable: Callable | undefined): boolean =>
  !!callable?.internal && !callable.header;
