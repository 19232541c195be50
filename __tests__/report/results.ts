import type { BehaviorChange, Finding, Item, RunResults } from '../../src/lib/model/report.js';

export function item(name: string, fields: Partial<Item> = {}): Item {
  return {
    kind: 'function',
    name,
    qualified_name: name,
    file: 'src/a.c',
    line: 1,
    end_line: 5,
    column: 1,
    target: 'src/a.c',
    is_class: false,
    signature: `int ${name}(int)`,
    exported: true,
    change: 'new',
    status: fields.reason ? 'skipped' : 'generated',
    ...fields,
  };
}

export function results(fields: Partial<RunResults> = {}): RunResults {
  return {
    framework: 'gtest',
    sources: ['src/a.c'],
    items: [],
    behavior_changes: [],
    findings: [],
    broken_preconditions: [],
    failing_tests: [],
    dropped_tests: [],
    errors: [],
    removed: [],
    files: [],
    warnings: [],
    ...fields,
  };
}

export const CHANGE: BehaviorChange = {
  callable: 'shipping_cost',
  file: 'src/a.c',
  line: 7,
  case: 'shipping_cost_1',
  inputs: { weight: '20' },
  observed: 'result',
  before: '5',
  after: '7',
  pinned: false,
};

export const FINDING: Finding = {
  callable: 'mean',
  file: 'src/my #1.c',
  line: 12,
  kind: 'division-by-zero',
  call: 'mean({}, 0)',
  reproducer: 'int main(void) {\n  mean(values, 0);\n}\n',
};

export function coverage(file: string, covered: number[], uncovered: number[]) {
  return {
    file,
    lines: { covered: covered.length, total: covered.length + uncovered.length },
    branches: { covered: 1, total: 2 },
    covered_lines: covered,
    uncovered_lines: uncovered,
  };
}
