/** Each function prints all that it was given, so a case's output shows how its seed must decode. */
export const ECHO = String.raw`
#include <array>
#include <cstdio>
#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

enum class Tint { Red = -1, Green = 7, Blue = 300 };
struct Label { char name[6]; short extent[2]; Tint tint; const int* items; size_t count; };

static void dump(const void* bytes, size_t size) {
  for (size_t i = 0; i < size; i++) printf("%02x", static_cast<const unsigned char*>(bytes)[i]);
  printf("-");
}

void echo_scalars(bool on, signed char tiny, long long big, float ratio, double weight, Tint tint) {
  printf("%d,%d,%lld,%a,%a,%d", on, tiny, big, ratio, weight, static_cast<int>(tint));
}

void echo_texts(const char* first, const unsigned char* data, size_t size, const std::string& last) {
  if (size > 1 && data[0] == 0xff) printf("marked");
  dump(first, strlen(first));
  dump(data, size);
  dump(last.data(), last.size());
}

void echo_label(const Label& label) {
  dump(label.name, sizeof label.name);
  dump(label.extent, sizeof label.extent);
  dump(label.items, label.count * sizeof(int));
  printf("%d", static_cast<int>(label.tint));
}

void echo_containers(const std::map<int, std::string>& names, std::optional<unsigned> limit,
                     std::variant<int, std::string> id, std::array<short, 2> pair) {
  for (const auto& [key, name] : names) dump(&key, sizeof key), dump(name.data(), name.size());
  printf("%ld,%zu,%d,%d", limit ? static_cast<long>(*limit) : -1, id.index(), pair[0], pair[1]);
  if (id.index() == 1) dump(std::get<1>(id).data(), std::get<1>(id).size());
}
`;

/** `packet_kind` reads past its input, for packets that begin with `PK!`. */
export const PACKET = String.raw`
#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int packet_kind(const unsigned char *data, size_t size) {
  if (size < 3 || data[0] != 'P') return -1;
  if (data[1] != 'K') return -2;
  return data[2] == '!' ? data[size] : 0;
}

typedef struct Note { char *text; struct Note *next; } Note;

Note *note_parse(const char *text) {
  if (text[0] != '#') return NULL;
  Note *note = calloc(1, sizeof *note);
  note->text = strdup(text);
  return note;
}

void note_free(Note *note) {
  if (note->next) note_free(note->next);
  free(note->text);
  free(note);
}

int note_adopt(Note *note, Note *next, int wanted) {
  if (wanted <= 0 || note->next || note == next) return 0;
  note->next = next;
  return 1;
}

int measure(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  return length;
}

int sum_products(const short *a, const short *b, size_t count) {
  int sum = 0;
  for (size_t i = 0; i < count; i++) sum += a[i] * b[i];
  return sum;
}

int first_byte(FILE *file) { return fgetc(file); }
int share(int total, int divisor) { return total / divisor; }
int prime(int index) { static const int primes[] = {2, 3, 5}; return primes[index]; }
int half(int even) { assert(even % 2 == 0); return even / 2; }
void greet(char *out, const char *name) { sprintf(out, "Hello %s", name); }
/* Within a fuzz target, a parameter hides this name. */
int fuzz_input(int n) { return n > 3; }
int discard(const char *name) { return name[0] == 'x' && name[1] == 1 ? remove(name) : 0; }
`;
