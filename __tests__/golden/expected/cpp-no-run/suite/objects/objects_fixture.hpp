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
    askeleton_stub* const askeleton_called = askeleton::call_fake("Clock.hour()");
    if (askeleton_has_result(askeleton_called))
      return askeleton::fake_result<int>(askeleton_called);
    return hour_result;
  }

  mutable int hour_result{};
};

#endif
