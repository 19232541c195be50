// What a test uses to read its case and to check its results. Part of the askeleton runtime.
// Include it before the project's headers, whose macros might otherwise change it.
#ifndef ASKELETON_VALUES_HPP
#define ASKELETON_VALUES_HPP

#include "askeleton_value_snapshot.hpp"
#include "askeleton_value_stub.hpp"

namespace askeleton {

// The value that the case holds under `key`. What it points to lives until the case ends.
template <class T>
std::decay_t<T> in(const char* key) {
  return detail::read_new<std::decay_t<T>>(askeleton_source_at(key));
}

// For an array, or a struct that cannot be returned. Members that a case does not hold keep their values.
template <class T>
void read_into(const char* key, T& variable) {
  detail::read(askeleton_source_at(key), detail::writable(variable));
}

template <class T>
Buffer<T> in_buffer(const char* key) {
  return detail::read_buffer<T>(askeleton_source_at(key), std::is_const_v<T> && detail::ends_with_zero<T>);
}

// Zeroed elements for the code under test to write.
template <class T>
Buffer<T> out_buffer(size_t count) {
  return {detail::make_elements<std::remove_cv_t<T>>(count), count};
}

// Memory to observe. A negative count is none.
template <class T, class Count>
Buffer<T> view(T* data, Count count) {
  return {data, detail::length_of(data, count)};
}

// An open file with the text that the case holds. The code under test may close it.
inline FILE* in_file(const char* key) { return askeleton_in_file(key); }

// The name of a file with the text that the case holds, or for `nullptr` of no file.
inline const char* in_path(const char* key) { return askeleton_in_path(key); }

inline Buffer<const char> contents(FILE* stream) {
  size_t length;
  const char* text = askeleton_stream_contents(stream, &length);
  return {text, length};
}

inline Buffer<const char> file_contents(const char* path) {
  size_t length;
  const char* text = askeleton_file_contents(path, &length);
  return {text, length};
}

// The arguments of each call that a stub has received.
template <class Callback>
detail::Calls calls_to(const Callback& callback) {
  if constexpr (std::is_pointer_v<Callback>)
    return {askeleton_stub_for(reinterpret_cast<detail::AnyFunction>(callback))};
  else return {detail::StubOf<Callback>::find(callback)};
}

// Tells the stub behind a callback what its signature is: see askeleton_fakes.h.
template <class Callback>
void describe_fake(const Callback& callback, const char* signature) {
  if (callback) askeleton_describe_stub(const_cast<askeleton_stub*>(calls_to(callback).stub), signature);
}

// The body of a fake function or method: it notes the call and fills its outputs, and then gives its result.
template <class... Argument>
askeleton_stub* call_fake(const char* signature, const Argument&... arguments) {
  const askeleton_fake_argument passed[] = {detail::fake_argument(arguments)..., {}};
  return askeleton_call_fake(signature, passed, sizeof...(Argument));
}

template <class Result>
Result fake_result(askeleton_stub* fake) {
  return detail::next_result<Result>(fake);
}

// A struct and those that it points to, to be observed as one line.
template <class T>
auto snapshot(const T& subject) {
  if constexpr (std::is_pointer_v<T>) return detail::Snapshot<std::remove_pointer_t<T>>{subject};
  else if constexpr (detail::kind_of<T> == detail::Kind::smart_pointer) return snapshot(subject.get());
  else return detail::Snapshot<T>{__builtin_addressof(subject)};
}

// Checks a result against `key`, or each of its members against `key.member`.
template <class T>
void expect(const char* key, const T& value) {
  askeleton_sink sink;
  askeleton_sink_at(&sink, key);
  detail::write(sink, value);
}

}  // namespace askeleton

// The macros below expand after the project's headers, so every name in them carries the prefix.
inline constexpr askeleton::detail::UseTag<askeleton::detail::as_any> askeleton_as_any{};
inline constexpr askeleton::detail::UseTag<askeleton::detail::as_input> askeleton_as_input{};
inline constexpr askeleton::detail::UseTag<askeleton::detail::as_output> askeleton_as_output{};
inline constexpr askeleton::detail::UseTag<askeleton::detail::as_union> askeleton_as_union{};

// A fixture describes the project's types at global scope, after the project's headers:
//
//   ASKELETON_ENUM(geo::Color) {
//     ASKELETON_ENUMERATORS(geo::Color::Red, geo::Color::Green);
//   }
//   ASKELETON_STRUCT(geo::Polygon) {
//     ASKELETON_MEMBER(color);
//     ASKELETON_BUFFER(points, point_count);
//   }

#define ASKELETON_ENUM(...)                         \
  template <>                                       \
  struct askeleton_enumerators<__VA_ARGS__> {       \
    typedef __VA_ARGS__ askeleton_type;             \
    static const askeleton_enum* askeleton_names(); \
  };                                                \
  inline const askeleton_enum* askeleton_enumerators<__VA_ARGS__>::askeleton_names()

#define ASKELETON_ENUMERATORS(...) ASKELETON_DETAIL_NAMES(0, #__VA_ARGS__, __VA_ARGS__)
// Enumerators that combine as `A|B`.
#define ASKELETON_FLAGS(...) ASKELETON_DETAIL_NAMES(1, #__VA_ARGS__, __VA_ARGS__)

#define ASKELETON_STRUCT(...)                                                               \
  template <>                                                                               \
  struct askeleton_members<__VA_ARGS__> {                                                   \
    static constexpr bool askeleton_described = true;                                       \
    template <typename AskeletonVisitor, typename AskeletonSelf>                            \
    static void askeleton_visit(AskeletonVisitor&, AskeletonSelf&);                         \
  };                                                                                        \
  template <typename AskeletonVisitor, typename AskeletonSelf>                              \
  void askeleton_members<__VA_ARGS__>::askeleton_visit(AskeletonVisitor& askeleton_visitor, \
                                                       AskeletonSelf& askeleton_self)

// Read from a case, and observed.
#define ASKELETON_MEMBER(name) \
  askeleton_visitor.askeleton_member(askeleton_as_any, #name, askeleton_self.name)
// Only read, or only observed.
#define ASKELETON_INPUT(name) \
  askeleton_visitor.askeleton_member(askeleton_as_input, #name, askeleton_self.name)
#define ASKELETON_OUTPUT(name) \
  askeleton_visitor.askeleton_member(askeleton_as_output, #name, askeleton_self.name)
// It stands for its union. A snapshot leaves it out, since another member may be the active one.
#define ASKELETON_UNION_MEMBER(name) \
  askeleton_visitor.askeleton_member(askeleton_as_union, #name, askeleton_self.name)

// Follows the member that is a callback, and gives the signature of its fake.
#define ASKELETON_FAKE(name, signature) \
  if constexpr (AskeletonVisitor::askeleton_fills) askeleton::describe_fake(askeleton_self.name, signature)

// A pointer or array, and the member that holds its length or points to its end.
#define ASKELETON_BUFFER(name, bound)                                                      \
  askeleton_visitor.askeleton_buffer(askeleton_as_any, #name, askeleton_self.name, #bound, \
                                     askeleton_self.bound)
#define ASKELETON_OUTPUT_BUFFER(name, bound)                                                  \
  askeleton_visitor.askeleton_buffer(askeleton_as_output, #name, askeleton_self.name, #bound, \
                                     askeleton_self.bound)
// A buffer that was read has no room to spare.
#define ASKELETON_CAPACITY(name, buffer, bound)                                           \
  askeleton_visitor.askeleton_capacity(#name, askeleton_self.name, askeleton_self.buffer, \
                                       askeleton_self.bound)

// No reference can be bound to these two, so they are visited through a copy.
#define ASKELETON_BIT_FIELD(name)                                                          \
  do {                                                                                     \
    auto askeleton_copy = askeleton_self.name;                                             \
    askeleton_visitor.askeleton_member(askeleton_as_any, #name, askeleton_copy);           \
    if constexpr (AskeletonVisitor::askeleton_fills) {                                     \
      askeleton_self.name = askeleton_copy;                                                \
      askeleton_visitor.askeleton_check_fit(#name, askeleton_self.name == askeleton_copy); \
    }                                                                                      \
  } while (0)
#define ASKELETON_PACKED(name)                                                                            \
  do {                                                                                                    \
    decltype(askeleton_self.name) askeleton_copy;                                                         \
    __builtin_memcpy((void*)&askeleton_copy, (const void*)&askeleton_self.name, sizeof askeleton_copy);   \
    askeleton_visitor.askeleton_member(askeleton_as_any, #name, askeleton_copy);                          \
    if constexpr (AskeletonVisitor::askeleton_fills) {                                                    \
      __builtin_memcpy((void*)&askeleton_self.name, (const void*)&askeleton_copy, sizeof askeleton_copy); \
    }                                                                                                     \
  } while (0)

#define ASKELETON_DETAIL_NAMES(are_flags, names, ...)                                                      \
  static const askeleton_type askeleton_values[] = {__VA_ARGS__};                                          \
  static const askeleton_enum askeleton_description = {names, askeleton_values,                            \
                                                       sizeof askeleton_values / sizeof *askeleton_values, \
                                                       sizeof *askeleton_values, are_flags};               \
  return &askeleton_description

#endif
