/*
 * Learns of the sanitizers' errors. The common ones are taken over through the linker's --wrap, because a
 * sanitizer that has begun a report cannot go on, and a new process costs as much as a hundred programs.
 */
#include "explorer.h"

#include <string.h>

/* libstdc++'s own assertions state undefined behaviour, such as an index past a vector's end, and no precondition. */
void __wrap__ZSt21__glibcxx_assert_failPKciS0_S0_(const char *file, int line, const char *function, const char *condition) {
  const int is_null = condition && (strstr(condition, "nullptr") || strstr(condition, "pointer()"));
  const int is_index = function && strstr(function, "operator[]");
  (void)file, (void)line;
  stop_with_trace("crash", is_null ? "null-dereference" : is_index ? "out-of-bounds-index" : "library-assertion");
}

#ifdef ASKELETON_SANITIZED
const char *__asan_get_report_description(void);
void *__asan_get_report_address(void);
void *__asan_region_is_poisoned(const void *start, size_t size);
int __asan_address_is_poisoned(const volatile void *address);
void __asan_get_shadow_mapping(size_t *scale, size_t *offset);
void __ubsan_get_current_report_data(const char **kind, const char **message, const char **file, unsigned *line,
                                     unsigned *column, char **address);

const char *__asan_default_options(void) {
  return "detect_leaks=0:symbolize=0:print_legend=0:print_summary=0:malloc_context_size=0:quarantine_size_mb=8:"
         "max_allocation_size_mb=32:max_malloc_fill_size=0:handle_segv=0:handle_sigbus=0:handle_sigfpe=0:"
         "use_sigaltstack=0:detect_odr_violation=0:detect_stack_use_after_return=0:verify_asan_link_order=0";
}

const char *__ubsan_default_options(void) { return "symbolize=0:print_stacktrace=0"; }

static void note_whose(const void *address) {
  if (protocol_program_is_running() && heap_is_input(address)) reply_line('i');
}

void __asan_on_error(void) {
  static const char *const about_size[] = {"allocation-size-too-big", "calloc-overflow", "out-of-memory"};
  const char *const kind = __asan_get_report_description();
  note_whose(__asan_get_report_address());
  give_up_process();
  for (size_t index = 0; index < sizeof about_size / sizeof *about_size; index++) {
    if (same_text(kind, about_size[index])) stop_program("limit", "memory");
  }
  stop_with_trace("crash", kind);
}

void __ubsan_on_report(void) {
  const char *kind, *message, *file;
  unsigned line, column;
  char *address;
  heap_end_program();
  __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
  give_up_process();
  stop_with_trace("crash", kind);
}

/* AddressSanitizer's name for an access to this poisoned address, from its shadow byte. */
static const char *kind_of_access(uintptr_t address) {
  size_t scale, offset;
  __asan_get_shadow_mapping(&scale, &offset);
  const unsigned char *shadow = (const unsigned char *)((address >> scale) + offset);
  /* An access may begin in memory that is wholly or partly its own. */
  for (int ahead = 0; ahead < 3 && *shadow < 0x80; ahead++) shadow++;
  switch (*shadow) {
    case 0xfa: return "heap-buffer-overflow";
    case 0xfd: return "heap-use-after-free";
    case 0xf1: return "stack-buffer-underflow";
    case 0xf2:
    case 0xf3: return "stack-buffer-overflow";
    case 0xf8: return "stack-use-after-scope";
    case 0xf9: return "global-buffer-overflow";
    default: return "invalid-address";
  }
}

__attribute__((noreturn)) static void stop_at_access(const void *address) {
  note_whose(address);
  stop_with_trace("crash", kind_of_access((uintptr_t)address));
}

void __wrap___asan_report_load1(void *address) { stop_at_access(address); }
void __wrap___asan_report_load2(void *address) { stop_at_access(address); }
void __wrap___asan_report_load4(void *address) { stop_at_access(address); }
void __wrap___asan_report_load8(void *address) { stop_at_access(address); }
void __wrap___asan_report_store1(void *address) { stop_at_access(address); }
void __wrap___asan_report_store2(void *address) { stop_at_access(address); }
void __wrap___asan_report_store4(void *address) { stop_at_access(address); }
void __wrap___asan_report_store8(void *address) { stop_at_access(address); }

static void check_range(const void *start, size_t size) {
  enum { CHECKED = 1 << 16 };
  if (!is_program_underway()) return;
  const void *const poisoned = __asan_region_is_poisoned(start, size < CHECKED ? size : CHECKED);
  if (poisoned) stop_at_access(poisoned);
}

void *__real_memcpy(void *to, const void *from, size_t size);
void *__real_memmove(void *to, const void *from, size_t size);
void *__real_memset(void *to, int byte, size_t size);
int __real_memcmp(const void *left, const void *right, size_t size);

void *__wrap_memcpy(void *to, const void *from, size_t size) {
  check_range(from, size);
  check_range(to, size);
  return __real_memcpy(to, from, size);
}

void *__wrap_memmove(void *to, const void *from, size_t size) {
  check_range(from, size);
  check_range(to, size);
  return __real_memmove(to, from, size);
}

void *__wrap_memset(void *to, int byte, size_t size) {
  check_range(to, size);
  return __real_memset(to, byte, size);
}

int __wrap_memcmp(const void *left, const void *right, size_t size) {
  check_range(left, size);
  check_range(right, size);
  return __real_memcmp(left, right, size);
}

void __real_free(void *address);

void __wrap_free(void *address) {
  const int is_suspect = address && is_program_underway() && __asan_address_is_poisoned(address);
  if (is_suspect && same_text(kind_of_access((uintptr_t)address), "heap-use-after-free")) {
    note_whose(address);
    stop_with_trace("crash", "double-free");
  }
  __real_free(address);
}

__attribute__((noreturn)) static void stop_undefined(const char *kind) { stop_with_trace("crash", kind); }

void __wrap___ubsan_handle_add_overflow_abort(void) { stop_undefined("signed-integer-overflow"); }
void __wrap___ubsan_handle_sub_overflow_abort(void) { stop_undefined("signed-integer-overflow"); }
void __wrap___ubsan_handle_mul_overflow_abort(void) { stop_undefined("signed-integer-overflow"); }
void __wrap___ubsan_handle_negate_overflow_abort(void) { stop_undefined("signed-integer-overflow"); }
void __wrap___ubsan_handle_float_cast_overflow_abort(void) { stop_undefined("float-cast-overflow"); }
void __wrap___ubsan_handle_pointer_overflow_abort(void) { stop_undefined("pointer-overflow"); }
void __wrap___ubsan_handle_shift_out_of_bounds_abort(void) { stop_undefined("invalid-shift"); }
void __wrap___ubsan_handle_out_of_bounds_abort(void) { stop_undefined("out-of-bounds-index"); }
void __wrap___ubsan_handle_nonnull_arg_abort(void) { stop_undefined("null-argument"); }

void __wrap___ubsan_handle_divrem_overflow_abort(void *place, uintptr_t dividend, uintptr_t divisor) {
  (void)place, (void)dividend;
  stop_undefined(divisor == 0 ? "division-by-zero" : "signed-integer-overflow");
}

void __wrap___ubsan_handle_type_mismatch_v1_abort(void *place, uintptr_t address) {
  (void)place;
  stop_undefined(address == 0 ? "null-dereference" : "misaligned-pointer-use");
}
#endif
