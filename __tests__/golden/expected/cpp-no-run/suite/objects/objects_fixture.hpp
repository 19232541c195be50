// What the tests of objects.cpp need. askeleton regenerates this file.
#ifndef ASKELETON_OBJECTS_FIXTURE
#define ASKELETON_OBJECTS_FIXTURE

#include <memory>
#include <string>
#include <utility>

#include "askeleton_test.hpp"

#include "objects.hpp"

struct StubClock : Clock {
  template <class... Arguments>
  explicit StubClock(Arguments&&... arguments) : Clock(std::forward<Arguments>(arguments)...) {}

  int hour() const override {
    calls += calls.empty() ? "hour" : " hour";
    return hour_result;
  }

  mutable std::string calls;
  mutable int hour_result{};
};

#endif
