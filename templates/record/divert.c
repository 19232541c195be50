/* Writes a jump over the no-ops that -fpatchable-function-entry puts at the start of a function. */
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "recorder.h"

#ifdef __aarch64__

enum { JUMP_SIZE = 4 };

static int is_room(const char *code) { return memcmp(code, "\x1f\x20\x03\xd5", JUMP_SIZE) == 0; }

static void write_jump(char *code, intptr_t distance) {
  const uint32_t branch = 0x14000000u | ((uint32_t)(distance / 4) & 0x03ffffffu);
  memcpy(code, &branch, sizeof branch);
}

#else

enum { JUMP_SIZE = 5 };

/* GCC writes five short no-ops, and Clang one long one. */
static int is_room(const char *code) {
  return memcmp(code, "\x90\x90\x90\x90\x90", JUMP_SIZE) == 0 || memcmp(code, "\x0f\x1f\x44\x00", 4) == 0;
}

static void write_jump(char *code, intptr_t distance) {
  const int32_t from_end = (int32_t)(distance - JUMP_SIZE);
  code[0] = (char)0xe9;
  memcpy(code + 1, &from_end, sizeof from_end);
}

#endif

/* An instruction that marks the target of an indirect jump may come first. */
enum { LANDING_PAD_SIZE = 4 };

askeleton_function askeleton_divert(void *function, askeleton_function wrapper) {
  char *const code = (char *)function + (is_room(function) ? 0 : LANDING_PAD_SIZE);
  char *const end = code + JUMP_SIZE;
  char *const page = code - (uintptr_t)code % (uintptr_t)sysconf(_SC_PAGESIZE);
  if (!is_room(code)) return NULL;
  if (mprotect(page, (size_t)(end - page), PROT_READ | PROT_WRITE | PROT_EXEC) != 0) return NULL;
  write_jump(code, (intptr_t)wrapper - (intptr_t)code);
  __builtin___clear_cache(code, end);
  return (askeleton_function)(uintptr_t)end;
}
