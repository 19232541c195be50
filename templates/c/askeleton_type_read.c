/* Reads a value of a described type. Part of the askeleton runtime. */
#include "askeleton_type_internal.h"

static const askeleton_type character = {
    .kind = ASKELETON_IS_NUMBER, .size = 1, .scalar = ASKELETON_CHARACTER};

#define POINTER(pointee) {{.kind = ASKELETON_IS_POINTER, .size = sizeof(void *), .of = pointee}}
const askeleton_type askeleton_as_void[1] = {{.kind = ASKELETON_IS_VOID, .size = 1}};
const askeleton_type askeleton_as_block[1] = POINTER(askeleton_as_void);
const askeleton_type askeleton_as_string[1] = POINTER(&character);
const askeleton_type askeleton_as_const_string[1] = POINTER(&character);

askeleton_kind askeleton_kind_of(int gcc_type_class) {
  enum { FIRST_INTEGER = 1, LAST_INTEGER = 4, ADDRESS = 5, REAL = 8 };
  if (gcc_type_class == ADDRESS) return ASKELETON_IS_POINTER;
  const int is_integer = gcc_type_class >= FIRST_INTEGER && gcc_type_class <= LAST_INTEGER;
  return is_integer || gcc_type_class == REAL ? ASKELETON_IS_NUMBER : ASKELETON_IS_OPAQUE;
}

const askeleton_type *askeleton_either(const askeleton_type *given, const askeleton_type *deduced) {
  return given ? given : deduced;
}

int askeleton_visit(askeleton_visitor *visitor, int use, const askeleton_variable *member,
                    const askeleton_variable *bound) {
  visitor->visit(visitor, use, member, bound);
  return visitor->fields != NULL;
}

void askeleton_check_fit(askeleton_visitor *visitor, const char *name, int fits) {
  const askeleton_source source = {visitor->fields, name, NULL, NULL, 0};
  if (!fits) askeleton_reject_source(&source, "the value is out of range for its bit-field");
}

static void store_pointer(void *address, const void *pointer) { memcpy(address, &pointer, sizeof pointer); }

static void store_count(const askeleton_variable *variable, size_t count) {
  askeleton_store_integer((askeleton_integer){count, 0}, variable->address, variable->type->size);
}

static void read_items(askeleton_source items, char *elements, const askeleton_type *element) {
  for (; items.count > 0; elements += element->size) {
    const askeleton_source item = askeleton_next(&items, NULL);
    askeleton_read_value(&item, elements, element);
  }
}

static char *read_buffer(const askeleton_source *source, const askeleton_type *element, int terminated,
                         size_t *length) {
  *length = 0;
  if (askeleton_is_null(source)) return NULL;
  if (is_textual(element)) return askeleton_read_text(source, element->size, terminated, length);
  const askeleton_source items = askeleton_open_list(source);
  /* A list of strings ends with a null pointer, as `argv` does. */
  const int holds_strings = element->kind == ASKELETON_IS_POINTER && is_character(element->of);
  char *const elements = askeleton_out_buffer(items.count + (size_t)holds_strings, element->size);
  read_items(items, elements, element);
  *length = items.count;
  return elements;
}

/* Returns how many elements the case holds. */
static size_t read_buffer_member(const askeleton_source *source, void *member, const askeleton_type *type) {
  size_t length;
  if (type->kind == ASKELETON_IS_POINTER) {
    store_pointer(member, read_buffer(source, type->of, ends_with_zero(type->of), &length));
    return length;
  }
  if (is_textual(type->of))
    return askeleton_read_text_into(source, member, type->of->size, array_length(type));
  const askeleton_source items = askeleton_open_list(source);
  if (items.count > array_length(type)) askeleton_reject_source(source, "the list is too long for its array");
  read_items(items, member, type->of);
  return items.count;
}

static void read_member(askeleton_visitor *visitor, int use, const askeleton_variable *member,
                        const askeleton_variable *bound) {
  /* A buffer that was read has no room to spare. */
  if (use == ASKELETON_FOR_CAPACITY) store_count(member, visitor->last_length);
  visitor->last_length = 0;
  if (!(use & ASKELETON_FOR_INPUT)) return;
  const askeleton_source source = askeleton_next(visitor->fields, member->name);
  if (!bound) {
    askeleton_read_value(&source, member->address, member->type);
    return;
  }
  const size_t length = visitor->last_length = read_buffer_member(&source, member->address, member->type);
  if (bound->type->kind != ASKELETON_IS_POINTER) {
    if (askeleton_has_own_length(&source, bound->name)) {
      const askeleton_source own = askeleton_next(visitor->fields, bound->name);
      askeleton_read_value(&own, bound->address, bound->type);
      return;
    }
    store_count(bound, length);
    if (count_in(bound) != length) askeleton_reject_source(&source, "it is too long for its length member");
    return;
  }
  const char *const start = items_of(member);
  store_pointer(bound->address, start ? start + length * member->type->of->size : NULL);
}

static void read_pointer(const askeleton_source *source, void *pointer, const askeleton_type *type) {
  if (askeleton_is_null(source)) {
    store_pointer(pointer, NULL);
  } else if (type->stubs) {
    const askeleton_function stub = askeleton_claim_stub(source, type->stubs);
    memcpy(pointer, &stub, sizeof stub);
  } else if (is_character(type->of)) {
    store_pointer(pointer, askeleton_read_text(source, type->of->size, 1, NULL));
  } else if (is_observable(type->of)) {
    store_pointer(pointer, askeleton_out_buffer(1, type->of->size));
    askeleton_read_value(source, pointer_at(pointer), type->of);
  } else {
    askeleton_reject_source(source, "only nullptr can be read for this pointer");
  }
}

static void read_struct(const askeleton_source *source, void *value, const askeleton_type *type) {
  askeleton_source fields = askeleton_open_fields(source);
  askeleton_visitor reader = {.visit = read_member, .fields = &fields};
  /* A struct that is not described has no member that a case could hold. */
  if (type->visit_members) type->visit_members(&reader, value);
  askeleton_close_fields(&fields);
}

void askeleton_read_value(const askeleton_source *source, void *value, const askeleton_type *type) {
  switch (type->kind) {
    case ASKELETON_IS_WIDE:
    case ASKELETON_IS_NUMBER: askeleton_read_scalar(source, value, type->size, type->scalar); break;
    case ASKELETON_IS_ENUM: askeleton_read_enum(source, value, type->size, type->scalar, type->names); break;
    case ASKELETON_IS_POINTER: read_pointer(source, value, type); break;
    case ASKELETON_IS_ARRAY:
      if (is_character(type->of)) askeleton_read_text_into(source, value, type->of->size, array_length(type));
      else read_items(askeleton_open_array(source, array_length(type)), value, type->of);
      break;
    default: read_struct(source, value, type);
  }
}

void *askeleton_in(const char *key, const askeleton_type *type) {
  const askeleton_source source = askeleton_source_at(key);
  void *const value = askeleton_allocate(type->size);
  askeleton_read_value(&source, value, type);
  return value;
}

void *askeleton_in_buffer(const char *key, const askeleton_type *element, int is_const, size_t *length) {
  const askeleton_source source = askeleton_source_at(key);
  return read_buffer(&source, element, is_const && ends_with_zero(element), length);
}

void *askeleton_out_buffer(size_t length, size_t element_size) {
  /* In GNU C a struct may be empty. */
  return askeleton_allocate_input(length, element_size ? element_size : 1);
}

void *askeleton_in_stream(const char *key) { return askeleton_in_file(key); }
