/* Each kind of value that a C test reads or observes, among names and macros that could be in its way. */
#define _GNU_SOURCE
#include "kinds.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define IN 1
#define key "not a name any more"
#define kind 0

struct pupil {
  int class;
  enum { private, public } new;
};

int calls_so_far;
int history[3];
struct tally shared_tally;

static int EXPECT(int number) { return number & IN; }

_Bool is_odd(unsigned char number) { return EXPECT(number); }

char initial(const char *text) { return text ? *strchrnul(text, 'e') : '?'; }

enum shade lighter(enum shade shade) { return shade == DARK ? DIM : BRIGHT; }

rights with_write(rights given) { return (rights)(given | WRITE); }

int promote(struct pupil *pupil) { return pupil->class ^= 1; }

int hour_of(const struct tm *moment) { return moment->tm_hour; }

figure turned(figure given) {
  given.corners[0] = given.corners[1];
  given.level = given.weight ? -2 : 1;
  return given;
}

int token_kind(const struct token *token) { return token->amount.whole > 0; }

void token_init(struct token *token) { token->text[0] = 't'; }

void retag(struct frame *frame) { frame->value ^= frame->tag; }

void drop_last(struct series *series) { series->count -= series->count > 0; }

int distance(struct point point) { return point.x; }

int tally_mark(struct tally *tally) { return ++tally->total; }

void origin(struct point *out) { out->x = 3, out->y = 0.1; }

void reverse(struct point *points, size_t count) {
  size_t i;
  for (i = 0; i < count / 2; i++) {
    const struct point kept = points[i];
    points[i] = points[count - 1 - i];
    points[count - 1 - i] = kept;
  }
}

int describe(char *out, size_t size, float ratio) { return snprintf(out, size, "%.1f", ratio); }

size_t count_options(int argc, char **argv) {
  size_t found = 0;
  while (argc-- > 0) found += argv[argc][0] == '-';
  return found;
}

int append_mark(FILE *file) { return fputc('!', file); }

int file_starts_with(const char *path) {
  FILE *file = fopen(path, "r");
  const int first = file ? fgetc(file) : 0;
  if (file) fclose(file);
  return first;
}

enum shade consult(judge ask) {
  const struct point at = {1, 2.5};
  return ask ? ask("abcdef", 3, at) : DARK;
}

void repeat(void (*action)(void)) {
  if (action) action(), action();
}

int can_allocate(const struct heap *heap) {
  void *block = heap->allocate && heap->release ? heap->allocate(4) : NULL;
  const int succeeded = block != NULL;
  if (block) heap->release(block);
  return succeeded;
}

int mix(int count, ...) {
  int mixed = 0;
  va_list rest;
  va_start(rest, count);
  while (count-- > 0) mixed ^= va_arg(rest, int);
  va_end(rest);
  return mixed;
}

void note(int value) { history[1] = value, calls_so_far ^= 1; }

const short *primes(int *count) {
  static const short known[] = {2, 3, 5};
  *count = 3;
  return known;
}

const struct point *centre(void) {
  static const struct point middle = {4, 0.5};
  return &middle;
}

struct node *node_new(int value) {
  struct node *pair = calloc(2, sizeof *pair);
  pair->value = value;
  pair->ratio = 0.25f;
  pair->extra = pair->next = pair + 1;
  pair->next->prev = pair;
  return pair;
}

struct node *node_brighten(struct node *node) {
  node->shade = BRIGHT;
  return node;
}

void node_free(struct node *node) { free(node); }

int main(void) { return puts(key) < kind; }

/* Wide text, which C cannot tell from integers. */
struct motto { wchar_t word[8]; const wchar_t *note; };

int motto_size(struct motto motto) { return (motto.word[0] != 0) + (motto.note && motto.note[0]); }
const wchar_t *wide_rest(const wchar_t *text) { return text[0] ? text + 1 : L"\xe9"; }

void wide_blank(wchar_t *text, size_t length) {
  if (length > 1) text[1] = L'_';
}
