/*
 * A request is its size in 4 bytes and then programs, each its size and then words. The reply has the
 * same frame. Both are kept in shared memory, so that a new child goes on where the last one ended.
 */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "explorer.h"

enum { BUFFER_SIZE = 256 << 20, MAX_DETAILS_SIZE = 4 << 20, FRAME = 4 };
/* Far from the numbers that a made-up argument is likely to be. */
enum { REQUEST_FD = 913, REPLY_FD = 917 };

static struct {
  size_t request_size, program, next_program, cursor;
  size_t reply_size, details;
  int running, step;
  unsigned long begun;
} *state;
static char *request, *reply;

void *shared_memory(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) _exit(1);
  return memory;
}

void protocol_start(void) {
  state = shared_memory(sizeof *state);
  request = shared_memory(BUFFER_SIZE);
  reply = shared_memory(BUFFER_SIZE);
  state->reply_size = FRAME;
  /* Static initialisers may have printed already, so the reply has a descriptor of its own. */
  if (dup2(STDIN_FILENO, REQUEST_FD) < 0 || dup2(3, REPLY_FD) < 0) _exit(1);
  close(3);
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
}

static size_t frame_size(const char *bytes) {
  uint32_t size;
  __builtin_memcpy(&size, bytes, FRAME);
  return size;
}

static int read_all(char *bytes, size_t size) {
  for (size_t done = 0; done < size;) {
    const ssize_t count = read(REQUEST_FD, bytes + done, size - done);
    if (count <= 0) return 0;
    done += (size_t)count;
  }
  return 1;
}

void protocol_send_reply(void) {
  const uint32_t size = (uint32_t)(state->reply_size - FRAME);
  __builtin_memcpy(reply, &size, FRAME);
  for (size_t done = 0; done < state->reply_size;) {
    const ssize_t count = write(REPLY_FD, reply + done, state->reply_size - done);
    if (count <= 0) _exit(1);
    done += (size_t)count;
  }
  state->reply_size = FRAME;
}

int protocol_has_program(void) {
  char frame[FRAME];
  if (state->next_program < state->request_size) return 1;
  if (state->reply_size > FRAME) protocol_send_reply();
  if (!read_all(frame, FRAME)) return 0;
  state->request_size = frame_size(frame);
  state->next_program = 0;
  return state->request_size <= BUFFER_SIZE && read_all(request, state->request_size);
}

void protocol_next_program(void) {
  state->program = state->next_program;
  state->cursor = state->program + FRAME;
  state->next_program = state->cursor + frame_size(request + state->program);
  state->details = state->reply_size;
  state->begun++;
  state->running = 1;
  state->step = 0;
}

void protocol_repeat_program(void) {
  state->next_program = state->program;
  state->running = 0;
}

int protocol_program_is_running(void) { return state && state->running; }

unsigned long protocol_programs_begun(void) { return state->begun; }

void protocol_set_step(int step) { state->step = step; }

const char *protocol_word(void) {
  const char *const word = request + state->cursor;
  while (request[state->cursor++]) continue;
  return word;
}

long protocol_number(void) {
  const char *digit = protocol_word();
  const int negative = *digit == '-';
  long number = 0;
  for (digit += negative; *digit; digit++) number = number * 10 + (*digit - '0');
  return negative ? -number : number;
}

static void put(char character) {
  if (state->reply_size < BUFFER_SIZE) reply[state->reply_size++] = character;
}

void reply_line(char kind) {
  if (state->reply_size - state->details > MAX_DETAILS_SIZE) {
    state->reply_size = state->details;
    stop_program("limit", "output");
  }
  put('\n');
  put(kind);
}

void reply_word(const char *word) {
  put('\t');
  for (; *word; word++) put(*word == '\t' || *word == '\n' ? ' ' : *word);
}

void reply_number(int64_t number) {
  char digits[24];
  int count = 0;
  uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
  put('\t');
  if (number < 0) put('-');
  do digits[count++] = (char)('0' + rest % 10);
  while (rest /= 10);
  while (count) put(digits[--count]);
}

void reply_bytes(const void *bytes, size_t size) {
  put('\t');
  for (const unsigned char *byte = bytes; size--; byte++) {
    put("0123456789abcdef"[*byte >> 4]);
    put("0123456789abcdef"[*byte & 15]);
  }
}

void protocol_end_program(const char *outcome, int keep_details) {
  if (!keep_details) state->reply_size = state->details;
  state->details = state->reply_size;
  reply_line('=');
  reply_word(outcome);
  reply_number(state->step);
  reply_number((int64_t)(coverage_cost() + heap_cost_of_libraries()));
  state->running = 0;
}
