/* What a device's registers give when they are read, and how writes are noted. Part of the askeleton runtime. */
#include <string.h>

#include "askeleton_device.h"
#include "askeleton_registers.h"
#include "askeleton_value_internal.h"

/* Code that reads a register so often, and writes none meanwhile, is taken to be waiting for it. */
enum { PATIENCE = 8 };
/* After so many changes, a wait is for a value that only the case can give. */
enum { MOST_CHANGES = 70 };
enum { MOST_ACCESSES = 4000, MOST_UNNAMED = 64 };

typedef struct device_register {
  struct device_register *earlier;
  const char *name; /* NULL if it goes by its address */
  uintptr_t address;
  size_t size;
  char key[ASKELETON_KEY_SIZE];
  askeleton_source origin, values;
  uint64_t last_listed;
  int listed_count, is_stuck, is_used;
  unsigned idle_reads;
} device_register;

static device_register *newest;
/* Holds the list that all registers with no name share. */
static device_register *others;
/* A signal handler must not allocate. */
static device_register unnamed[MOST_UNNAMED];
static size_t unnamed_count;
static unsigned access_count;
static int is_backed;

/* What the running instruction did, to be noted after it. */
static const device_register *awaited, *written;
static uint64_t written_value;

static void forget_registers(void *unused) {
  (void)unused;
  awaited = written = newest = others = NULL;
  unnamed_count = access_count = 0;
  is_backed = 0;
}

void askeleton_back_registers(void) {
  if (!is_backed) askeleton_defer(forget_registers, NULL);
  is_backed = 1;
  askeleton_trap_device();
}

static device_register *open_list(const char *key, const char *name) {
  device_register *const opened = (device_register *)askeleton_allocate(sizeof *opened);
  askeleton_back_registers();
  snprintf(opened->key, sizeof opened->key, "%s.%.*s", key, (int)strcspn(name, "("), name);
  opened->origin = askeleton_optional_list_at(opened->key);
  opened->values = askeleton_open_list(&opened->origin);
  return opened;
}

void askeleton_register(const char *key, const char *name, unsigned long address, size_t size) {
  device_register *const added = open_list(key, name);
  askeleton_claim_address(address);
  added->name = name;
  added->address = address;
  added->size = size;
  added->earlier = newest;
  newest = added;
}

void askeleton_other_registers(const char *key) {
  others = open_list(key, "other");
  others->size = sizeof(uint32_t);
}

static device_register *register_at(uintptr_t address, size_t size) {
  for (device_register *each = newest; each; each = each->earlier) {
    if (address - each->address < each->size) return each;
  }
  for (size_t i = 0; i < unnamed_count && i < MOST_UNNAMED; i++) {
    if (unnamed[i].address == address) return &unnamed[i];
  }
  device_register *const added = &unnamed[unnamed_count++ % MOST_UNNAMED];
  memset(added, 0, sizeof *added);
  added->address = address;
  added->size = size;
  return added;
}

uint64_t askeleton_load_device(uintptr_t address, size_t size) {
  uint64_t value = 0;
  while (size-- > 0) value = value << 8 | ((const volatile unsigned char *)address)[size];
  return value;
}

static void store(const device_register *to, uint64_t value) {
  for (size_t i = 0; i < to->size; i++) ((volatile unsigned char *)to->address)[i] = (unsigned char)(value >> 8 * i);
}

static uint64_t next_of(askeleton_source *values, size_t size) {
  uint64_t value = 0;
  const askeleton_source next = askeleton_next(values, NULL);
  askeleton_read_scalar(&next, &value, size, ASKELETON_UNSIGNED);
  return value;
}

/* Returns whether the case had a value for this read. */
static int take_listed(device_register *read) {
  device_register *const from = read->name || !others ? read : others;
  const int is_first_use = !read->is_used;
  read->is_used = 1;
  if (from->values.count > 0) {
    const uint64_t value = next_of(&from->values, from->size);
    from->is_stuck = from->listed_count++ > 0 && value == from->last_listed;
    from->last_listed = value;
  } else if (from == read || from->listed_count == 0 || !is_first_use) {
    return 0;
  }
  read->is_stuck = from->is_stuck;
  store(read, from->last_listed);
  return 1;
}

/* All ones, all zeros, each bit alone and each two neighbours: one of them ends most waits. */
static uint64_t value_for_wait(unsigned change) {
  if (change < 2) return change == 0 ? UINT64_MAX : 0;
  return (uint64_t)(change < 34 ? 1 : 3) << (change - 2) % 32;
}

/* Reads of the page are about to go unseen, so each register there holds its next value already. */
static void preload_page_of(uintptr_t address) {
  for (const device_register *each = newest; each; each = each->earlier) {
    if (each->values.count == 0 || (each->address ^ address) >= askeleton_page_size()) continue;
    if (register_at(each->address, each->size) != each) continue;
    askeleton_source values = each->values;
    store(each, next_of(&values, each->size));
  }
}

int askeleton_before_read(uintptr_t address) {
  device_register *const read = register_at(address, address % 4 == 0 ? 4 : 1);
  if (take_listed(read)) return 0;
  if (++read->idle_reads <= PATIENCE) return 0;
  /* A loop with a timeout may go round a million times, which would take seconds with a fault for each. */
  if (read->is_stuck) {
    if (read->idle_reads > 2 * PATIENCE) preload_page_of(address);
    return read->idle_reads > 2 * PATIENCE;
  }
  const unsigned change = read->idle_reads - PATIENCE - 1;
  if (change == 0) awaited = read;
  if (change < MOST_CHANGES) store(read, value_for_wait(change));
  else access_count += MOST_ACCESSES / 100;
  return 0;
}

void askeleton_after_write(uintptr_t address, size_t size) {
  device_register *const target = register_at(address, size);
  if (!target->name) target->size = size;
  target->is_used = 1;
  written = target->size > 0 ? target : NULL;
  written_value = askeleton_load_device(target->address, target->size);
  for (device_register *each = newest; each; each = each->earlier) each->idle_reads = 0;
  for (size_t i = 0; i < unnamed_count && i < MOST_UNNAMED; i++) unnamed[i].idle_reads = 0;
}

static void write_word(askeleton_sink *sink, const void *word, const void *type) {
  (void)type;
  askeleton_write_word(sink, (const char *)word);
}

static void note(const char *signature, const device_register *subject, size_t count) {
  char address[ASKELETON_NUMBER_SIZE], value[ASKELETON_NUMBER_SIZE];
  askeleton_fake_argument arguments[2];
  memset(arguments, 0, sizeof arguments);
  snprintf(address, sizeof address, "0x%lx", (unsigned long)subject->address);
  snprintf(value, sizeof value, "0x%llx", (unsigned long long)written_value);
  arguments[0].address = subject->name ? (void *)subject->name : address;
  arguments[1].address = value;
  arguments[0].write = arguments[1].write = write_word;
  askeleton_serve(NULL, signature, arguments, count);
}

/* Only the explorer has this. A wait that no longer ends is a change in behaviour, and no fault of the case. */
__attribute__((weak)) void askeleton_call_hangs(void);

void askeleton_after_access(void) {
  const device_register *const waited_for = awaited, *const changed = written;
  awaited = written = NULL;
  if (++access_count > MOST_ACCESSES) {
    if (askeleton_call_hangs) askeleton_call_hangs();
    askeleton_reject("registers", "the code uses them without end");
  }
  if (waited_for) note("wait(name)", waited_for, 1);
  if (changed) note("write(name, value)", changed, 2);
}
