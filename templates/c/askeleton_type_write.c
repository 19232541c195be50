/* Observes a value of a described type, member by member or as a snapshot. Part of the askeleton runtime. */
#include "askeleton_type_internal.h"

void askeleton_write_truth(askeleton_sink *sink, int truth) {
  askeleton_write_word(sink, truth ? "true" : "false");
}

static void write_field(askeleton_sink *sink, const askeleton_variable *field) {
  const size_t begun = askeleton_begin_field(sink, field->name);
  askeleton_write_value(sink, field->address, field->type);
  askeleton_end_field(sink, begun);
}

static void write_items(askeleton_sink *sink, const char *items, size_t length,
                        const askeleton_type *element) {
  const askeleton_type count = {
      .kind = ASKELETON_IS_NUMBER, .size = sizeof length, .scalar = ASKELETON_UNSIGNED};
  if (is_textual(element)) {
    askeleton_write_bytes(sink, items, element->size, length);
  } else if (!items) {
    askeleton_write_word(sink, "nullptr");
  } else if (is_observable(element)) {
    askeleton_begin_list(sink);
    for (size_t i = 0; i < length; i++) askeleton_write_value(sink, items + i * element->size, element);
    askeleton_end_list(sink);
  } else {
    /* Of items that cannot be observed, their number still can. */
    askeleton_begin_fields(sink);
    write_field(sink, &(askeleton_variable){"size", &length, &count});
    askeleton_end_fields(sink);
  }
}

/* Text ends at its zero, and untyped memory might hold addresses. */
static void write_contents(askeleton_sink *sink, const char *items, size_t length,
                           const askeleton_type *element) {
  if (ends_with_zero(element)) askeleton_write_string(sink, items, element->size, length);
  else if (is_observable(element)) write_items(sink, items, length, element);
  else askeleton_write_truth(sink, items != NULL);
}

static size_t length_of(const askeleton_variable *buffer, const askeleton_variable *bound) {
  const char *const items = items_of(buffer);
  if (!items) return 0;
  if (bound->type->kind == ASKELETON_IS_POINTER) {
    const char *const end = pointer_at(bound->address);
    return end > items ? (size_t)(end - items) / buffer->type->of->size : 0;
  }
  const size_t room = buffer->type->kind == ASKELETON_IS_ARRAY ? array_length(buffer->type) : SIZE_MAX;
  return count_in(bound) < room ? count_in(bound) : room;
}

static void write_member(askeleton_visitor *visitor, int use, const askeleton_variable *member,
                         const askeleton_variable *bound) {
  if (bound) {
    const size_t begun = askeleton_begin_field(visitor->sink, member->name);
    write_contents(visitor->sink, items_of(member), length_of(member, bound), member->type->of);
    askeleton_end_field(visitor->sink, begun);
    if (bound->type->kind != ASKELETON_IS_POINTER) write_field(visitor->sink, bound);
  } else if (use & ASKELETON_FOR_RESULT) {
    write_field(visitor->sink, member);
  }
}

void askeleton_write_value(askeleton_sink *sink, const void *value, const askeleton_type *type) {
  if (!is_observable(type)) return;
  switch (type->kind) {
    case ASKELETON_IS_ENUM: askeleton_write_enum(sink, value, type->size, type->scalar, type->names); break;
    case ASKELETON_IS_ARRAY: write_contents(sink, value, array_length(type), type->of); break;
    case ASKELETON_IS_POINTER:
      if (ends_with_zero(type->of)) write_contents(sink, pointer_at(value), SIZE_MAX, type->of);
      else askeleton_write_truth(sink, pointer_at(value) != NULL);
      break;
    case ASKELETON_IS_STRUCT:
      askeleton_begin_fields(sink);
      type->visit_members(&(askeleton_visitor){.visit = write_member, .sink = sink}, (void *)value);
      askeleton_end_fields(sink);
      break;
    default: askeleton_write_scalar(sink, value, type->size, type->scalar);
  }
}

/* ---- Snapshots, which follow pointers and leave out what is zero. ---- */

static int is_zero(const char *value, const askeleton_type *type) {
  if (type->kind == ASKELETON_IS_ENUM || type->kind == ASKELETON_IS_STRUCT) return 0;
  if (type->kind == ASKELETON_IS_POINTER) return !pointer_at(value);
  if (type->kind == ASKELETON_IS_ARRAY) {
    const size_t length = ends_with_zero(type->of) ? 1 : array_length(type);
    for (size_t i = 0; i < length; i++) {
      if (!is_zero(value + i * type->of->size, type->of)) return 0;
    }
    return 1;
  }
  if (type->scalar != ASKELETON_REAL) return integer_at(value, type).magnitude == 0;
  if (type->size == sizeof(float)) return *(const float *)value == 0;
  return type->size == sizeof(double) ? *(const double *)value == 0 : *(const long double *)value == 0;
}

static void show(askeleton_visitor *visitor, const void *value, const askeleton_type *type);

static void show_all(askeleton_visitor *visitor, const char *items, size_t length,
                     const askeleton_type *element) {
  askeleton_begin_list(visitor->sink);
  for (size_t i = 0; i < length; i++) show(visitor, items + i * element->size, element);
  askeleton_end_list(visitor->sink);
}

static void show_pointee(askeleton_visitor *visitor, const void *pointee, const askeleton_type *type) {
  if (pointee && type && type->kind == ASKELETON_IS_STRUCT) show(visitor, pointee, type);
  else askeleton_write_word(visitor->sink, pointee ? "set" : "nullptr");
}

static void show(askeleton_visitor *visitor, const void *value, const askeleton_type *type) {
  if (type->kind == ASKELETON_IS_STRUCT) {
    if (!askeleton_begin_node(visitor->sink, visitor->trail, value, type)) return;
    type->visit_members(visitor, (void *)value);
    askeleton_end_list(visitor->sink);
  } else if (type->kind == ASKELETON_IS_ARRAY && !is_character(type->of)) {
    show_all(visitor, value, array_length(type), type->of);
  } else if (type->kind == ASKELETON_IS_POINTER && !ends_with_zero(type->of)) {
    show_pointee(visitor, pointer_at(value), type->of);
  } else {
    askeleton_write_value(visitor->sink, value, type);
  }
}

static void show_member(askeleton_visitor *visitor, int use, const askeleton_variable *member,
                        const askeleton_variable *bound) {
  if (!bound) {
    if (!(use & ASKELETON_FOR_SNAPSHOT) || !is_observable(member->type)) return;
    if (is_zero(member->address, member->type)) return;
    askeleton_begin_field(visitor->sink, member->name);
    show(visitor, member->address, member->type);
    return;
  }
  const askeleton_type *const element = member->type->of;
  const size_t length = length_of(member, bound);
  if (length > 0) {
    askeleton_begin_field(visitor->sink, member->name);
    if (!is_observable(element)) askeleton_write_word(visitor->sink, "set");
    else if (is_textual(element)) write_contents(visitor->sink, items_of(member), length, element);
    else show_all(visitor, items_of(member), length, element);
  }
  if (bound->type->kind != ASKELETON_IS_POINTER) show_member(visitor, use, bound, NULL);
}

/* ---- Checks. ---- */

void askeleton_expect(const char *key, const void *value, const askeleton_type *type) {
  askeleton_sink sink;
  askeleton_sink_at(&sink, key);
  askeleton_write_value(&sink, value, type);
}

void askeleton_expect_items(const char *key, const void *items, size_t length,
                            const askeleton_type *element) {
  askeleton_sink sink;
  askeleton_sink_at(&sink, key);
  write_items(&sink, items, length, element);
}

void askeleton_expect_snapshot(const char *key, const void *subject, const askeleton_type *type) {
  askeleton_sink sink;
  askeleton_trail trail = {.count = 0};
  askeleton_sink_at(&sink, key);
  sink.is_snapshot = 1;
  show_pointee(&(askeleton_visitor){.visit = show_member, .sink = &sink, .trail = &trail}, subject, type);
}

void askeleton_expect_stream(const char *key, void *stream) {
  size_t length;
  const char *const text = askeleton_stream_contents(stream, &length);
  askeleton_expect_items(key, text, length, askeleton_as_void);
}

void askeleton_expect_file(const char *key, const char *path) {
  size_t length;
  const char *const text = askeleton_file_contents(path, &length);
  askeleton_expect_items(key, text, length, askeleton_as_void);
}
