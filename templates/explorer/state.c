/*
 * A fingerprint of the memory that a program has written. It holds no address, so two versions of the code
 * give the same one when they leave the same state. It only guides the search: a difference is no change.
 */
#include "state.h"

enum { MAX_FINGERPRINTED = 1 << 14 };

extern char __executable_start, _end;

static const slot *known_slots;
static int known_slot_count;

/* A pointer stands for the block or variable that it leads to. */
static uint64_t without_address(uint64_t word) {
  const char *const address = (const char *)(uintptr_t)word;
  if (address < &__executable_start) return word;
  if (address <= &_end) return 1;
  const uint64_t place = heap_place_of(address);
  if (place) return place;
  for (int index = 0; index < known_slot_count; index++) {
    const askeleton_object *const object = &known_slots[index].object;
    const size_t offset = (size_t)(word - (uintptr_t)object->variable);
    if (known_slots[index].state == SLOT_LIVE && offset < object->variable_size) return mixed(mixed((uint64_t)index) + offset);
  }
  return looks_like_address((int64_t)word) ? 2 : word;
}

uint64_t state_of_range(memory_range range, const char *unchanged) {
  const size_t size = range.size < MAX_FINGERPRINTED ? range.size : MAX_FINGERPRINTED;
  uint64_t sum = 0;
  size_t index = 0;
  for (; index + sizeof sum <= size; index += sizeof sum) {
    const uint64_t word = *(const unaligned_word *)(range.start + index);
    if (!unchanged || word != *(const unaligned_word *)(unchanged + index)) sum += mixed(mixed(without_address(word)) + index + 1);
  }
  for (; index < size; index++) {
    if (!unchanged || range.start[index] != unchanged[index]) sum += mixed(mixed((unsigned char)range.start[index]) + index + 1);
  }
  return sum;
}

uint64_t state_fingerprint(const slot *held, int count) {
  known_slots = held;
  known_slot_count = count;
  uint64_t sum = heap_state() + globals_state();
  for (int index = 0; index < count; index++) {
    const askeleton_object *const object = &held[index].object;
    if (held[index].state != SLOT_LIVE) continue;
    sum += mixed(without_address((uintptr_t)object->address) + (uint64_t)index);
    if (object->variable) sum += mixed(state_of_range((memory_range){(char *)object->variable, object->variable_size}, NULL) + (uint64_t)index);
  }
  return sum;
}
