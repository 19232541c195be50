/*
 * Receives the compiler's -fsanitize-coverage calls during the call under test and turns them into
 * features. A feature is `address << 24 | detail << 4 | kind`, which a JavaScript number holds exactly.
 */
#include <stdio.h>
#include <unistd.h>

#include "explorer.h"

enum { EDGE, EDGE_TWICE, EDGE_OFTEN, EQUAL, JUST_BELOW, JUST_ABOVE, OUTCOME, DECIDED = 8 };
enum { TABLE_SIZE = 1 << 15, SEEN_BITS = 1 << 25, MAX_DEPTH = 256, MAX_COMPARISONS = 256, MAX_COMPARED_TEXT = 32 };
/* Counting blocks ends an endless loop at the same point on any machine. */
enum { MAX_BLOCKS_RUN = 1500000, MAX_ADDRESS = 1 << 29, NEAR = 1 << 14 };

typedef struct {
  uint64_t feature;
  uint32_t hits;
} entry;

typedef struct {
  uintptr_t address;
  int is_text;
  int64_t seen, wanted;
  char seen_text[MAX_COMPARED_TEXT], wanted_text[MAX_COMPARED_TEXT];
} comparison;

static entry table[TABLE_SIZE];
static entry *used[TABLE_SIZE / 2];
static int used_count;
static struct {
  uintptr_t frame, block;
} callers[MAX_DEPTH];
static int depth;
/* A comparison of neighbours, waiting for the block that it leads to. */
static struct {
  uintptr_t address;
  int kind;
} boundary;
static comparison comparisons[MAX_COMPARISONS];
static unsigned comparison_count;
static int wants_comparisons;
static __thread int is_tracing;
static uint64_t blocks_run, result_class;
static unsigned char *seen_bits, *site_bits;

/* Only the project's own lines count, not the library templates that are compiled with them. */
static inline int is_traced(uintptr_t address) {
  if (!is_tracing || statics_are_being_kept() || address >= MAX_ADDRESS) return 0;
  return site_bits[address / 8] >> (address % 8) & 1;
}

static uint64_t mixed(uint64_t value) {
  value = (value ^ (value >> 31)) * 0x9e3779b97f4a7c15u;
  return value ^ (value >> 29);
}

static entry *entry_for(uint64_t feature) {
  size_t index = mixed(feature) % TABLE_SIZE;
  while (table[index].hits && table[index].feature != feature) index = (index + 1) % TABLE_SIZE;
  return &table[index];
}

static void add(uintptr_t address, uint64_t detail, int kind) {
  const uint64_t feature = (uint64_t)address << 24 | (detail & 0xfffff) << 4 | (uint64_t)kind;
  entry *const found = entry_for(feature);
  if (!found->hits) {
    if (used_count == TABLE_SIZE / 2) return;
    found->feature = feature;
    used[used_count++] = found;
  }
  found->hits++;
}

static void note_boundary(uintptr_t next_block) {
  const uintptr_t distance = next_block - boundary.address;
  /* A block far away is another function's: the comparison decided no branch. */
  if (boundary.address) add(boundary.address, distance + NEAR < 2 * NEAR ? distance : 0, boundary.kind);
  boundary.address = 0;
}

void __sanitizer_cov_trace_pc(void) {
  /* Only the first program to need a static variable runs this code, so it counts for none. */
  if (statics_are_being_kept()) return;
  if (++blocks_run > MAX_BLOCKS_RUN && protocol_program_is_running()) stop_program("hang", "");
  threads_before_block();
  const uintptr_t block = (uintptr_t)__builtin_return_address(0), frame = (uintptr_t)__builtin_frame_address(0);
  cycles_before_block(block);
  if (!is_traced(block)) return;
  note_boundary(block);
  /* An edge joins two blocks of one call, whatever ran in its callees between them. */
  while (depth > 0 && callers[depth - 1].frame < frame) depth--;
  const int continues = depth > 0 && callers[depth - 1].frame == frame;
  add(block, continues ? block - callers[depth - 1].block : 0, EDGE);
  if (!continues && depth < MAX_DEPTH) depth++;
  callers[depth - 1].frame = frame;
  callers[depth - 1].block = block;
}

static int looks_like_address(int64_t value) { return value > (int64_t)1 << 40 && value < (int64_t)1 << 48; }

/* The latest comparisons are kept: they are where the input stopped being understood. */
static comparison *new_comparison(uintptr_t address, int is_text) {
  comparison *const slot = &comparisons[comparison_count++ % MAX_COMPARISONS];
  slot->address = address;
  slot->is_text = is_text;
  return slot;
}

static void note_operands(uintptr_t address, int64_t seen, int64_t wanted) {
  if (!wants_comparisons || seen == wanted || looks_like_address(seen) || looks_like_address(wanted)) return;
  comparison *const noted = new_comparison(address, 0);
  noted->seen = seen;
  noted->wanted = wanted;
}

static void compare(uintptr_t address, int64_t seen, int64_t wanted) {
  if (!is_traced(address)) return;
  const uint64_t gap = (uint64_t)seen - (uint64_t)wanted;
  boundary.address = gap + 1 <= 2 ? address : 0;
  boundary.kind = gap == 0 ? EQUAL : gap == 1 ? JUST_ABOVE : JUST_BELOW;
  note_operands(address, seen, wanted);
}

#define CALLER ((uintptr_t)__builtin_return_address(0))
#define COMPARISON_HOOKS(size, type)                                                                  \
  void __sanitizer_cov_trace_cmp##size(type left, type right) { compare(CALLER, left, right); }       \
  void __sanitizer_cov_trace_const_cmp##size(type constant, type value) { compare(CALLER, value, constant); }
COMPARISON_HOOKS(1, uint8_t)
COMPARISON_HOOKS(2, int16_t)
COMPARISON_HOOKS(4, int32_t)
COMPARISON_HOOKS(8, int64_t)

static void compare_floats(uintptr_t address, double left, double right) {
  if (is_traced(address) && left == right) add(address, 0, EQUAL);
}

void __sanitizer_cov_trace_cmpf(float left, float right) { compare_floats(CALLER, left, right); }
void __sanitizer_cov_trace_cmpd(double left, double right) { compare_floats(CALLER, left, right); }

/* `cases` holds their count, their width in bits, and then the labels. */
void __sanitizer_cov_trace_switch(uint64_t value, uint64_t *cases) {
  for (uint64_t index = 0; is_traced(CALLER) && index < cases[0] && index < 40; index++) {
    note_operands(CALLER, (int64_t)value, (int64_t)cases[2 + index]);
  }
}

static int64_t copy_text(char *to, const char *from, size_t limit, int ends_at_nul) {
  size_t size = 0;
  for (; size < limit && size < MAX_COMPARED_TEXT && (from[size] || !ends_at_nul); size++) to[size] = from[size];
  return (int64_t)size;
}

static void compare_texts(void *caller, const char *left, const char *right, size_t limit, int ends_at_nul) {
  if (!is_tracing || !wants_comparisons) return;
  comparison *const noted = new_comparison((uintptr_t)caller, 1);
  noted->seen = copy_text(noted->seen_text, left, limit, ends_at_nul);
  noted->wanted = copy_text(noted->wanted_text, right, limit, ends_at_nul);
}

void __sanitizer_weak_hook_memcmp(void *caller, const void *left, const void *right, size_t size, int result) {
  if (result) compare_texts(caller, left, right, size, 0);
}

void __sanitizer_weak_hook_strncmp(void *caller, const char *left, const char *right, size_t size, int result) {
  if (result) compare_texts(caller, left, right, size, 1);
}

void __sanitizer_weak_hook_strcmp(void *caller, const char *left, const char *right, int result) {
  if (result) compare_texts(caller, left, right, MAX_COMPARED_TEXT, 1);
}

void __sanitizer_weak_hook_strcasecmp(void *caller, const char *left, const char *right, int result) {
  __sanitizer_weak_hook_strcmp(caller, left, right, result);
}

void __sanitizer_weak_hook_strncasecmp(void *caller, const char *left, const char *right, size_t size, int result) {
  __sanitizer_weak_hook_strncmp(caller, left, right, size, result);
}

static int is_digit(char character) { return character >= '0' && character <= '9'; }

/* Results fall into classes: zero, each sign, empty or not, and each word such as an enumerator. */
void coverage_add_outcome(const char *key, const char *text, int is_word) {
  const int is_result = same_text(key, "r");
  uint64_t hash = 0;
  for (; *key; key++) hash = mixed(hash + (unsigned char)*key);
  const char *const digits = text + (*text == '-');
  const int is_zero = *text == '0' && !text[1];
  const int is_empty = (*text == '"' || *text == '{') && text[1] && !text[2];
  if (is_zero || is_empty || (is_word && !is_digit(*digits) && text[1] && *text != '"')) {
    for (; *text; text++) hash = mixed(hash + (unsigned char)*text);
  } else {
    hash += digits != text && is_digit(*digits);
  }
  add(0, hash, OUTCOME);
  if (is_result) result_class = hash;
}

void askeleton_store_shows(uintptr_t instruction) {
  if (is_tracing) add(0, mixed(instruction), OUTCOME);
}

/* The probes for MC/DC name the outcomes of a decision's conditions that no other masked. */
void askeleton_decided(int id, unsigned long long outcomes) {
  for (; is_tracing && !statics_are_being_kept() && outcomes; outcomes &= outcomes - 1) {
    const uint64_t outcome = (uint64_t)id * 64 + (uint64_t)__builtin_ctzll(outcomes);
    add((uintptr_t)(outcome >> 20), outcome, DECIDED);
  }
}

void askeleton_call_hangs(void) { stop_program("hang", ""); }

void coverage_start(const char *sites_path) {
  FILE *const file = fopen(sites_path, "r");
  unsigned long address;
  if (!file) _exit(1);
  seen_bits = shared_memory(SEEN_BITS / 8);
  site_bits = shared_memory(MAX_ADDRESS / 8);
  while (fscanf(file, "%lx", &address) == 1 && address < MAX_ADDRESS) {
    site_bits[address / 8] |= (unsigned char)(1 << (address % 8));
  }
  fclose(file);
}

void coverage_begin_program(int mode) {
  while (used_count > 0) used[--used_count]->hits = 0;
  wants_comparisons = mode & MODE_COMPARISONS;
  comparison_count = 0;
  blocks_run = result_class = 0;
  cycles_begin_program();
  mutants_begin_program(mode);
}

void coverage_set_tracing(int on) {
  note_boundary(0);
  is_tracing = on;
  depth = 0;
}

uint64_t coverage_cost(void) { return blocks_run; }

void coverage_use_up_blocks(void) { blocks_run = MAX_BLOCKS_RUN; }

static int is_first_sight(uint64_t key) {
  const uint64_t bit = mixed(mixed(key)) % SEEN_BITS;
  if (seen_bits[bit / 8] >> (bit % 8) & 1) return 0;
  seen_bits[bit / 8] |= (unsigned char)(1 << (bit % 8));
  return 1;
}

static int repeat_kind(const entry *each) {
  return (each->feature & 15) != EDGE || each->hits < 2 ? EDGE : each->hits < 4 ? EDGE_TWICE : EDGE_OFTEN;
}

int coverage_has(uint64_t feature) {
  const int kind = feature & 15, is_repeat = kind == EDGE_TWICE || kind == EDGE_OFTEN;
  const entry *const found = entry_for(is_repeat ? feature - (uint64_t)kind : feature);
  return found->hits && (!is_repeat || repeat_kind(found) >= kind);
}

/*
 * Whether anything is new: for this subject, or for any with this repeat count or this class of result.
 * A call that fails in the end hides what its edges did, so one that runs them and succeeds is new too.
 */
int coverage_merge(int subject) {
  int is_new = 0;
  for (int index = 0; index < used_count; index++) {
    is_new |= is_first_sight(used[index]->feature ^ mixed((uint64_t)subject + 1));
    if (result_class) is_new |= is_first_sight(used[index]->feature ^ result_class);
    if (repeat_kind(used[index])) is_new |= is_first_sight(used[index]->feature + (uint64_t)repeat_kind(used[index]));
  }
  return is_new;
}

void coverage_reply(int mode) {
  if (mode & MODE_FEATURES) reply_line('f');
  for (int index = 0; mode & MODE_FEATURES && index < used_count; index++) {
    reply_number((int64_t)used[index]->feature);
    for (int kind = repeat_kind(used[index]); kind > EDGE; kind--) reply_number((int64_t)used[index]->feature + kind);
  }
  if (mode & MODE_FEATURES) mutants_reply();
  const unsigned first = comparison_count > MAX_COMPARISONS ? comparison_count - MAX_COMPARISONS : 0;
  for (unsigned index = first; index < comparison_count; index++) {
    const comparison *const noted = &comparisons[index % MAX_COMPARISONS];
    reply_line(noted->is_text ? 's' : 'c');
    reply_number((int64_t)noted->address);
    if (noted->is_text) {
      reply_bytes(noted->seen_text, (size_t)noted->seen);
      reply_bytes(noted->wanted_text, (size_t)noted->wanted);
    } else {
      reply_number(noted->seen);
      reply_number(noted->wanted);
    }
  }
}
