// Declares the scenarios of a C++ test file, whatever the framework. Part of the askeleton runtime.
#ifndef ASKELETON_SCENARIO_HPP
#define ASKELETON_SCENARIO_HPP

#include "askeleton_exception.hpp"
#include "askeleton_scenario.h"

#ifdef __cpp_exceptions
#define ASKELETON_RUN_CATCHING(call) \
  try {                              \
    call;                            \
  } catch (...) {                    \
    askeleton::observe_current_exception(); \
  }
#else
#define ASKELETON_RUN_CATCHING(call) call;
#endif

// TEST_SCENARIO(name) { ... } runs once for each case `name` or `name_*` of the .cfg file.
// The body is in namespace askeleton_test, so `in` and `expect` hide any globals of those names.
#define TEST_SCENARIO(name)                                                                    \
  namespace askeleton_test {                                                                   \
  static void askeleton_scenario_##name();                                                     \
  __attribute__((constructor)) static void askeleton_register_##name() {                       \
    askeleton_add_scenario(#name, [] { ASKELETON_RUN_CATCHING(askeleton_scenario_##name()) }); \
  }                                                                                            \
  }                                                                                            \
  void askeleton_test::askeleton_scenario_##name()

#endif
