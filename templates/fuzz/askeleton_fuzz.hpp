// All that a fuzz target needs. Part of the askeleton runtime.
// Include it before the project's headers, whose macros might otherwise change it.
#ifndef ASKELETON_FUZZ_HPP
#define ASKELETON_FUZZ_HPP

#include "askeleton_fuzz_fill.hpp"

extern "C" {
// Each makes a file with this content. The first returns its name, which the caller frees.
char* askeleton_fuzz_path(const char* content, size_t length);
FILE* askeleton_fuzz_stream(const char* content, size_t length);
// Closes a stream, unless the code under test has done so.
void askeleton_fuzz_close(void* stream, size_t descriptor);
__attribute__((weak)) void __lsan_ignore_object(const void* block);
}

namespace askeleton {

// Hands out a target's arguments. What they point to lives until the target has returned.
class FuzzInput {
 public:
  FuzzInput(const uint8_t* data, size_t size) : bytes_(data, size) {}

  template <class T>
  T take() {
    T value = detail::blank<T>();
    detail::fill(bytes_, value);
    return value;
  }

  template <class T>
  void take_into(T& array) {
    detail::fill(bytes_, array);
  }

  // Both ends are included.
  template <class T>
  T between(uint16_t least, uint16_t most) {
    const int number = bytes_.integer<uint16_t>();
    return static_cast<T>(number >= least && number <= most ? number : least + number % (most - least + 1));
  }

  template <class T>
  Buffer<T> buffer() {
    return detail::fill_buffer<T>(bytes_, std::is_const_v<T> && detail::ends_with_zero<T>);
  }

  // For a buffer that shares its length with another.
  template <class T>
  Buffer<T> buffer(size_t count) {
    const Buffer<T> elements = room<T>(count);
    for (size_t i = 0; i < count; i++) detail::fill(bytes_, detail::writable(elements.data()[i]));
    return elements;
  }

  // Zeroed elements for the code under test to write.
  template <class T>
  Buffer<T> room(size_t count) {
    return {detail::blank_elements<std::remove_cv_t<T>>(bytes_, count), count};
  }

  FILE* file() {
    size_t length;
    const char* content = bytes_.text(&length);
    FILE* stream = askeleton_fuzz_stream(content, length);
    bytes_.defer(askeleton_fuzz_close, stream, static_cast<size_t>(fileno(stream)));
    return stream;
  }

  // The bytes become the file's content, never its name.
  const char* path() {
    size_t length;
    const char* content = bytes_.text(&length);
    char* name = askeleton_fuzz_path(content, length);
    const auto discard = [](void* subject, size_t) {
      remove(static_cast<char*>(subject));
      free(subject);
    };
    bytes_.defer(discard, name, 0);
    return name;
  }

 private:
  FuzzBytes bytes_;
};

// Runs its action when the scope ends, whether by a return or by an exception.
template <class Action>
class AtExit {
 public:
  explicit AtExit(Action action) : action_(action) {}
  AtExit(const AtExit&) = delete;
  AtExit& operator=(const AtExit&) = delete;
  ~AtExit() { action_(); }

 private:
  Action action_;
};

// Stops an optimizer from dropping a call whose result nothing uses.
template <class T>
void use_result(const T& result) {
  __asm__ volatile("" : : "r"(__builtin_addressof(result)) : "memory");
}

// For a result that no case releases: should it be the caller's after all, its leak is no finding.
inline void may_leak(const void* result) {
  if (result && __lsan_ignore_object) __lsan_ignore_object(result);
}

inline int run_fuzz_target(void (*target)(FuzzInput&), const uint8_t* data, size_t size) {
  FuzzInput input(data, size);
  try {
    target(input);
  } catch (...) {
    // An exception is how the code refuses an input, and no finding.
  }
  return 0;
}

}  // namespace askeleton

#endif
