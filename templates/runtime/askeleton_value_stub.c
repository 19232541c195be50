/* The state behind stub functions. Part of the askeleton runtime. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "askeleton_value_internal.h"

#define REMEMBERED_INPUTS 256
#define LARGEST_INPUT ((size_t)1 << 30)

static askeleton_stub *newest_stub;
static const void *inputs[REMEMBERED_INPUTS];
static size_t input_count;

static void forget_inputs(void *unused) {
  (void)unused;
  while (input_count > 0) inputs[--input_count] = NULL;
}

void *askeleton_allocate_input(size_t count, size_t size) {
  if (count > LARGEST_INPUT / size) askeleton_reject("buffer", "its length is negative, or above 1 GiB");
  void *memory = askeleton_allocate(count * size);
  if (input_count == 0) askeleton_defer(forget_inputs, NULL);
  if (input_count < REMEMBERED_INPUTS) inputs[input_count++] = memory;
  return memory;
}

static int is_input(const void *block) {
  for (size_t i = 0; i < input_count; i++) {
    if (inputs[i] == block) return 1;
  }
  return 0;
}

void askeleton_fake_free(const void *block) {
  if (!is_input(block)) free((void *)block);
}

static void forget_stub(void *stub) { newest_stub = ((askeleton_stub *)stub)->earlier; }

static int take_word(askeleton_span *text, const char *word) {
  const size_t length = strlen(word);
  if ((size_t)(text->end - text->start) < length || memcmp(text->start, word, length) != 0) return 0;
  *text = askeleton_trimmed(text->start + length, text->end);
  return 1;
}

static void read_role(askeleton_stub *stub, askeleton_span text) {
  askeleton_integer successes;
  stub->role = take_word(&text, "malloc")    ? ASKELETON_MALLOC
               : take_word(&text, "realloc") ? ASKELETON_REALLOC
               : take_word(&text, "free")    ? ASKELETON_FREE
                                             : ASKELETON_RETURNS;
  stub->successes = -1;
  if (stub->role == ASKELETON_RETURNS || text.start == text.end) return;
  if (stub->role == ASKELETON_FREE || !take_word(&text, "fails after") ||
      !askeleton_parse_integer(text, &successes) || successes.is_negative ||
      successes.magnitude > INT32_MAX) {
    askeleton_reject(stub->key, "write an allocator as 'malloc' or as 'malloc fails after 2'");
  }
  stub->successes = (long)successes.magnitude;
}

static void read_device_use(askeleton_stub *stub, askeleton_span text) {
  askeleton_integer call;
  stub->device = take_word(&text, "reads storage")    ? ASKELETON_READS
                 : take_word(&text, "writes storage") ? ASKELETON_WRITES
                 : take_word(&text, "erases storage") ? ASKELETON_ERASES
                 : take_word(&text, "succeeds")       ? ASKELETON_SUCCEEDS
                                                      : ASKELETON_NO_DEVICE;
  if (!stub->device || text.start == text.end) return;
  const int has_failure = take_word(&text, ", but call");
  askeleton_span number = {text.start, text.start};
  while (number.end < text.end && *number.end != ' ') number.end++;
  text = askeleton_trimmed(number.end, text.end);
  if (!has_failure || !askeleton_parse_integer(number, &call) || call.is_negative || !take_word(&text, "returns")) {
    askeleton_reject(stub->key, "write a failure of a device as in 'reads storage, but call 2 returns -5'");
  }
  stub->failing_call = (unsigned long)call.magnitude;
  stub->origin.text = text.start;
}

askeleton_stub *askeleton_read_stub(const askeleton_source *source, askeleton_function function) {
  const askeleton_span text = askeleton_source_text(source);
  askeleton_stub *stub = (askeleton_stub *)askeleton_allocate(sizeof *stub);
  askeleton_source_key(source, stub->key);
  /* The results are read long after `source` has gone. */
  stub->origin = askeleton_source_at(stub->key);
  stub->origin.text = text.start;
  stub->origin.end = text.end;
  read_role(stub, text);
  read_device_use(stub, text);
  if (stub->role == ASKELETON_RETURNS && !stub->device) stub->results = askeleton_open_list(&stub->origin);
  askeleton_sink_keeping(&stub->calls);

  stub->function = function;
  stub->earlier = newest_stub;
  newest_stub = stub;
  askeleton_defer(forget_stub, stub);
  return stub;
}

askeleton_stub *askeleton_stub_for(askeleton_function function) {
  askeleton_stub *stub = function ? newest_stub : NULL;
  while (stub && stub->function != function) stub = stub->earlier;
  return stub;
}

askeleton_stub *askeleton_stub_named(const char *signature, size_t length) {
  askeleton_stub *stub = newest_stub;
  while (stub && (stub->function || strncmp(stub->signature, signature, length) != 0)) stub = stub->earlier;
  return stub;
}

askeleton_source askeleton_optional_list_at(const char *key) {
  askeleton_source source = askeleton_source_at(key);
  const char *const text = askeleton_input(key);
  source.text = text ? text : "{}";
  source.end = source.text + strlen(source.text);
  return source;
}

int askeleton_has_result(const askeleton_stub *stub) {
  if (stub && stub->role != ASKELETON_RETURNS) {
    askeleton_reject(stub->key, "its function is no allocator: list its results, such as {1,2}");
  }
  return stub && stub->results.count > 0;
}

askeleton_function askeleton_claim_stub(const askeleton_source *source,
                                        const askeleton_function functions[ASKELETON_STUB_SLOTS]) {
  size_t slot = 0;
  while (slot + 1 < ASKELETON_STUB_SLOTS && askeleton_stub_for(functions[slot])) slot++;
  return askeleton_read_stub(source, functions[slot])->function;
}

void askeleton_request_size(askeleton_request *request, size_t size) {
  request->last_size = size;
  if (__builtin_mul_overflow(request->product, size, &request->product)) request->product = SIZE_MAX;
}

void *askeleton_stub_memory(askeleton_stub *stub, const askeleton_request *request) {
  const askeleton_role role = stub ? stub->role : ASKELETON_MALLOC;
  const size_t size = role == ASKELETON_REALLOC ? request->last_size : request->product;
  void *const block = request->block;
  if (role == ASKELETON_RETURNS) return NULL;
  if (role == ASKELETON_FREE || (role == ASKELETON_REALLOC && size == 0)) {
    askeleton_fake_free(block);
    return NULL;
  }
  if (stub && stub->successes == 0) return NULL;
  if (stub && stub->successes > 0) stub->successes--;
  return role == ASKELETON_REALLOC ? realloc(block, size) : malloc(size);
}
