// Reports a thrown exception as a result. Part of the askeleton runtime.
#ifndef ASKELETON_EXCEPTION_HPP
#define ASKELETON_EXCEPTION_HPP

#include <cxxabi.h>
#include <stdlib.h>
#include <string.h>

#include <exception>
#include <typeinfo>

#include "askeleton_values.h"

#ifdef __cpp_exceptions
namespace askeleton {

// Rewrites in place what libstdc++ and libc++ spell differently. No replacement is the longer text.
inline void make_type_name_portable(char* name) {
  static const char* const rewrites[][2] = {
      {"::__1::", "::"},
      {"::__cxx11::", "::"},
      {"::__fs::", "::"},
      {"[abi:cxx11]", ""},
      {"std::_Nested_exception<", "std::nested<"},
      {"std::__nested<", "std::nested<"},
      {"> >", ">>"},
  };
  for (const auto& rewrite : rewrites) {
    const size_t from = strlen(rewrite[0]), to = strlen(rewrite[1]);
    while (char* found = strstr(name, rewrite[0])) {
      memmove(found + to, found + from, strlen(found + from) + 1);
      memcpy(found, rewrite[1], to);
    }
  }
}

inline void observe_exception_message(const char* message) {
  askeleton_sink sink;
  askeleton_sink_at(&sink, "expected.what");
  askeleton_write_string(&sink, message, 1, static_cast<size_t>(-1));
}

// Within a catch (...): observes `expected.throws` and, for a std::exception, `expected.what`.
inline void observe_current_exception() {
  const std::type_info* const type = abi::__cxa_current_exception_type();
  char* const demangled = type ? abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr) : nullptr;
  if (demangled) make_type_name_portable(demangled);
  const char* name = demangled ? demangled : "unknown";
  if (strcmp(name, "std::__ios_failure") == 0) name = "std::ios_base::failure";
  askeleton_observe("expected.throws", name, ASKELETON_TEXT);
  free(demangled);
  try {
    throw;
  } catch (const std::exception& error) {
    observe_exception_message(error.what());
  } catch (...) {
    // Only its type can be told.
  }
}

}  // namespace askeleton
#endif

#endif
