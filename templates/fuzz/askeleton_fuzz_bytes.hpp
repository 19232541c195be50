// The bytes that libFuzzer hands to a target, and what is made from them. Part of the askeleton runtime.
#ifndef ASKELETON_FUZZ_BYTES_HPP
#define ASKELETON_FUZZ_BYTES_HPP

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

namespace askeleton {

// Any bytes are valid: past their end, everything reads as zero.
class FuzzBytes {
 public:
  FuzzBytes(const uint8_t* data, size_t size) : at_(data), end_(data + size) {}
  FuzzBytes(const FuzzBytes&) = delete;
  FuzzBytes& operator=(const FuzzBytes&) = delete;

  ~FuzzBytes() {
    while (Cleanup* cleanup = cleanups_) {
      cleanups_ = cleanup->earlier;
      cleanup->action(cleanup->subject, cleanup->number);
      free(cleanup);
    }
  }

  uint8_t byte() { return at_ < end_ ? *at_++ : 0; }

  // An odd byte stands before each item of a list, and before the value of an optional.
  bool more() { return byte() & 1; }

  // The lowest byte comes first.
  template <class T>
  T integer() {
    uint8_t bytes[sizeof(T)];
    for (size_t i = 0; i < sizeof(T); i++)
      bytes[__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? i : sizeof(T) - 1 - i] = byte();
    T value;
    memcpy(&value, bytes, sizeof value);
    return value;
  }

  // Text runs to the end of the input, or to a 0xFF and the byte after it. Two 0xFF stand for one.
  // What is returned ends with an added zero.
  char* text(size_t* length) {
    char* start = static_cast<char*>(allocate(static_cast<size_t>(end_ - at_) + 1));
    for (*length = 0; at_ < end_;) {
      const uint8_t next = byte();
      if (next == 0xFF && byte() != 0xFF) break;
      start[(*length)++] = static_cast<char>(next);
    }
    return start;
  }

  // Zeroed memory of exactly this size, so that the sanitizer sees any overrun.
  void* allocate(size_t size) {
    void* block = calloc(size, 1);
    defer([](void* subject, size_t) { free(subject); }, block, 0);
    return block;
  }

  // Calls `action(subject, number)` once the target has returned, last registered first.
  void defer(void (*action)(void*, size_t), void* subject, size_t number) {
    Cleanup* cleanup = static_cast<Cleanup*>(malloc(sizeof(Cleanup)));
    *cleanup = {cleanups_, action, subject, number};
    cleanups_ = cleanup;
  }

 private:
  struct Cleanup {
    Cleanup* earlier;
    void (*action)(void*, size_t);
    void* subject;
    size_t number;
  };

  const uint8_t* at_;
  const uint8_t* end_;
  Cleanup* cleanups_ = nullptr;
};

}  // namespace askeleton

#endif
