// Runs each case of a .cfg file as the GoogleTest test `<scenario>.<case>`. Part of the askeleton runtime.
#include <gtest/gtest.h>

#include "askeleton_run.h"

namespace {

class CaseTest : public testing::Test {
 public:
  explicit CaseTest(const askeleton_test& test) : test_(test) {}

  void TestBody() override {
    if (const char* const failure = askeleton_run_test(&test_)) ADD_FAILURE_AT(test_.file, test_.line) << failure;
    if (!test_.enabled) GTEST_SKIP() << "case.enabled is false";
  }

 private:
  const askeleton_test& test_;
};

}  // namespace

int main(int argc, char** argv) {
  size_t count;
  const askeleton_test* const tests = askeleton_load_tests(&count);
  testing::InitGoogleTest(&argc, argv);
  for (const askeleton_test* test = tests; test != tests + count; ++test) {
    testing::RegisterTest(test->scenario, test->name, nullptr, nullptr, test->file, test->line,
                          [test] { return new CaseTest(*test); });
  }
  return RUN_ALL_TESTS();
}
