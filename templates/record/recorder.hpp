// What the generated wrappers are made of.
#ifndef ASKELETON_RECORDER_HPP
#define ASKELETON_RECORDER_HPP

#include <cerrno>
#include <type_traits>

#include "askeleton_values.hpp"
#include "recorder.h"

namespace askeleton::recorder {

template <class T>
constexpr bool travels_by_address() {
  if constexpr (std::is_class_v<T>) {
    constexpr bool copies = std::is_copy_constructible_v<T>, moves = std::is_move_constructible_v<T>;
    return !std::is_trivially_destructible_v<T> || !(copies || moves) ||
           (copies && !std::is_trivially_copy_constructible_v<T>) ||
           (moves && !std::is_trivially_move_constructible_v<T>);
  }
  return false;
}

// A parameter as the ABI passes it, so that a wrapper hands it on without making a copy.
template <class T>
using Passed = std::conditional_t<std::is_reference_v<T> || travels_by_address<T>(), T&, T>;

template <class T>
using Returned = std::conditional_t<std::is_reference_v<T>, std::add_lvalue_reference_t<T>, T>;

// One call of a wrapper. Only an outermost one is logged.
class Call {
 public:
  explicit Call(const void* frame) : is_logged_(askeleton_log_begin(frame)) {}
  Call(const Call&) = delete;
  ~Call() {
    if (is_logged_) askeleton_log_end(!has_returned_);
  }

  bool begins() const { return is_logged_; }
  void goes_on() const { errno = errno_; }
  bool returns() { return has_returned_ = is_logged_; }

 private:
  const int errno_ = errno;
  const bool is_logged_;
  bool has_returned_ = false;
};

// The functions below return whether a case can hold what they were given.

inline bool operation(int index) {
  askeleton_log_operation(index);
  return true;
}

template <class T>
bool value(const char* key, const T& given) {
  expect(key, given);
  return true;
}

// Unlike a result, an input must not be cut short.
template <class T>
bool text(const char* key, const T& given) {
  constexpr detail::Kind kind = detail::kind_of<T>;
  if constexpr (kind == detail::Kind::pointer) {
    if constexpr (sizeof *given == 1) return askeleton_log_string(key, (const char*)given);
  } else if constexpr (kind == detail::Kind::string) {
    if constexpr (sizeof *given.data() == 1)
      return askeleton_log_bytes(key, given.data() ? (const void*)given.data() : "", given.size());
  }
  return value(key, given);
}

template <class T>
bool items(const char* key, const T* data, size_t count) {
  return count <= ASKELETON_LONGEST_INPUT && value(key, view(data, count));
}

template <class Stream>
bool unread_text(const char* key, Stream& stream) {
  auto& buffer = *stream.rdbuf();
  const auto position = buffer.pubseekoff(0, stream.cur, stream.in);
  if (position == decltype(position)(-1)) return false;
  char bytes[ASKELETON_LONGEST_INPUT + 1];
  const auto length = buffer.sgetn(bytes, sizeof bytes);
  buffer.pubseekpos(position, stream.in);
  return askeleton_log_bytes(key, bytes, static_cast<size_t>(length));
}

// Whether an argument is what a default usually is: null, zero or -1.
template <class T>
bool is_blank([[maybe_unused]] const T& given) {
  if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) return given == 0 || given == T(-1);
  else if constexpr (std::is_scalar_v<T>) return given == T{};
  else return false;
}

}  // namespace askeleton::recorder

#endif
