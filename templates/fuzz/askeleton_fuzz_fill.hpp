// Makes a valid value of any supported type from bytes. Part of the askeleton runtime.
// The seeds that askeleton writes are laid out as these functions read them.
#ifndef ASKELETON_FUZZ_FILL_HPP
#define ASKELETON_FUZZ_FILL_HPP

#include "askeleton_fuzz_bytes.hpp"
#include "askeleton_value_read.hpp"

namespace askeleton {
namespace detail {

constexpr size_t any_length = static_cast<size_t>(-1);
// Each item costs a stack frame.
constexpr size_t longest_list = 1024;

template <class T>
void fill(FuzzBytes& bytes, T& value);

template <class T>
T* blank_elements(FuzzBytes& bytes, size_t count) {
  T* elements = static_cast<T*>(bytes.allocate(count * sizeof(T)));
  if constexpr (std::is_class_v<T> && !std::is_trivial_v<T>) {
    for (size_t i = 0; i < count; i++) ::new (static_cast<void*>(elements + i)) T(blank<T>());
    const auto destroy_all = [](void* subject, size_t left) {
      while (left > 0) static_cast<T*>(subject)[--left].~T();
    };
    bytes.defer(destroy_all, elements, count);
  }
  return elements;
}

// The items of a list, of which the first `limit` are kept. Their number is known only at the end.
template <class T>
Buffer<T> fill_items(FuzzBytes& bytes, size_t limit, size_t spare, size_t index = 0) {
  if (!bytes.more() || index == limit) return {blank_elements<T>(bytes, index + spare), index};
  T item = blank<T>();
  detail::fill(bytes, item);
  const Buffer<T> items = fill_items<T>(bytes, limit, spare, index + 1);
  items.data()[index] = std::move(item);
  return items;
}

// At most `limit` elements, and where they are terminated one more, which is zero.
template <class T>
Buffer<T> fill_buffer(FuzzBytes& bytes, bool terminated, size_t limit = any_length) {
  if constexpr (is_textual<T>) {
    size_t length;
    const char* text = bytes.text(&length);
    if (length > limit) length = limit;
    return {static_cast<T*>(memcpy(bytes.allocate(length + terminated), text, length)), length};
  } else {
    using Element = std::remove_cv_t<T>;
    const size_t kept = limit < longest_list ? limit : longest_list;
    // A list of strings ends with a null pointer, as `argv` does.
    const auto items = fill_items<Element>(bytes, kept, std::is_pointer_v<Element>);
    return {items.data(), items.size()};
  }
}

inline char* fill_c_string(FuzzBytes& bytes) {
  size_t length;
  const char* text = bytes.text(&length);
  return strcpy(static_cast<char*>(bytes.allocate(strlen(text) + 1)), text);
}

template <class T>
size_t fill_part_of(FuzzBytes& bytes, T* array, size_t limit) {
  const Buffer<T> items = fill_buffer<T>(bytes, false, limit);
  for (size_t i = 0; i < items.size(); i++) array[i] = std::move(items.data()[i]);
  return items.size();
}

template <class T>
T fill_enum(FuzzBytes& bytes) {
  const uint64_t wanted = bytes.integer<uint64_t>();
  const askeleton_enum* names = askeleton_enumerators<T>::askeleton_names();
  const T* values = static_cast<const T*>(names->values);
  uint64_t all = 0;
  for (size_t i = 0; i < names->count; i++) {
    if (static_cast<uint64_t>(values[i]) == wanted) return values[i];
    all |= static_cast<uint64_t>(values[i]);
  }
  return names->are_flags ? static_cast<T>(wanted & all) : values[wanted % names->count];
}

struct MemberFiller {
  static constexpr bool askeleton_fills = true;
  FuzzBytes& bytes;

  template <Use use, class T>
  void askeleton_member(UseTag<use>, const char*, T& value) {
    if constexpr (use & as_input) detail::fill(bytes, writable(value));
  }

  // A bit-field keeps the bits that fit.
  void askeleton_check_fit(const char*, bool) {}

  template <Use use, class T, class Bound>
  void askeleton_buffer(UseTag<use>, const char*, T& data, const char*, Bound& bound) {
    if constexpr (use & as_input) {
      const size_t length = fill_member(writable(data), sizeof(Bound) == 1 ? INT8_MAX : any_length);
      if constexpr (std::is_pointer_v<Bound>) writable(bound) = data + length;
      else writable(bound) = static_cast<Plain<Bound>>(length);
    }
  }

  template <class Capacity, class T, class Bound>
  void askeleton_capacity(const char*, Capacity& room, T& data, const Bound& bound) {
    writable(room) = static_cast<Plain<Capacity>>(length_of(+data, bound));
  }

 private:
  template <class T>
  size_t fill_member(T*& data, size_t limit) {
    const Buffer<T> elements = fill_buffer<T>(bytes, ends_with_zero<T>, limit);
    data = elements.data();
    return elements.size();
  }

  template <class T, size_t length>
  size_t fill_member(T (&data)[length], size_t limit) {
    return fill_part_of(bytes, data, length < limit ? length : limit);
  }
};

template <class T>
void fill_container(FuzzBytes& bytes, T& container) {
  using Item = typename Assignable<typename T::value_type>::Type;
  container = T();
  while (bytes.more()) {
    Item item = blank<Item>();
    detail::fill(bytes, item);
    detail::add_item(container, std::move(item));
  }
  if constexpr (has<BeforeBegin, T>) container.reverse();
}

template <class T, size_t... index>
void fill_tuple([[maybe_unused]] FuzzBytes& bytes, [[maybe_unused]] T& tuple, std::index_sequence<index...>) {
  using std::get;
  (detail::fill(bytes, writable(get<index>(tuple))), ...);
}

template <size_t index = 0, template <class...> class Variant, class... Alternative>
void fill_variant(FuzzBytes& bytes, Variant<Alternative...>& variant, size_t choice) {
  if constexpr (index < sizeof...(Alternative)) {
    if (index == choice % sizeof...(Alternative)) detail::fill(bytes, variant.template emplace<index>());
    else fill_variant<index + 1>(bytes, variant, choice);
  }
}

// No pointer is ever null.
template <class T>
void fill(FuzzBytes& bytes, T& value) {
  constexpr Kind kind = kind_of<T>;
  if constexpr (std::is_same_v<T, bool>) {
    value = bytes.more();
  } else if constexpr (std::is_same_v<T, long double>) {
    value = bytes.integer<double>();
  } else if constexpr (kind == Kind::number || std::is_same_v<T, std::byte>) {
    value = bytes.integer<T>();
  } else if constexpr (kind == Kind::enumeration) {
    value = fill_enum<T>(bytes);
  } else if constexpr (kind == Kind::pointer) {
    value = fill_c_string(bytes);
  } else if constexpr (kind == Kind::array && is_character<std::remove_extent_t<T>>) {
    memset(value, 0, sizeof value);
    fill_part_of(bytes, value, sizeof value - ends_with_zero<std::remove_extent_t<T>>);
  } else if constexpr (kind == Kind::array || kind == Kind::fixed_array) {
    for (auto& element : value) detail::fill(bytes, writable(element));
  } else if constexpr (kind == Kind::string) {
    const auto text = fill_buffer<const typename T::value_type>(bytes, false);
    value = T(text.data(), text.size());
  } else if constexpr (kind == Kind::path) {
    value = T(fill_c_string(bytes));
  } else if constexpr (kind == Kind::duration) {
    value = T(bytes.integer<typename T::rep>());
  } else if constexpr (kind == Kind::ordering) {
    value = ordering_at<T>(bytes.byte() % ordering_count<T>);
  } else if constexpr (kind == Kind::smart_pointer) {
    using Pointee = Plain<typename T::element_type>;
    value.reset(new Pointee(blank<Pointee>()));
    detail::fill(bytes, writable(*value));
  } else if constexpr (kind == Kind::container || kind == Kind::adaptor) {
    fill_container(bytes, value);
  } else if constexpr (kind == Kind::tuple) {
    fill_tuple(bytes, value, std::make_index_sequence<std::tuple_size<T>::value>());
  } else if constexpr (kind == Kind::variant) {
    fill_variant(bytes, value, bytes.byte());
  } else if constexpr (kind == Kind::expected) {
    remake_expected(value, bytes.more(), [&](auto& held) { detail::fill(bytes, held); });
  } else if constexpr (kind == Kind::optional) {
    value.reset();
    if (bytes.more()) detail::fill(bytes, writable(value.emplace(blank<Plain<typename T::value_type>>())));
  } else if constexpr (kind == Kind::span) {
    const auto items = fill_items<Plain<typename T::element_type>>(bytes, longest_list, 0);
    value = T(items.data(), items.size());
  } else if constexpr (kind == Kind::described) {
    MemberFiller filler = {bytes};
    askeleton_members<T>::askeleton_visit(filler, value);
  } else {
    static_assert(std::is_empty_v<T>, "a value of this type cannot be made from bytes");
  }
}

}  // namespace detail
}  // namespace askeleton

#endif
