/* Tells who owns an object by what points to it, so that each is released once and by its owner. */
#include "explorer.h"

static int is_variable(const slot *held) { return held->object.flags & ASKELETON_VARIABLE; }

static memory_range variable_of(const slot *held) {
  return (memory_range){(char *)held->object.variable, held->object.variable_size};
}

static int is_releasable_pointer(const slot *held, memory_range *block) {
  if (held->state != SLOT_LIVE || held->releaser < 0 || is_variable(held)) return 0;
  return heap_owned_block(held->object.address, block);
}

static int reaches(memory_range from, const slot *to) {
  heap_clear_marks();
  heap_mark_from(from);
  return heap_is_marked(to->object.address);
}

/* The oldest pointer that no variable, global or other such pointer leads to, unless it leads back. */
static int next_pointer(const slot *slots, int count) {
  int candidates[MAX_STEPS], candidate_count = 0;
  memory_range blocks[MAX_STEPS];
  for (int index = 0; index < count; index++) {
    if (is_releasable_pointer(&slots[index], &blocks[index])) candidates[candidate_count++] = index;
  }
  if (candidate_count == 0) return -1;

  heap_clear_marks();
  heap_mark_from_globals();
  for (int index = 0; index < count; index++) {
    const slot *const held = &slots[index];
    const int may_own = (held->object.flags & ASKELETON_DESTROYED) || held->releaser >= 0;
    if (held->state == SLOT_LIVE && held->object.variable && may_own) heap_mark_from(variable_of(held));
  }
  int unowned_count = 0;
  for (int position = 0; position < candidate_count; position++) {
    if (!heap_is_marked(slots[candidates[position]].object.address)) candidates[unowned_count++] = candidates[position];
  }

  for (int position = 0; position < unowned_count; position++) {
    const int index = candidates[position];
    int is_owned = 0;
    for (int other = 0; other < unowned_count && !is_owned; other++) {
      const int owner = candidates[other];
      is_owned = owner != index && reaches(blocks[owner], &slots[index]) && !reaches(blocks[index], &slots[owner]);
    }
    if (!is_owned) return index;
  }
  return -1;
}

/* The newest variable with a clean-up function that still holds memory. */
static int next_variable(const slot *slots, int count) {
  for (int index = count - 1; index >= 0; index--) {
    const slot *const held = &slots[index];
    if (held->state != SLOT_LIVE || held->releaser < 0 || !is_variable(held)) continue;
    if (held->object.phase == ASKELETON_CLOSED) continue;
    heap_clear_marks();
    heap_mark_from(variable_of(held));
    if (heap_marked_any()) return index;
  }
  return -1;
}

/* The newest that is still open, within another or on its own. It need not hold memory. */
static int next_open(const slot *slots, int count, int has_owner) {
  for (int index = count - 1; index >= 0; index--) {
    const slot *const held = &slots[index];
    if (held->state != SLOT_LIVE || held->releaser < 0 || held->object.phase != ASKELETON_OPEN) continue;
    const int owner = held->object.owner;
    if (has_owner ? owner >= 0 && slots[owner].state == SLOT_LIVE : owner < 0) return index;
  }
  return -1;
}

int next_to_release(const slot *slots, int count) {
  int next = next_open(slots, count, 1);
  if (next < 0 && !heap_is_empty()) next = next_pointer(slots, count);
  if (next < 0) next = next_open(slots, count, 0);
  return next >= 0 || heap_is_empty() ? next : next_variable(slots, count);
}
