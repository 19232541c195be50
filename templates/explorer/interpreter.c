/* Runs one program: its steps, then the releases that its objects turn out to need. */
#include <alloca.h>
#include <unistd.h>

#include "askeleton_values.h"
#include "explorer.h"
#include "state.h"

/* A binding is an earlier step, this, or something lower for an argument that is null or unset. */
enum { BOUND_OWN = -1 };
/* Added to a step whose pointer is passed by its address, and so may be null. The search has the same number. */
enum { BY_ADDRESS = 1024 };
enum { PAINTED_STACK = 4096 };

typedef struct {
  int thunk;
  char role; /* s(etup), t(est), c(heck) or r(elease) */
  int argument_count, bindings[MAX_ARGUMENTS];
  char may_be_null[MAX_ARGUMENTS];
  int input_count;
  const char **inputs;
} step;

/* The person's hooks. A program has no name yet. */
__attribute__((weak)) void askeleton_set_up(const char *case_name);
__attribute__((weak)) void askeleton_tear_down(const char *case_name);

static step steps[MAX_STEPS];
static slot slots[MAX_STEPS];
static const char *input_words[2 * MAX_INPUTS];
static int step_count, current, mode, fill_byte, subject;
static const char *failure;
static int failed_step;
static uint64_t digest_before;

static void read_steps(void) {
  const char **words = input_words;
  step_count = (int)protocol_number();
  if (step_count >= MAX_STEPS) stop_program("limit", "steps");
  for (int index = 0; index < step_count; index++) {
    step *const read = &steps[index];
    slots[index].state = SLOT_EMPTY;
    read->thunk = (int)protocol_number();
    read->role = protocol_word()[0];
    slots[index].releaser = (int)protocol_number();
    read->argument_count = (int)protocol_number();
    if (read->argument_count > MAX_ARGUMENTS) stop_program("limit", "arguments");
    for (int position = 0; position < read->argument_count; position++) {
      const int binding = (int)protocol_number();
      read->may_be_null[position] = binding >= BY_ADDRESS;
      read->bindings[position] = binding >= BY_ADDRESS ? binding - BY_ADDRESS : binding;
    }
    read->input_count = (int)protocol_number();
    if (words - input_words + 2 * read->input_count > 2 * MAX_INPUTS) stop_program("limit", "inputs");
    read->inputs = words;
    for (int word = 0; word < 2 * read->input_count; word++) *words++ = protocol_word();
    if (read->role == 't') subject = read->thunk;
  }
}

static void fail(const char *outcome) {
  if (failure) return;
  failure = outcome;
  failed_step = current;
}

static void reply_about(char kind, int other) {
  reply_line(kind);
  reply_number(current);
  reply_number(other);
}

static slot *bound_slot(int position) {
  const int binding = steps[current].bindings[position];
  return binding < 0 ? NULL : &slots[binding];
}

void *askeleton_argument(int position, int class_index) {
  const slot *const bound = bound_slot(position);
  return bound ? askeleton_upcast(bound->object.address, bound->object.class_index, class_index) : NULL;
}

void *askeleton_moved_argument(int position, int class_index) {
  const slot *const bound = bound_slot(position);
  if (!bound->object.move_to_heap) stop_program("invalid", "");
  return askeleton_upcast(bound->object.move_to_heap(bound->object.address), bound->object.class_index, class_index);
}

void askeleton_replace_argument(int position, void *address) {
  slot *const bound = bound_slot(position);
  if (!bound || bound->object.address == address) return;
  bound->object.address = address;
  bound->state = address ? SLOT_LIVE : SLOT_NULL;
  if (address && (bound->object.flags & ASKELETON_POLYMORPHIC)) bound->first_word = *(const uintptr_t *)address;
}

size_t askeleton_argument_count(int position) { return bound_slot(position) ? bound_slot(position)->object.count : 0; }

int askeleton_is_given(int position) {
  return position < steps[current].argument_count && steps[current].bindings[position] >= BOUND_OWN;
}

static void kill_slot(int index) {
  slots[index].state = SLOT_DEAD;
  reply_about('d', index);
}

/* No correct caller goes on to use an object that it could not format or open. */
void askeleton_formatted(int position, int succeeded) {
  if (succeeded || !bound_slot(position)) return;
  if (steps[current].role == 's') fail("invalid");
  kill_slot(steps[current].bindings[position]);
}

void askeleton_opened(int position, int succeeded) {
  slot *const opened = bound_slot(position);
  askeleton_formatted(position, succeeded);
  if (!succeeded || !opened) return;
  opened->object.phase = ASKELETON_OPEN;
  opened->object.owner = position > 0 ? steps[current].bindings[0] : -1;
}

void askeleton_closed(int position) {
  if (bound_slot(position)) bound_slot(position)->object.phase = ASKELETON_CLOSED;
}

void note_released(const char *start, size_t size) {
  for (int index = 0; index < step_count; index++) {
    const char *const address = slots[index].object.address;
    if (slots[index].state == SLOT_LIVE && address >= start && address <= start + size - (size > 0)) kill_slot(index);
  }
}

/* An object in a pool is never freed, but destroying it changes its table of virtual functions. */
static void notice_destroyed(void) {
  for (int index = 0; index < step_count; index++) {
    const slot *const held = &slots[index];
    if (held->state != SLOT_LIVE || !(held->object.flags & ASKELETON_POLYMORPHIC)) continue;
    if (*(const uintptr_t *)held->object.address != held->first_word) kill_slot(index);
  }
}

static uint64_t state_digest(void) {
  uint64_t digest = heap_digest();
  for (int index = 0; index < current; index++) {
    const askeleton_object *const object = &slots[index].object;
    if (slots[index].state != SLOT_LIVE || !object->variable) continue;
    digest += digest_of((memory_range){(char *)object->variable, object->variable_size});
  }
  return digest;
}

/* A variable that is read before it is set then differs between variants. */
__attribute__((noinline)) static void paint_stack(void) {
  volatile uint64_t *const area = alloca(PAINTED_STACK);
  const uint64_t paint = 0x0101010101010101u * (uint64_t)fill_byte;
  for (size_t index = 0; index < PAINTED_STACK / sizeof *area; index++) area[index] = paint;
}

static int watches_changes(void) {
  return steps[current].role == 't' ? current > 0 : steps[current].role == 'c' && (mode & MODE_RECORD);
}

void askeleton_call_begins(void) {
  if (watches_changes()) digest_before = state_digest();
  environment_watch(1);
  if (steps[current].role == 't') askeleton_watch_fakes();
  paint_stack();
  coverage_set_tracing(steps[current].role == 't');
}

void askeleton_call_ends(void) {
  coverage_set_tracing(0);
  threads_after_call();
  environment_watch(0);
  if (steps[current].role == 't' && askeleton_stop_watching_fakes()) askeleton_expect_fake_calls("calls");
  notice_destroyed();
  if (!watches_changes() || state_digest() == digest_before) return;
  if (steps[current].role == 'c') reply_about('m', 0);
  else coverage_add_outcome("changes", "true", 1);
}

void askeleton_made(askeleton_object object) {
  slot *const made = &slots[current];
  if (current >= step_count) return;
  made->object = object;
  made->state = object.address ? SLOT_LIVE : SLOT_NULL;
  if (!object.address) reply_about('n', 0);
  if (object.address && (object.flags & ASKELETON_POLYMORPHIC)) made->first_word = *(const uintptr_t *)object.address;
  for (int index = 0; object.address && index < current; index++) {
    if (slots[index].state != SLOT_LIVE || slots[index].object.address != object.address) continue;
    reply_about('a', index);
    if (steps[current].role == 't') coverage_add_outcome("same", "true", 1);
    if (object.flags & ASKELETON_HANDLE && steps[current].role != 'c') slots[index].releaser = -1;
    else made->releaser = -1;
  }
}

/* SLOT_LIVE if all its objects are. */
static int state_of_objects(const step *next) {
  for (int position = 0; position < next->argument_count; position++) {
    const int binding = next->bindings[position];
    if (binding < 0 || slots[binding].state == SLOT_LIVE) continue;
    if (slots[binding].state != SLOT_NULL || !next->may_be_null[position] || next->role == 'r') return slots[binding].state;
  }
  return SLOT_LIVE;
}

/* A check or release of a null result is passed over, as the test's `if` will do. */
static int is_passed_over(const step *next) {
  const int state = state_of_objects(next);
  return (next->role == 'c' || next->role == 'r') && (state == SLOT_NULL || state == SLOT_EMPTY);
}

static void run_step(int index) {
  const step *const next = &steps[index];
  current = index;
  protocol_set_step(index);
  environment_enter_step(next->role != 'c' && next->role != 'r');
  case_enter_step(index, next->inputs, next->input_count, next->role == 't' || (mode & MODE_RECORD), next->role == 't');
  /* The thunk's own variables too: a constructor may leave a member unset. */
  paint_stack();
  if (!askeleton_invoke(askeleton_thunks[next->thunk]) && next->role != 't') fail("invalid");
}

static void release_objects(void) {
  for (int index; !failure && (index = next_to_release(slots, step_count)) >= 0;) {
    steps[step_count] = (step){.thunk = slots[index].releaser, .role = 'r', .argument_count = 1, .bindings = {index}};
    if (slots[index].object.phase == ASKELETON_OPEN && slots[index].object.owner >= 0) {
      steps[step_count].bindings[0] = slots[index].object.owner;
      steps[step_count].bindings[steps[step_count].argument_count++] = index;
    }
    slots[index].releaser = -1;
    reply_about('r', index);
    run_step(step_count);
  }
}

/* Some classes live as long as their process and free nothing, which no test can mend. What the test itself has
   created and left to such an object is still its own leak. */
static void note_collected(void) {
  int has_collector = 0;
  for (int index = 0; index < step_count; index++) {
    const slot *const held = &slots[index];
    if (held->state != SLOT_LIVE) continue;
    int has_owner = 0;
    for (int position = 0; position < steps[index].argument_count; position++) {
      has_owner |= steps[index].bindings[position] >= 0;
    }
    if (!held->object.variable && held->releaser >= 0 && !has_owner) return;
    has_collector |= held->object.flags & ASKELETON_COLLECTS;
  }
  if (!has_collector) return;
  heap_clear_marks();
  for (const slot *held = slots; held < slots + step_count; held++) {
    if (held->state != SLOT_LIVE || !(held->object.flags & ASKELETON_COLLECTS)) continue;
    heap_mark_from((memory_range){(char *)held->object.variable, held->object.variable_size});
  }
  heap_note_collected();
}

void askeleton_run_rest(void) {
  const int caller = current;
  if (caller >= step_count) return;
  if (caller >= 0 && steps[caller].role == 't' && (mode & MODE_RECORD)) {
    reply_line('h');
    reply_number((int64_t)state_fingerprint(slots, caller + 1));
  }
  int next = caller + 1;
  while (next < step_count && is_passed_over(&steps[next])) next++;
  if (next == step_count) {
    release_objects();
    note_collected();
  } else if (!failure && state_of_objects(&steps[next]) == SLOT_LIVE) {
    run_step(next);
  } else {
    current = next;
    fail("invalid");
  }
  /* The caller's variables are about to go, and what remains is clean-up. */
  if (caller >= 0) slots[caller].state = SLOT_EMPTY;
  protocol_set_step(step_count);
}

static int leaks(void) {
  if (heap_is_empty()) return 0;
  heap_hand_to_libraries();
  heap_clear_marks();
  heap_mark_from_globals();
  if (!heap_has_unmarked()) return 0;
  heap_mark_collected();
  if (heap_has_unmarked()) return 1;
  reply_line('l');
  return 0;
}

static void run_steps(int variant) {
  /* Shifts the addresses of variables from one variant to the next. */
  volatile char *const padding = alloca(64 + 4160 * (size_t)(variant % 8));
  *padding = 0;
  heap_begin_program(fill_byte);
  if (askeleton_set_up) askeleton_set_up("");
  heap_keep_blocks();
  askeleton_run_rest();
  if (askeleton_tear_down) askeleton_tear_down("");
  case_end();
  if (!failure && leaks()) fail("leak");
  heap_end_program();
  surroundings_reply(mode);
}

static void report_program(void) {
  for (long count = protocol_number(); count > 0 && !failure; count--) {
    if (!coverage_has((uint64_t)protocol_number())) fail("lacking");
  }
  const int is_new = !failure && (mode & MODE_ONLY_IF_NEW) && coverage_merge(subject);
  const int detailed = is_new || !(mode & MODE_ONLY_IF_NEW);
  if (detailed && !failure) coverage_reply(mode);
  if (detailed && (chance_was_used() || threads_were_used())) reply_line('?');
  if (detailed && threads_were_used()) reply_line('&');
  if (failure) protocol_set_step(failed_step);
  protocol_end_program(failure ? failure : "ok", detailed);
}

int run_program(int is_fresh) {
  static sigjmp_buf after_fault;
  mode = (int)protocol_number();
  if ((mode & MODE_FRESH) && !is_fresh) {
    protocol_repeat_program();
    return 0;
  }
  const int variant = (int)protocol_number();
  read_steps();
  failure = NULL;
  current = -1;
  fill_byte = surroundings_begin_program(variant);
  chance_begin_program(variant);
  threads_begin_program(variant);
  environment_begin_program(variant);
  statics_begin_program();
  coverage_begin_program(mode);

  if (sigsetjmp(after_fault, 0) == 0) {
    faults_begin_program(&after_fault);
    run_steps(variant);
  }
  faults_end_program();
  environment_end_program();
  const int left_threads = !threads_end_program();
  /* After a fault, the program has been reported and its inputs are still there. */
  case_abandon();
  const int left_descriptors = !surroundings_end_program();
  globals_restore();
  if (left_descriptors) fail("leak");
  if (protocol_program_is_running()) report_program();
  return !heap_is_spent() && !left_descriptors && !left_threads;
}
