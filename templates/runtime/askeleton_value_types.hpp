// Tells what kind of value a type is. Part of the askeleton runtime.
// Standard types are recognised by their members, so that none of their headers has to be compiled here.
#ifndef ASKELETON_VALUE_TYPES_HPP
#define ASKELETON_VALUE_TYPES_HPP

#include <cstddef>
#include <initializer_list>
#include <new>
#include <type_traits>
#include <utility>

#include "askeleton_values.h"

// Specialised by ASKELETON_STRUCT and ASKELETON_ENUM. They are global, so that names in a description
// mean what they mean to the project.
template <class T>
struct askeleton_members {
  static constexpr bool askeleton_described = false;
};

template <class T>
struct askeleton_enumerators {
  static const askeleton_enum* askeleton_names() { return nullptr; }
};

namespace askeleton {

// Memory that belongs to the case or to the code under test, and how many elements it has.
template <class T>
class Buffer {
 public:
  using buffer_element = T;

  Buffer() = default;
  Buffer(T* data, size_t size) : data_(data), size_(size) {}
  T* data() const { return data_; }
  size_t size() const { return size_; }

 private:
  T* data_ = nullptr;
  size_t size_ = 0;
};

namespace detail {

// What a member of a struct is used for.
enum Use {
  as_input = 1,
  as_result = 2,
  in_snapshot = 4,
  as_output = as_result | in_snapshot,
  as_union = as_input | as_result,
  as_any = 7
};

template <Use use>
using UseTag = std::integral_constant<Use, use>;

template <class T>
using Plain = std::remove_cv_t<std::remove_reference_t<T>>;

template <class T>
Plain<T>& writable(T& value) {
  return const_cast<Plain<T>&>(value);
}

template <class Void, template <class> class Probe, class T>
struct Detect : std::false_type {};
template <template <class> class Probe, class T>
struct Detect<std::void_t<Probe<T>>, Probe, T> : std::true_type {};
template <template <class> class Probe, class T>
constexpr bool has = Detect<void, Probe, T>::value;

template <class T>
using BufferElement = typename T::buffer_element;
template <class T>
using CustomWriter = typename T::writes_itself;
template <class T>
using StringLength = decltype(T::traits_type::length(std::declval<T&>().data()));
template <class T>
using PathSeparator = decltype(T::preferred_separator);
template <class T>
using DurationCount = decltype(typename T::rep(std::declval<T&>().count()) * T::period::num);
template <class T>
using OptionalValue = decltype(std::declval<T&>().has_value(), (typename T::value_type*)nullptr);
template <class T>
using Unexpected = typename T::unexpected_type;
template <class T>
using Equivalent = decltype(T::equivalent);
template <class T>
using Unordered = decltype(T::unordered);
template <class T>
using VariantState = decltype(std::declval<T&>().valueless_by_exception());
template <class T>
using SmartPointee =
    decltype(std::declval<T&>().reset(), (typename T::element_type*)std::declval<T&>().get());
template <class T>
using SpanExtent = decltype(T::extent, (typename T::element_type*)nullptr);
template <class T>
using AllocatingRange = std::void_t<typename T::allocator_type, typename T::const_iterator>;
template <class T>
using Adapted = std::void_t<typename T::container_type, decltype(std::declval<T&>().pop())>;
template <class T>
using TupleSize = decltype(std::tuple_size<T>::value);
template <class T>
using Data = decltype(std::declval<T&>().data());
template <class T>
using FirstType = typename T::first_type;
template <class T>
using ResultType = typename T::result_type;

template <class T>
struct IsInitializerList : std::false_type {};
template <class T>
struct IsInitializerList<std::initializer_list<T>> : std::true_type {};

template <class T>
struct IsFunctionObject : std::false_type {};
template <template <class> class Function, class R, class... A>
struct IsFunctionObject<Function<R(A...)>> : std::bool_constant<has<ResultType, Function<R(A...)>>> {};

// The standard traits know these only in GNU modes.
template <class T>
constexpr bool is_huge_integer =
#ifdef __SIZEOF_INT128__
    std::is_same_v<T, __int128_t> || std::is_same_v<T, __uint128_t> ||
#endif
    false;

template <class T>
constexpr bool is_character_type() {
  if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) {
    return sizeof(T) == 1 || std::is_same_v<T, wchar_t> || std::is_same_v<T, char16_t> ||
           std::is_same_v<T, char32_t>;
  } else {
    return false;
  }
}

template <class T>
constexpr bool is_character = is_character_type<std::remove_cv_t<T>>();

// A pointer to `unsigned char` need not point to anything that ends with a zero.
template <class T>
constexpr bool ends_with_zero =
    is_character<T> && !std::is_same_v<Plain<T>, unsigned char> && !std::is_same_v<Plain<T>, signed char>;

// Whether a buffer of T is spelled as text, and how large its elements are.
template <class T>
constexpr bool is_textual =
    is_character<T> || std::is_void_v<T> || std::is_same_v<std::remove_cv_t<T>, std::byte>;
template <class T>
constexpr size_t unit_of = sizeof(std::conditional_t<std::is_void_v<T>, char, T>);

template <class T>
constexpr askeleton_scalar scalar_of() {
  if constexpr (std::is_enum_v<T>)
    return std::is_signed_v<std::underlying_type_t<T>> ? ASKELETON_SIGNED : ASKELETON_UNSIGNED;
  else if constexpr (std::is_same_v<T, bool>) return ASKELETON_BOOLEAN;
  else if constexpr (std::is_same_v<T, char>) return ASKELETON_CHARACTER;
  else if constexpr (std::is_floating_point_v<T>) return ASKELETON_REAL;
  else return T(-1) < T(1) ? ASKELETON_SIGNED : ASKELETON_UNSIGNED;
}

enum class Kind {
  opaque,
  number,
  enumeration,
  pointer,
  array,
  described,
  buffer,
  custom,
  string,
  path,
  duration,
  optional,
  variant,
  expected,
  ordering,
  smart_pointer,
  function,
  container,
  adaptor,
  span,
  initializer_list,
  fixed_array,
  tuple
};

// A class of the project may have the members of a standard one and yet behave otherwise.
template <class T>
constexpr bool is_standard() {
  const char* name = __PRETTY_FUNCTION__;
  while (*name != '=') name++;
  return name[2] == 's' && name[3] == 't' && name[4] == 'd' && name[5] == ':';
}

template <class T>
constexpr Kind classify() {
  if constexpr (std::is_arithmetic_v<T> || is_huge_integer<T>) return Kind::number;
  else if constexpr (std::is_enum_v<T>) return Kind::enumeration;
  else if constexpr (std::is_pointer_v<T>) return Kind::pointer;
  else if constexpr (std::is_array_v<T>) return std::extent_v<T> > 0 ? Kind::array : Kind::opaque;
  else if constexpr (askeleton_members<T>::askeleton_described) return Kind::described;
  else if constexpr (!std::is_class_v<T>) return Kind::opaque;
  else if constexpr (has<BufferElement, T>) return Kind::buffer;
  else if constexpr (has<CustomWriter, T>) return Kind::custom;
  else if constexpr (!is_standard<T>()) return Kind::opaque;
  else if constexpr (has<StringLength, T>) return Kind::string;
  else if constexpr (has<AllocatingRange, T>) return Kind::container;
  else if constexpr (has<Unexpected, T>) return Kind::expected;
  else if constexpr (has<OptionalValue, T>) return Kind::optional;
  else if constexpr (has<SmartPointee, T>) return Kind::smart_pointer;
  else if constexpr (has<TupleSize, T>) return has<Data, T> ? Kind::fixed_array : Kind::tuple;
  else if constexpr (has<VariantState, T>) return Kind::variant;
  else if constexpr (has<Equivalent, T>) return Kind::ordering;
  else if constexpr (has<DurationCount, T>) return Kind::duration;
  else if constexpr (has<Adapted, T>) return Kind::adaptor;
  else if constexpr (has<SpanExtent, T>) return Kind::span;
  else if constexpr (has<PathSeparator, T>) return Kind::path;
  else if constexpr (IsFunctionObject<T>::value) return Kind::function;
  else return IsInitializerList<T>::value ? Kind::initializer_list : Kind::opaque;
}

template <class T>
constexpr Kind kind_of = classify<Plain<T>>();

template <class T>
const char* name_of_part(size_t index, char (&digits)[24]) {
  if constexpr (has<FirstType, T>) return index == 0 ? "first" : "second";
  snprintf(digits, sizeof digits, "%zu", index);
  return digits;
}

// The result of `<=>` is spelled as an enum whose values are the indices of ordering_at.
template <class T>
constexpr unsigned ordering_count = has<Unordered, T> ? 4 : 3;

template <class T>
T ordering_at(unsigned index) {
  if constexpr (has<Unordered, T>) {
    if (index == 3) return T::unordered;
  }
  return index == 0 ? T::less : index == 1 ? T::equivalent : T::greater;
}

inline const askeleton_enum* ordering_names() {
  static const unsigned indices[] = {0, 1, 1, 2, 3};
  static const askeleton_enum names = {"less, equal, equivalent, greater, unordered", indices,
                                       sizeof indices / sizeof *indices, sizeof *indices, 0};
  return &names;
}

// The number of elements that a length member, or a pointer to the end, gives a buffer.
template <class T, class Bound>
size_t length_of(T* data, Bound bound) {
  if constexpr (std::is_pointer_v<Bound>) return data && bound > data ? static_cast<size_t>(bound - data) : 0;
  else return data && bound > 0 ? static_cast<size_t>(bound) : 0;
}

}  // namespace detail
}  // namespace askeleton

#endif
