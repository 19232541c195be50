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

void askeleton_answer(askeleton_function function, const askeleton_variable *variables, size_t count) {
  askeleton_stub *const stub = askeleton_stub_for(function);
  const askeleton_variable *const result = variables, *const end = variables + count;
  const int serves_memory = stub && stub->role != ASKELETON_RETURNS;
  if (stub) write_arguments(&stub->calls, variables + 1, end);
  if (result->type == askeleton_as_void) {
    if (serves_memory) serve_memory(stub, variables + 1, end);
  } else if (result->type == askeleton_as_block && (serves_memory || !stub)) {
    *(void **)result->address = serve_memory(stub, variables + 1, end);
  } else {
    /* After the last result that the case lists comes zero, which ends most loops. */
    memset(result->address, 0, result->type->size);
    if (!askeleton_has_result(stub)) return;
    const askeleton_source next = askeleton_next(&stub->results, NULL);
    askeleton_read_value(&next, result->address, result->type);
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
