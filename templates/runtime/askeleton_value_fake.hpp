// Hands the arguments of a fake to the C runtime, which notes and fills them. Part of the askeleton runtime.
#ifndef ASKELETON_VALUE_FAKE_HPP
#define ASKELETON_VALUE_FAKE_HPP

#include "askeleton_value_read.hpp"
#include "askeleton_value_write.hpp"

namespace askeleton {
namespace detail {

template <class T>
constexpr bool is_plain_data() {
  if constexpr (kind_of<T> == Kind::described) return std::is_trivial_v<T>;
  else return kind_of<T> == Kind::number || kind_of<T> == Kind::enumeration;
}

template <class T>
using Resize = decltype(std::declval<T&>().resize(0));

// Code to fill a parameter is compiled whether or not it is an output, so only types that are sure to allow it.
template <class T>
constexpr bool is_fillable() {
  if constexpr (kind_of<T> == Kind::described)
    return std::is_trivially_copyable_v<T> && std::is_default_constructible_v<T>;
  else if constexpr (kind_of<T> != Kind::string && kind_of<T> != Kind::container) return is_plain_data<T>();
  else if constexpr (is_fillable<Plain<typename T::value_type>>()) return has<Resize, T>;
  else return false;
}

template <class T>
void write_untyped(Sink* sink, const void* value, const void*) {
  detail::write(*sink, *static_cast<const T*>(value));
}

template <class T>
void read_untyped(const Source* source, void* value, const void*) {
  detail::read(*source, *static_cast<T*>(value));
}

template <class T>
void describe_as(askeleton_fake_argument& argument) {
  argument.size = sizeof(T);
  argument.is_plain = is_plain_data<T>();
  argument.write = write_untyped<T>;
  if constexpr (is_fillable<T>()) argument.read = read_untyped<T>;
}

template <class T>
void describe_pointee(askeleton_fake_argument& argument) {
  argument.is_pointer = 1;
  argument.is_string = std::is_same_v<T, char>;
  if constexpr (is_fillable<T>()) describe_as<T>(argument);
  if constexpr (is_textual<T>) {
    argument.size = unit_of<T>;
    argument.is_plain = 1;
    argument.is_text = unit_of<T> == 1;
  }
}

template <class T>
askeleton_fake_argument fake_argument(const T& value) {
  askeleton_fake_argument argument = {};
  if constexpr (std::is_pointer_v<T>) {
    argument.address = (void*)value;
    describe_pointee<Plain<std::remove_pointer_t<T>>>(argument);
  } else {
    argument.address = (void*)__builtin_addressof(value);
    if constexpr (std::is_integral_v<T>) argument.count = value > T() ? static_cast<size_t>(value) : 0;
    if constexpr (is_observable<Plain<T>>()) describe_as<Plain<T>>(argument);
  }
  return argument;
}

}  // namespace detail
}  // namespace askeleton

#endif
