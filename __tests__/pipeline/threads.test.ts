import { beforeAll, describe, expect, it } from 'vitest';
import { makeTree } from '../support/files.js';
import { casesOf, generate, read } from './suite.js';

const SOURCE = `#include <atomic>
#include <thread>
#include <vector>

class Oven {
 public:
  ~Oven() { cool(); }
  void bake(unsigned char loaves) {
    cool();
    baker_ = std::thread([this, loaves] { baked_ += loaves; });
  }
  void cool() {
    if (baker_.joinable()) baker_.join();
  }
  int baked() const { return baked_; }

 private:
  std::atomic<int> baked_{0};
  std::thread baker_;
};

int shelf_at(const std::vector<int>& shelf, unsigned place) { return place > shelf.size() ? -1 : shelf[place]; }

int rack_at(const std::vector<int>& rack, unsigned place) { return rack[place]; }
`;

describe('C++ that uses the standard library', () => {
  const root = makeTree({ 'oven.cpp': SOURCE });
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generate(root, ['--budget', '30']);
  });

  it('reads an object only after waiting for its thread', () => {
    const cases = casesOf(read(root, 'oven/oven.cfg'), 'Oven_bake');
    expect(cases.map((each) => each['expected.after_cool.baked'])).toContain('3');
    expect(cases.filter((each) => 'expected.baked' in each)).toEqual([]);
  });

  it("finds an index past a vector's end where the check is off by one", () => {
    expect(report.findings.map(({ callable, kind }) => `${callable} ${kind}`)).toEqual([
      'shelf_at out-of-bounds-index',
    ]);
  });
});
