/* The blocks that a program has allocated, and which of them can be reached from where. */
#include <link.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "explorer.h"
#include "state.h"

enum { MAX_BLOCKS = 1 << 16, MAX_BYTES = 64 << 20, MAX_FILLED = 4096, LARGE_BLOCK = 1 << 16, MAX_THREAD_KEYS = 64 };

typedef struct {
  char *start;
  size_t size;
  char is_static, is_input, is_kept, is_collected, is_marked;
  unsigned turn;
} heap_block;

static heap_block blocks[MAX_BLOCKS];
static int block_count, is_sorted, marked_count;
static unsigned turns;
static size_t live_bytes, abandoned_bytes;
static int is_tracking, in_program, fill, lost_older_block;
static volatile char lock;
/* What shared libraries have kept from earlier programs. */
static memory_range library_blocks[MAX_BLOCKS];
static int library_block_count;

static void lock_blocks(void) {
  while (__atomic_test_and_set(&lock, __ATOMIC_ACQUIRE)) continue;
}

static void unlock_blocks(void) { __atomic_clear(&lock, __ATOMIC_RELEASE); }

static void on_allocation(const volatile void *address, size_t size) {
  if (!is_tracking || !address) return;
  if (in_program && (block_count == MAX_BLOCKS || size > MAX_BYTES - live_bytes)) stop_program("limit", "memory");
  if (block_count == MAX_BLOCKS) return;
  /* Memory that is read before it is set then differs between variants. calloc does not clear a large block again. */
  for (size_t index = 0; in_program && size < LARGE_BLOCK && index < size && index < MAX_FILLED; index++) {
    ((char *)address)[index] = (char)fill;
  }
  lock_blocks();
  blocks[block_count++] = (heap_block){(char *)address, size, (char)statics_are_being_kept(), 0, 0, 0, 0, ++turns};
  live_bytes += size;
  is_sorted = 0;
  unlock_blocks();
}

static int forget_library_block(const volatile void *address) {
  for (int index = library_block_count - 1; index >= 0; index--) {
    if (library_blocks[index].start != (const char *)address) continue;
    library_blocks[index] = library_blocks[--library_block_count];
    return 1;
  }
  return 0;
}

static void on_release(const volatile void *address) {
  if (!is_tracking && address) forget_library_block(address);
  if (!is_tracking || !address) return;
  lock_blocks();
  int index = block_count - 1;
  while (index >= 0 && blocks[index].start != (const char *)address) index--;
  const size_t size = index >= 0 ? blocks[index].size : 0;
  if (index >= 0) blocks[index] = blocks[--block_count];
  live_bytes -= size;
  is_sorted = 0;
  const int was_kept = index < 0 && forget_library_block(address);
  unlock_blocks();
  if (index >= 0 && in_program) note_released((const char *)address, size);
  if (index >= 0 || was_kept || !in_program) return;
  lost_older_block = 1;
  statics_stop_keeping();
}

#ifdef ASKELETON_SANITIZED
int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void *, size_t), void (*)(const volatile void *));

static void install_hooks(void) { __sanitizer_install_malloc_and_free_hooks(on_allocation, on_release); }
#else
void *__libc_malloc(size_t size);
void __libc_free(void *address);
size_t malloc_usable_size(void *address);

static void install_hooks(void) {}

void *malloc(size_t size) {
  void *const address = __libc_malloc(size);
  on_allocation(address, size);
  return address;
}

void free(void *address) {
  on_release(address);
  __libc_free(address);
}

void *calloc(size_t count, size_t size) {
  size_t total;
  char *const address = __builtin_mul_overflow(count, size, &total) ? NULL : malloc(total);
  for (size_t index = 0; address && index < total; index++) address[index] = 0;
  return address;
}

/* Always moves, as a sanitizer's does, so that a stale pointer is seen to be stale. */
void *realloc(void *old, size_t size) {
  char *const address = malloc(size);
  const size_t old_size = old && address ? malloc_usable_size(old) : 0;
  for (size_t index = 0; index < size && index < old_size; index++) address[index] = ((char *)old)[index];
  if (address) free(old);
  return address;
}
#endif

/* Before the static initialisers of the code under test, whose blocks belong to its globals. */
__attribute__((constructor(200))) static void start_tracking(void) {
  install_hooks();
  is_tracking = 1;
}

void heap_keep_as_globals(void) {
  is_tracking = 0;
  for (int index = 0; index < block_count; index++) {
    globals_add((memory_range){blocks[index].start, blocks[index].size});
  }
}

void heap_keep_static_blocks(void) {
  for (int index = block_count - 1; index >= 0; index--) {
    if (!blocks[index].is_static) continue;
    globals_add((memory_range){blocks[index].start, blocks[index].size});
    live_bytes -= blocks[index].size;
    blocks[index] = blocks[--block_count];
    is_sorted = 0;
  }
}

void heap_begin_program(int fill_byte) {
  abandoned_bytes += live_bytes;
  block_count = 0;
  turns = 0;
  live_bytes = 0;
  fill = fill_byte;
  is_tracking = in_program = 1;
}

void heap_end_program(void) { is_tracking = in_program = 0; }

int heap_is_spent(void) { return lost_older_block || abandoned_bytes > MAX_BYTES; }

int heap_is_empty(void) { return block_count == 0; }

/* What a set-up hook allocates is as good as a global's. */
void heap_keep_blocks(void) {
  for (int index = 0; index < block_count; index++) blocks[index].is_kept = 1;
}

void heap_mark_input(const void *address) {
  if (block_count > 0 && blocks[block_count - 1].start == address) blocks[block_count - 1].is_input = 1;
}

/* Shell sort: qsort would allocate. */
static void sort_blocks(void) {
  for (int gap = block_count / 2; gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
    for (int index = gap; index < block_count; index++) {
      const heap_block moved = blocks[index];
      int place = index;
      for (; place >= gap && blocks[place - gap].start > moved.start; place -= gap) blocks[place] = blocks[place - gap];
      blocks[place] = moved;
    }
  }
  is_sorted = 1;
}

static heap_block *block_holding(const char *address) {
  if (!is_sorted) sort_blocks();
  if (block_count == 0 || address < blocks[0].start) return NULL;
  int low = 0, high = block_count;
  while (high - low > 1) {
    const int middle = (low + high) / 2;
    *(blocks[middle].start <= address ? &low : &high) = middle;
  }
  const size_t offset = (size_t)(address - blocks[low].start);
  return offset < blocks[low].size || offset == 0 ? &blocks[low] : NULL;
}

int heap_owned_block(const void *address, memory_range *range) {
  const heap_block *const found = block_holding(address);
  if (found) *range = (memory_range){found->start, found->size};
  return found && !found->is_input;
}

static size_t distance_from(const heap_block *block, const char *place) {
  const char *const end = block->start + block->size;
  if (place < block->start) return (size_t)(block->start - place);
  return place < end ? 0 : (size_t)(place - end);
}

/* An overrun lands beside its block, so a little around it counts too. */
int heap_is_input(const void *address) {
  const heap_block *nearest = NULL;
  size_t least = 2048;
  for (const heap_block *each = blocks; each < blocks + block_count; each++) {
    const size_t distance = distance_from(each, address);
    if (distance < least) least = distance, nearest = each;
  }
  return nearest && nearest->is_input;
}

void heap_clear_marks(void) {
  for (int index = 0; index < block_count; index++) blocks[index].is_marked = 0;
  marked_count = 0;
}

void heap_mark_from(memory_range range) {
  static memory_range pending[MAX_BLOCKS + 1];
  int pending_count = 0;
  pending[pending_count++] = range;
  while (pending_count > 0) {
    const memory_range next = pending[--pending_count];
    const uintptr_t first = ((uintptr_t)next.start + sizeof(void *) - 1) & ~(sizeof(void *) - 1);
    for (char **word = (char **)first; (char *)(word + 1) <= next.start + next.size; word++) {
      heap_block *const found = *word ? block_holding(*word) : NULL;
      if (!found || found->is_marked || found->is_input) continue;
      found->is_marked = 1;
      marked_count++;
      pending[pending_count++] = (memory_range){found->start, found->size};
    }
  }
}

void heap_mark_from_globals(void) {
  size_t count;
  const memory_range *const ranges = globals_ranges(&count);
  for (size_t index = 0; index < count; index++) heap_mark_from(ranges[index]);
  if (!is_sorted) sort_blocks();
  for (int index = 0; index < block_count; index++) {
    if (blocks[index].is_kept) heap_mark_from((memory_range){(char *)&blocks[index].start, sizeof(char *)});
  }
}

/* Remembers the marked blocks beyond the end of the variables that lead to them. */
void heap_note_collected(void) {
  for (int index = 0; index < block_count; index++) blocks[index].is_collected = blocks[index].is_marked;
}

void heap_mark_collected(void) {
  for (heap_block *each = blocks; each < blocks + block_count; each++) {
    if (each->is_collected && !each->is_marked) each->is_marked = 1, marked_count++;
  }
}

/* The C and C++ runtimes also point to what the program has leaked, such as an open file. */
static int is_other_library(const char *path) {
  static const char *const runtimes[] = {"/libc.",    "/libc-",  "/libm.",    "/ld-",      "/libstdc++", "/libc++",
                                         "/libgcc_s", "san.so", "/libclang_rt", "/libpthread", "/libdl"};
  for (size_t index = 0; index < sizeof runtimes / sizeof *runtimes; index++) {
    if (strstr(path, runtimes[index])) return 0;
  }
  return strchr(path, '/') != NULL;
}

static int mark_from_library(struct dl_phdr_info *module, size_t size, void *found) {
  (void)size;
  if (!is_other_library(module->dlpi_name)) return 0;
  *(int *)found = 1;
  for (int index = 0; index < module->dlpi_phnum; index++) {
    const ElfW(Phdr) *const segment = &module->dlpi_phdr[index];
    if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_W)) continue;
    heap_mark_from((memory_range){(char *)(module->dlpi_addr + segment->p_vaddr), segment->p_memsz});
  }
  return 0;
}

/* A shared library that sets itself up on first use keeps blocks in its globals and under keys of the thread. */
void heap_hand_to_libraries(void) {
  int found = 0;
  heap_clear_marks();
  dl_iterate_phdr(mark_from_library, &found);
  for (pthread_key_t key = 0; found && key < MAX_THREAD_KEYS; key++) {
    void *value = pthread_getspecific(key);
    heap_mark_from((memory_range){(char *)&value, sizeof value});
  }
  for (int index = 0; index < library_block_count; index++) heap_mark_from(library_blocks[index]);
  for (int index = block_count - 1; index >= 0 && library_block_count < MAX_BLOCKS; index--) {
    if (!blocks[index].is_marked) continue;
    library_blocks[library_block_count++] = (memory_range){blocks[index].start, blocks[index].size};
    live_bytes -= blocks[index].size;
    blocks[index] = blocks[--block_count];
    is_sorted = 0;
  }
}

/* Another library's blocks of code are not counted, so its allocations stand for them. */
uint64_t heap_cost_of_libraries(void) {
  enum { FEW_ALLOCATIONS = 200, BLOCKS_PER_ALLOCATION = 100 };
  return library_block_count > 0 && turns > FEW_ALLOCATIONS ? (uint64_t)turns * BLOCKS_PER_ALLOCATION : 0;
}

int heap_is_marked(const void *address) {
  const heap_block *const found = block_holding(address);
  return found && found->is_marked;
}

int heap_marked_any(void) { return marked_count > 0; }

int heap_has_unmarked(void) { return marked_count < block_count; }

uint64_t heap_place_of(const void *address) {
  const heap_block *const found = block_holding(address);
  return found ? mixed(mixed(found->turn) + (uint64_t)((const char *)address - found->start)) : 0;
}

uint64_t heap_state(void) {
  uint64_t sum = 0;
  if (!is_sorted) sort_blocks();
  for (const heap_block *each = blocks; each < blocks + block_count; each++) {
    sum += mixed(state_of_range((memory_range){each->start, each->size}, NULL) + each->turn);
  }
  return sum;
}

uint64_t whole_digest_of(memory_range range) {
  uint64_t digest = 0xcbf29ce484222325u;
  const size_t size = range.size;
  size_t index = 0;
  for (; index + sizeof digest <= size; index += sizeof digest) {
    digest = (digest ^ digest >> 29 ^ *(const unaligned_word *)(range.start + index)) * 0x100000001b3u;
  }
  for (; index < size; index++) digest = (digest ^ (unsigned char)range.start[index]) * 0x100000001b3u;
  return digest;
}

uint64_t digest_of(memory_range range) {
  return whole_digest_of((memory_range){range.start, range.size < MAX_FILLED ? range.size : MAX_FILLED});
}

uint64_t heap_whole_digest(void) {
  uint64_t digest = 0;
  for (const heap_block *each = blocks; each < blocks + block_count; each++) {
    digest = digest * 31 + whole_digest_of((memory_range){each->start, each->size});
  }
  return digest;
}

uint64_t heap_digest(void) {
  uint64_t digest = 0;
  for (const heap_block *each = blocks; each < blocks + block_count; each++) {
    if (!each->is_input) digest += digest_of((memory_range){each->start, each->size});
  }
  return digest;
}
