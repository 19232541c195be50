// Typed access to the interpreter's objects, for the generated thunks.
#ifndef ASKELETON_THUNK_HPP
#define ASKELETON_THUNK_HPP

#include <type_traits>

#include "askeleton_exception.hpp"
#include "thunk.h"

// The thunks are many and are not under test: instrumenting them would only slow the compiler.
#if defined(__clang__)
#define ASKELETON_THUNK __attribute__((no_sanitize("undefined", "coverage"))) static void
#elif __GNUC__ >= 12
#define ASKELETON_THUNK __attribute__((no_sanitize("undefined"), no_sanitize_coverage)) static void
#else
#define ASKELETON_THUNK static void
#endif

namespace askeleton {

template <class Object>
void* move_to_heap(void* address) {
  return new Object(static_cast<Object&&>(*static_cast<Object*>(address)));
}

// A base that is ambiguous or not public is no kind of the object.
template <class From, class To>
void* upcast(void* address) {
  if constexpr (std::is_convertible_v<From*, To*>) return static_cast<To*>(static_cast<From*>(address));
  return address;
}

}  // namespace askeleton

extern "C" int askeleton_invoke(askeleton_thunk thunk) {
#ifdef __cpp_exceptions
  try {
    thunk();
  } catch (...) {
    askeleton_call_ends();
    askeleton::observe_current_exception();
    return 0;
  }
#else
  thunk();
#endif
  return 1;
}

#endif
