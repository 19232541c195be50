/*
 * Logs the outermost calls of watched functions, and within those the outermost calls of edited ones. It passes on
 * every register and the stack's arguments, so it needs no declaration, and variadic functions work too.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "../record/recorder.h"
#include "trace.h"

#ifdef __x86_64__

enum { MAX_FUNCTIONS = 4096, MAX_VALUES = 1 << 16, STUB_BYTES = 16, MAX_STACK_WORDS = 256 };
enum { MAX_TRACED_CALLS = 50000, MAX_TEXT = 2048, MAX_LINE = 1 << 15, PAGE = 4096 };

/* What trampoline.c saves. A slot is an index into it, in words: see src/lib/project-tests/trace/values.ts. */
typedef struct {
  uint64_t integers[6], vectors[16], vector_count, unused;
  uint64_t result_integers[2], result_vectors[4], padding;
  uintptr_t return_address;
  uint64_t stack[];
} call_frame;

typedef struct {
  askeleton_function original;
  int id, is_edited;
  size_t first_value, end_value;
} watched_function;

typedef struct {
  const watched_function *function;
  const call_frame *frame, *outer, *outer_edited;
  int has_returned;
} open_call;

extern const char askeleton_trace_stubs[];
extern void *__libc_stack_end;
void askeleton_trace_call_original(call_frame *frame, askeleton_function original, size_t stack_words);
askeleton_function askeleton_trace_call(call_frame *frame, unsigned index);

static watched_function functions[MAX_FUNCTIONS];
static askeleton_trace_value values[MAX_VALUES];
static size_t function_count, value_count, call_count;
/* The calls of other threads come in no fixed order. */
static __thread int is_main_thread;
static const call_frame *outer, *outer_edited;
static char line[MAX_LINE];
static size_t line_length;

void askeleton_trace_watch_function(uintptr_t address, int id, int is_edited) {
  if (function_count == MAX_FUNCTIONS) return;
  const uintptr_t stub = (uintptr_t)askeleton_trace_stubs + function_count * STUB_BYTES;
  const askeleton_function original = askeleton_divert((void *)address, (askeleton_function)stub);
  functions[function_count++] = (watched_function){original, id, is_edited, value_count, value_count};
  is_main_thread = 1;
}

void askeleton_trace_watch_value(askeleton_trace_value value) {
  if (function_count == 0 || function_count == MAX_FUNCTIONS || value_count == MAX_VALUES) return;
  values[value_count++] = value;
  functions[function_count - 1].end_value = value_count;
}

static void put(char letter) {
  if (line_length < MAX_LINE - 1) line[line_length++] = letter;
}

static void put_bytes(const unsigned char *bytes, size_t size) {
  put('x');
  for (size_t i = 0; i < size; i++) {
    put("0123456789abcdef"[bytes[i] >> 4]);
    put("0123456789abcdef"[bytes[i] & 15]);
  }
}

/* Reads a page at a time, since the text may end just before one that is not there. */
static void put_text(uintptr_t address, size_t most, int ends_at_null) {
  unsigned char text[MAX_TEXT];
  size_t length = 0;
  if (most > MAX_TEXT) most = MAX_TEXT;
  while (length < most) {
    const size_t in_page = PAGE - (address + length) % PAGE, size = in_page < most - length ? in_page : most - length;
    if (!askeleton_trace_peek(text + length, address + length, size)) break;
    const unsigned char *const end = ends_at_null ? memchr(text + length, 0, size) : NULL;
    length = end ? (size_t)(end - text) : length + size;
    if (end) most = length;
  }
  if (length < most) put('?');
  else put_bytes(text, length);
}

/* As `x` and hexadecimal bytes, `0` for a null pointer, `1` for another, or `?` if it cannot be read. */
static void put_value(const askeleton_trace_value *value, const uint64_t *words) {
  const uintptr_t place = (value->is_indirect ? words[value->slot] : (uintptr_t)&words[value->slot]) + (uintptr_t)value->offset;
  const size_t bound = value->length_slot < 0 ? MAX_TEXT : (uint32_t)words[value->length_slot];
  uint64_t read[2] = {0, 0};
  if (value->kind == 'a') {
    put_text(place, (size_t)value->size, 1);
    return;
  }
  if (!value->is_indirect) memcpy(read, (const void *)place, (size_t)value->size);
  if (value->is_indirect && !askeleton_trace_peek(read, place, (size_t)value->size)) put('?');
  else if (value->kind == 'b') put_bytes((const unsigned char *)read, (size_t)value->size);
  else if (value->kind == 'n' || !read[0]) put(read[0] ? '1' : '0');
  else if (value->kind == 's') put_text(read[0], read[1], 0);
  else put_text(read[0], bound, 1);
}

/* `mark` is `>` on the way in, `<` on a return, and `!` when an exception passes. */
static void log_moment(char mark, const open_call *call) {
  const int saved_errno = errno;
  const watched_function *const function = call->function;
  const uintptr_t site = call->frame->return_address - askeleton_trace_origin();
  line_length = (size_t)snprintf(line, MAX_LINE, "%c %d %zx %ld", mark, function->id, site, ftell(stdout));
  for (size_t i = function->first_value; i < function->end_value && mark != '!'; i++) {
    if (values[i].moment != (mark == '>' ? 'i' : 'o')) continue;
    put(' ');
    put_value(&values[i], (const uint64_t *)call->frame);
  }
  line[line_length++] = '\n';
  askeleton_trace_write(line, line_length);
  errno = saved_errno;
}

static void end_call(const open_call *call) {
  log_moment(call->has_returned ? '<' : '!', call);
  outer = call->outer;
  outer_edited = call->outer_edited;
}

/* Returns the code to go on with, or NULL if it has made the call itself. */
askeleton_function askeleton_trace_call(call_frame *frame, unsigned index) {
  const watched_function *const function = &functions[index];
  if (!is_main_thread || call_count >= MAX_TRACED_CALLS) return function->original;
  /* A frame that is not above this one was left by longjmp. */
  if (outer <= frame) outer = NULL;
  if (outer_edited <= frame) outer_edited = NULL;
  if (outer_edited || (outer && !function->is_edited)) return function->original;

  const size_t words_above = (size_t)((const uint64_t *)__libc_stack_end - frame->stack);
  __attribute__((cleanup(end_call))) open_call call = {function, frame, outer, outer_edited, 0};
  if (!outer) outer = frame;
  if (function->is_edited) outer_edited = frame;
  if (++call_count == MAX_TRACED_CALLS) askeleton_trace_write("F\n", 2);
  log_moment('>', &call);
  askeleton_trace_call_original(frame, function->original, words_above < MAX_STACK_WORDS ? words_above : MAX_STACK_WORDS);
  call.has_returned = 1;
  return NULL;
}

#else

/* On other processors only a test's outcome is compared. */
void askeleton_trace_watch_function(uintptr_t address, int id, int is_edited) { (void)address, (void)id, (void)is_edited; }
void askeleton_trace_watch_value(askeleton_trace_value value) { (void)value; }

#endif
