// The main of a suite that askeleton wrote with --style plain.
#if __has_include(<catch2/catch_session.hpp>)
#include <catch2/catch_session.hpp>
#else
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>
#endif

#include <cstdlib>

int main(int argc, char** argv) {
  setenv("TZ", "UTC", 1);  // as when the results were recorded
  return Catch::Session().run(argc, argv);
}
