// A small library, planned once, and an explorer that runs a model of it in place of compiled code.
import { Mode, type Explorer, type RunOptions } from '../../src/lib/explore/explorer/explorer.js';
import { killedRun, type Run } from '../../src/lib/explore/explorer/run.js';
import { CodeMap } from '../../src/lib/explore/search/code-map.js';
import { Composer } from '../../src/lib/explore/search/composer.js';
import { withValue } from '../../src/lib/explore/search/programs.js';
import { seedsFor } from '../../src/lib/explore/search/seeds.js';
import type { Operation } from '../../src/lib/model/operation.js';
import type { Binding, Program } from '../../src/lib/model/scenario.js';
import type { Value } from '../../src/lib/model/shape.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { planOf } from '../plan/support.js';
import { makeTree } from '../support/files.js';

const FILE = 'shop.c';
const SOURCE = `int cost(int weight, int zone) {
  if (weight > 20)
    return 7;
  return 5;
}
int unlock(int code) {
  if (code * 3 == 7)
    return 1;
  return 0;
}
#include <stdlib.h>
typedef struct cart cart;
struct cart { int count; int *items; };
cart *cart_new(void) { return calloc(1, sizeof(cart)); }
cart *cart_create_sized(int room) { cart *self = cart_new(); self->items = malloc(room); return self; }
void cart_add(cart *self, int item) { self->items[self->count++] = item; }
int cart_total(const cart *self) { return self ? self->count : 0; }
int cart_equal(const cart *self, const cart *other) { return self->count == other->count; }
void cart_free(cart *self) { free(self); }
int rate;
void set_rate(int percent) { rate = percent; }
int same(const char *left, const char *right) { return left && *left == *right; }
int divide(int dividend, int divisor) { return dividend / divisor; }
int pick(int index) { static const int prices[4] = {1, 2, 3, 4}; return prices[index]; }
int pick_checked(int index) { static const int prices[4] = {1, 2, 3, 4}; return index > 4 ? 0 : prices[index]; }
static int hidden(int number) { return number; }
// @askeleton range percent 10..90
int discount(int percent) { return hidden(percent); }
`;

const root = makeTree({ [FILE]: SOURCE });
export const plan = await planOf({ [FILE]: SOURCE });
export const composer = new Composer(plan, () => true, {});
export const options = settingsFromFlags([], root, root).options.cases;

export const operation = (id: string): Operation => plan.operations.get(id)!;
export const seedsOf = (id: string, overrides = {}) =>
  seedsFor(operation(id), composer, { ...options, ...overrides }, {});

/** An operation's id and its arguments: a slot as a number, a value, or null for a null pointer. */
type CallSpec = [string, ...(number | bigint | string | null)[]];

/** The last call is the one under test. */
export function programOf(...calls: CallSpec[]): Program {
  return calls.reduce<Program>((steps, [id, ...args], step) => {
    const given = new Map<number, Binding>();
    args.forEach(
      (arg, index) => (arg === null || typeof arg === 'number') && given.set(index, arg ?? 'null'),
    );
    const role = step === calls.length - 1 ? 'test' : 'setup';
    return args.reduce<Program>(
      (program, arg, index) => (given.has(index) ? program : withValue(program, step, index, arg as Value)),
      composer.append(steps, operation(id), role, { given })!,
    );
  }, []);
}

/** `cart_new(); cart_add(@0, 3)` */
export const show = (program: Program | undefined) =>
  program
    ?.map(({ operation: { id }, bindings, values }) => {
      const args = bindings.flatMap((binding, index) => {
        if (binding === 'own') return values[index] === undefined ? [] : [String(values[index])];
        return binding === 'unset' ? [] : [typeof binding === 'number' ? `@${binding}` : binding];
      });
      return `${id}(${args.join(', ')})`;
    })
    .join('; ');

export const idsOf = (program: Program) => program.map((call) => call.operation.id);
export const runOf = (fields: Partial<Run> = {}): Run => ({ ...killedRun(), outcome: 'ok', ...fields });

/** The feature of running a line. The model gives each line's block the line's number as its address. */
export const edge = (line: number) => line * 2 ** 24;

const LINES = [2, 3, 4, 7, 8, 9];
const sites = new Map(LINES.map((line) => [line, { file: FILE, line }]));
const built = { operations: [operation('cost'), operation('unlock')], blocks: LINES, sites };
export const map = new CodeMap(plan.unit, built as unknown as Explorer['program'], root);
export const files = new Set([FILE]);

/** What `cost` and `unlock` do. No input reaches line 8, and a negative zone crashes. */
export function runModel(program: Program): Run {
  const { operation: called, values } = program.at(-1)!;
  const [first = 0n, zone = 0n] = values as bigint[];
  if (zone < 0n) return runOf({ outcome: 'crash', detail: 'invalid-address' });
  const [lines, result] = called.id === 'unlock' ? [[7, 9], 0] : first > 20n ? [[2, 3], 7] : [[2, 4], 5];
  return runOf({ features: lines.map(edge), observations: [{ step: 0, key: 'r', text: `${result}` }] });
}

export function explorerOf(model = runModel) {
  const ran: Program[] = [];
  const seen = new Set<number>();
  const runOne = (program: Program, { required = [], mode = 0 }: RunOptions = {}): Run => {
    ran.push(program);
    const run = model(program);
    if (run.outcome !== 'ok') return run;
    if (!required.every((feature) => run.features?.includes(feature))) return runOf({ outcome: 'lacking' });
    if (!(mode & Mode.onlyIfNew)) return run;
    const before = seen.size;
    run.features?.forEach((feature) => seen.add(feature));
    return seen.size > before ? run : { ...run, features: undefined };
  };
  const explorer = {
    program: built,
    run: async (programs: Program[], how?: RunOptions) => programs.map((program) => runOne(program, how)),
    runOne: async (program: Program, how?: RunOptions) => runOne(program, how),
  };
  return { explorer: explorer as unknown as Explorer, ran };
}
