import { expect, it } from 'vitest';
import { readStrategies } from '../../src/lib/options/strategies.js';
import { makeTree } from '../support/files.js';

const read = (name: string, text: string) =>
  readStrategies(makeTree({ [`.askeleton/${name}.json`]: text }), '');

it('reads factories under plain type names', () => {
  const file = {
    types: {
      Point: 'origin()',
      'const Point &': 'other()',
      'struct Config *': { strategy: 'zeroed' },
      'const Box<const char *> &': { strategy: 'factory', expr: 'box()' },
    },
    functions: { draw: { types: { 'class Pen': { strategy: 'dummy' } } } },
  };
  expect(read('type_factories', `\ufeff${JSON.stringify(file, null, '\t')}`).factories).toEqual({
    types: {
      Point: { strategy: 'factory', expr: 'origin()' },
      Config: { strategy: 'zeroed' },
      'Box<const char *>': { strategy: 'factory', expr: 'box()' },
    },
    functions: { draw: { Pen: { strategy: 'dummy' } } },
  });
});

it('reads direct and owned instances', () => {
  const owned = { owner_type: 'Doc *', owner_expr: 'open()', owner_subject: 'pointer', callable: 'root' };
  const file = {
    types: { Doc: { expr: 'Doc(1)' } },
    functions: { 'Node::name': { instance: { ...owned, subject: 'reference' } } },
  };
  expect(read('instance_strategies', JSON.stringify(file)).instances).toEqual({
    types: { Doc: { expr: 'Doc(1)', subject: 'value' } },
    functions: {
      'Node::name': {
        ownerType: 'Doc',
        ownerExpr: 'open()',
        ownerSubject: 'pointer',
        callable: 'root',
        subject: 'reference',
      },
    },
  });
});

it('keeps default values exact', () => {
  const text = '{"unsigned long": 18446744073709551615, "bool": true, "char *": "a\\tb", "double": 1.50}';
  expect(read('default_values', text).defaults).toEqual({
    unsigned_long: '18446744073709551615',
    bool: 'true',
    'char_*': 'a\tb',
    double: '1.50',
  });
});

it('falls back to ASKELETON_HOME, file by file', () => {
  const home = makeTree({
    'data/default_values.json': '{"int": "1"}',
    'data/type_factories.json': '{"types": {"T": "make()"}}',
  });
  const { defaults, factories } = readStrategies(
    makeTree({ '.askeleton/default_values.json': '{"int": "2"}' }),
    home,
  );
  expect(defaults).toEqual({ int: '2' });
  expect(Object.keys(factories.types)).toEqual(['T']);
});

it.each([
  ['type_factories', '{\n"type": {}}', /type_factories.json:2: unknown key "type".\nDid you mean "types"/],
  ['type_factories', '{"types": {\n"T": {"strategy": "zero"}}}', /:2: unknown strategy/],
  ['type_factories', '{"types": {\n"T": {"strategy": "factory"}}}', /:2: "expr" is missing/],
  ['type_factories', '{"types": {\n"T": "a()"\n"U": "b()"}}', /:3: not valid JSON/],
  [
    'instance_strategies',
    '{"types": {\n"T": {"owner_type": "U", "callable": "t"}}}',
    /:2: "owner_expr" is missing/,
  ],
  ['instance_strategies', '{"types": {"T": {"expr": "t",\n"subject": "ptr"}}}', /:2: unknown subject/],
  ['default_values', '{\n"int": [1]}', /:2: a default is one value/],
  ['default_values', '{\n"double": 1,5}', /default_values.json:2: /],
])('refuses a %s of %j', (name, text, message) => {
  expect(() => read(name, text)).toThrow(message);
});
