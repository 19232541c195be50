// Runs each case of a .cfg file as the Boost.Test case `<scenario>/<case>`. Part of the askeleton runtime.
#ifndef BOOST_TEST_DYN_LINK
#define BOOST_TEST_DYN_LINK
#endif
#include <boost/test/unit_test.hpp>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

#include "askeleton_run.h"

namespace {

namespace unit_test = boost::unit_test;

const askeleton_test* tests;
size_t count;

void run(const askeleton_test* test) {
  const char* const failure = askeleton_run_test(test);
  BOOST_CHECK_MESSAGE(!failure, (failure ? failure : "passed"));
}

// A failed precondition is what Boost.Test reports as skipped.
boost::test_tools::assertion_result skip(const askeleton_test* test) {
  askeleton_run_test(test);
  boost::test_tools::assertion_result runs(false);
  runs.message() << "case.enabled is false";
  return runs;
}

bool register_tests() {
  std::map<std::string, unit_test::test_suite*> suites;
  for (const askeleton_test* test = tests; test != tests + count; ++test) {
    const size_t line = static_cast<size_t>(test->line);
    unit_test::test_suite*& suite = suites[test->scenario];
    if (!suite) {
      suite = new unit_test::test_suite(test->scenario, test->file, line);
      unit_test::framework::master_test_suite().add(suite);
    }
    unit_test::test_case* const added =
        unit_test::make_test_case([test] { run(test); }, test->name, test->file, line);
    if (!test->enabled) added->add_precondition([test](unit_test::test_unit_id) { return skip(test); });
    suite->add(added);
  }
  return true;
}

}  // namespace

int main(int argc, char** argv) {
  tests = askeleton_load_tests(&count);
  if (count == 0) {
    std::puts("No cases.");  // Boost.Test would call this an error
    return 0;
  }
  setenv("BOOST_TEST_LOG_LEVEL", "test_suite", 0);  // names each case, unless the user says otherwise
  return unit_test::unit_test_main(register_tests, argc, argv);
}
