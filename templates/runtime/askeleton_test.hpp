// All that a C++ test file needs. Part of the askeleton runtime.
#ifndef ASKELETON_TEST_HPP
#define ASKELETON_TEST_HPP

#include "askeleton_scenario.hpp"
#include "askeleton_values.hpp"

// Scenarios stand in this namespace, so that these names and no others hide the project's.
namespace askeleton_test {
using askeleton::calls_to;
using askeleton::contents;
using askeleton::expect;
using askeleton::file_contents;
using askeleton::in;
using askeleton::in_buffer;
using askeleton::in_file;
using askeleton::in_path;
using askeleton::out_buffer;
using askeleton::read_into;
using askeleton::snapshot;
using askeleton::view;
}  // namespace askeleton_test

#endif
