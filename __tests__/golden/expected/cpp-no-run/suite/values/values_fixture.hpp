// What the tests of values.cpp need. askeleton regenerates this file.
#ifndef ASKELETON_VALUES_FIXTURE
#define ASKELETON_VALUES_FIXTURE

#include <array>
#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "askeleton_test.hpp"

// The source is compiled here, since its headers do not declare all that is tested.
#include "values.cpp"

ASKELETON_ENUM(geo::v1::Color) {
  ASKELETON_ENUMERATORS(geo::v1::Color::Red, geo::v1::Color::Green);
}

ASKELETON_STRUCT(geo::v1::Box) {
  ASKELETON_MEMBER(size);
  ASKELETON_MEMBER(colors);
}

ASKELETON_STRUCT(geo::v1::Size) {
  ASKELETON_MEMBER(width);
  ASKELETON_MEMBER(height);
}

#endif
