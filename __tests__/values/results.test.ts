import { expect, it } from 'vitest';
import { casesOf, generate, read } from '../pipeline/suite.js';
import { makeTree } from '../support/files.js';

const SOURCE = `#include <compare>
#include <expected>
enum class Cause { Negative, Large };
struct Fault { Cause cause; int given; };
class Gauge {
 public:
  explicit Gauge(int level) : level_(level) {}
  int level() const { return level_; }
 private:
  int level_;
};
std::expected<Gauge, Fault> open_gauge(int level) {
  if (level < 0) return std::unexpected(Fault{Cause::Negative, level});
  return Gauge(level);
}
std::expected<void, Cause> forget(const std::expected<int, Cause>& reading) {
  if (!reading) return std::unexpected(reading.error());
  return {};
}
std::strong_ordering rank(int a, int b) { return a <=> b; }
`;

it('checks what a std::expected and an ordering hold', async () => {
  const root = makeTree({ 'gauge.cpp': SOURCE });
  const report = await generate(root, ['--budget', '50']);
  const cases = (scenario: string) => casesOf(read(root, 'gauge/gauge.cfg'), scenario);

  expect(report.dropped_tests).toEqual([]);
  expect(cases('open_gauge')).toContainEqual({
    level: '-1',
    'expected.has_value': 'false',
    'expected.error.cause': 'Negative',
    'expected.error.given': '-1',
  });
  expect(cases('forget')).toContainEqual({
    'reading.has_value': 'true',
    'reading.value': '3',
    'expected.has_value': 'true',
  });
  expect(new Set(cases('rank').map(({ expected }) => expected))).toEqual(
    new Set(['less', 'equal', 'greater']),
  );
});
