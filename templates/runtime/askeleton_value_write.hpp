// Observes a value of any type, as far as it can be. Part of the askeleton runtime.
#ifndef ASKELETON_VALUE_WRITE_HPP
#define ASKELETON_VALUE_WRITE_HPP

#include "askeleton_value_types.hpp"

namespace askeleton {
namespace detail {

using Sink = askeleton_sink;

// Smart pointers may form a cycle.
constexpr unsigned most_links = 6;
constexpr size_t no_limit = static_cast<size_t>(-1);

template <class T>
void write(Sink& sink, const T& value);

template <class T>
constexpr bool is_observable();

template <class T, size_t... index>
constexpr bool has_observable_part(std::index_sequence<index...>) {
  return (is_observable<Plain<std::tuple_element_t<index, T>>>() || ...);
}

template <class T>
constexpr bool is_observable() {
  if constexpr (kind_of<T> == Kind::array) return is_observable<Plain<std::remove_extent_t<T>>>();
  else if constexpr (kind_of<T> == Kind::tuple)
    return has_observable_part<T>(std::make_index_sequence<std::tuple_size<T>::value>());
  else return kind_of<T> != Kind::opaque;
}

template <class T>
void write_field(Sink& sink, const char* name, const T& value) {
  if constexpr (is_observable<Plain<T>>()) {
    const size_t begun = askeleton_begin_field(&sink, name);
    detail::write(sink, value);
    askeleton_end_field(&sink, begun);
  }
}

template <class Item, class Iterator>
void write_next(Sink* sink, void* iterator) {
  const Item& item = *(*static_cast<Iterator*>(iterator))++;
  detail::write(*sink, item);
}

// Of items that cannot be observed, their number still can.
template <class Item, bool sorted = false, class Iterator>
void write_range(Sink& sink, Iterator next, Iterator end) {
  if constexpr (sorted || !is_observable<Item>()) {
    size_t count = 0;
    for (Iterator counted = next; counted != end; ++counted) count++;
    if constexpr (is_observable<Item>()) {
      askeleton_write_sorted(&sink, count, write_next<Item, Iterator>, &next);
    } else {
      askeleton_begin_fields(&sink);
      write_field(sink, "size", count);
      askeleton_end_fields(&sink);
    }
  } else {
    askeleton_begin_list(&sink);
    while (next != end) write_next<Item, Iterator>(&sink, &next);
    askeleton_end_list(&sink);
  }
}

template <class T>
void write_buffer(Sink& sink, T* data, size_t length) {
  if constexpr (is_textual<T>)
    askeleton_write_bytes(&sink, const_cast<const Plain<T>*>(data), unit_of<T>, length);
  else if (data) write_range<Plain<T>>(sink, data, data + length);
  else askeleton_write_word(&sink, "nullptr");
}

// What a buffer member holds. Untyped memory might hold addresses, and text ends at its zero.
template <class T, class Bound>
void write_buffer_member(Sink& sink, T& member, Bound bound) {
  const auto data = +member;
  using Element = Plain<std::remove_pointer_t<decltype(+member)>>;
  size_t length = length_of(data, bound);
  if (std::is_array_v<T> && length > std::extent_v<T>) length = std::extent_v<T>;
  if constexpr (ends_with_zero<Element>)
    askeleton_write_string(&sink, const_cast<const Element*>(data), sizeof(Element), length);
  else if constexpr (is_observable<Element>()) write_buffer(sink, data, length);
  else detail::write(sink, data != nullptr);
}

struct MemberWriter {
  static constexpr bool askeleton_fills = false;
  Sink& sink;

  template <Use use, class T>
  void askeleton_member(UseTag<use>, const char* name, const T& value) {
    if constexpr (use & as_result) write_field(sink, name, value);
  }

  template <Use use, class T, class Bound>
  void askeleton_buffer(UseTag<use>, const char* name, T& data, const char* bound_name, const Bound& bound) {
    const size_t begun = askeleton_begin_field(&sink, name);
    write_buffer_member(sink, data, bound);
    askeleton_end_field(&sink, begun);
    if constexpr (!std::is_pointer_v<Bound>) write_field(sink, bound_name, bound);
  }

  template <class Capacity, class T, class Bound>
  void askeleton_capacity(const char* name, const Capacity& room, T&, const Bound&) {
    write_field(sink, name, room);
  }
};

template <class T, size_t... index>
void write_tuple([[maybe_unused]] Sink& sink, [[maybe_unused]] const T& tuple,
                 std::index_sequence<index...>) {
  using std::get;
  [[maybe_unused]] char digits[24];
  (write_field(sink, name_of_part<T>(index, digits), get<index>(tuple)), ...);
}

template <size_t index = 0, template <class...> class Variant, class... Alternative>
void write_alternative(Sink& sink, const Variant<Alternative...>& variant) {
  using std::get;
  if constexpr (index < sizeof...(Alternative)) {
    if (variant.index() == index) write_field(sink, "value", get<index>(variant));
    else write_alternative<index + 1>(sink, variant);
  }
}

template <class T>
void write_optional(Sink& sink, const T& optional) {
  // Inside a list, a value that is there speaks for itself.
  if (sink.brackets == 0 || (optional.has_value() && !is_observable<Plain<typename T::value_type>>())) {
    write_field(sink, "has_value", optional.has_value());
  }
  if (optional.has_value()) write_field(sink, "value", *optional);
}

template <class T>
void write_fields(Sink& sink, const T& value) {
  askeleton_begin_fields(&sink);
  if constexpr (kind_of<T> == Kind::described) {
    MemberWriter writer = {sink};
    askeleton_members<T>::askeleton_visit(writer, value);
  } else if constexpr (kind_of<T> == Kind::tuple) {
    write_tuple(sink, value, std::make_index_sequence<std::tuple_size<T>::value>());
  } else if constexpr (kind_of<T> == Kind::variant) {
    write_field(sink, "index", value.index());
    write_alternative(sink, value);
  } else if constexpr (kind_of<T> == Kind::expected) {
    write_field(sink, "has_value", value.has_value());
    if (!value.has_value()) write_field(sink, "error", value.error());
    else if constexpr (!std::is_void_v<typename T::value_type>) write_field(sink, "value", *value);
  } else {
    write_optional(sink, value);
  }
  askeleton_end_fields(&sink);
}

template <class T>
using Subscript = decltype(std::declval<T&>()[0]);

template <class T>
void write_smart_pointer(Sink& sink, const T& pointer) {
  using Pointee = Plain<typename T::element_type>;
  if constexpr (std::disjunction_v<std::is_void<Pointee>, Detect<void, Subscript, T>> ||
                !is_observable<Pointee>()) {
    detail::write(sink, pointer.get() != nullptr);
  } else if (!pointer.get() || sink.links == most_links) {
    askeleton_write_word(&sink, pointer.get() ? "..." : "nullptr");
  } else {
    sink.links++;
    detail::write(sink, *pointer.get());
    sink.links--;
  }
}

template <class T>
using Hasher = typename T::hasher;
template <class T>
using Ranked = typename T::value_compare;
template <class T>
using AddressKey = std::enable_if_t<kind_of<typename T::key_type> == Kind::pointer ||
                                    kind_of<typename T::key_type> == Kind::smart_pointer>;

template <class Adaptor>
struct Opened : Adaptor {
  static const typename Adaptor::container_type& items(const Adaptor& adaptor) { return adaptor.*&Opened::c; }
};

template <class T>
void write(Sink& sink, const T& given) {
  using Value = Plain<T>;
  constexpr Kind kind = kind_of<T>;
  [[maybe_unused]] const Value& value = writable(given);
  if constexpr (kind == Kind::number) {
    askeleton_write_scalar(&sink, &value, sizeof value, scalar_of<Value>());
  } else if constexpr (kind == Kind::enumeration) {
    askeleton_write_enum(&sink, &value, sizeof value, scalar_of<Value>(),
                         askeleton_enumerators<Value>::askeleton_names());
  } else if constexpr (kind == Kind::pointer) {
    using Pointee = Plain<std::remove_pointer_t<Value>>;
    if constexpr (ends_with_zero<Pointee>)
      askeleton_write_string(&sink, const_cast<const Pointee*>(value), sizeof(Pointee), no_limit);
    else detail::write(sink, value != nullptr);
  } else if constexpr (kind == Kind::array) {
    using Element = std::remove_extent_t<Value>;
    if constexpr (ends_with_zero<Element>)
      askeleton_write_string(&sink, value, sizeof(Element), std::extent_v<Value>);
    else if constexpr (is_character<Element>) askeleton_write_bytes(&sink, value, 1, std::extent_v<Value>);
    else if constexpr (is_observable<Element>())
      write_range<Element>(sink, value + 0, value + std::extent_v<Value>);
  } else if constexpr (kind == Kind::buffer) {
    write_buffer(sink, value.data(), value.size());
  } else if constexpr (kind == Kind::custom) {
    value.write_to(sink);
  } else if constexpr (kind == Kind::string) {
    const typename Value::value_type nothing = 0;
    askeleton_write_text(&sink, value.data() ? value.data() : &nothing, sizeof nothing, value.size());
  } else if constexpr (kind == Kind::path) {
    detail::write(sink, value.native());
  } else if constexpr (kind == Kind::duration) {
    detail::write(sink, value.count());
  } else if constexpr (kind == Kind::ordering) {
    unsigned index = 0;
    while (index + 1 < ordering_count<Value> && value != ordering_at<Value>(index)) index++;
    askeleton_write_enum(&sink, &index, sizeof index, ASKELETON_UNSIGNED, ordering_names());
  } else if constexpr (kind == Kind::smart_pointer) {
    write_smart_pointer(sink, value);
  } else if constexpr (kind == Kind::function) {
    detail::write(sink, static_cast<bool>(value));
  } else if constexpr (kind == Kind::adaptor) {
    // The order within a heap is the library's own affair.
    const auto& items = Opened<Value>::items(value);
    write_range<typename Value::value_type, has<Ranked, Value>>(sink, items.begin(), items.end());
  } else if constexpr (kind == Kind::container || kind == Kind::fixed_array || kind == Kind::span ||
                       kind == Kind::initializer_list) {
    write_range<Plain<typename Value::value_type>, has<Hasher, Value> || has<AddressKey, Value>>(
        sink, value.begin(), value.end());
  } else if constexpr (is_observable<Value>()) {
    write_fields(sink, value);
  }
}

}  // namespace detail
}  // namespace askeleton

#endif
