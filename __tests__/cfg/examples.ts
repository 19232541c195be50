// The examples that both readers of .cfg files are held to.

export const CLEAN = `//// a banner
# a comment
price_1:
{
\tlabel="café; 5 €";#std::string
\tbox.0=12;#int
\tnames={"a;b",("c\\";",2)};
\tsize=5" nails;
\tempty=;

\texpected=24;#int
};

price_2:
{
\tcase.enabled=false;
\tcase.driver=tools/demo.c;
\texpected={name: "a;b,", next: {name: "("}};
};
`;

export const CLEAN_CASES = [
  {
    name: 'price_1',
    line: 3,
    enabled: true,
    entries: [
      ['label', '"café; 5 €"'],
      ['box.0', '12'],
      ['names', '{"a;b",("c\\";",2)}'],
      ['size', '5" nails'],
      ['empty', ''],
      ['expected', '24'],
    ],
  },
  {
    name: 'price_2',
    line: 14,
    enabled: false,
    entries: [
      ['case.enabled', 'false'],
      ['case.driver', 'tools/demo.c'],
      ['expected', '{name: "a;b,", next: {name: "("}}'],
    ],
  },
];

/** The ways in which an editor may save a text without changing what it says. */
export const SAVINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'spaces for tabs': (text) => Buffer.from(text.replaceAll('\t', '    ')),
  'spaces around =': (text) => Buffer.from(text.replaceAll('=', ' = ').replaceAll(';#', ' ; # ')),
  'trailing blanks': (text) => Buffer.from(text.replaceAll('\n', ' \t\n')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

const inCase = (lines: string) => `a_1:\n{\n${lines}\n};\n`;

export const BAD: [fault: string, content: string | Buffer, line: number, message: string][] = [
  ['no semicolon', inCase('x=1'), 3, "does not end with ';'"],
  ['an open quote', inCase('x="a;'), 3, 'no closing quote'],
  ['a backslash before the line end', inCase('x="a\\'), 3, 'no closing quote'],
  ['an unquoted semicolon', inCase('x=a;b;'), 3, "text after the ';'"],
  ['no equals sign', inCase('x 1;'), 3, 'expected one of'],
  ['a duplicate key', inCase('x=1;\nx=2;'), 4, "duplicate key 'x': it is also on line 3"],
  ['a duplicate case', inCase('') + inCase(''), 5, "duplicate case 'a_1': it is also on line 1"],
  ['a conflict marker', inCase('<<<<<<< HEAD'), 3, 'merge conflict'],
  ['a conflict marker between cases', `${inCase('')}=======\n`, 5, 'merge conflict'],
  ['a misspelt case key', inCase('case.enabeld=false;'), 3, 'none of case.name'],
  ['a switch that is neither on nor off', inCase('case.enabled=no;'), 3, 'true or false'],
  ['no opening brace', 'a_1:\nx=1;\n};\n', 2, "expected '{'"],
  ['no closing brace', `a_0:\n{\n${inCase('')}`, 1, "'a_0' does not end"],
  ['a file cut short', '\na_1:\n{\nx=1;', 2, "'a_1' does not end"],
  ['a key outside any case', '# note\nx=1;\n', 2, "a case's name"],
  ['a NUL byte', inCase('x=\0;'), 3, 'NUL'],
  [
    'Latin-1 pasted into UTF-8',
    Buffer.from(inCase('x=caf\xc3\xa9;\r\ny=caf\xe9;'), 'latin1'),
    4,
    'not UTF-8',
  ],
  ['a file beyond the limit', Buffer.alloc(2 ** 25 + 1, '#'), 1, 'larger than 32 MiB'],
  ['half a UTF-16 unit', Buffer.from([0xff, 0xfe, 0x61]), 1, 'UTF-16'],
  ['half a surrogate pair', Buffer.from('\ufeff#\ud800', 'utf16le'), 1, 'UTF-16'],
];
