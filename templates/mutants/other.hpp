// Stands before preprocessed code, so it may hold no directive. A value of the same type that differs, if there is one.
extern "C++" {
template <class T>
constexpr auto askeleton_other(const T& value, int) -> decltype((T) !value) {
  return (T) !value;
}

template <class T>
constexpr auto askeleton_other(const T&, long) -> decltype(T()) {
  return T();
}
}
