import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { reportSchema } from '../../src/entries/github/result/schema.js';

/** Each field as `items.lines?.total`, and each word that a field may hold as `framework=gtest`. */
function fieldsOfReport() {
  const file = fileURLToPath(new URL('../../src/lib/model/report.ts', import.meta.url));
  const options = { module: ts.ModuleKind.NodeNext, strict: true, lib: ['lib.es5.d.ts'], types: [] };
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
  const walk = (declared: ts.Type, path: string): string[] => {
    const type = declared.getNonNullableType();
    if (checker.isArrayType(type)) return walk(type.getNumberIndexType()!, path);
    if (type.isUnion()) return type.types.flatMap((each) => walk(each, path));
    if (type.isStringLiteral()) return [`${path}=${type.value}`];
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    return type.getProperties().flatMap((field) => {
      const own = `${path}.${field.name}${field.flags & ts.SymbolFlags.Optional ? '?' : ''}`;
      return [own, ...walk(checker.getTypeOfSymbol(field), own)];
    });
  };
  return walk(checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Report')!), '');
}

function fieldsOfSchema(schema: z.core.$ZodType, path = ''): string[] {
  if (schema instanceof z.ZodOptional) return fieldsOfSchema(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return fieldsOfSchema(schema.element, path);
  if (schema instanceof z.ZodEnum) return schema.options.map((word) => `${path}=${word}`);
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries(schema.shape).flatMap(([name, field]) => {
    const own = `${path}.${name}${field instanceof z.ZodOptional ? '?' : ''}`;
    return [own, ...fieldsOfSchema(field, own)];
  });
}

it('carries every field of a report through a result folder, and none that a report lacks', () => {
  // The summary is counted afresh, and any word passes for a skip's reason.
  const compared = (fields: string[]) =>
    fields.filter((field) => !/^\.summary\.|\.reason\?=/.test(field)).sort();
  const wanted = compared(fieldsOfReport());
  expect(wanted).toContain('.items.lines?.total');
  expect(compared(fieldsOfSchema(reportSchema))).toEqual(wanted);
});
