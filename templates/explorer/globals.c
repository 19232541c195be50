/* Puts the global variables of the code under test back after each program, which is quicker than a fork. */
#include <link.h>
#include <stdio.h>
#include <unistd.h>

#include "explorer.h"

enum { MAX_RANGES = 1 << 17 };

static memory_range ranges[MAX_RANGES];
static size_t range_count, total_size;
static char *saved;

void globals_add(memory_range range) {
  if (range_count == MAX_RANGES) return;
  ranges[range_count++] = range;
  total_size += range.size;
}

/* The executable comes first. */
static int note_thread_storage(struct dl_phdr_info *module, size_t size, void *storage) {
  (void)size;
  for (int index = 0; index < module->dlpi_phnum; index++) {
    const ElfW(Phdr) *const segment = &module->dlpi_phdr[index];
    if (segment->p_type == PT_TLS) *(memory_range *)storage = (memory_range){module->dlpi_tls_data, segment->p_memsz};
  }
  return 1;
}

void globals_load(const char *path) {
  FILE *const file = fopen(path, "r");
  unsigned long address, size;
  if (!file) _exit(1);
  memory_range thread_storage = {NULL, 0};
  dl_iterate_phdr(note_thread_storage, &thread_storage);
  while (fscanf(file, "%lx %lx", &address, &size) == 2) {
    /* The address of a thread-local variable is its offset. */
    globals_add((memory_range){address < thread_storage.size ? thread_storage.start + address : (char *)address, size});
  }
  fclose(file);
}

const memory_range *globals_ranges(size_t *count) {
  *count = range_count;
  return ranges;
}

/* Writes only what differs, so that untouched pages stay shared. memcpy would trip on a sanitizer's red zones. */
static void copy_differences(char *to, const char *from, size_t size) {
  size_t index = 0;
  for (; index + sizeof(uint64_t) <= size; index += sizeof(uint64_t)) {
    const uint64_t word = *(const unaligned_word *)(from + index);
    if (*(unaligned_word *)(to + index) != word) *(unaligned_word *)(to + index) = word;
  }
  for (; index < size; index++) {
    if (to[index] != from[index]) to[index] = from[index];
  }
}

void globals_save(void) {
  char *copy = saved = shared_memory(total_size + 1);
  for (size_t index = 0; index < range_count; copy += ranges[index++].size) {
    copy_differences(copy, ranges[index].start, ranges[index].size);
  }
}

void globals_restore(void) {
  const char *copy = saved;
  for (size_t index = 0; index < range_count; copy += ranges[index++].size) {
    copy_differences(ranges[index].start, copy, ranges[index].size);
  }
}

/* A function's static variable is made anew by each program, and the process never runs its destructor. */
int __wrap___cxa_atexit(void (*destructor)(void *), void *object, void *library) {
  (void)destructor, (void)object, (void)library;
  return 0;
}
