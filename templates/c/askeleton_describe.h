/* How a C fixture describes the project's types. Part of the askeleton runtime.
   It goes after the source under test, and needs only what GCC and Clang also accept in C89.

     ASKELETON_ENUM(as_color, enum color, RED, GREEN);
     ASKELETON_STRUCT(as_polygon, struct polygon) {
       ASKELETON_MEMBER(is_closed);
       ASKELETON_MEMBER(color, as_color);
       ASKELETON_BUFFER(points, point_count, POINTER_TO(as_point));
     }

   A last argument such as `as_color` is a description. Numbers and strings need none. */
#ifndef ASKELETON_DESCRIBE_H
#define ASKELETON_DESCRIBE_H

/* The source has had its use of any macros with these names. */
#undef AS
#undef AS_ENUM
#undef AS_WIDE
#undef ARRAY_OF
#undef POINTER_TO
#undef self

/* `sample` is a type, or an expression of that type. */
#define AS(sample) ASKELETON_DEDUCE(*(__typeof__(sample) *)0)
#define AS_ENUM(sample) ASKELETON_SCALAR(ASKELETON_IS_ENUM, *(__typeof__(sample) *)0)
/* C cannot tell `wchar_t`, `char16_t` and `char32_t` from other integers. */
#define AS_WIDE(sample) ASKELETON_SCALAR(ASKELETON_IS_WIDE, *(__typeof__(sample) *)0)
#define ARRAY_OF(sample, element) ASKELETON_TYPE(ASKELETON_IS_ARRAY, sizeof(sample), 0, element)
#define POINTER_TO(pointee) ASKELETON_TYPE(ASKELETON_IS_POINTER, sizeof(void *), 0, pointee)

/* Also declares one that is used before it is defined. */
#define ASKELETON_DESCRIPTION(name) __attribute__((__unused__)) static const askeleton_type name[1]

#define ASKELETON_ENUM(name, type, ...) ASKELETON_NAMES(name, type, 0, #__VA_ARGS__, __VA_ARGS__)
/* Enumerators that combine as `A|B`. */
#define ASKELETON_FLAGS(name, type, ...) ASKELETON_NAMES(name, type, 1, #__VA_ARGS__, __VA_ARGS__)

#define ASKELETON_STRUCT(name, type)                                                                       \
  static void askeleton_members_##name(askeleton_visitor *, type *);                                       \
  static void askeleton_enter_##name(askeleton_visitor *askeleton_guest, void *self) {                     \
    askeleton_members_##name(askeleton_guest, self);                                                       \
  }                                                                                                        \
  ASKELETON_DESCRIPTION(name) = {{ASKELETON_IS_STRUCT, sizeof(type), 0, 0, 0, askeleton_enter_##name, 0}}; \
  static void askeleton_members_##name(askeleton_visitor *askeleton_guest, type *self)

/* Read from a case and observed; only read; only observed; and left out of snapshots. */
#define ASKELETON_MEMBER(name, ...) ASKELETON_VISIT(ASKELETON_FOR_ALL, #name, self->name, 0, __VA_ARGS__)
#define ASKELETON_INPUT(name, ...) ASKELETON_VISIT(ASKELETON_FOR_INPUT, #name, self->name, 0, __VA_ARGS__)
#define ASKELETON_OUTPUT(name, ...) ASKELETON_VISIT(ASKELETON_FOR_OUTPUT, #name, self->name, 0, __VA_ARGS__)
#define ASKELETON_UNION_MEMBER(name, ...) \
  ASKELETON_VISIT(ASKELETON_FOR_UNION, #name, self->name, 0, __VA_ARGS__)

/* A pointer or array, and the member that holds its length or points to its end. */
#define ASKELETON_BUFFER(name, bound, description) \
  ASKELETON_VISIT(ASKELETON_FOR_ALL, #name, self->name, ASKELETON_ADDRESS(#bound, self->bound, ), description)
#define ASKELETON_OUTPUT_BUFFER(name, bound, description)                                            \
  ASKELETON_VISIT(ASKELETON_FOR_OUTPUT, #name, self->name, ASKELETON_ADDRESS(#bound, self->bound, ), \
                  description)
#define ASKELETON_CAPACITY(name) ASKELETON_VISIT(ASKELETON_FOR_CAPACITY, #name, self->name, 0, )

/* These two have no address that may be used, so they are visited through a copy. */
#define ASKELETON_BIT_FIELD(name, type, ...)                                               \
  do {                                                                                     \
    type askeleton_copy = self->name;                                                      \
    if (!ASKELETON_VISIT(ASKELETON_FOR_ALL, #name, askeleton_copy, 0, __VA_ARGS__)) break; \
    self->name = askeleton_copy;                                                           \
    askeleton_check_fit(askeleton_guest, #name, (type)self->name == askeleton_copy);       \
  } while (0)
#define ASKELETON_PACKED(name, ...)                                                        \
  do {                                                                                     \
    __typeof__(self->name) askeleton_copy;                                                 \
    __builtin_memcpy((void *)&askeleton_copy, (void *)&self->name, sizeof askeleton_copy); \
    if (!ASKELETON_VISIT(ASKELETON_FOR_ALL, #name, askeleton_copy, 0, __VA_ARGS__)) break; \
    __builtin_memcpy((void *)&self->name, (void *)&askeleton_copy, sizeof askeleton_copy); \
  } while (0)

/* A function pointer, and the stubs that a case can put in it:

     ASKELETON_STUB(as_filter, int, AS(int), (const char *a, enum color b),
                    ASKELETON_ARGUMENT(a), ASKELETON_ARGUMENT(b, as_color)); */
#define ASKELETON_STUB(name, returns, description, parameters, ...)                           \
  ASKELETON_SLOTS(name, returns, parameters, __typeof__(returns) askeleton_result;            \
                  ASKELETON_ANSWER({0, (void *)&askeleton_result, description}, __VA_ARGS__); \
                  return askeleton_result)
#define ASKELETON_VOID_STUB(name, parameters, ...) \
  ASKELETON_SLOTS(name, void, parameters, ASKELETON_ANSWER({0, 0, askeleton_as_void}, __VA_ARGS__))
#define ASKELETON_ARGUMENT(name, ...) {0, (void *)&name, ASKELETON_DESCRIBED(name, __VA_ARGS__)}

/* Follows the member that is a callback, and gives the signature of its fake: see askeleton_fakes.h. */
#define ASKELETON_FAKE(name, signature) askeleton_describe_fake((askeleton_function)self->name, signature)

/* The body of a fake function. Its result is a variable, or `ASKELETON_NO_RESULT`:

     int result;
     ASKELETON_CALL_FAKE("pin_read(pin)", ASKELETON_ARGUMENT(result), ASKELETON_ARGUMENT(pin));
     return result; */
#define ASKELETON_CALL_FAKE(signature, ...)                                   \
  askeleton_answer_as(signature, (const askeleton_variable[]){__VA_ARGS__},   \
                      sizeof((const askeleton_variable[]){__VA_ARGS__}) / sizeof(askeleton_variable))
#define ASKELETON_NO_RESULT {0, 0, askeleton_as_void}

/* ---- What the macros above are made of. ---- */

#define ASKELETON_TYPE(kind, size, scalar, of) (&(const askeleton_type){kind, size, scalar, of, 0, 0, 0})

#ifdef __SIZEOF_INT128__
#define ASKELETON_HUGE_INTEGER __int128_t: ASKELETON_SIGNED,
#else
#define ASKELETON_HUGE_INTEGER
#endif

#define ASKELETON_SCALAR_OF(value)                                                        \
  _Generic((value), _Bool: ASKELETON_BOOLEAN, char: ASKELETON_CHARACTER,                  \
           float: ASKELETON_REAL, double: ASKELETON_REAL, long double: ASKELETON_REAL,    \
           signed char: ASKELETON_SIGNED, short: ASKELETON_SIGNED, int: ASKELETON_SIGNED, \
           long: ASKELETON_SIGNED, long long: ASKELETON_SIGNED, ASKELETON_HUGE_INTEGER    \
           default: ASKELETON_UNSIGNED)
#define ASKELETON_SCALAR(kind, value) \
  ASKELETON_TYPE(kind, sizeof(__typeof__(value)), ASKELETON_SCALAR_OF(value), 0)

#define ASKELETON_DEDUCE(value)                                                           \
  _Generic((value), char *: askeleton_as_string, const char *: askeleton_as_const_string, \
           void *: askeleton_as_block,                                                    \
           default: ASKELETON_SCALAR(askeleton_kind_of(__builtin_classify_type(value)), value))
/* With no description, `+ 0` makes a null pointer. */
#define ASKELETON_DESCRIBED(sample, ...) \
  askeleton_either((const askeleton_type *)(__VA_ARGS__ + 0), AS(sample))

#define ASKELETON_ADDRESS(key, variable, ...) \
  (&(const askeleton_variable){key, (void *)&variable, ASKELETON_DESCRIBED(variable, __VA_ARGS__)})
#define ASKELETON_VISIT(use, key, variable, bound, ...) \
  askeleton_visit(askeleton_guest, use, ASKELETON_ADDRESS(key, variable, __VA_ARGS__), bound)

#define ASKELETON_NAMES(name, type, are_flags, names, ...)                                         \
  static const type askeleton_values_##name[] = {__VA_ARGS__};                                     \
  static const askeleton_enum askeleton_names_##name = {                                           \
      names, askeleton_values_##name, sizeof askeleton_values_##name / sizeof(type), sizeof(type), \
      are_flags};                                                                                  \
  ASKELETON_DESCRIPTION(name) = {                                                                  \
      {ASKELETON_IS_ENUM, sizeof(type), ASKELETON_SCALAR_OF((type)0), 0, &askeleton_names_##name, 0, 0}}

#define ASKELETON_ANSWER(...)                                     \
  const askeleton_variable askeleton_variables[] = {__VA_ARGS__}; \
  askeleton_answer(askeleton_this, askeleton_variables,           \
                   sizeof askeleton_variables / sizeof *askeleton_variables)

#define ASKELETON_EACH_SLOT(each, ...)                                                \
  each(0, __VA_ARGS__) each(1, __VA_ARGS__) each(2, __VA_ARGS__) each(3, __VA_ARGS__) \
  each(4, __VA_ARGS__) each(5, __VA_ARGS__) each(6, __VA_ARGS__) each(7, __VA_ARGS__)
#define ASKELETON_SLOT_ADDRESS(slot, name) (askeleton_function)askeleton_stub_##slot##_##name,
#define ASKELETON_SLOT(slot, name, returns, parameters, ...)                                      \
  static __typeof__(returns) askeleton_stub_##slot##_##name parameters {                          \
    const askeleton_function askeleton_this = (askeleton_function)askeleton_stub_##slot##_##name; \
    __VA_ARGS__;                                                                                  \
  }
#define ASKELETON_SLOTS(name, ...)                                                 \
  ASKELETON_EACH_SLOT(ASKELETON_SLOT, name, __VA_ARGS__)                           \
  static const askeleton_function askeleton_stubs_##name[ASKELETON_STUB_SLOTS] = { \
      ASKELETON_EACH_SLOT(ASKELETON_SLOT_ADDRESS, name)};                          \
  ASKELETON_DESCRIPTION(name) = {{ASKELETON_IS_POINTER, sizeof(void *), 0, 0, 0, 0, askeleton_stubs_##name}}

#endif
