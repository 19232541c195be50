// The main of a suite that askeleton wrote with --style plain.
#ifndef BOOST_TEST_DYN_LINK
#define BOOST_TEST_DYN_LINK
#endif
#include <boost/test/unit_test.hpp>

#include <cstdlib>

int main(int argc, char** argv) {
  setenv("TZ", "UTC", 1);  // as when the results were recorded
  return boost::unit_test::unit_test_main([] { return true; }, argc, argv);
}
