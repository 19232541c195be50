import { beforeAll, describe, expect, it } from 'vitest';
import { analyzeUnit } from '../../src/lib/analyze/analyze.js';
import { Lifetimes } from '../../src/lib/explore/search/lifetimes.js';
import type { Plan } from '../../src/lib/model/operation.js';
import type { Step } from '../../src/lib/model/scenario.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { TypeContext } from '../../src/lib/operations/objects.js';
import { planUnit } from '../../src/lib/operations/plan.js';
import { loadProject } from '../../src/lib/project/load.js';
import { terminalLog } from '../../src/stages/7-report/terminal.js';
import { makeTree } from '../support/files.js';

const SOURCE = `
  typedef struct node node;
  node *node_new(void);
  void node_append(node *parent, node *child);
  node *node_first(node *parent);
  node *node_detach(node *parent);
  void node_free(node *self);
  typedef char *text;
  text text_new(void);
  text text_grow(text self);
  int text_length(const text self);
  void text_free(text self);
  typedef struct { int *items; } list;
  void list_init(list *self);
  int list_size(const list *self);
  int unused(void) { return 0; }`;

describe('misuse that a sanitizer may not see', () => {
  let plan: Plan;

  beforeAll(async () => {
    const root = makeTree({ 'objects.c': SOURCE });
    const { options } = settingsFromFlags([], root, root);
    const project = await loadProject(
      root,
      { ...options, outDir: options.output.outDir },
      terminalLog('quiet', console.error),
    );
    const unit = (await analyzeUnit(project, 'objects.c', options.cases)) as Unit;
    plan = planUnit(new TypeContext(unit, options.cases, options.strategies));
  });

  /** Each call is an operation's id and the steps whose objects it takes. */
  const isSound = (...calls: [string, ...number[]][]) =>
    new Lifetimes(plan).isSound(
      calls.map(([id, ...bindings], index): Step => ({
        operation: plan.operations.get(id)!,
        bindings,
        role: index === calls.length - 1 ? 'test' : 'setup',
      })),
    );

  it('an object goes into one container only, until it is taken out', () => {
    const filled: [string, ...number[]][] = [['node_new'], ['node_new'], ['node_new'], ['node_append', 0, 1]];
    expect(isSound(...filled)).toBe(true);
    expect(isSound(...filled, ['node_append', 2, 1])).toBe(false);
    expect(isSound(...filled, ['node_first', 0], ['node_append', 2, 4])).toBe(false);
    expect(isSound(...filled, ['node_detach', 0], ['node_append', 2, 4])).toBe(true);
  });

  it('no test is prepared by putting an object into itself', () => {
    expect(isSound(['node_new'], ['node_append', 0, 0], ['node_first', 0])).toBe(false);
  });

  it('a released object is not used', () => {
    expect(isSound(['node_new'], ['node_free', 0], ['node_first', 0])).toBe(false);
  });

  it('a handle that a call may have moved is replaced by its result', () => {
    expect(isSound(['text_new'], ['text_grow', 0], ['text_length', 0])).toBe(false);
    expect(isSound(['text_new'], ['text_grow', 0], ['text_length', 1])).toBe(true);
  });

  it('a struct is initialised before anything else uses it', () => {
    expect(isSound(['zeroed list'], ['list_size', 0])).toBe(false);
    expect(isSound(['zeroed list'], ['list_init', 0], ['list_size', 0])).toBe(true);
  });
});
