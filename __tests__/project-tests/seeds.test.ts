import { describe, expect, it } from 'vitest';
import { Translator } from '../../src/lib/project-tests/seeds/programs.js';
import { readScript } from '../../src/lib/project-tests/seeds/script.js';
import { composer, plan, show } from '../explore/support.js';

/** The programs that the text gives for one operation. */
function seedsIn(source: string, id: string) {
  const translator = new Translator(composer, [...plan.operations.values()]);
  return readScript(source)
    .sequences.flatMap((calls) => translator.programsOf(calls, (operation) => operation.id === id))
    .map(show);
}

describe('seeds from the text of a test', () => {
  it('follows an object through the calls that change it, and no other', () => {
    const source = `TEST(Cart, Totals) {
      cart *mine = cart_create_sized(0x40u), *other = cart_new();
      cart_add(mine, -7); // cart_add(mine, 1);
      cart_add(other, 8);
      EXPECT_EQ(1, cart_total((const cart *)mine));
      cart_free(mine);
    }`;
    expect(seedsIn(source, 'cart_total')).toEqual([
      'cart_create_sized(64); cart_add(@0, -7); cart_total(@0)',
    ]);
  });

  it('follows literals through variables, macros and helpers', () => {
    const source = `#define GREETING "hello, " \\
      "world"
      static int like(const char *text) { return same(text, GREETING); }
      int main(void) { const char word[] = "a\\tb"; return like(word); }`;
    expect(seedsIn(source, 'same')).toContain('same(a\tb, hello, world)');
  });

  it('runs the set-up function first, and makes an object that comes from elsewhere', () => {
    const withSetUp =
      'void setUp(void) { shared = cart_create_sized(9); } void test_it(void) { cart_add(shared, 2); }';
    expect(seedsIn(withSetUp, 'cart_add')).toEqual(['cart_create_sized(9); cart_add(@0, 2)']);
    const unknown = 'void test_it(void) { cart *c = load("x"); cart_add(c, 5); cart_total(c); }';
    expect(seedsIn(unknown, 'cart_total')).toEqual(['cart_new(); cart_add(@0, 5); cart_total(@0)']);
  });

  it('reads methods and declarations of objects', () => {
    const [calls] = readScript('void f() { ns::Parser p("a"); p.Root()->Set(1); }').sequences;
    expect(calls).toMatchObject([
      { name: 'Parser', args: [{ text: 'a' }] },
      { name: 'Root', receiver: { name: 'Parser' } },
      { name: 'Set', receiver: { name: 'Root' } },
    ]);
  });

  it('keeps the literals of a table, and survives text that is no C', () => {
    expect(readScript('const char *rows[] = {"a" "b", R"(c")"};').texts).toEqual(['ab', 'c"']);
    expect(readScript('} ) void f( { = ( , [ return "').sequences).toEqual([]);
  });
});
