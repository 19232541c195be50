import { beforeAll, describe, expect, it } from 'vitest';
import type { Operation, Plan } from '../../src/lib/model/operation.js';
import { constrained, hasDoubt, inputKeyOf, parametersOf, roleOf } from '../../src/lib/roles/index.js';
import { planOf } from './support.js';

const SOURCE = `
#include <stddef.h>
#include <stdio.h>
int level;
int scaled(int x) { return x * level; }
int first_byte(FILE *in) { return fgetc(in); }
int exists(const char *path) { return fopen(path, "r") != NULL; }
int depth(const char *path) { return path[0] == '/'; }
int dot(const int *left, const int *right, size_t n) { int s = 0; for (size_t i = 0; i < n; i++) s += left[i] * right[i]; return s; }
void label(char *out, size_t size) { snprintf(out, size, "x"); }
void stamp(char *out) { out[0] = 'x'; out[1] = 0; }
`;

describe('roles', () => {
  let plan: Plan;
  const call = (name: string): Operation => [...plan.operations.values()].find((each) => each.name === name)!;
  const rolesOf = (name: string): string[] => call(name).arguments.map(({ role }) => role);

  beforeAll(async () => {
    plan = await planOf({ 'roles.c': SOURCE });
  });

  it('claim a path only where the body opens it', () => {
    expect(['first_byte', 'exists', 'depth'].flatMap(rolesOf)).toEqual(['file', 'path', 'value']);
  });

  it('put ambient state after the parameters', () => {
    expect(rolesOf('scaled')).toEqual(['value', 'global']);
    expect(parametersOf(call('scaled')).map(({ name }) => name)).toEqual(['x']);
  });

  it('give buffers that share a length the length of the one just edited', () => {
    const values = [[1n], [2n, 3n], undefined];
    const edited = (index: number) =>
      constrained({ operation: call('dot'), role: 'test', bindings: [], values }, index).values;
    expect(edited(0)).toEqual([[1n], [2n], undefined]);
    expect(edited(1)).toEqual([[1n, 1n], [2n, 3n], undefined]);
  });

  it('trust an output buffer only if the callee is told its size', () => {
    const about = (operation: Operation) => {
      const buffer = operation.arguments[0]!;
      const objection = roleOf(buffer).fuzzObjection(buffer, { operation, index: 0 });
      return [inputKeyOf(buffer), hasDoubt(operation, 'hasUnstatedRoom'), objection !== undefined];
    };
    expect(about(call('label'))).toEqual(['out_size', false, false]);
    expect(about(call('stamp'))).toEqual(['out', true, true]);
  });
});
