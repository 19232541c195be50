import { describe, expect, it } from 'vitest';
import { makeTree } from '../support/files.js';
import { outcomes, scaffold, valuesOf } from './support.js';

const root = makeTree({
  'calc.c': `
struct inner { int leaf; };
struct middle { int tag; struct inner inner; };
struct outer { int id; struct middle middle; };
int twice(int x) { return x + x; }
int is_code(int code) { return code == 4711 || code == 5813 || code == 6917; }
int leaf_of(struct outer outer) { return outer.middle.inner.leaf; }
void bump(int *counter) { *counter += 1; }
`,
});
const cfgOf = async (only: string, ...args: string[]) =>
  (await scaffold(root, `--only=${only}`, ...args)).cfg;
const xs = async (...args: string[]) => valuesOf(await cfgOf('twice', ...args), 'x').map(Number);

describe('the options that choose values', () => {
  it('--profile sets the fallback value', async () => {
    const second = async (profile: string) => (await xs(`--profile=${profile}`))[1]!;
    const safe = await second('safe');
    expect(safe > 0 && safe < 1000, String(safe)).toBe(true);
    expect(Math.abs(await second('stress'))).toBeGreaterThan(1000);
    expect([-2147483648, -1, 0, 1, 2147483647]).toContain(await second('boundary'));
    expect(await xs('--profile=random')).toEqual(await xs());
  });

  it('--density adds the neighbours of the limits', async () => {
    const [minimal, exhaustive] = [await xs('--density=minimal'), await xs('--density=exhaustive')];
    expect(minimal).toEqual(expect.arrayContaining([0, 2147483647, -2147483648]));
    expect(minimal).not.toContain(2147483646);
    expect(exhaustive).toContain(2147483646);
  });

  it('--seed repeats and varies the data', async () => {
    const seeded = (seed: number) => xs('--density=minimal', `--seed=${seed}`);
    expect(await seeded(7)).toEqual(await seeded(7));
    expect(await seeded(7)).not.toEqual(await seeded(8));
  });

  it('rule data comes from the code, up to --rule-max-cases', async () => {
    const fromRules = async (...args: string[]) =>
      valuesOf(await cfgOf('is_code', '--density=exhaustive', ...args), 'code').filter((value) =>
        /^(471|581|691)\d$/.test(value),
      );
    expect(await fromRules()).toContain('4711');
    expect(await fromRules('--rule-data', '--no-rule-data')).toEqual([]);
    expect(await fromRules('--rule-max-cases=1')).toHaveLength(1);
    expect((await fromRules('--rule-max-cases=9')).length).toBeGreaterThan(3);
  });

  it('--max-cases limits the cases', async () => {
    expect(await xs('--max-cases=2')).toHaveLength(2);
  });

  it('--deep-level limits the nesting', async () => {
    expect(await cfgOf('leaf_of')).toContain('outer.middle.inner.leaf=');
    expect(await cfgOf('leaf_of', '--deep-level=1')).toMatch(/setup zeroed struct outer\n(?![^]*inner.leaf)/);
  });

  it('--coverage-mode strict skips a mutable parameter', async () => {
    expect(outcomes((await scaffold(root)).report).bump).toBe('generated');
    expect(outcomes((await scaffold(root, '--coverage-mode=strict')).report)).toMatchObject({
      bump: 'coverage_policy_mutable_parameter',
      twice: 'generated',
    });
  });

  it.each(['mirror', 'property'])('--oracle-mode %s reaches the fixture', async (mode) => {
    expect((await scaffold(root, `--oracle-mode=${mode}`)).code).toContain(`ASKELETON_ORACLE(${mode})`);
    expect((await scaffold(root)).code).not.toContain('ASKELETON_ORACLE');
  });
});

describe('the strategy files', () => {
  const source = `
struct Size { int width = 12; int height; };
struct Token { int id; };
Token make_token() { return {3}; }
int area(Size size) { return size.width * size.height; }
int id_of(const Token& token) { return token.id; }
int other_id(const Token& token) { return token.id + 1; }
class Door {
 public:
  explicit Door(int width) : width_(width) {}
  int width() const { return width_; }
  int half() const { return width_ / 2; }
 private:
  int width_;
};
class House {
 public:
  explicit House(int rooms) : door_(rooms) {}
  Door& door() { return door_; }
 private:
  Door door_;
};
`;
  const withFile = (name: string, content: object, only: string, more = {}) =>
    scaffold(
      makeTree({ 'home.cpp': source, [`.askeleton/${name}.json`]: JSON.stringify(content), ...more }),
      `--only=${only}`,
    );

  it("type_factories: a factory, a bare expression, and a function's own entry", async () => {
    const types = { Token: { strategy: 'factory', expr: 'make_token()' } };
    const { code } = await withFile(
      'type_factories',
      { types, functions: { other_id: { types: { 'const Token &': 'Token{41}' } } } },
      'id',
    );
    expect(code).toMatch(/SCENARIO\(id_of\)[^}]*make_token\(\)/);
    expect(code).toMatch(/SCENARIO\(other_id\)[^}]*Token\{41\}/);
  });

  it('type_factories: zeroed', async () => {
    const { code, cfg } = await withFile(
      'type_factories',
      { types: { Size: { strategy: 'zeroed' } } },
      'area',
    );
    expect(code).toMatch(/Size( size)?\{\}|memset|zeroed/);
    expect(cfg).not.toContain('size.width');
  });

  it('type_factories: dummy is filled from default_values', async () => {
    const defaults = { '.askeleton/default_values.json': '{"int": "77"}' };
    const { code, cfg } = await withFile(
      'type_factories',
      { types: { Size: { strategy: 'dummy' } } },
      'area',
      defaults,
    );
    expect(code + cfg).toMatch(/height ?= ?77|12, 77/);
  });

  it('default_values gives the plain case its values', async () => {
    const { cfg } = await withFile('default_values', { int: '77' }, 'Door::Door');
    expect(valuesOf(cfg, 'width')[0]).toBe('77');
  });

  it("instance_strategies: the method's entry wins over the type's", async () => {
    const { code } = await withFile(
      'instance_strategies',
      {
        types: { Door: { expr: 'Door(90)', subject: 'value' } },
        functions: { 'Door::half': { instance: { expr: 'new Door(60)', subject: 'pointer' } } },
      },
      'Door::(width|half)',
    );
    expect(code).toMatch(/SCENARIO\(Door_width\)[^}]*Door\(90\)/);
    expect(code).toMatch(/SCENARIO\(Door_half\)[^}]*new Door\(60\)[^}]*->half\(\)/);
  });

  it('instance_strategies: an owner', async () => {
    const Door = {
      owner_type: 'House',
      owner_expr: 'House(5)',
      owner_subject: 'value',
      callable: 'door',
      subject: 'reference',
    };
    const { code } = await withFile('instance_strategies', { types: { Door } }, 'Door::width');
    expect(code).toMatch(/House\(5\)[^]*\.door\(\)[^]*\.width\(\)/);
  });
});
