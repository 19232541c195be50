/* Puts the global variables of the code under test back after each program, which is quicker than a fork. */
#include <link.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "explorer.h"
#include "state.h"

/* In a 32-bit process, more would take the addresses of devices. */
enum { MAX_RANGES = 1 << 17, MAX_TOTAL_SIZE = sizeof(void *) == 4 ? 1 << 25 : 1 << 28 };

static memory_range ranges[MAX_RANGES];
static size_t range_count, total_size;
static char *saved, *noted;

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

static char *private_memory(void) {
  const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  char *const memory = mmap(NULL, MAX_TOTAL_SIZE, PROT_READ | PROT_WRITE, flags, -1, 0);
  if (memory == MAP_FAILED) _exit(1);
  return memory;
}

/* From now on the range is put back as it is at this moment. */
void globals_add(memory_range range) {
  if (range_count == MAX_RANGES || range.size > MAX_TOTAL_SIZE - total_size) return;
  copy_differences(saved + total_size, range.start, range.size);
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
  saved = private_memory();
  noted = private_memory();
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

static void copy_all(char *copy) {
  for (size_t index = 0; index < range_count; copy += ranges[index++].size) {
    copy_differences(copy, ranges[index].start, ranges[index].size);
  }
}

void globals_note_state(void) { copy_all(noted); }

void globals_keep_changes(void) {
  size_t offset = 0;
  for (const memory_range *range = ranges; range < ranges + range_count; offset += range++->size) {
    for (size_t index = 0; index < range->size; index++) {
      if (range->start[index] != noted[offset + index]) saved[offset + index] = range->start[index];
    }
  }
}

uint64_t globals_state(void) {
  uint64_t sum = 0;
  const char *copy = saved;
  for (size_t index = 0; index < range_count; copy += ranges[index++].size) sum += state_of_range(ranges[index], copy);
  return sum;
}

void globals_restore(void) {
  const char *copy = saved;
  for (size_t index = 0; index < range_count; copy += ranges[index++].size) {
    copy_differences(ranges[index].start, copy, ranges[index].size);
  }
}

/* The process never runs destructors of static variables, and registering one would look like a leak. */
int __wrap___cxa_atexit(void (*destructor)(void *), void *object, void *library) {
  (void)destructor, (void)object, (void)library;
  return 0;
}
