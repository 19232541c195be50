// Stubs for function pointers and std::function. Part of the askeleton runtime.
#ifndef ASKELETON_VALUE_STUB_HPP
#define ASKELETON_VALUE_STUB_HPP

#include "askeleton_value_fake.hpp"

namespace askeleton {
namespace detail {

using AnyFunction = askeleton_function;

template <class T>
using Braced = decltype(T{});

// The next result that the case lists. After the last one it is zero, which ends most loops.
template <class R>
R next_result([[maybe_unused]] askeleton_stub* stub) {
  using Value = Plain<R>;
  if constexpr (std::is_void_v<R>) {
    return;
  } else if constexpr (!has<Braced, Value>) {
    askeleton_reject(stub ? stub->key : "callback", "a stub cannot make a result of this type");
  } else if constexpr (std::is_reference_v<R>) {
    Value* kept = make_elements<Value>(1);
    if (askeleton_has_result(stub)) detail::read(askeleton_next(&stub->results, nullptr), *kept);
    return static_cast<R>(*kept);
  } else if constexpr (!std::is_move_constructible_v<Value>) {
    return Value{};
  } else {
    if (!askeleton_has_result(stub)) return blank<Value>();
    return read_new<Value>(askeleton_next(&stub->results, nullptr));
  }
}

inline void write_arguments(Sink&) {}

template <class First, class... Rest>
size_t length_after(const First& first, const Rest&...) {
  if constexpr (std::is_integral_v<First> && sizeof(First) > 1)
    return first > 0 ? static_cast<size_t>(first) : 0;
  else return no_limit;
}

template <class First, class... Rest>
void write_arguments(Sink& sink, const First& first, const Rest&... rest) {
  if constexpr (std::is_same_v<First, const char*>) {
    // Text that comes with a length need not end with a zero.
    askeleton_write_string(&sink, first, 1, length_after(rest..., nullptr));
  } else if constexpr (std::is_pointer_v<First>) {
    // It may be memory for the stub to fill.
    detail::write(sink, first != nullptr);
  } else if constexpr (is_observable<Plain<First>>()) {
    detail::write(sink, first);
  }
  write_arguments(sink, rest...);
}

template <class T>
void add_to([[maybe_unused]] askeleton_request& request, [[maybe_unused]] const T& argument) {
  if constexpr (std::is_same_v<T, void*>) request.block = argument;
  else if constexpr (std::is_integral_v<T>) askeleton_request_size(&request, static_cast<size_t>(argument));
}

template <class R, class... A>
struct Stub {
  static R call(askeleton_stub* stub, const std::remove_reference_t<A>&... arguments) {
    if (stub && !stub->device) {
      constexpr bool grouped = (0 + ... + is_observable<Plain<A>>()) != 1;
      if (grouped) askeleton_begin_fields(&stub->calls);
      write_arguments(stub->calls, arguments...);
      if (grouped) askeleton_end_fields(&stub->calls);
    }
    // How often an allocator is called is no part of what the code does.
    if (stub && stub->role == ASKELETON_RETURNS) {
      const askeleton_fake_argument passed[] = {fake_argument(arguments)..., {}};
      askeleton_serve(stub, stub->signature, passed, sizeof...(A));
    }
    if constexpr (std::is_void_v<R> || std::is_same_v<R, void*>) {
      if (stub ? stub->role != ASKELETON_RETURNS : !std::is_void_v<R>) {
        askeleton_request request = {nullptr, 0, 1};
        (detail::add_to(request, arguments), ...);
        return static_cast<R>(askeleton_stub_memory(stub, &request));
      }
    }
    return next_result<R>(stub);
  }

  template <size_t slot>
  static R fixed(A... arguments) noexcept {
    return call(askeleton_stub_for(reinterpret_cast<AnyFunction>(&fixed<slot>)), arguments...);
  }

  template <size_t slot>
  static R variadic(A... arguments, ...) noexcept {
    return call(askeleton_stub_for(reinterpret_cast<AnyFunction>(&variadic<slot>)), arguments...);
  }

  template <bool is_variadic, size_t... slot>
  static AnyFunction claim(const Source& source, std::index_sequence<slot...>) {
    if constexpr (is_variadic) {
      const AnyFunction functions[] = {reinterpret_cast<AnyFunction>(&variadic<slot>)...};
      return askeleton_claim_stub(&source, functions);
    } else {
      const AnyFunction functions[] = {reinterpret_cast<AnyFunction>(&fixed<slot>)...};
      return askeleton_claim_stub(&source, functions);
    }
  }
};

template <bool is_variadic, class R, class... A>
struct PointerStub {
  static AnyFunction read_pointer(const Source& source) {
    return Stub<R, A...>::template claim<is_variadic>(source,
                                                      std::make_index_sequence<ASKELETON_STUB_SLOTS>());
  }
};

template <class R, class... A>
struct StubOf<R(A...)> : PointerStub<false, R, A...> {};

template <class R, class... A>
struct StubOf<R(A...) noexcept> : StubOf<R(A...)> {};

template <class R, class... A>
struct StubOf<R(A..., ...)> : PointerStub<true, R, A...> {};

template <class R, class... A>
struct StubOf<R(A..., ...) noexcept> : StubOf<R(A..., ...)> {};

template <template <class> class Function, class R, class... A>
struct StubOf<Function<R(A...)>> {
  struct Caller {
    askeleton_stub* stub;
    R operator()(A... arguments) const { return Stub<R, A...>::call(stub, arguments...); }
  };

  // Stands for this signature among the stubs of a case.
  static void mark() {}

  static void read_object(const Source& source, Function<R(A...)>& function) {
    if (askeleton_is_null(&source)) function = nullptr;
    else function = Caller{askeleton_read_stub(&source, mark)};
  }

  template <class T>
  using Target = decltype(std::declval<const T&>().template target<Caller>());

  // A function that was moved from, or one of libc++ without RTTI, cannot be asked: the newest stub is taken.
  static askeleton_stub* find([[maybe_unused]] const Function<R(A...)>& function) {
    if constexpr (has<Target, Function<R(A...)>>) {
      if (const Caller* caller = function.template target<Caller>()) return caller->stub;
    }
    return askeleton_stub_for(mark);
  }
};

struct Calls {
  using writes_itself = void;
  const askeleton_stub* stub;

  void write_to(Sink& sink) const {
    askeleton_begin_list(&sink);
    if (stub) askeleton_write_kept(&sink, &stub->calls);
    askeleton_end_list(&sink);
  }
};

}  // namespace detail
}  // namespace askeleton

#endif
