/* Stubs for the function pointers of a C test. Part of the askeleton runtime. */
#include "askeleton_type_internal.h"

static int is_integer(const askeleton_type *type) {
  return (type->kind == ASKELETON_IS_NUMBER || type->kind == ASKELETON_IS_WIDE) &&
         type->scalar != ASKELETON_REAL;
}

static void write_arguments(askeleton_sink *sink, const askeleton_variable *first,
                            const askeleton_variable *end) {
  size_t observable = 0;
  for (const askeleton_variable *each = first; each < end; each++) {
    observable += (size_t)is_observable(each->type);
  }
  if (observable != 1) askeleton_begin_fields(sink);
  for (const askeleton_variable *each = first; each < end; each++) {
    if (each->type == askeleton_as_const_string) {
      /* Text that comes with a length need not end with a zero. */
      const int has_length = each + 1 < end && is_integer(each[1].type) && each[1].type->size > 1;
      askeleton_write_string(sink, pointer_at(each->address), 1, has_length ? count_in(each + 1) : SIZE_MAX);
    } else if (each->type->kind == ASKELETON_IS_POINTER) {
      /* It may be memory for the stub to fill. */
      askeleton_write_truth(sink, pointer_at(each->address) != NULL);
    } else {
      askeleton_write_value(sink, each->address, each->type);
    }
  }
  if (observable != 1) askeleton_end_fields(sink);
}

static void *serve_memory(askeleton_stub *stub, const askeleton_variable *each,
                          const askeleton_variable *end) {
  askeleton_request request = {NULL, 0, 1};
  for (; each < end; each++) {
    if (each->type == askeleton_as_block) request.block = pointer_at(each->address);
    if (!is_integer(each->type)) continue;
    askeleton_request_size(&request,
                           (size_t)askeleton_bits_of(integer_at(each->address, each->type), sizeof(size_t)));
  }
  return askeleton_stub_memory(stub, &request);
}

static void write_described(askeleton_sink *sink, const void *value, const void *type) {
  askeleton_write_value(sink, value, type);
}

static void read_described(const askeleton_source *source, void *value, const void *type) {
  askeleton_read_value(source, value, type);
}

static askeleton_fake_argument fake_argument(const askeleton_variable *variable) {
  const int is_pointer = variable->type->kind == ASKELETON_IS_POINTER;
  const askeleton_type *const pointee = variable->type->of ? variable->type->of : askeleton_as_void;
  const askeleton_type *const type = is_pointer ? pointee : variable->type;
  return (askeleton_fake_argument){
      .count = is_integer(variable->type) ? count_in(variable) : 0,
      .is_pointer = is_pointer,
      .address = is_pointer ? pointer_at(variable->address) : variable->address,
      .size = type->size,
      .is_text = is_textual(type) && type->size == 1,
      .is_string = is_pointer && type->kind == ASKELETON_IS_NUMBER && type->scalar == ASKELETON_CHARACTER,
      .is_plain = 1,
      .write = is_observable(type) ? write_described : NULL,
      .read = is_observable(type) ? read_described : NULL,
      .type = type};
}

static void give_result(askeleton_stub *stub, const askeleton_variable *result) {
  if (result->type == askeleton_as_void) return;
  /* After the last result that the case lists comes zero, which ends most loops. */
  memset(result->address, 0, result->type->size);
  if (!askeleton_has_result(stub)) return;
  const askeleton_source next = askeleton_next(&stub->results, NULL);
  askeleton_read_value(&next, result->address, result->type);
}

askeleton_stub *askeleton_answer_as(const char *signature, const askeleton_variable *variables, size_t count) {
  askeleton_fake_argument arguments[count];
  for (size_t i = 1; i < count; i++) arguments[i] = fake_argument(&variables[i]);
  askeleton_stub *const stub = askeleton_call_fake(signature, arguments + 1, count - 1);
  give_result(stub, variables);
  return stub;
}

void askeleton_answer(askeleton_function function, const askeleton_variable *variables, size_t count) {
  askeleton_stub *const stub = askeleton_stub_for(function);
  const askeleton_variable *const result = variables, *const end = variables + count;
  const int serves_memory = stub && stub->role != ASKELETON_RETURNS;
  if (stub && !stub->device) write_arguments(&stub->calls, variables + 1, end);
  /* How often an allocator is called is no part of what the code does. */
  if (stub && !serves_memory) {
    askeleton_fake_argument arguments[count];
    for (size_t i = 1; i < count; i++) arguments[i] = fake_argument(&variables[i]);
    askeleton_serve(stub, stub->signature, arguments + 1, count - 1);
  }
  if (result->type == askeleton_as_void && serves_memory) {
    serve_memory(stub, variables + 1, end);
  } else if (result->type == askeleton_as_block && (serves_memory || !stub)) {
    *(void **)result->address = serve_memory(stub, variables + 1, end);
  } else {
    give_result(stub, result);
  }
}

void askeleton_expect_calls(const char *key, askeleton_function function) {
  const askeleton_stub *const stub = askeleton_stub_for(function);
  askeleton_sink sink;
  askeleton_sink_at(&sink, key);
  askeleton_begin_list(&sink);
  if (stub) askeleton_write_kept(&sink, &stub->calls);
  askeleton_end_list(&sink);
}
