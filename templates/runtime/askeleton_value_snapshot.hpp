// Observes linked structs as one line. Part of the askeleton runtime.
#ifndef ASKELETON_VALUE_SNAPSHOT_HPP
#define ASKELETON_VALUE_SNAPSHOT_HPP

#include "askeleton_value_write.hpp"

namespace askeleton {
namespace detail {

// Its address tells a struct from its own first member.
template <class T>
inline char type_mark;

class Photographer {
 public:
  static constexpr bool askeleton_fills = false;

  explicit Photographer(Sink& sink) : sink_(sink) { trail_.count = 0; }

  template <class T>
  void show(const T& value) {
    using Element =
        Plain<std::conditional_t<std::is_array_v<T>, std::remove_extent_t<T>, std::remove_pointer_t<T>>>;
    if constexpr (kind_of<T> == Kind::described) {
      if (!askeleton_begin_node(&sink_, &trail_, __builtin_addressof(writable(value)), &type_mark<Plain<T>>))
        return;
      askeleton_members<Plain<T>>::askeleton_visit(*this, value);
      askeleton_end_list(&sink_);
    } else if constexpr (kind_of<T> == Kind::array && !is_character<Element>) {
      show_all(value + 0, std::extent_v<T>);
    } else if constexpr (kind_of<T> != Kind::pointer || ends_with_zero<Element>) {
      detail::write(sink_, value);
    } else if (!value) {
      askeleton_write_word(&sink_, "nullptr");
    } else if constexpr (askeleton_members<Element>::askeleton_described) {
      show(*value);
    } else {
      askeleton_write_word(&sink_, "set");
    }
  }

  template <Use use, class T>
  void askeleton_member(UseTag<use>, const char* name, const T& value) {
    if constexpr ((use & in_snapshot) && is_observable<Plain<T>>()) {
      if (is_zero(value)) return;
      askeleton_begin_field(&sink_, name);
      show(value);
    }
  }

  template <Use use, class T, class Bound>
  void askeleton_buffer(UseTag<use> tag, const char* name, T& data, const char* bound_name,
                        const Bound& bound) {
    using Element = Plain<std::remove_pointer_t<decltype(+data)>>;
    size_t length = length_of(+data, bound);
    if (std::is_array_v<T> && length > std::extent_v<T>) length = std::extent_v<T>;
    if (length > 0) {
      askeleton_begin_field(&sink_, name);
      if constexpr (!is_observable<Element>()) askeleton_write_word(&sink_, "set");
      else if constexpr (is_textual<Element>) write_buffer_member(sink_, data, bound);
      else show_all(+data, length);
    }
    if constexpr (!std::is_pointer_v<Bound>) askeleton_member(tag, bound_name, bound);
  }

  template <class Capacity, class T, class Bound>
  void askeleton_capacity(const char* name, const Capacity& room, T&, const Bound&) {
    askeleton_member(UseTag<as_any>(), name, room);
  }

 private:
  template <class T>
  static bool is_zero(const T& value) {
    if constexpr (kind_of<T> == Kind::number || kind_of<T> == Kind::pointer) {
      return !value;
    } else if constexpr (kind_of<T> == Kind::array) {
      for (const auto& element : value) {
        if (!is_zero(element)) return false;
        if (ends_with_zero<std::remove_extent_t<T>>) break;
      }
      return true;
    } else {
      return false;
    }
  }

  template <class T>
  void show_all(T* elements, size_t count) {
    askeleton_begin_list(&sink_);
    for (size_t i = 0; i < count; i++) show(elements[i]);
    askeleton_end_list(&sink_);
  }

  Sink& sink_;
  askeleton_trail trail_;
};

template <class T>
struct Snapshot {
  using writes_itself = void;
  const T* root;

  void write_to(Sink& sink) const {
    sink.is_snapshot = 1;
    Photographer(sink).show(root);
  }
};

}  // namespace detail
}  // namespace askeleton

#endif
