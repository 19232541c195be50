// Reads a value of any supported type. Part of the askeleton runtime.
#ifndef ASKELETON_VALUE_READ_HPP
#define ASKELETON_VALUE_READ_HPP

#include "askeleton_value_types.hpp"

namespace askeleton {
namespace detail {

using Source = askeleton_source;

template <class T>
void read(const Source& source, T& value);

template <class T>
struct StubOf;

// `T{}` leaves all but the first member of a union undefined, and cannot call an explicit constructor of a
// member.
template <class T>
T blank() {
  if constexpr (kind_of<T> == Kind::ordering) {
    return T::equivalent;
  } else if constexpr (std::is_trivially_default_constructible_v<T> && std::is_trivially_copyable_v<T> &&
                       !std::is_scalar_v<T>) {
    T value;
    __builtin_memset(static_cast<void*>(&value), 0, sizeof value);
    return value;
  } else if constexpr (std::is_default_constructible_v<T>) {
    return T();
  } else if constexpr (kind_of<T> == Kind::expected) {
    return T(std::in_place, blank<Plain<typename T::value_type>>());
  } else {
    return T{};
  }
}

template <class T>
void destroy(void* argument) {
  const Buffer<T>& elements = *static_cast<Buffer<T>*>(argument);
  for (size_t i = 0; i < elements.size(); i++) elements.data()[i].~T();
}

// Empty elements that live until the case ends.
template <class T>
T* make_elements(size_t count) {
  T* elements = static_cast<T*>(askeleton_allocate_input(count, unit_of<T>));
  if constexpr (std::is_class_v<T> && !std::is_trivial_v<T>) {
    for (size_t i = 0; i < count; i++) ::new (static_cast<void*>(elements + i)) T(blank<T>());
    askeleton_defer(destroy<T>, ::new (askeleton_allocate(sizeof(Buffer<T>))) Buffer<T>(elements, count));
  }
  return elements;
}

template <class T>
void read_items(Source items, T* elements) {
  while (items.count > 0) detail::read(askeleton_next(&items, nullptr), writable(*elements++));
}

template <class T>
Buffer<T> read_list(const Source& source) {
  using Element = std::remove_cv_t<T>;
  const Source items = askeleton_open_list(&source);
  // A list of strings ends with a null pointer, as `argv` does.
  const bool terminated = std::is_pointer_v<Element> && is_character<std::remove_pointer_t<Element>>;
  Element* elements = make_elements<Element>(items.count + terminated);
  read_items(items, elements);
  return {elements, items.count};
}

template <class T>
Buffer<T> read_buffer(const Source& source, bool terminated) {
  if (askeleton_is_null(&source)) return {};
  if constexpr (is_textual<T>) {
    size_t length;
    void* text = askeleton_read_text(&source, unit_of<T>, terminated, &length);
    return {static_cast<T*>(text), length};
  } else {
    return read_list<T>(source);
  }
}

struct MemberReader {
  static constexpr bool askeleton_fills = true;
  Source fields;

  template <Use use, class T>
  void askeleton_member(UseTag<use>, const char* name, T& value) {
    if constexpr (use & as_input) detail::read(askeleton_next(&fields, name), writable(value));
  }

  void askeleton_check_fit(const char* name, bool fits) {
    if (fits) return;
    const Source source = {&fields, name, nullptr, nullptr, 0};
    askeleton_reject_source(&source, "the value is out of range for its bit-field");
  }

  template <Use use, class T, class Bound>
  void askeleton_buffer(UseTag<use>, const char* name, T& data, const char* bound_name, Bound& bound) {
    if constexpr (use & as_input) {
      const Source source = askeleton_next(&fields, name);
      const size_t length = fill(source, writable(data));
      if constexpr (std::is_integral_v<Bound>) {
        if (askeleton_has_own_length(&source, bound_name))
          return detail::read(askeleton_next(&fields, bound_name), writable(bound));
      }
      if constexpr (std::is_pointer_v<Bound>) writable(bound) = data + length;
      else writable(bound) = static_cast<Plain<Bound>>(length);
      if (length_of(+data, bound) == length) return;
      askeleton_reject_source(&source, "it is too long for its length member");
    }
  }

  template <class Capacity, class T, class Bound>
  void askeleton_capacity(const char*, Capacity& room, T& data, const Bound& bound) {
    writable(room) = static_cast<Plain<Capacity>>(length_of(+data, bound));
  }

 private:
  template <class T>
  static size_t fill(const Source& source, T*& data) {
    const Buffer<T> elements = read_buffer<T>(source, ends_with_zero<T>);
    data = elements.data();
    return elements.size();
  }

  template <class T, size_t length>
  static size_t fill(const Source& source, T (&data)[length]) {
    if constexpr (is_textual<T>) {
      return askeleton_read_text_into(&source, data, sizeof(T), length);
    } else {
      const Source items = askeleton_open_list(&source);
      if (items.count > length) askeleton_reject_source(&source, "the list is too long for its array");
      read_items(items, data);
      return items.count;
    }
  }
};

template <class T>
void read_pointer(const Source& source, T*& pointer) {
  if (askeleton_is_null(&source)) {
    pointer = nullptr;
  } else if constexpr (std::is_function_v<T>) {
    pointer = reinterpret_cast<T*>(StubOf<T>::read_pointer(source));
  } else if constexpr (is_character<T>) {
    pointer = static_cast<T*>(askeleton_read_text(&source, sizeof(T), 1, nullptr));
  } else if constexpr (kind_of<T> == Kind::opaque) {
    askeleton_reject_source(&source, "only nullptr can be read for this pointer");
  } else {
    pointer = make_elements<Plain<T>>(1);
    detail::read(source, writable(*pointer));
  }
}

template <class T>
struct Assignable {
  using Type = T;
};
template <class Key, class Value>
struct Assignable<std::pair<const Key, Value>> {
  using Type = std::pair<Key, Value>;
};

template <class T>
using KeyType = typename T::key_type;
template <class T>
using BeforeBegin = decltype(std::declval<T&>().before_begin());

// A forward list takes it at the front, and has to be reversed afterwards.
template <class T, class Item>
void add_item(T& container, Item&& item) {
  if constexpr (kind_of<T> == Kind::adaptor) container.push(std::forward<Item>(item));
  else if constexpr (has<KeyType, T>) container.insert(std::forward<Item>(item));
  else if constexpr (has<BeforeBegin, T>) container.push_front(std::forward<Item>(item));
  else container.push_back(std::forward<Item>(item));
}

template <class T>
void read_container(const Source& source, T& container) {
  using Item = typename Assignable<typename T::value_type>::Type;
  container = T();
  for (Source items = askeleton_open_list(&source); items.count > 0;) {
    Item item = blank<Item>();
    detail::read(askeleton_next(&items, nullptr), item);
    detail::add_item(container, std::move(item));
  }
  if constexpr (has<BeforeBegin, T>) container.reverse();
}

template <class T, size_t... index>
void read_tuple([[maybe_unused]] Source& fields, [[maybe_unused]] T& tuple, std::index_sequence<index...>) {
  using std::get;
  [[maybe_unused]] char digits[24];
  (detail::read(askeleton_next(&fields, name_of_part<T>(index, digits)), writable(get<index>(tuple))), ...);
}

template <size_t index = 0, template <class...> class Variant, class... Alternative>
void read_alternative(Source& fields, Variant<Alternative...>& variant, size_t chosen) {
  if constexpr (index < sizeof...(Alternative)) {
    if (index != chosen) return read_alternative<index + 1>(fields, variant, chosen);
    detail::read(askeleton_next(&fields, "value"), variant.template emplace<index>());
  }
}

template <template <class...> class Variant, class... Alternative>
void read_variant(Source& fields, Variant<Alternative...>& variant) {
  read_alternative(fields, variant, askeleton_read_index(&fields, sizeof...(Alternative)));
}

// Gives a std::expected a blank value or error, and passes that to `fill`. What it holds may have no
// assignment, so it is constructed anew.
template <class T, class Fill>
void remake_expected(T& expected, bool has_value, Fill fill) {
  void* place = __builtin_addressof(expected);
  expected.~T();
  if (!has_value) {
    fill((::new (place) T(typename T::unexpected_type(blank<typename T::error_type>())))->error());
  } else if constexpr (std::is_void_v<typename T::value_type>) {
    ::new (place) T();
  } else {
    fill(writable(**::new (place) T(std::in_place, blank<Plain<typename T::value_type>>())));
  }
}

template <class T>
void read_fields(const Source& source, T& value) {
  MemberReader reader = {askeleton_open_fields(&source)};
  Source& fields = reader.fields;
  if constexpr (kind_of<T> == Kind::described) {
    askeleton_members<T>::askeleton_visit(reader, value);
  } else if constexpr (kind_of<T> == Kind::tuple) {
    read_tuple(fields, value, std::make_index_sequence<std::tuple_size<T>::value>());
  } else if constexpr (kind_of<T> == Kind::variant) {
    read_variant(fields, value);
  } else if constexpr (kind_of<T> == Kind::expected) {
    bool has_value = false;
    detail::read(askeleton_next(&fields, "has_value"), has_value);
    const char* name = has_value ? "value" : "error";
    remake_expected(value, has_value, [&](auto& held) { detail::read(askeleton_next(&fields, name), held); });
  } else if constexpr (kind_of<T> == Kind::optional) {
    value.reset();
    if (askeleton_read_presence(&fields)) {
      detail::read(askeleton_next(&fields, "value"),
                   writable(value.emplace(blank<Plain<typename T::value_type>>())));
    }
  }
  askeleton_close_fields(&fields);
}

template <class T>
T read_span(const Source& source) {
  const auto elements = read_list<typename T::element_type>(source);
  if (T::extent != static_cast<size_t>(-1) && T::extent != elements.size()) {
    askeleton_reject_source(&source, "the list does not have the length of its span");
  }
  return T(elements.data(), elements.size());
}

template <class T>
void read(const Source& source, T& value) {
  constexpr Kind kind = kind_of<T>;
  if constexpr (kind == Kind::number) {
    askeleton_read_scalar(&source, &value, sizeof value, scalar_of<T>());
  } else if constexpr (kind == Kind::enumeration) {
    askeleton_read_enum(&source, &value, sizeof value, scalar_of<T>(),
                        askeleton_enumerators<T>::askeleton_names());
  } else if constexpr (kind == Kind::pointer) {
    read_pointer(source, value);
  } else if constexpr (kind == Kind::array) {
    using Element = std::remove_extent_t<T>;
    constexpr size_t length = std::extent_v<T>;
    if constexpr (is_character<Element>) askeleton_read_text_into(&source, value, sizeof(Element), length);
    else read_items(askeleton_open_array(&source, length), value);
  } else if constexpr (kind == Kind::fixed_array) {
    read_items(askeleton_open_array(&source, value.size()), value.data());
  } else if constexpr (kind == Kind::string) {
    using Character = typename T::value_type;
    size_t length;
    const void* text = askeleton_read_text(&source, sizeof(Character), 1, &length);
    value = T(static_cast<const Character*>(text), length);
  } else if constexpr (kind == Kind::path) {
    value = T(static_cast<const char*>(askeleton_read_text(&source, 1, 1, nullptr)));
  } else if constexpr (kind == Kind::duration) {
    typename T::rep count;
    detail::read(source, count);
    value = T(count);
  } else if constexpr (kind == Kind::ordering) {
    unsigned index;
    askeleton_read_enum(&source, &index, sizeof index, ASKELETON_UNSIGNED, ordering_names());
    if (index >= ordering_count<T>) askeleton_reject_source(&source, "its type has no such ordering");
    value = ordering_at<T>(index);
  } else if constexpr (kind == Kind::smart_pointer) {
    using Pointee = Plain<typename T::element_type>;
    if (askeleton_is_null(&source)) return value.reset();
    value.reset(new Pointee(blank<Pointee>()));
    detail::read(source, writable(*value));
  } else if constexpr (kind == Kind::function) {
    StubOf<T>::read_object(source, value);
  } else if constexpr (kind == Kind::container || kind == Kind::adaptor) {
    read_container(source, value);
  } else if constexpr (kind == Kind::span) {
    value = read_span<T>(source);
  } else if constexpr (kind == Kind::initializer_list) {
    // Only the compiler can construct one, but libstdc++ and libc++ both lay it out as a Buffer.
    const auto elements = read_list<const typename T::value_type>(source);
    static_assert(sizeof elements == sizeof value);
    __builtin_memcpy(static_cast<void*>(&value), &elements, sizeof value);
  } else {
    // A struct that is not described has no member that a case could hold.
    read_fields(source, value);
  }
}

template <class T>
T read_new(const Source& source) {
  if constexpr (kind_of<T> == Kind::span) {
    return read_span<T>(source);
  } else if constexpr (kind_of<T> == Kind::initializer_list) {
    // GCC warns of returning a local one, though its elements belong to the case.
    T* list = static_cast<T*>(askeleton_allocate(sizeof(T)));
    detail::read(source, *list);
    return *list;
  } else {
    T value = blank<T>();
    detail::read(source, value);
    return value;
  }
}

}  // namespace detail
}  // namespace askeleton

#endif
