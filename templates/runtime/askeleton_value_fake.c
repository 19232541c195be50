/* What a fake does when it is called: it notes the call, and fills what the case says. Part of the askeleton runtime. */
#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "askeleton_device.h"
#include "askeleton_value_internal.h"

/* Beyond this, the code is taken to be waiting for a reply that the case does not give. */
#define MOST_CALLS 20000
#define HANDLE_SIZE 256
/* Where microcontrollers have their registers. The variables of a 32-bit test may lie there too. */
#define FIRST_DEVICE_ADDRESS 0x40000000u

static askeleton_sink noted;
static int is_watching;

void askeleton_watch_fakes(void) {
  askeleton_sink_keeping(&noted);
  is_watching = 1;
}

void askeleton_expect_fake_calls(const char *key) {
  askeleton_sink sink;
  is_watching = 0;
  askeleton_sink_at(&sink, key);
  askeleton_begin_list(&sink);
  askeleton_write_kept(&sink, &noted);
  askeleton_end_list(&sink);
}

int askeleton_stop_watching_fakes(void) {
  const int were_called = is_watching && noted.length > 0;
  is_watching = 0;
  return were_called;
}

/* The explorer has a step's inputs only while that step runs, so all lists are opened at once. */
void askeleton_describe_stub(askeleton_stub *stub, const char *text) {
  askeleton_signature signature;
  if (!stub || stub->signature) return;
  stub->signature = text;
  askeleton_parse_signature(text, &signature);
  for (size_t i = 0; i < signature.count; i++) {
    const askeleton_span name = signature.parameters[i].name;
    if (signature.parameters[i].use != ASKELETON_USE_OUT) continue;
    char *const key = (char *)askeleton_allocate(2 * ASKELETON_KEY_SIZE);
    snprintf(key, 2 * ASKELETON_KEY_SIZE, "%s.%.*s", stub->key, (int)(name.end - name.start), name.start);
    /* Without its key, a callback's parameter is left as it is. */
    if (stub->function && !askeleton_input(key)) continue;
    askeleton_source *const sources = (askeleton_source *)askeleton_allocate(2 * sizeof *sources);
    sources[0] = askeleton_optional_list_at(key);
    sources[1] = askeleton_open_list(&sources[0]);
    stub->fills[i] = &sources[1];
  }
}

void askeleton_describe_fake(askeleton_function function, const char *signature) {
  if (function) askeleton_describe_stub(askeleton_stub_for(function), signature);
}

void askeleton_fake(const char *key, const char *signature) {
  const askeleton_source source = askeleton_optional_list_at(key);
  askeleton_describe_stub(askeleton_read_stub(&source, NULL), signature);
}

/* ---- Stopping a call that never returns. ---- */

static jmp_buf stop_point;
static int calls_left = -1, may_stop;

static void never_stop(void *unused) {
  (void)unused;
  askeleton_stop_after_calls(-1);
}

void askeleton_stop_after_calls(int count) {
  calls_left = count;
  may_stop = 0;
  if (count >= 0) askeleton_defer(never_stop, NULL);
}

void *askeleton_stop_point(void) {
  may_stop = calls_left >= 0;
  return &stop_point;
}

/* ---- Noting. ---- */

static void note_address(const void *pointer) {
  char text[ASKELETON_NUMBER_SIZE] = "_";
  const uintptr_t address = (uintptr_t)pointer;
  if (address >= FIRST_DEVICE_ADDRESS && address == (uint32_t)address && askeleton_may_be_device(address)) {
    snprintf(text, sizeof text, "0x%lx", (unsigned long)address);
  }
  askeleton_write_word(&noted, text);
}

/* Bytes that are not all text are all written in hexadecimal. */
static void note_bytes(const unsigned char *bytes, size_t length) {
  size_t printable = 0;
  while (printable < length && bytes[printable] <= '~' &&
         (bytes[printable] >= ' ' || memchr("\r\n\t", bytes[printable], 3))) {
    printable++;
  }
  if (printable == length) {
    askeleton_write_text(&noted, bytes, 1, length);
    return;
  }
  askeleton_begin_value(&noted);
  askeleton_append(&noted, "\"", 1);
  for (size_t i = 0; i < length; i++) {
    const char escape[] = {'\\', 'x', "0123456789abcdef"[bytes[i] >> 4], "0123456789abcdef"[bytes[i] & 15]};
    askeleton_append(&noted, escape, sizeof escape);
  }
  askeleton_append(&noted, "\"", 1);
  askeleton_end_value(&noted, ASKELETON_TEXT);
}

static void note_elements(const askeleton_fake_argument *argument, size_t length) {
  if (argument->is_text) {
    note_bytes((const unsigned char *)argument->address, length);
    return;
  }
  askeleton_begin_list(&noted);
  for (size_t i = 0; i < length; i++) {
    argument->write(&noted, (const char *)argument->address + i * argument->size, argument->type);
  }
  askeleton_end_list(&noted);
}

static void note_argument(const askeleton_signature *signature, size_t index,
                          const askeleton_fake_argument *arguments) {
  const askeleton_fake_argument *const argument = &arguments[index];
  const int is_described = index < signature->count;
  const askeleton_use use = is_described ? signature->parameters[index].use : ASKELETON_USE_VALUE;
  const int has_length = is_described && signature->parameters[index].length.start;
  const size_t length = has_length ? askeleton_length_of(signature, index, arguments) : SIZE_MAX;
  const int is_seen = use == (argument->is_pointer ? ASKELETON_USE_IN : ASKELETON_USE_VALUE);
  if (!argument->address) {
    askeleton_write_word(&noted, "nullptr");
  } else if (use == ASKELETON_USE_ADDRESS) {
    note_address(argument->address);
  } else if (is_seen && has_length && (argument->is_text || argument->write)) {
    note_elements(argument, length);
  } else if (argument->is_string && is_described && (is_seen || use == ASKELETON_USE_VALUE)) {
    askeleton_write_string(&noted, argument->address, 1, length);
  } else if (is_seen && argument->write) {
    argument->write(&noted, argument->address, argument->type);
  } else {
    askeleton_write_word(&noted, "_");
  }
}

/* What goes to a storage device is too long to read, so its FNV-1a hash stands for it. */
static void note_hash(const unsigned char *bytes, size_t length) {
  char text[ASKELETON_NUMBER_SIZE];
  uint32_t hash = 2166136261u;
  for (size_t i = 0; i < length; i++) hash = (hash ^ bytes[i]) * 16777619u;
  snprintf(text, sizeof text, "hash_%08lx", (unsigned long)hash);
  askeleton_write_word(&noted, text);
}

static void note_call(const askeleton_signature *signature, const askeleton_fake_argument *arguments,
                      size_t count, int hashes_data) {
  if (noted.needs_comma) askeleton_append(&noted, ", ", 2);
  noted.needs_comma = 0;
  askeleton_append(&noted, signature->name.start, (size_t)(signature->name.end - signature->name.start));
  askeleton_begin_fields(&noted);
  for (size_t i = 0; i < count; i++) {
    if (hashes_data && i < signature->count && signature->parameters[i].length.start && arguments[i].address) {
      note_hash((const unsigned char *)arguments[i].address, askeleton_length_of(signature, i, arguments));
    } else {
      note_argument(signature, i, arguments);
    }
  }
  askeleton_end_fields(&noted);
}

/* ---- Filling. What the case does not list is zero, and what there is no room for is left out. ---- */

static void fill_elements(const askeleton_source *source, const askeleton_fake_argument *argument,
                          size_t room) {
  if (argument->is_text) {
    size_t length;
    const void *const text = askeleton_read_text(source, 1, 0, &length);
    if (length > 0 && room > 0) memcpy(argument->address, text, length < room ? length : room);
    return;
  }
  askeleton_source items = askeleton_open_list(source);
  for (size_t i = 0; i < room && items.count > 0; i++) {
    const askeleton_source item = askeleton_next(&items, NULL);
    argument->read(&item, (char *)argument->address + i * argument->size, argument->type);
  }
}

static void fill(askeleton_source *listed, const askeleton_signature *signature, size_t index,
                 const askeleton_fake_argument *arguments) {
  const askeleton_fake_argument *const argument = &arguments[index];
  const int has_length = signature->parameters[index].length.start != NULL;
  const size_t room = has_length ? askeleton_length_of(signature, index, arguments) : 1;
  if (!argument->read && !(has_length && argument->is_text)) return;
  if (argument->is_plain) memset(argument->address, 0, room * argument->size);
  if (listed->count == 0) return;
  const askeleton_source next = askeleton_next(listed, NULL);
  if (has_length) fill_elements(&next, argument, room);
  else argument->read(&next, argument->address, argument->type);
}

/* Reads are not noted: how often the code reads is a matter of its caches. Set-up calls never meet a failure. */
static void serve_device(askeleton_stub *stub, const askeleton_signature *signature,
                         const askeleton_fake_argument *arguments, size_t count) {
  if (is_watching && stub->device != ASKELETON_READS) note_call(signature, arguments, count, 1);
  if (is_watching && ++stub->call_count == stub->failing_call) {
    stub->results = stub->origin;
    stub->results.count = 1;
  } else if (stub->device != ASKELETON_SUCCEEDS) {
    askeleton_access_storage(stub, signature, arguments);
  }
}

void askeleton_serve(askeleton_stub *stub, const char *text, const askeleton_fake_argument *arguments,
                     size_t count) {
  askeleton_signature signature;
  if (may_stop && calls_left-- == 0) longjmp(stop_point, 1);
  askeleton_parse_signature(text ? text : "callback()", &signature);
  if (signature.count > count) signature.count = count;
  if (stub && stub->device) {
    serve_device(stub, &signature, arguments, count);
    return;
  }
  if (is_watching) note_call(&signature, arguments, count, 0);
  for (size_t i = 0; stub && i < signature.count; i++) {
    if (!arguments[i].address) continue;
    if (stub->fills[i]) fill(stub->fills[i], &signature, i, arguments);
    if (signature.parameters[i].use != ASKELETON_USE_HANDLE || stub->function) continue;
    void *const handle = askeleton_allocate_input(1, HANDLE_SIZE);
    memcpy(arguments[i].address, &handle, sizeof handle);
  }
}

void askeleton_count_call(askeleton_stub *stub) {
  if (stub && ++stub->call_count > MOST_CALLS) askeleton_reject(stub->key, "the code calls this fake without end");
}

askeleton_stub *askeleton_call_fake(const char *signature, const askeleton_fake_argument *arguments,
                                    size_t count) {
  askeleton_stub *const stub = askeleton_stub_named(signature, strlen(signature));
  askeleton_count_call(stub);
  askeleton_serve(stub, signature, arguments, count);
  return stub;
}

/* ---- Results that are addresses. ---- */

static int succeeds(askeleton_stub *stub) {
  int truth = stub != NULL;
  if (askeleton_has_result(stub)) {
    const askeleton_source next = askeleton_next(&stub->results, NULL);
    askeleton_read_scalar(&next, &truth, sizeof truth, ASKELETON_BOOLEAN);
  }
  return truth;
}

void *askeleton_fake_handle(askeleton_stub *fake) {
  return succeeds(fake) ? askeleton_allocate_input(1, HANDLE_SIZE) : NULL;
}

void *askeleton_fake_memory(askeleton_stub *fake, size_t size) { return succeeds(fake) ? malloc(size) : NULL; }
