import * as z from 'zod';
import { FRAMEWORK_NAMES } from '../../../lib/model/options.js';
import { UNVERIFIED_REASONS } from '../../../lib/model/report.js';
import type { EditRule } from '../../../lib/model/shape.js';
import type { SkipReason } from '../../../lib/model/skip.js';

const objectId = z.string().regex(/^([\da-f]{40}|[\da-f]{64})$/);
const count = z.int().nonnegative();
const text = z.string();
const ratio = z.object({ covered: count, total: count });
const place = { file: text, line: count };
const callable = { callable: text, ...place };
const caseFailure = z.object({ ...callable, case: text, pinned: z.boolean(), message: text });

// Git and the file systems of its users read more than one spelling as `.git`.
const isSafeName = (name: string): boolean =>
  !/^(\.{0,2}|(\.git|git~\d+)[. ]*(:.*)?)$|[\\\p{C}]/iu.test(name);

const suitePath = text
  .max(1024)
  .refine((path) => path.split('/').every(isSafeName), 'not a path inside the suite');

const wholeNumber = text.regex(/^-?\d{1,40}$/);
const nullable = z.boolean().optional();

/** Deeper rules are dropped, so that reading them cannot exhaust the stack. */
const MAX_RULE_DEPTH = 12;

function editRule(depth = 0): z.ZodType<EditRule> {
  if (depth > MAX_RULE_DEPTH) return z.unknown().transform(() => ({ kind: 'any' as const }));
  const inner = z.lazy(() => editRule(depth + 1));
  return z.discriminatedUnion('kind', [
    z.object({ kind: z.enum(['any', 'bool', 'character', 'stub']) }),
    z.object({ kind: z.literal('integer'), min: wholeNumber, max: wholeNumber }),
    z.object({ kind: z.literal('float'), bits: z.literal([32, 64]) }),
    z.object({ kind: z.literal('enum'), names: z.array(text) }),
    z.object({ kind: z.literal('text'), nullable, maxLength: count.optional() }),
    z.object({ kind: z.literal('list'), of: inner, nullable, length: count.optional() }),
    z.object({ kind: z.literal('group'), of: z.array(inner) }),
    z.object({ kind: z.literal('optional'), of: inner }),
  ]);
}

/** `result.json`. */
export const manifestSchema = z.object({
  format: z.literal(1),
  head: objectId,
  base: objectId.optional(),
  edit_rules: z.array(z.object({ target: text, rules: z.array(z.tuple([text, editRule()])) })).optional(),
  out_dir: text,
  shard: z
    .object({ index: z.int().min(1), count: z.int().min(1).max(256) })
    .refine(({ index, count }) => index <= count)
    .optional(),
  /** No C or C++ changed. There is no report. */
  idle: z.boolean(),
  /** `before` is the blob that the run started from. The new content is under `suite/`. */
  changes: z
    .array(z.object({ path: suitePath, before: objectId.optional(), deleted: z.boolean() }))
    .max(100_000),
});

export type Manifest = z.infer<typeof manifestSchema>;

const item = z.object({
  ...place,
  id: text.optional(),
  kind: z.enum(['function', 'method', 'constructor']),
  name: text,
  qualified_name: text,
  end_line: count,
  column: count,
  target: text,
  is_class: z.boolean(),
  signature: text,
  exported: z.boolean(),
  change: z.enum(['new', 'changed', 'affected', 'unchanged']),
  status: z.enum(['generated', 'skipped']),
  test_cases: count.optional(),
  added_cases: count.optional(),
  smoke_cases: count.optional(),
  holds: z.array(z.object({ case: text, fault: text, faults: count })).optional(),
  reason: z
    .custom<SkipReason>((value) => typeof value === 'string' && /^[a-z_]{1,60}$/.test(value))
    .optional(),
  detail: text.optional(),
  fix: text.optional(),
  reached_through: z.array(text).optional(),
  inputs_compared: count.optional(),
  lines: ratio.optional(),
  branches: ratio.optional(),
});

/** `report.json`. Of its summary, only what cannot be counted again is read. */
export const reportSchema = z.object({
  schema_version: z.literal(1),
  generated_at: z.iso.datetime(),
  profile: z.enum(['random', 'boundary', 'safe', 'stress']),
  coverage_mode: z.enum(['strict', 'balanced', 'aggressive']),
  oracle_mode: z.enum(['explicit', 'mirror', 'property']),
  seed: z.number(),
  rule_data: z.boolean(),
  rule_max_cases: count,
  framework: z.enum(FRAMEWORK_NAMES),
  configuration: text.optional(),
  sources: z.array(text),
  items: z.array(item),
  behavior_changes: z.array(
    z.object({
      ...callable,
      case: text,
      inputs: z.record(text, text),
      setup: z.array(text).optional(),
      observed: text,
      before: text,
      after: text,
      strings: z.array(text).optional(),
      test: z
        .object({
          name: text,
          file: text.optional(),
          line: count.optional(),
          call: text.optional(),
          before: text.optional(),
          after: text.optional(),
        })
        .optional(),
      accepted: z.boolean().optional(),
      pinned: z.boolean(),
    }),
  ),
  verdict: z.enum(['changed', 'unverified', 'same']).optional(),
  unverified: z
    .array(
      z.object({
        ...place,
        end_line: count,
        reason: z.enum(UNVERIFIED_REASONS),
        why: text,
        fix: text.optional(),
      }),
    )
    .optional(),
  edits: z
    .array(z.object({ ...callable, lines: ratio, mutants: ratio, same_object_code: z.boolean().optional() }))
    .optional(),
  findings: z.array(
    z.object({ ...callable, kind: text, call: text, reproducer: text, introduced: z.boolean().optional() }),
  ),
  broken_preconditions: z.array(z.object({ ...callable, kind: text, why: text })),
  failing_tests: z.array(caseFailure),
  dropped_tests: z.array(caseFailure),
  errors: z.array(z.object({ ...place, column: count, message: text })),
  not_built: z
    .array(z.object({ ...place, kind: z.enum(['file', 'branch']), end_line: count, why: text }))
    .optional(),
  faked: z.array(z.object({ name: text, file: text })).optional(),
  removed: z.array(text),
  files: z.array(
    z.object({
      file: text,
      lines: ratio,
      branches: ratio,
      mcdc: ratio.extend({ unpaired: z.array(z.object({ line: count, condition: count })) }).optional(),
      covered_lines: z.array(count),
      uncovered_lines: z.array(count),
      changed_lines: ratio.optional(),
    }),
  ),
  mutation: z
    .object({
      killed: count,
      total: count,
      survivors: z.array(z.object({ ...place, original: text, mutated: text })),
    })
    .optional(),
  warnings: z.array(text),
  summary: z.object({ tests: z.object({ passed: count }) }),
});
