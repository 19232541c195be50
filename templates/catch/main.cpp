// Runs each case of a .cfg file as a Catch2 test case, tagged `[<scenario>]`. Part of the askeleton runtime.
#if __has_include(<catch2/catch_session.hpp>)
#include <catch2/catch_session.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/catch_version_macros.hpp>
#else
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>
#endif
#include <deque>
#include <iostream>
#include <string>

#include "askeleton_run.h"

namespace {

// Some reporters point the standard streams at buffers of their own. A case must print to the real ones.
class StandardStreams {
 public:
  void swap() {
    out_ = std::cout.rdbuf(out_);
    err_ = std::cerr.rdbuf(err_);
    log_ = std::clog.rdbuf(log_);
  }

 private:
  std::streambuf *out_ = std::cout.rdbuf(), *err_ = std::cerr.rdbuf(), *log_ = std::clog.rdbuf();
} real_streams;

class CaseInvoker : public Catch::ITestInvoker {
 public:
  explicit CaseInvoker(const askeleton_test& test) : test_(test) {}

  void invoke() const override {
    real_streams.swap();
    const char* const failure = askeleton_run_test(&test_);
    real_streams.swap();
    if (failure) {
      FAIL_CHECK(failure);
    } else if (test_.enabled) {
      SUCCEED();
    } else {
#ifdef SKIP  // since Catch2 3.3
      SKIP("case.enabled is false");
#else
      WARN("skipped: case.enabled is false");
#endif
    }
  }

 private:
  const askeleton_test& test_;
};

#if CATCH_VERSION_MAJOR >= 3
using InvokerPointer = Catch::Detail::unique_ptr<Catch::ITestInvoker>;
#else
using InvokerPointer = Catch::ITestInvoker*;
#endif

}  // namespace

int main(int argc, char** argv) {
  size_t count;
  const askeleton_test* const tests = askeleton_load_tests(&count);
  std::deque<std::string> tags;
  for (const askeleton_test* test = tests; test != tests + count; ++test) {
    tags.push_back(std::string("[") + test->scenario + "]");
    const Catch::AutoReg registration(InvokerPointer(new CaseInvoker(*test)),
                                      Catch::SourceLineInfo(test->file, static_cast<size_t>(test->line)),
                                      test->scenario, Catch::NameAndTags{test->name, tags.back()});
  }
  Catch::Session session;
  session.configData().showDurations = Catch::ShowDurations::Always;  // names each case
#if CATCH_VERSION_MAJOR >= 3
  session.configData().allowZeroTests = true;
#endif
  return session.run(argc, argv);
}
